//! The connected store.

use std::sync::{Arc, OnceLock};

use platform::{Error, Portal, Result, Rule};
use sea_orm::ConnectionTrait;
use tokio::sync::Notify;

use crate::{settings::Settings, terms_cache::Cache};

/// The name that the sync's signals go by.
pub(crate) const FEATURE: &str = "shopify_sync";

pub(crate) struct Store {
    pub settings: Settings,
    pub client: shopify::Client,
    pub terms: Cache,
    /// Wakes this node's sync worker.
    pub waker: Notify,
    /// The shop's `myshopify.com` domain, set when it first answers.
    pub domain: OnceLock<String>,
}

impl Store {
    /// Returns `None` if no store is configured.
    pub async fn open(
        settings: &Settings,
        db: &impl ConnectionTrait,
    ) -> anyhow::Result<Option<Self>> {
        let Some(shop) = settings.shop()? else { return Ok(None) };
        Ok(Some(Self {
            settings: settings.clone(),
            client: shopify::Client::new(shop)?,
            terms: Cache::load(db).await?,
            waker: Notify::new(),
            domain: OnceLock::new(),
        }))
    }
}

/// Returns `None` if no store is configured.
pub fn connected(portal: &Portal) -> Option<&Store> {
    portal.all::<Arc<Store>>().first().map(AsRef::as_ref)
}

pub(crate) fn require(portal: &Portal) -> Result<&Store> {
    connected(portal).ok_or(Error::Conflict(Rule::Standalone))
}

/// The `shopify` section of the settings that this portal was opened with.
pub fn settings(portal: &Portal) -> &Settings {
    static STANDALONE: std::sync::LazyLock<Settings> = std::sync::LazyLock::new(Settings::default);
    portal.all().first().unwrap_or(&STANDALONE)
}
