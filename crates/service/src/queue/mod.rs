//! The durable queue. A job is written in the transaction that causes it and runs at least once.

mod store;
mod worker;

use domain::Timestamp;
use entity::job::{self, Lane};
use sea_orm::{ActiveValue::NotSet, EntityTrait, Set};
use serde::{Deserialize, Serialize};
use tokio::sync::Notify;

pub use self::worker::work;
use crate::{Caller, Portal, Result, db::Tx, events::Event, mail};

/// Stored encrypted, as JSON under these names.
#[derive(Debug, Serialize, Deserialize)]
#[serde(tag = "job", rename_all = "snake_case")]
pub(crate) enum Job {
    Mail(mail::Outgoing),
}

impl Job {
    fn lane(&self) -> Lane {
        match self {
            Self::Mail(mail) => mail.lane(),
        }
    }

    async fn run(&self, portal: &Portal) -> Result<(), Failure> {
        match self {
            Self::Mail(mail) => mail.deliver(portal).await,
        }
    }

    /// What the audit log says once the job has ended.
    fn event<'a>(&self, caller: &'a Caller) -> Option<Event<'a>> {
        match self {
            Self::Mail(mail) => mail.event(caller),
        }
    }
}

#[derive(Debug)]
pub(crate) enum Failure {
    /// Worth trying again later.
    Passing(String),
    Final(String),
}

#[derive(Default)]
pub(crate) struct Wakers {
    codes: Notify,
    mail: Notify,
}

impl Wakers {
    pub fn of(&self, lane: Lane) -> &Notify {
        match lane {
            Lane::Codes => &self.codes,
            Lane::Mail => &self.mail,
        }
    }
}

impl Tx<'_> {
    /// A job that has not succeeded by `expires_at` is given up.
    pub async fn enqueue(&mut self, job: &Job, expires_at: Timestamp) -> Result<()> {
        let row = job::ActiveModel {
            id: NotSet,
            lane: Set(job.lane()),
            sealed_payload: Set(self.portal.key().seal(job)?),
            attempts: Set(0),
            run_at: Set(self.now),
            leased_until: Set(Timestamp::EPOCH),
            expires_at: Set(expires_at),
            failed_at: Set(None),
            last_error: Set(None),
            created_at: Set(self.now),
        };
        job::Entity::insert(row).exec_without_returning(&self.db).await?;
        self.wake_on_commit(job.lane());
        Ok(())
    }
}
