//! The store's payment terms as they were last fetched.

use std::sync::{PoisonError, RwLock};

use accounts::shop::{Template, Templates};
use domain::Timestamp;
use platform::{Result, installation_values};
use sea_orm::ConnectionTrait;

pub(crate) const LAST_KNOWN: &str = "shopify-terms";

pub(crate) struct Cache {
    pub last_known: RwLock<Templates>,
    /// The result of the latest fetch. moka merges concurrent callers into a single fetch.
    pub attempts: moka::future::Cache<(), Attempt>,
}

#[derive(Clone)]
pub(crate) struct Attempt {
    pub result: shopify::Result<()>,
    pub stands_until: Timestamp,
}

impl Cache {
    pub fn known(&self) -> Templates {
        self.last_known.read().unwrap_or_else(PoisonError::into_inner).clone()
    }
    pub async fn load(db: &impl ConnectionTrait) -> Result<Self> {
        let stored: Vec<Template> =
            installation_values::read(db, LAST_KNOWN).await?.unwrap_or_default();
        Ok(Self {
            last_known: Templates(stored.into()).into(),
            attempts: moka::future::Cache::new(1),
        })
    }

    /// Drops a cached failure. Call this once the store is reachable again.
    pub async fn forget_failure(&self) {
        if self.attempts.get(&()).await.is_some_and(|attempt| attempt.result.is_err()) {
            self.attempts.invalidate(&()).await;
        }
    }
}
