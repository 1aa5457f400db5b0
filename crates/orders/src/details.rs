//! An order's lines and shipments: the stored ones, or else fresh from the store.

use std::time::Duration;

use accounts::shop;
use entity::{
    order,
    order_details::{Column, Details, Entity, Model},
};
use platform::{Portal, Result};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, IntoActiveModel, QueryFilter, sea_query::OnConflict,
};
use shopify::{Client, orders::Access};

use crate::translate;

/// How long a page waits for the store.
pub(crate) const STORE_WAIT: Duration = Duration::from_secs(5);

/// `None` if they are not stored and the store does not give them. The caller has checked access,
/// by finding the order.
pub async fn of(portal: &Portal, order: &order::Model) -> Result<Option<Details>> {
    if let Some(stored) = current(portal.reader(), order).await? {
        return Ok(Some(stored.details));
    }
    let Some(api) = shop::api(portal).await? else { return Ok(None) };
    let (client, access) = (api.client.interactive(), Access::of(&api.shop));
    let fetched = tokio::time::timeout(STORE_WAIT, Box::pin(fetch(&client, order, access))).await;
    match fetched.unwrap_or(Ok(None)) {
        Ok(Some(row)) => {
            let newer = OnConflict::column(Column::OrderId)
                .update_columns([Column::Details, Column::ChangedAt])
                .action_and_where(Column::ChangedAt.lt(row.changed_at))
                .to_owned();
            let store = Entity::insert(row.clone().into_active_model()).on_conflict(newer);
            portal.change_in_background("an order's lines", store).await;
            Ok(Some(row.details))
        }
        Ok(None) => Ok(None),
        Err(error) => {
            tracing::warn!(%error, "cannot fetch an order's lines");
            Ok(None)
        }
    }
}

pub(crate) async fn current(
    db: &impl ConnectionTrait,
    order: &order::Model,
) -> Result<Option<Model>> {
    Ok(Entity::find_by_id(order.id).filter(Column::ChangedAt.gte(order.changed_at)).one(db).await?)
}

pub(crate) async fn fetch(
    client: &Client,
    order: &order::Model,
    access: Access,
) -> shopify::Result<Option<Model>> {
    let details = client.order_details(&order.shopify_id, access).await?;
    details.map(|it| translate::details(order.id, it)).transpose()
}
