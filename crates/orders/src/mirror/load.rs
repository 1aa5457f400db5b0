//! A company's first load: all of its orders, a page at a time, without their lines.

use db::update;
use domain::Timestamp;
use entity::{
    CompanyId,
    order_load::{Column, Entity, Model},
};
use platform::{Portal, Result, retry::backoff};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};
use shopify::orders::Slice;

use super::{
    lease::{Mirror, Stop},
    write,
};
use crate::holds;

/// The cursor may be what the store refuses, but starting over is costly. These take over an hour.
const ATTEMPTS_WITH_CURSOR: i32 = 16;

pub(super) fn new(company_id: CompanyId, shopify_id: String, now: Timestamp) -> Model {
    Model {
        company_id,
        shopify_id,
        is_at_drafts: false,
        cursor: None,
        attempts: 0,
        due_at: Some(now),
    }
}

pub(super) async fn next(portal: &Portal) -> Result<Option<Model>> {
    let due = Entity::find().filter(Column::DueAt.lte(portal.now())).order_by_asc(Column::DueAt);
    Ok(due.one(portal.reader()).await?)
}

/// Returns whether there was a page to load.
pub(super) async fn step(mirror: &Mirror<'_>) -> Result<bool, Stop> {
    let Some(load) = next(mirror.portal).await? else { return Ok(false) };
    let Err(stop) = Box::pin(load_page(mirror, &load)).await else { return Ok(true) };
    let attempts = load.attempts.saturating_add(1);
    let starts_over = attempts >= ATTEMPTS_WITH_CURSOR
        && matches!(stop, Stop::Shopify(shopify::Error::Unexpected(_)));
    let write = mirror.write().await?;
    if Entity::find_by_id(load.company_id).one(&write.tx.db).await?.as_ref() == Some(&load) {
        let later = Model {
            attempts,
            cursor: load.cursor.clone().filter(|_| !starts_over),
            due_at: Some(write.tx.now + backoff(attempts)),
            ..load.clone()
        };
        update(&write.tx.db, &load, later).await?;
    }
    write.put_off(attempts, stop).await.map(|()| true)
}

async fn load_page(mirror: &Mirror<'_>, load: &Model) -> Result<(), Stop> {
    let (client, cursor, read_at) =
        (&mirror.api.client, load.cursor.as_deref(), mirror.portal.now());
    let page = if load.is_at_drafts && !mirror.access.drafts {
        Slice { items: Vec::new(), next: None }
    } else if load.is_at_drafts {
        client.company_drafts(&load.shopify_id, cursor).await?
    } else {
        client.company_orders(&load.shopify_id, mirror.access, cursor).await?
    };
    let write = mirror.write().await?;
    // The company may have been made anew in the store meanwhile.
    if Entity::find_by_id(load.company_id).one(&write.tx.db).await?.as_ref() != Some(load) {
        return write.succeed().await;
    }
    for record in &page.items {
        write::record(&write.tx, record, read_at).await?;
    }
    let is_complete = page.next.is_none() && (load.is_at_drafts || !mirror.access.drafts);
    let rest = Model {
        is_at_drafts: load.is_at_drafts || page.next.is_none(),
        cursor: page.next,
        attempts: 0,
        // To the back of the queue, so that a large company does not keep the small ones waiting.
        due_at: (!is_complete).then_some(write.tx.now),
        ..load.clone()
    };
    update(&write.tx.db, load, rest).await?;
    if is_complete {
        holds::check_everywhere(&write.tx, load.company_id).await?;
    }
    write.succeed().await
}
