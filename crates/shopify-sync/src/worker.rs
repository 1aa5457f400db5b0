use std::sync::Arc;

use entity::sync;
use platform::{Portal, Result, signals::SignalHandler};
use sea_orm::EntityTrait;
use tokio::{sync::Notify, task::JoinSet};
use tokio_util::sync::CancellationToken;

use crate::{
    connection::Connection,
    handshake,
    lease::Lease,
    reconcile,
    store::{self, Store},
};

/// How many companies are synced concurrently. Shopify's rate limit is the real bottleneck.
pub(super) const WIDTH: usize = 4;

pub(crate) const WAKE: SignalHandler =
    SignalHandler { feature: store::FEATURE, handle: |portal, _| store::wake(portal) };

/// Syncs due companies until `stop` is cancelled, then finishes the runs in progress.
pub(crate) async fn work(portal: &Portal, stop: &CancellationToken) {
    let Ok(slot) = portal.state::<store::Slot>() else { return };
    while !stop.is_cancelled() {
        if let Some(store) = store::connected(portal) {
            Box::pin(work_on(portal, &store, &slot.waker, stop)).await;
            continue;
        }
        // Without a sync row, a company shows as "not connected" and is queued when a store is next
        // connected.
        if let Err(error) = portal.change(sync::Entity::delete_many()).await {
            tracing::error!(%error, "cannot mark the companies as not connected");
        }
        while store::connected(portal).is_none()
            && stop.run_until_cancelled(slot.waker.notified()).await.is_some()
        {}
    }
}

/// Also returns once `store` is no longer the connected one.
async fn work_on(portal: &Portal, store: &Arc<Store>, waker: &Notify, stop: &CancellationToken) {
    let (mut running, mut has_checked) = (JoinSet::new(), false);
    while !stop.is_cancelled() && store::connected(portal).is_some_and(|it| Arc::ptr_eq(&it, store))
    {
        while running.try_join_next().is_some() {}
        let room = WIDTH.saturating_sub(running.len());
        let leases = tokio::select! {
            () = stop.cancelled() => break,
            is_up = is_up(portal, store, &mut has_checked) => match is_up {
                Ok(true) if room > 0 => Lease::on_due(portal, room).await,
                other => other.map(|_| Vec::new()),
            },
        };
        match leases {
            Ok(leases) => running.extend(leases.into_iter().map(|it| run_sync(portal.clone(), it))),
            Err(error) => tracing::error!(%error, "cannot read which companies are due"),
        }
        tokio::select! {
            () = stop.cancelled() => {}
            Some(_) = running.join_next() => {}
            () = waker.notified() => {}
            () = tokio::time::sleep(portal.config().queue.poll_seconds.get()) => {}
        }
    }
    while running.join_next().await.is_some() {}
}

/// Checks the connection at start-up, as the settings may be new, and whenever a check is due.
async fn is_up(portal: &Portal, store: &Store, has_checked: &mut bool) -> Result<bool> {
    let mut connection = Connection::load(portal.reader()).await?;
    if !*has_checked || portal.now() >= connection.next_check {
        connection = handshake::establish(portal, store).await?;
        *has_checked = true;
    }
    Ok(connection.trouble.is_none())
}

async fn run_sync(portal: Portal, lease: Lease) {
    if let Err(error) = reconcile::run(&portal, lease).await {
        tracing::error!(%error, "cannot store a sync's result; it runs again when its lease ends");
    }
}
