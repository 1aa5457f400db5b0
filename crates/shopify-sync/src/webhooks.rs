//! Receives Shopify's webhooks. A webhook only triggers a fresh read of the company, so late or
//! out-of-order payloads do no harm.

use std::collections::BTreeSet;

use accounts::shop::ShopListener;
use db::insert;
use entity::{CompanyId, shopify_company, shopify_contact, shopify_delivery, shopify_location};
use platform::{Error, Permission, Portal, Result, Scope, Shopify};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, QueryFilter, SelectExt};
pub use shopify::webhook::{ID_HEADER, SIGNATURE_HEADER, TOPIC_HEADER};
use shopify::{
    CompanyHead, Id,
    webhook::{self, OrderEvent},
};

use crate::{arrivals, connection::Connection, store, triggers};

pub const PATH: &str = "/webhooks/shopify";
const COMPANY_CREATED: &str = "companies/create";
const APP_UNINSTALLED: &str = "app/uninstalled";

pub struct Delivery<'a> {
    pub id: &'a str,
    pub topic: &'a str,
    pub signature: &'a str,
    pub body: &'a [u8],
}

/// Handles a webhook without calling Shopify, which waits only a few seconds for the response.
pub async fn receive(
    portal: &Portal,
    Delivery { id, topic, signature, body }: Delivery<'_>,
) -> Result<()> {
    let settings = store::settings(portal);
    let secret = settings.client_secret.as_ref().filter(|_| store::connected(portal).is_some());
    if !secret.is_some_and(|secret| webhook::is_authentic(secret, body, signature)) {
        return Err(Error::Unauthenticated);
    }
    if let Some(event) = OrderEvent::parse(topic, body) {
        for listener in portal.all::<&dyn ShopListener>() {
            listener.order_changed(portal, &event).await?;
        }
        return Ok(());
    }
    let subjects = webhook::subjects(body);
    let companies = concerned(portal.reader(), &subjects).await?;
    // Most webhooks are about retail customers. Return before taking the write lock.
    if companies.is_empty() && !matches!(topic, COMPANY_CREATED | APP_UNINSTALLED) {
        return Ok(());
    }
    let tx = portal.write(&Shopify, Permission::RunBackgroundWork, Scope::Portal).await?;
    if !id.is_empty() {
        if shopify_delivery::Entity::find_by_id(id).exists(&tx.db).await? {
            return Ok(());
        }
        insert(&tx.db, shopify_delivery::Model { id: id.to_owned(), received_at: tx.now }).await?;
    }
    triggers::reread(&tx, companies).await?;
    match topic {
        COMPANY_CREATED => {
            let companies = subjects.into_iter().filter(|id| id.contains("/Company/"));
            let heads = companies.map(|id| CompanyHead {
                id: Id::new(id),
                name: String::new(),
                external_id: None,
            });
            arrivals::expect(&tx, heads.collect()).await?;
        }
        APP_UNINSTALLED => Connection::check_soon(&tx).await?,
        _ => {}
    }
    tx.commit().await
}

async fn concerned(db: &impl ConnectionTrait, ids: &[String]) -> Result<BTreeSet<CompanyId>> {
    use shopify_contact::Column::{CustomerId, ShopifyId};
    let companies =
        shopify_company::Entity::find().filter(shopify_company::Column::ShopifyId.is_in(ids));
    let locations =
        shopify_location::Entity::find().filter(shopify_location::Column::ShopifyId.is_in(ids));
    let contacts =
        shopify_contact::Entity::find().filter(ShopifyId.is_in(ids).or(CustomerId.is_in(ids)));
    let mut found: BTreeSet<_> = companies.all(db).await?.iter().map(|it| it.company_id).collect();
    found.extend(locations.all(db).await?.iter().map(|it| it.company_id));
    found.extend(contacts.all(db).await?.iter().map(|it| it.company_id));
    Ok(found)
}
