//! Tracks the jobs that a worker holds, and renews their leases while they run.

use std::{
    collections::HashMap,
    convert::Infallible,
    sync::{Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use domain::Timestamp;
use entity::job::Model;
use tokio_util::sync::CancellationToken;

use super::store::{self, LEASE, Source};
use crate::{Portal, Result, error::in_time};

/// A lease is renewed when it has less than this time left.
const RENEW_WITHIN: Duration = Duration::from_secs(30);
const CHECK_EVERY: Duration = Duration::from_secs(1);

pub(super) struct Leased {
    pub row: Model,
    /// Cancelled if the job is deleted, or another worker has taken it over.
    pub lost: CancellationToken,
}

#[derive(Default)]
pub(super) struct Leases(Mutex<HashMap<i64, Held>>);

#[derive(Clone)]
struct Held {
    lease: i64,
    until: Timestamp,
    partition_key: Option<String>,
    lost: CancellationToken,
}

impl Leases {
    pub async fn take(
        &self,
        portal: &Portal,
        source: Source<'_>,
        at_most: usize,
    ) -> Result<Vec<Leased>> {
        // A long write can delay renewals until a lease lapses. Exclude those jobs, so that this
        // worker does not take one that it is still running.
        let lapsed = |now| {
            self.held().iter().filter(|(_, held)| held.until <= now).map(|(id, _)| *id).collect()
        };
        let rows = in_time(store::lease(portal, source, at_most, lapsed)).await?;
        let hold = |row: Model| {
            let (lost, partition_key) = (CancellationToken::new(), row.partition_key.clone());
            let held = Held {
                lease: row.lease,
                until: row.leased_until,
                partition_key,
                lost: lost.clone(),
            };
            self.held().insert(row.id, held);
            Leased { row, lost }
        };
        Ok(rows.into_iter().map(hold).collect())
    }

    pub fn release(&self, id: i64) {
        self.held().remove(&id);
    }

    pub fn count(&self, source: Source<'_>) -> usize {
        match source {
            Source::Lane(_) => self.held().len(),
            Source::Partition(key) => {
                self.held().values().filter(|it| it.partition_key.as_deref() == Some(key)).count()
            }
        }
    }

    /// Renews the leases for as long as `work` takes.
    pub async fn kept_during<T>(&self, portal: &Portal, work: impl Future<Output = T>) -> T {
        tokio::select! {
            done = work => done,
            never = self.keep(portal) => match never {},
        }
    }

    async fn keep(&self, portal: &Portal) -> Infallible {
        loop {
            tokio::time::sleep(CHECK_EVERY).await;
            if let Err(error) = in_time(self.renew(portal)).await {
                tracing::error!(%error, "cannot renew jobs' leases");
            }
        }
    }

    async fn renew(&self, portal: &Portal) -> Result<()> {
        let mut ending = self.held().clone();
        ending.retain(|_, held| held.until < portal.now() + RENEW_WITHIN);
        for (id, Held { lease, lost, .. }) in ending {
            let until = portal.now() + LEASE;
            if !store::renew(portal, id, lease, until).await? {
                lost.cancel();
            } else if let Some(held) = self.held().get_mut(&id) {
                held.until = until;
            }
        }
        Ok(())
    }

    fn held(&self) -> MutexGuard<'_, HashMap<i64, Held>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
