//! Storing what the store has said about one order.

use std::collections::BTreeMap;

use domain::Timestamp;
use entity::{
    order::{Column, Entity, Model},
    shopify_company,
};
use platform::{Result, Tx};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect};
use shopify::orders::Record;

use super::{lease::Stop, matching};
use crate::{holds, translate};

pub(super) async fn stored(tx: &Tx<'_>, shopify_id: &str) -> Result<Option<Model>> {
    Ok(Entity::find().filter(Column::ShopifyId.eq(shopify_id)).one(&tx.db).await?)
}

/// Returns the order, unless it is not one to keep: then any earlier copy of it is deleted.
pub(super) async fn record(
    tx: &Tx<'_>,
    record: &Record,
    read_at: Timestamp,
) -> Result<Option<Model>, Stop> {
    let (former, purchaser) = (stored(tx, record.id()).await?, record.purchaser());
    let company = shopify_company::Entity::find()
        .select_only()
        .column(shopify_company::Column::CompanyId)
        .filter(shopify_company::Column::ShopifyId.is_in(purchaser.as_ref().map(|it| &it.company)));
    let entry = match company.into_tuple().one(&tx.db).await? {
        Some(id) => translate::entry(record, id, &tx.portal.settings().time_zone, read_at)?,
        None => None,
    };
    let Some((mut entry, purchaser)) = entry.zip(purchaser) else {
        if let Some(former) = former {
            tx.db.change(Entity::delete_by_id(former.id)).await?;
        }
        return Ok(None);
    };
    if let Some(former) = former {
        entry.order.id = former.id;
        // An order keeps its location and its buyer after the store has lost them.
        if former.company_id == entry.order.company_id {
            (entry.order.location_id, entry.order.user_id) = (former.location_id, former.user_id);
        }
    }
    matching::apply(tx, &mut entry.order, purchaser).await?;
    Ok(Some(entry.store(tx).await?))
}

/// `orders` are as they were before a change and as they are after it.
pub(super) async fn check_holds(tx: &Tx<'_>, orders: Vec<&Model>) -> Result<()> {
    let mut locations: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for order in orders {
        locations.entry(order.company_id).or_default().extend(order.location_id);
    }
    for (company, locations) in locations {
        holds::check(tx, company, &locations).await?;
    }
    Ok(())
}
