//! The periodic pass, which finds what no webhook has reported.

use std::{collections::HashMap, time::Duration};

use domain::Timestamp;
use entity::{order, order_refresh, shopify_company};
use platform::{Tx, clock::rfc3339, retry::backoff};
use sea_orm::{
    ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, QueryOrder, QuerySelect,
    sea_query::OnConflict,
};
use shopify::orders::{Change, Slice};

use super::{
    lease::{Mirror, Stop},
    refresh,
};
use crate::{
    state::{Pass, State},
    translate,
};

/// Each pass reaches this far into the one before, because the store's search lags behind.
const OVERLAP: Duration = Duration::from_mins(10);
/// The store's times are whole seconds by another clock. A read this soon after a change may have
/// missed a second one with the same time.
const MARGIN: Duration = Duration::from_mins(1);
/// How many open orders a pass reads again, longest unread first.
const RECHECKS: u64 = 500;

/// The pass that follows one which began at `start`.
pub(super) fn after(start: Timestamp, interval: Duration) -> Pass {
    let due_at = start + interval;
    Pass { complete_until: start, due_at, started_at: None, is_at_drafts: false, cursor: None }
}

pub(super) fn is_due(state: &State, now: Timestamp) -> bool {
    state.pass.as_ref().is_some_and(|pass| pass.due_at <= now)
}

/// Reads one page of changes. Returns whether a pass was due.
pub(super) async fn step(mirror: &Mirror<'_>) -> Result<bool, Stop> {
    let (state, now) = (State::load(mirror.portal.reader()).await?, mirror.portal.now());
    let Some(pass) = state.pass.filter(|pass| pass.due_at <= now) else { return Ok(false) };
    let (client, since) = (&mirror.api.client, rfc3339(pass.complete_until - OVERLAP));
    let page = if pass.is_at_drafts && !mirror.access.drafts {
        Ok(Slice { items: Vec::new(), next: None })
    } else if pass.is_at_drafts {
        client.changed_drafts(&since, pass.cursor.as_deref()).await
    } else {
        client.changed_orders(&since, pass.cursor.as_deref()).await
    };
    let mut write = mirror.write().await?;
    let Slice { items, next } = match page {
        Ok(page) => page,
        Err(error @ shopify::Error::Unexpected(_)) => {
            // The cursor may be what the store refuses.
            let due_at = now + backoff(i32::MAX);
            write.state.pass = Some(Pass { cursor: None, due_at, ..pass });
            return write.commit().await.and(Err(error.into()));
        }
        Err(error) => return Err(error.into()),
    };
    queue(&write.tx, unknown(&write.tx, items).await?, true).await?;
    let started_at = pass.started_at.unwrap_or(now);
    write.state.pass = Some(if next.is_none() && (pass.is_at_drafts || !mirror.access.drafts) {
        queue(&write.tx, longest_unread(&write.tx, started_at - MARGIN).await?, false).await?;
        after(started_at, mirror.api.pass_interval)
    } else {
        let is_at_drafts = pass.is_at_drafts || next.is_none();
        Pass { started_at: Some(started_at), is_at_drafts, cursor: next, ..pass }
    });
    write.succeed().await.map(|()| true)
}

/// The ids of the changes that the copy may lack. Retail orders are not among them.
async fn unknown(tx: &Tx<'_>, changes: Vec<Change>) -> Result<Vec<String>, Stop> {
    let ids = changes.iter().map(|change| change.id.as_str());
    let stored =
        order::Entity::find().filter(order::Column::ShopifyId.is_in(ids)).all(&tx.db).await?;
    let stored: HashMap<&str, _> = stored.iter().map(|it| (it.shopify_id.as_str(), it)).collect();
    let companies = changes.iter().filter_map(|it| Some(it.purchaser.as_ref()?.company.as_str()));
    let linked = shopify_company::Entity::find()
        .select_only()
        .column(shopify_company::Column::ShopifyId)
        .filter(shopify_company::Column::ShopifyId.is_in(companies));
    let linked: Vec<String> = linked.into_tuple().all(&tx.db).await?;

    let mut unknown = Vec::new();
    for Change { id, updated_at, purchaser } in changes {
        let changed_at = translate::time(&updated_at)?;
        let is_unknown = match stored.get(id.as_str()) {
            Some(order) => order.changed_at != changed_at || order.read_at < changed_at + MARGIN,
            None => purchaser.is_some_and(|it| linked.contains(&it.company)),
        };
        unknown.extend(is_unknown.then_some(id));
    }
    Ok(unknown)
}

async fn longest_unread(tx: &Tx<'_>, before: Timestamp) -> Result<Vec<String>, Stop> {
    let open = order::Entity::find()
        .select_only()
        .column(order::Column::ShopifyId)
        .filter(order::Column::RecheckAt.lte(before))
        .order_by_asc(order::Column::RecheckAt);
    Ok(open.limit(RECHECKS).into_tuple().all(&tx.db).await?)
}

async fn queue(tx: &Tx<'_>, ids: Vec<String>, has_changed: bool) -> Result<(), Stop> {
    use order_refresh::{Column, Entity};
    if !ids.is_empty() {
        let rows =
            ids.into_iter().map(|id| refresh::new(id, has_changed, tx.now).into_active_model());
        let if_queued = OnConflict::column(Column::ShopifyId).do_nothing().to_owned();
        tx.db.change(Entity::insert_many(rows).on_conflict(if_queued)).await?;
    }
    Ok(())
}
