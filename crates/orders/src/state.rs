//! Where the mirror stands. All nodes share it, as one installation value.

use domain::{Timestamp, money::Currency};
use platform::{Result, Tx, installation_values};
use sea_orm::ConnectionTrait;
use serde::{Deserialize, Serialize};
use shopify::orders::Access;

const VALUE_NAME: &str = "order_mirror";

/// Stored as JSON under these field names.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct State {
    /// The `myshopify.com` domain of the store that the orders are from.
    pub domain: Option<String>,
    /// The orders are invented, and there is no store.
    pub is_demo: bool,
    /// The scopes that the orders are loaded with.
    pub access: Access,
    pub currency: Option<Currency>,
    pub pass: Option<Pass>,
    /// Why the latest step failed.
    pub trouble: Option<String>,
    pub failures: i32,
    /// A random token of the node that is working, which it holds until `busy_until`.
    pub lease: i64,
    /// Also the time before which a failed step is not tried again.
    pub busy_until: Option<Timestamp>,
}

/// The periodic look at what has changed in the store.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Pass {
    /// Every change before this time is known.
    pub complete_until: Timestamp,
    pub due_at: Timestamp,
    /// Set while a pass is under way.
    pub started_at: Option<Timestamp>,
    pub is_at_drafts: bool,
    pub cursor: Option<String>,
}

impl State {
    pub async fn load(db: &impl ConnectionTrait) -> Result<Self> {
        Ok(installation_values::read(db, VALUE_NAME).await?.unwrap_or_default())
    }

    pub async fn save(&self, tx: &Tx<'_>) -> Result<()> {
        installation_values::write(&tx.db, VALUE_NAME, self).await
    }
}
