//! Importing the store's companies from the panel, with progress that every node can show.

use std::{
    sync::{Mutex, PoisonError},
    time::Duration,
};

use accounts::access::Admin;
use async_trait::async_trait;
use domain::Timestamp;
use entity::{
    event::{Kind, Outcome},
    job,
    job::Lane,
};
use platform::{
    Error, Permission, Portal, Result, Rule, Scope, Tx, events::Event, installation_values,
    queue::Job, retry::Failure,
};
use serde::{Deserialize, Serialize};

use crate::{
    operator::{self, Imported},
    store,
};

const VALUE_NAME: &str = "shopify-import";
const LIFETIME: Duration = Duration::from_hours(24);
const REPORT_EVERY: Duration = Duration::from_secs(1);

/// Stored as JSON under these names.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Progress {
    /// `total` is 0 until the store has listed its companies.
    Running {
        done: usize,
        total: usize,
    },
    Done {
        new: usize,
        known: usize,
        at: Timestamp,
    },
    /// What was imported until then stays.
    Stopped {
        reason: String,
    },
}

/// `None` if no import was ever started in the panel.
pub async fn progress(portal: &Portal, admin: &Admin) -> Result<Option<Progress>> {
    admin.require(Permission::ImportStore)?;
    installation_values::read(portal.reader(), VALUE_NAME).await
}

pub async fn start(portal: &Portal, admin: &Admin) -> Result<()> {
    let tx = portal.write(admin, Permission::ImportStore, Scope::Portal).await?;
    store::require(portal)?;
    if let Some(Progress::Running { .. }) = installation_values::read(&tx.db, VALUE_NAME).await? {
        return Err(Error::Conflict(Rule::ImportRunning));
    }
    installation_values::write(&tx.db, VALUE_NAME, &Progress::Running { done: 0, total: 0 })
        .await?;
    tx.enqueue([ImportJob {}], tx.now + LIFETIME).await?;
    tx.succeed(Event::new(Kind::StoreImportStarted)).await
}

#[derive(Serialize, Deserialize)]
pub(crate) struct ImportJob {}

#[async_trait]
impl Job for ImportJob {
    fn name() -> &'static str {
        "shopify_import"
    }

    fn lane(&self) -> Lane {
        Lane::Shopify
    }

    async fn run(&self, portal: &Portal, _: &job::Model) -> Result<Outcome, Failure> {
        let ended = match Box::pin(import(portal)).await {
            Ok(Imported { new, known }) => Progress::Done { new, known, at: portal.now() },
            Err(error @ Error::Unavailable(_)) => return Err(error.into()),
            Err(Error::Internal(cause)) => Progress::Stopped { reason: cause.to_string() },
            Err(refusal) => {
                Progress::Stopped { reason: refusal.explain(portal.catalogue()).message }
            }
        };
        portal.set_installation_value(VALUE_NAME, &ended).await?;
        Ok(Outcome::Succeeded)
    }

    async fn set_failed(&self, tx: &Tx<'_>, has_failed: bool) -> Result<()> {
        if has_failed { self.discard(tx).await } else { Ok(()) }
    }

    async fn discard(&self, tx: &Tx<'_>) -> Result<()> {
        installation_values::write(&tx.db, VALUE_NAME, &Progress::Stopped { reason: String::new() })
            .await
    }
}

async fn import(portal: &Portal) -> Result<Imported> {
    let (counts, ended) = (Mutex::new((0, 0)), tokio_util::sync::CancellationToken::new());
    let note = |done, total| *counts.lock().unwrap_or_else(PoisonError::into_inner) = (done, total);
    let importing = async {
        let _ending = ended.clone().drop_guard();
        operator::import(portal, &note).await
    };
    // A handle of its own, because the two write side by side in one task.
    let reporter = portal.clone();
    let reporting = async {
        while ended.run_until_cancelled(tokio::time::sleep(REPORT_EVERY)).await.is_some() {
            let (done, total) = *counts.lock().unwrap_or_else(PoisonError::into_inner);
            if let Err(error) = reporter
                .set_installation_value(VALUE_NAME, &Progress::Running { done, total })
                .await
            {
                tracing::warn!(%error, "cannot store the import's progress");
            }
        }
    };
    tokio::join!(importing, reporting).0
}
