//! What accounts need from a connected store. The Shopify sync provides it.

use std::sync::{Arc, PoisonError, RwLock};

use async_trait::async_trait;
use domain::{Email, Name};
use entity::{CompanyId, UserId};
use platform::{Portal, Result, Tx};
use serde::{Deserialize, Serialize};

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

/// Holds the store, which can be connected and disconnected while the portal runs.
#[derive(Default)]
pub(crate) struct ConnectedShop(RwLock<Option<Arc<dyn Shop>>>);

/// Returns `None` if no store is configured.
pub fn connected(portal: &Portal) -> Option<Arc<dyn Shop>> {
    portal.all::<ConnectedShop>().first()?.0.read().unwrap_or_else(PoisonError::into_inner).clone()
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
