//! Stores job results. Jobs that finish together share one transaction.

use std::time::Duration;

use db::storable;
use entity::{event::Outcome, job};

use super::{job::Job, store};
use crate::{
    Permission, Portal, Result, Scope, System,
    metrics::JobResult,
    retry::{Failure, backoff, jitter},
};

const MAX_ATTEMPTS: i32 = 150;

pub(super) struct Ended {
    pub row: job::Model,
    /// `None` if the payload could not be decrypted or parsed.
    pub job: Option<Box<dyn Job>>,
    pub result: Result<Outcome, Failure>,
}

impl Ended {
    /// Logs a failure, and counts the result in the metrics.
    pub fn report(&self, portal: &Portal) {
        let (job, attempt) = (self.row.id, self.row.attempts);
        let result = match &self.result {
            Ok(_) => JobResult::Done,
            Err(failure) if self.wait().is_some() => {
                let reason = failure.reason();
                tracing::warn!(job, attempt, reason, "job failed and will be retried");
                JobResult::Retry
            }
            Err(failure) => {
                tracing::error!(job, attempt, reason = failure.reason(), "job failed for good");
                JobResult::Failed
            }
        };
        portal.metrics().count_job(self.row.lane, result);
    }

    /// [`Job::set_failed`] may change anything, such as an invitation.
    fn calls_set_failed(&self) -> bool {
        if self.result.is_ok() { self.row.last_error.is_some() } else { self.wait().is_none() }
    }

    /// Returns the delay before the next attempt, or `None` if there will be none.
    fn wait(&self) -> Option<Duration> {
        let asked = match self.result {
            Err(Failure::Transient(_)) => Duration::ZERO,
            Err(Failure::Later { not_before, .. }) => not_before,
            Err(Failure::Deferred { wait, .. }) => return Some(wait),
            Ok(_) | Err(Failure::Undeliverable(_) | Failure::Final(_)) => return None,
        };
        (self.row.attempts < MAX_ATTEMPTS).then(|| jitter(backoff(self.row.attempts)).max(asked))
    }
}

pub(super) async fn settle(portal: &Portal, batch: &[Ended]) -> Result<()> {
    let scope = if batch.iter().any(Ended::calls_set_failed) { Scope::Portal } else { Scope::Log };
    let tx = portal.write(&System, Permission::RunBackgroundWork, scope).await?;
    let (mut gone, mut events) = (Vec::new(), Vec::new());
    for ended @ Ended { row, job, result } in batch {
        let mut event = job.as_ref().and_then(|job| job.event());
        let outcome = match result {
            // The work is done, even if another worker has taken the job over since.
            Ok(outcome) => {
                if let Some(job) = job.as_ref().filter(|_| row.last_error.is_some()) {
                    job.set_failed(&tx, false).await?;
                }
                gone.push(row.id);
                *outcome
            }
            Err(failure) => {
                let reason = storable(failure.reason());
                if let Some(wait) = ended.wait() {
                    let is_deferred = matches!(failure, Failure::Deferred { .. });
                    let attempts = row.attempts - i32::from(is_deferred);
                    store::reschedule(&tx, row, tx.now + wait, attempts, reason).await?;
                    continue;
                }
                if !store::fail(&tx, row, reason.clone()).await? {
                    continue;
                }
                // The job has failed for good.
                if let Some(job) = job {
                    job.set_failed(&tx, true).await?;
                }
                if let Some(event) = &mut event {
                    let what = event.detail.take().unwrap_or_default();
                    event.detail = Some(format!("{what}: {reason}"));
                }
                if row.expires_at <= tx.now {
                    gone.push(row.id);
                }
                Outcome::Failed
            }
        };
        events.extend(event.map(|event| (event, outcome)));
    }
    store::delete(&tx, gone).await?;
    let mut events = events.into_iter().peekable();
    while let Some((first, outcome)) = events.next() {
        let (kind, mut alike) = (first.kind(), vec![first]);
        while let Some((next, _)) = events.next_if(|it| it.0.kind() == kind && it.1 == outcome) {
            alike.push(next);
        }
        tx.record_all(kind, outcome, alike).await?;
    }
    tx.commit().await
}
