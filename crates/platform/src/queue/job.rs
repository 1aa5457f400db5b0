//! What a job is, and how it is stored.

use anyhow::Context;
use async_trait::async_trait;
use db::queue_inserts;
use domain::Timestamp;
use entity::{
    event::Outcome,
    job::{self, Lane},
};
use sea_orm::{NotSet, Set};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::{Portal, Result, Tx, events::Event, retry::Failure};

/// A kind of background work. It is stored encrypted, as its own JSON plus its name under `"job"`.
///
/// Queued jobs outlive an upgrade, so neither the name nor the fields may change incompatibly.
/// Register it with `builder.add(JobKind::of::<MyJob>())`.
#[async_trait]
pub trait Job: Send + Sync + 'static {
    fn name() -> &'static str
    where
        Self: Sized;

    fn lane(&self) -> Lane;

    /// In the webhooks lane, jobs with the same key share a limit on how many run at once.
    fn partition_key(&self) -> Option<String> {
        None
    }
    /// `row.attempts` counts from 1. The job may run again after it has succeeded.
    async fn run(&self, portal: &Portal, row: &job::Model) -> Result<Outcome, Failure>;

    /// What the audit log says once the job has ended. Erasing the event's user deletes the job.
    fn event(&self) -> Option<Event> {
        None
    }

    /// Called with `true` when the job fails for good, and with `false` when a retry succeeds.
    async fn set_failed(&self, _tx: &Tx<'_>, _has_failed: bool) -> Result<()> {
        Ok(())
    }

    /// Called when an admin discards the job.
    async fn discard(&self, _tx: &Tx<'_>) -> Result<()> {
        Ok(())
    }
}

/// Lets the queue read stored jobs of one type.
pub struct JobKind {
    name: &'static str,
    decode: fn(&[u8]) -> Option<Box<dyn Job>>,
}

impl JobKind {
    pub fn of<J: Job + DeserializeOwned>() -> Self {
        Self {
            name: J::name(),
            decode: |json| Some(Box::new(serde_json::from_slice::<J>(json).ok()?)),
        }
    }
}

#[derive(Serialize)]
struct Stored<'a, J> {
    job: &'static str,
    #[serde(flatten)]
    fields: &'a J,
}

#[derive(Deserialize)]
struct StoredName<'a> {
    job: &'a str,
}

/// Reads a stored job. Several types can share a name, as each feature's mail does.
pub fn decode(portal: &Portal, row: &job::Model) -> anyhow::Result<Box<dyn Job>> {
    let json = portal.key().decrypt(&row.sealed_payload)?;
    // Serde's own error is dropped, because it could quote a secret.
    let name = serde_json::from_slice::<StoredName<'_>>(&json).ok().map(|it| it.job);
    let mut kinds = portal.all::<JobKind>().iter().filter(|kind| Some(kind.name) == name);
    kinds.find_map(|kind| (kind.decode)(&json)).context("sealed data has an unknown shape")
}

impl Tx<'_> {
    /// Queues jobs as part of this transaction. One that has not succeeded by `expires_at` is
    /// abandoned.
    pub async fn enqueue<J: Job + Serialize>(
        &self,
        jobs: impl IntoIterator<Item = J>,
        expires_at: Timestamp,
    ) -> Result<()> {
        self.schedule(jobs, self.now, expires_at).await
    }

    /// Like [`Self::enqueue`], for jobs that must not run before `run_at`.
    pub async fn schedule<J: Job + Serialize>(
        &self,
        jobs: impl IntoIterator<Item = J>,
        run_at: Timestamp,
        expires_at: Timestamp,
    ) -> Result<()> {
        let mut rows = Vec::new();
        for job in jobs {
            self.wake_on_commit(job.lane());
            rows.push(job::ActiveModel {
                id: NotSet,
                lane: Set(job.lane()),
                user_id: Set(job.event().and_then(|event| event.user_id)),
                sealed_payload: Set(self
                    .portal
                    .key()
                    .seal(&Stored { job: J::name(), fields: &job })?),
                attempts: Set(0),
                run_at: Set(run_at),
                leased_until: Set(Timestamp::EPOCH),
                expires_at: Set(expires_at),
                failed_at: Set(None),
                last_error: Set(None),
                created_at: Set(self.now),
                lease: Set(0),
                partition_key: Set(job.partition_key()),
            });
        }
        Ok(queue_inserts(&self.db, rows).await?)
    }
}
