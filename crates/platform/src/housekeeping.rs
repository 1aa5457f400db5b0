//! Deletes expired data, in small batches so that no request waits long for the write lock.

use std::time::Duration;

use tokio_util::sync::CancellationToken;

use crate::{
    Portal, Result,
    storage::{CleanupTask, Storage},
};

const EVERY: Duration = Duration::from_mins(10);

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

/// Runs every cleanup task once, and returns how many rows each deleted.
pub async fn run(portal: &Portal) -> Result<Vec<(CleanupTask, u64)>> {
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
