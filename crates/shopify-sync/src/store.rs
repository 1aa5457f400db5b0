//! The connected store.

use std::sync::{Arc, OnceLock, PoisonError, RwLock};

use platform::{Error, Portal, Result, Rule};
use sea_orm::ConnectionTrait;
use tokio::sync::{Mutex, Notify};

use crate::{capabilities, settings::Settings, terms_cache::Cache};

/// The name that the sync's signals go by.
pub(crate) const FEATURE: &str = "shopify_sync";

pub(crate) struct Store {
    pub settings: Arc<Settings>,
    pub client: shopify::Client,
    pub terms: Cache,
    pub capabilities: capabilities::Cache,
    /// The shop's `myshopify.com` domain, set when it first answers.
    pub domain: OnceLock<String>,
}

impl Store {
    /// Returns `None` if the settings name no store.
    pub async fn open(
        settings: Settings,
        db: &impl ConnectionTrait,
    ) -> anyhow::Result<Option<Self>> {
        let Some(shop) = settings.shop()? else { return Ok(None) };
        Ok(Some(Self {
            settings: settings.into(),
            client: shopify::Client::new(shop)?,
            terms: Cache::load(db).await?,
            capabilities: capabilities::Cache::load(db).await?,
            domain: OnceLock::new(),
        }))
    }
}

/// Holds this node's store, which an owner can replace while the portal runs.
pub(crate) struct Slot {
    /// The `shopify` section of the settings file and the environment.
    pub from_file: Arc<Settings>,
    pub store: RwLock<Option<Arc<Store>>>,
    /// Held while the store is replaced, with the sealed credentials that it was opened with.
    pub opened_with: Mutex<Option<Vec<u8>>>,
    /// Wakes this node's sync worker.
    pub waker: Notify,
}

impl Slot {
    pub fn new(from_file: Settings) -> Self {
        Self {
            from_file: from_file.into(),
            store: RwLock::default(),
            opened_with: Mutex::default(),
            waker: Notify::new(),
        }
    }
}

/// Returns `None` if no store is configured.
pub(crate) fn connected(portal: &Portal) -> Option<Arc<Store>> {
    portal.all::<Slot>().first()?.store.read().unwrap_or_else(PoisonError::into_inner).clone()
}

pub(crate) fn require(portal: &Portal) -> Result<Arc<Store>> {
    connected(portal).ok_or(Error::Conflict(Rule::Standalone))
}

pub(crate) fn wake(portal: &Portal) {
    portal.all::<Slot>().iter().for_each(|slot| slot.waker.notify_one());
}

/// The `shopify` settings in force, with the address and credentials from the panel if it gave them.
pub fn settings(portal: &Portal) -> Arc<Settings> {
    let from_file = || portal.all::<Slot>().first().map(|slot| slot.from_file.clone());
    connected(portal).map(|store| store.settings.clone()).or_else(from_file).unwrap_or_default()
}
