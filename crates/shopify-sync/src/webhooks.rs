//! Receives Shopify's webhooks. A webhook only triggers a fresh read of the company, so late or
//! out-of-order payloads do no harm.

use std::collections::BTreeSet;

use accounts::shop::ShopListener;
use entity::{CompanyId, shopify_company, shopify_contact, shopify_delivery, shopify_location};
use platform::{Error, Permission, Portal, Result, Scope, Shopify, Tx};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, IntoActiveModel, QueryFilter,
    sea_query::OnConflict,
};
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
    let concerns_store = matches!(topic, COMPANY_CREATED | APP_UNINSTALLED);
    // Most webhooks are about retail customers. Return before taking a lock.
    if companies.is_empty() && !concerns_store {
        return Ok(());
    }
    let scope = if concerns_store { Scope::Portal } else { Scope::Log };
    let tx = portal.write(&Shopify, Permission::RunBackgroundWork, scope).await?;
    if !id.is_empty() && !is_first_delivery(&tx, id).await? {
        return Ok(());
    }
    triggers::reread(&tx, companies)?;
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

async fn is_first_delivery(tx: &Tx<'_>, id: &str) -> Result<bool> {
    use shopify_delivery::{Column, Entity, Model};
    let delivery = Model { id: id.to_owned(), received_at: tx.now }.into_active_model();
    let unless_known = OnConflict::column(Column::Id).do_nothing().to_owned();
    Ok(tx.db.change(Entity::insert(delivery).on_conflict(unless_known)).await? == 1)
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
