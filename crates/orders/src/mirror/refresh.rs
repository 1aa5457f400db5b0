//! Reading single orders again.

use std::time::Duration;

use db::upsert;
use domain::Timestamp;
use entity::{
    order, order_details,
    order_refresh::{ActiveModel, Column, Entity, Model},
};
use platform::{Portal, Result, retry::backoff};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, Set};

use super::{
    lease::{Mirror, Stop},
    write,
};
use crate::details;

/// An order of this age is safely within the 60 days that any app can see.
const RECENT: Duration = Duration::from_hours(24 * 59);

pub(super) fn new(shopify_id: String, has_changed: bool, now: Timestamp) -> Model {
    let revision = rand::random();
    Model { shopify_id, has_changed, is_deleted: false, revision, attempts: 0, due_at: now }
}

pub(super) async fn next(portal: &Portal) -> Result<Option<Model>> {
    let due = Entity::find().filter(Column::DueAt.lte(portal.now()));
    let due = due.order_by_desc(Column::HasChanged).order_by_asc(Column::DueAt);
    Ok(due.one(portal.reader()).await?)
}

/// Returns whether there was an order to read.
pub(super) async fn step(mirror: &Mirror<'_>) -> Result<bool, Stop> {
    let Some(request) = next(mirror.portal).await? else { return Ok(false) };
    let Err(stop) = Box::pin(read(mirror, &request)).await else { return Ok(true) };
    let (write, attempts) = (mirror.write().await?, request.attempts.saturating_add(1));
    let due_at = Set(write.tx.now + backoff(attempts));
    let later = ActiveModel { attempts: Set(attempts), due_at, ..Default::default() };
    write.tx.db.change(Entity::update_many().set(later).filter(unchanged(&request))).await?;
    write.put_off(attempts, stop).await.map(|()| true)
}

fn unchanged(request: &Model) -> Condition {
    Condition::all()
        .add(Column::ShopifyId.eq(&request.shopify_id))
        .add(Column::Revision.eq(request.revision))
}

async fn read(mirror: &Mirror<'_>, request: &Model) -> Result<(), Stop> {
    let (id, access, read_at) = (&request.shopify_id, mirror.access, mirror.portal.now());
    let is_draft = shopify::orders::is_draft(id);
    let record =
        if is_draft && !access.drafts { None } else { mirror.api.client.order(id, access).await? };

    let write = mirror.write().await?;
    let (tx, former) = (&write.tx, write::stored(&write.tx, id).await?);
    let mut current = None;
    match (&record, &former) {
        (Some(record), _) => current = write::record(tx, record, read_at).await?,
        (None, Some(former))
            if request.is_deleted
                || is_draft
                || access.history
                || read_at - RECENT < former.placed_at =>
        {
            tx.db.change(order::Entity::delete_by_id(former.id)).await?;
        }
        // It has only aged out of the app's view, so it stays as it was last seen.
        (None, Some(former)) => {
            db::update(&tx.db, former, order::Model { recheck_at: None, ..former.clone() }).await?;
        }
        (None, None) => {}
    }
    write::check_holds(tx, former.iter().chain(&current).collect()).await?;
    // A shipment can change within the same second, or without changing the order at all.
    if let Some(order) = current.as_ref().filter(|_| request.has_changed) {
        tx.db.change(order_details::Entity::delete_by_id(order.id)).await?;
    }
    tx.db.change(Entity::delete_many().filter(unchanged(request))).await?;
    write.succeed().await?;

    match current {
        Some(order) => read_details(mirror, &order).await,
        None => Ok(()),
    }
}

/// If this fails, the order's page fetches them.
async fn read_details(mirror: &Mirror<'_>, order: &order::Model) -> Result<(), Stop> {
    if details::current(mirror.portal.reader(), order).await?.is_none()
        && let Some(row) = details::fetch(&mirror.api.client, order, mirror.access).await?
    {
        let write = mirror.write().await?;
        upsert(&write.tx.db, row).await?;
        write.succeed().await?;
    }
    Ok(())
}
