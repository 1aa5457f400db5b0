//! What the store does for accounts and registrations.

use std::sync::Arc;

use accounts::shop::{Capabilities, Shop, ShopApi, Taken, Templates};
use async_trait::async_trait;
use domain::{Email, Name};
use entity::{CompanyId, UserId, shopify_contact};
use platform::{Portal, Result, Tx};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use url::form_urlencoded;

use crate::{
    connection::Connection,
    screening,
    store::{self, Store},
    terms, triggers,
};

#[async_trait]
impl Shop for Store {
    fn origin(&self) -> Option<String> {
        self.settings.url.as_ref().map(ToString::to_string)
    }

    async fn api(&self, portal: &Portal) -> Result<Option<ShopApi>> {
        let connection = Connection::load(portal.reader()).await?;
        // Processes can have different settings, and in another shop every order would look deleted.
        let is_usable = connection.trouble.is_none() && connection.origin == self.origin();
        Ok(connection.shop.filter(|_| is_usable).map(|shop| ShopApi {
            client: self.client.clone(),
            shop,
            pass_interval: self.settings.pass_seconds.get(),
        }))
    }

    fn max_contacts_per_location(&self) -> i64 {
        50
    }

    fn payment_terms(&self) -> Templates {
        self.terms.known()
    }

    /// If the store is slow, the fetch goes on in the background.
    async fn refresh_payment_terms(&self, portal: &Portal) {
        let portal = portal.clone();
        let fetch = tokio::spawn(async move { terms::fetch(&portal).await.map(drop) });
        _ = tokio::time::timeout(self.settings.form_wait_seconds.get(), fetch).await;
    }

    fn capabilities(&self) -> Arc<Capabilities> {
        self.capabilities.known()
    }

    /// If the store is slow, the fetch goes on in the background.
    async fn refresh_capabilities(&self, portal: &Portal) {
        let (portal, Some(store)) = (portal.clone(), store::connected(portal)) else { return };
        let fetch =
            tokio::spawn(async move { store.capabilities.refresh(&portal, &store.client).await });
        _ = tokio::time::timeout(self.settings.form_wait_seconds.get(), fetch).await;
    }

    async fn screen(&self, email: Option<&Email>, company_name: Option<&Name>) -> Taken {
        screening::screen(self, email, company_name).await
    }

    async fn queue_sync(&self, tx: &Tx<'_>, companies: Vec<CompanyId>) -> Result<()> {
        triggers::queue(tx, companies)
    }

    async fn customer_page(
        &self,
        portal: &Portal,
        user: UserId,
        email: Option<&Email>,
    ) -> Result<Option<String>> {
        let contact = shopify_contact::Entity::find()
            .filter(shopify_contact::Column::UserId.eq(user))
            .filter(shopify_contact::Column::CustomerId.is_not_null());
        let customer = contact.one(portal.reader()).await?.and_then(|it| it.customer_id);
        let record = customer.as_deref().and_then(shopify::number_of).map(|it| format!("/{it}"));
        let search = email.map(|email| {
            let query: String =
                form_urlencoded::byte_serialize(email.as_str().as_bytes()).collect();
            format!("?query={query}")
        });
        let page = self.settings.url.as_ref().zip(record.or(search));
        Ok(page.map(|(shop, customer)| format!("{shop}/admin/customers{customer}")))
    }
}
