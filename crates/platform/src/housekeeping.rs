//! Deletes expired data, in small batches so that no request waits long for the write lock, and
//! runs the features' periodic tasks.

use std::time::Duration;

use futures_util::future::BoxFuture;
use tokio_util::sync::CancellationToken;

use crate::{
    Portal, Result,
    storage::{CleanupTask, Storage},
};

const EVERY: Duration = Duration::from_mins(10);

/// Work that falls due by the calendar. Any node may run it, at any time and more than once. Add it
/// with `PortalBuilder::add`.
pub struct PeriodicTask(pub fn(&Portal) -> BoxFuture<'_, Result<()>>);

/// Runs housekeeping at once and then at a fixed interval, until `stop` is cancelled.
pub async fn keep(portal: Portal, stop: CancellationToken) {
    let rounds = async {
        loop {
            if let Err(error) = run(&portal).await {
                tracing::error!(%error, "housekeeping failed");
            }
            tokio::time::sleep(EVERY).await;
        }
    };
    stop.run_until_cancelled::<_>(rounds).await;
}

/// Runs every task once, and returns how many rows each cleanup deleted.
pub async fn run(portal: &Portal) -> Result<Vec<(CleanupTask, u64)>> {
    for PeriodicTask(task) in portal.all::<PeriodicTask>() {
        if let Err(error) = task(portal).await {
            tracing::error!(%error, "a periodic task failed");
        }
    }
    let mut counts = Vec::new();
    for task in <CleanupTask as strum::IntoEnumIterator>::iter() {
        let mut deleted = 0;
        for storage in portal.all::<&dyn Storage>() {
            deleted += storage.clean_up(portal, task).await?;
        }
        counts.push((task, deleted));
    }
    Ok(counts)
}
