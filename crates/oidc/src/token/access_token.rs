//! An access token is an encrypted reference to its grant, so issuing one stores nothing.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use domain::Timestamp;
use entity::GrantId;
use platform::{Portal, Result};
use serde::{Deserialize, Serialize};

use crate::scope::Scopes;

#[derive(Serialize, Deserialize)]
pub(super) struct AccessToken {
    pub grant: GrantId,
    pub scopes: Scopes,
    pub expires_at: Timestamp,
}

impl AccessToken {
    pub fn seal(&self, portal: &Portal) -> Result<String> {
        Ok(BASE64_URL_SAFE_NO_PAD.encode(portal.key().seal(self)?))
    }

    pub fn open(portal: &Portal, token: &str) -> Option<Self> {
        portal.key().open(&BASE64_URL_SAFE_NO_PAD.decode(token).ok()?).ok()
    }
}
