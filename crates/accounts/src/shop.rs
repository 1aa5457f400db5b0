//! What accounts and the other features need from a connected store. The Shopify sync provides it.

use std::{
    sync::{Arc, PoisonError, RwLock},
    time::Duration,
};

use async_trait::async_trait;
use domain::{Email, Name, Panel, money::Currency};
use entity::{CompanyId, UserId, company};
use platform::{Portal, Result, Tx};
use serde::{Deserialize, Serialize};
use shopify::{Client, ShopInfo, webhook::OrderEvent};

/// What the store already has. A store that does not answer in time counts as having neither.
#[derive(Debug, Clone, Copy, Default)]
pub struct Taken {
    /// The address belongs to a B2B contact. A retail customer's address does not count.
    pub email: bool,
    pub company_name: bool,
}

/// A connected store.
#[async_trait]
pub trait Shop: Send + Sync {
    /// The origin of the store's `myshopify.com` address.
    fn origin(&self) -> Option<String>;

    /// `None` while the sync is paused, and until the store has first answered.
    async fn api(&self, portal: &Portal) -> Result<Option<ShopApi>>;

    fn max_contacts_per_location(&self) -> i64;

    /// The payment terms as they were last fetched.
    fn payment_terms(&self) -> Templates;

    /// Fetches the payment terms if they are old, waiting only briefly.
    async fn refresh_payment_terms(&self, portal: &Portal);

    /// What the store allows, as it was last fetched.
    fn capabilities(&self) -> Arc<Capabilities>;

    /// Fetches the capabilities if they are old, waiting only briefly.
    async fn refresh_capabilities(&self, portal: &Portal);

    /// Asks whether an applicant's address and company name are taken, waiting only briefly.
    async fn screen(&self, email: Option<&Email>, company_name: Option<&Name>) -> Taken;

    /// Queues the companies for a sync. Only changes that record no event need this.
    async fn queue_sync(&self, tx: &Tx<'_>, companies: Vec<CompanyId>) -> Result<()>;

    /// The user's page in the store's admin, or else a search for `email` there.
    async fn customer_page(
        &self,
        portal: &Portal,
        user: UserId,
        email: Option<&Email>,
    ) -> Result<Option<String>>;
}

/// What another feature needs in order to call the store that the stored ids belong to.
#[derive(Clone)]
pub struct ShopApi {
    pub client: Client,
    pub shop: ShopInfo,
    /// How often to compare with the store, in case a webhook was missed.
    pub pass_interval: Duration,
}

/// Add one with `PortalBuilder::add`, as a `&'static dyn ShopListener`.
#[async_trait]
pub trait ShopListener: Send + Sync {
    /// An authentic webhook has arrived. It may be late or repeated.
    async fn order_changed(&self, portal: &Portal, event: &OrderEvent) -> Result<()>;

    /// A run of the sync has ended, and may have stored new Shopify ids.
    async fn company_synced(&self, tx: &Tx<'_>, company: CompanyId) -> Result<()>;
}

/// Knows the store's currency. Add one with `PortalBuilder::add`, as a `&'static dyn CurrencySource`.
#[async_trait]
pub trait CurrencySource: Send + Sync {
    async fn currency(&self, portal: &Portal) -> Result<Option<Currency>>;
}

/// `None` until a store has told it.
pub async fn currency(portal: &Portal) -> Result<Option<Currency>> {
    match portal.all::<&dyn CurrencySource>().first() {
        Some(source) => source.currency(portal).await,
        None => Ok(None),
    }
}

/// Holds the store, which can be connected and disconnected while the portal runs.
#[derive(Default)]
pub(crate) struct ConnectedShop(RwLock<Option<Arc<dyn Shop>>>);

/// Returns `None` if no store is configured.
pub fn connected(portal: &Portal) -> Option<Arc<dyn Shop>> {
    portal.all::<ConnectedShop>().first()?.0.read().unwrap_or_else(PoisonError::into_inner).clone()
}

pub async fn api(portal: &Portal) -> Result<Option<ShopApi>> {
    match connected(portal) {
        Some(shop) => shop.api(portal).await,
        None => Ok(None),
    }
}

/// Where buyers find the shop: at the address in the settings, or else at the connected store's.
pub fn address(portal: &Portal) -> Option<String> {
    portal.settings().shop_url.clone().or_else(|| connected(portal)?.origin())
}

/// The page behind "Order now". `None` without a store.
pub fn order_page(portal: &Portal, company: &company::Model) -> Option<String> {
    connected(portal).map(|_| format!("{}/order", Panel::Company.company_page(&company.slug)))
}

pub fn set_connected(portal: &Portal, shop: Option<Arc<dyn Shop>>) -> Result<()> {
    *portal.state::<ConnectedShop>()?.0.write().unwrap_or_else(PoisonError::into_inner) = shop;
    Ok(())
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct PaymentTerms {
    /// Must never change, because locations store it.
    pub id: String,
    pub name: String,
}

/// The store's terms, each with the portal's id for it.
#[derive(Debug, Clone, Default)]
pub struct Templates(pub Arc<[Template]>);

/// Stored as JSON under these field names.
#[derive(Debug, Serialize, Deserialize)]
pub struct Template {
    pub shopify_id: String,
    pub terms: PaymentTerms,
    pub is_offered: bool,
}

impl Templates {
    pub fn shopify_id(&self, id: &str) -> Option<&str> {
        self.find(id).map(|it| it.shopify_id.as_str())
    }

    /// Maps a Shopify id to the portal's id. Terms with no portal id keep Shopify's.
    pub fn portal_id(&self, shopify_id: &str) -> String {
        self.find(shopify_id).map_or(shopify_id, |it| &it.terms.id).to_owned()
    }

    pub fn find(&self, id: &str) -> Option<&Template> {
        self.0.iter().find(|it| it.terms.id == id || it.shopify_id == id)
    }
}

/// What the store's plan and the app's scopes allow. Stored as JSON under these field names.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Capabilities {
    /// Whether the store has answered yet.
    pub is_known: bool,
    pub has_deposits: bool,
    /// The catalogs and B2B markets that a location can be given.
    pub catalogs: Vec<Catalog>,
    /// The scopes with which more of those could be offered.
    pub missing_scopes: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Catalog {
    /// Shopify's id.
    pub id: String,
    pub name: String,
    pub is_market: bool,
}

/// The store's capabilities, fetched first if they are old. `None` without a store. Call it before
/// a transaction begins.
pub async fn fresh_capabilities(portal: &Portal) -> Option<Arc<Capabilities>> {
    let shop = connected(portal)?;
    shop.refresh_capabilities(portal).await;
    Some(shop.capabilities())
}
