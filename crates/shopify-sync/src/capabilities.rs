//! What the store's plan and the app's scopes allow, and which catalogs it has.

use std::{
    sync::{Arc, PoisonError, RwLock},
    time::Duration,
};

use accounts::shop::{Capabilities, Catalog};
use domain::Timestamp;
use platform::{Portal, Result, installation_values};
use sea_orm::ConnectionTrait;
use shopify::Client;

const LAST_KNOWN: &str = "shopify_capabilities";
/// Short, because a merchant who has just made a catalog expects to find it. Catalogs send no
/// webhooks.
const FRESH_FOR: Duration = Duration::from_secs(20);

pub(crate) struct Cache {
    last_known: RwLock<Arc<Capabilities>>,
    /// When the latest fetch goes out of date. moka merges concurrent callers into a single fetch.
    fetches: moka::future::Cache<(), Timestamp>,
}

impl Cache {
    pub async fn load(db: &impl ConnectionTrait) -> Result<Self> {
        let stored: Capabilities =
            installation_values::read(db, LAST_KNOWN).await?.unwrap_or_default();
        Ok(Self { last_known: Arc::new(stored).into(), fetches: moka::future::Cache::new(1) })
    }

    pub fn known(&self) -> Arc<Capabilities> {
        self.last_known.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// After a failure, the last answer stays.
    pub async fn refresh(&self, portal: &Portal, client: &Client) {
        let attempt = async {
            match fetch(&client.interactive()).await {
                Ok(fetched) => {
                    if let Err(error) = portal.set_installation_value(LAST_KNOWN, &fetched).await {
                        tracing::error!(%error, "cannot store the store's catalogs");
                    }
                    *self.last_known.write().unwrap_or_else(PoisonError::into_inner) =
                        fetched.into();
                }
                Err(error) => tracing::warn!(%error, "cannot fetch the store's catalogs"),
            }
            portal.now() + FRESH_FOR
        };
        self.fetches
            .entry(())
            .or_insert_with_if(Box::pin(attempt), |until| portal.now() >= *until)
            .await;
    }
}

pub(crate) async fn fetch(client: &Client) -> shopify::Result<Capabilities> {
    let (shop, features) = tokio::try_join!(client.shop(), client.features())?;
    let (mut found, mut missing_scopes) = (Vec::new(), Vec::new());
    let mut allows = |scope: &str| {
        missing_scopes.extend((!shop.has_scope(scope)).then(|| scope.to_owned()));
        shop.has_scope(scope)
    };
    if features.has_direct_catalogs && allows("write_products") {
        found.extend(client.direct_catalogs().await?);
    }
    if allows("write_markets") {
        found.extend(client.b2b_markets().await?);
    }
    let catalog = |it: shopify::Catalog| Catalog {
        is_market: shopify::is_market(it.id.inner()),
        id: it.id.into_inner(),
        name: it.name,
    };
    let mut catalogs: Vec<Catalog> = found.into_iter().map(catalog).collect();
    catalogs.sort_by_cached_key(|it| (it.is_market, domain::search_key(&it.name)));
    Ok(Capabilities {
        is_known: true,
        has_deposits: features.has_deposits,
        catalogs,
        missing_scopes,
    })
}
