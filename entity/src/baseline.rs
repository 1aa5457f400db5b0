//! How a sync tells which side changed a value.

use sea_orm::FromJsonQueryResult;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

/// Hashes of one value in the portal and in Shopify, taken when the two were last in sync. There
/// are two because Shopify reformats what it is sent. The default means "never synced", so the
/// portal's value counts as unsent.
///
/// The hashes are stored, so changing how a value serialises makes the sync send it again.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct SyncBaseline {
    ours: String,
    theirs: String,
}

impl SyncBaseline {
    pub fn on(ours: &impl Serialize, theirs: &impl Serialize) -> Self {
        Self { ours: fingerprint(ours), theirs: fingerprint(theirs) }
    }

    pub fn is_unsent(&self, ours: &impl Serialize) -> bool {
        self.ours != fingerprint(ours)
    }

    pub fn has_theirs_changed(&self, theirs: &impl Serialize) -> bool {
        self.theirs != fingerprint(theirs)
    }

    /// Returns whether Shopify's value changed and the portal's did not. If both changed, the
    /// portal's wins.
    pub fn has_shopify_change(&self, ours: &impl Serialize, theirs: &impl Serialize) -> bool {
        !self.is_unsent(ours) && self.has_theirs_changed(theirs)
    }
}

fn fingerprint(value: &impl Serialize) -> String {
    let digest = Sha256::digest(serde_json::to_vec(value).unwrap_or_default());
    format!("{:016x}", digest.first_chunk().copied().map_or(0, u64::from_be_bytes))
}
