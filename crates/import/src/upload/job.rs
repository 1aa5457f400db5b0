//! The job that runs a confirmed upload.

use async_trait::async_trait;
use domain::Language;
use entity::{
    ImportId, UserId,
    event::Outcome,
    import::{Entity, State},
    job::{self, Lane},
};
use platform::{
    Actor, Caller, Error, Permission, Portal, Result, Scope, System, Tx, queue::Job, retry::Failure,
};
use sea_orm::EntityTrait;
use serde::{Deserialize, Serialize};

use super::store;
use crate::{
    Fault, Progress, Report, StopReason,
    batches::Batches,
    check::{Checked, Detail, check},
};

/// The delays between these attempts add up to about half a minute.
const MAX_ATTEMPTS: i32 = 5;

#[derive(Serialize, Deserialize)]
pub(crate) struct ImportJob {
    pub(super) id: ImportId,
    pub(super) admin_id: UserId,
    /// The admin's, for the report.
    #[serde(default)]
    pub(super) language: Option<Language>,
}

#[async_trait]
impl Job for ImportJob {
    fn name() -> &'static str {
        "import"
    }

    fn lane(&self) -> Lane {
        Lane::Imports
    }

    /// `row.attempts` includes those that a crash interrupted.
    async fn run(&self, portal: &Portal, row: &job::Model) -> Result<Outcome, Failure> {
        let portal = &portal.speaking(self.language);
        if row.attempts <= MAX_ATTEMPTS {
            match Box::pin(self.import(portal)).await {
                Err(error) if row.attempts == MAX_ATTEMPTS => {
                    tracing::error!(%error, "an import was given up");
                }
                outcome => return Ok(outcome.map(|()| Outcome::Succeeded)?),
            }
        }
        let cause = portal
            .catalogue()
            .say_with("import-fault-given-up", [("attempts", MAX_ATTEMPTS.into())]);
        self.stop(
            portal,
            Report {
                faults: vec![Fault { line: None, cause }],
                fault_count: 1,
                ..Report::default()
            },
            StopReason::Failed,
        )
        .await?;
        Ok(Outcome::Succeeded)
    }

    async fn discard(&self, tx: &Tx<'_>) -> Result<()> {
        Entity::delete_by_id(self.id).exec(&tx.db).await?;
        Ok(())
    }
}

impl ImportJob {
    async fn import(&self, portal: &Portal) -> Result<()> {
        let (db, id) = (portal.reader(), self.id);
        let options = match store::head(db, id).await {
            Ok(head) if head.state == State::Running => head.options,
            Ok(_) | Err(Error::NotFound) => return Ok(()),
            Err(error) => return Err(error),
        };
        let Checked { report, work, .. } =
            Box::pin(check(portal, store::file(db, id).await?, &options, Detail::Summary)).await?;
        let Some(work) = work.filter(|_| report.is_clean()) else {
            return self.stop(portal, report, StopReason::Outdated).await;
        };
        let Some((tx, earlier)) = self.begin(portal).await? else { return Ok(()) };
        let (mut batches, mut stopped) = (Batches::start(work, &report, earlier.counts), None);
        store::set_progress(&tx, id, batches.progress).await?;
        tx.commit().await?;
        while stopped.is_none() && batches.prepare().await {
            let tx = self.write(portal).await?;
            // Cancelling removes the progress. After that, a new job may have resumed the import.
            if store::progress(&tx.db, id).await? != Some(batches.progress) {
                return Ok(());
            }
            if !batches.write(&tx).await? {
                stopped = Some(StopReason::Outdated);
            }
            store::set_progress(&tx, id, batches.progress).await?;
            tx.commit().await?;
            batches.rest(portal).await;
        }
        let report = batches.finish(report, stopped).await?;
        let Some((tx, _)) = self.begin(portal).await? else { return Ok(()) };
        store::end(&tx, id, report).await?;
        tx.commit().await
    }

    /// Ends the import where it is.
    async fn stop(&self, portal: &Portal, report: Report, reason: StopReason) -> Result<()> {
        let Some((tx, progress)) = self.begin(portal).await? else { return Ok(()) };
        let stopped = Some(progress.stopped(reason));
        store::end(
            &tx,
            self.id,
            Report {
                rows: progress.total,
                rows_skipped: 0,
                counts: progress.counts,
                stopped,
                ..report
            },
        )
        .await?;
        tx.commit().await
    }

    /// `None` if the import is no longer running.
    async fn begin<'a>(&self, portal: &'a Portal) -> Result<Option<(Tx<'a>, Progress)>> {
        let tx = self.write(portal).await?;
        let head = store::head(&tx.db, self.id).await?;
        // An earlier release stored no progress.
        let unstarted = Progress { total: head.report.rows, ..Progress::default() };
        let progress = store::progress(&tx.db, self.id).await?.unwrap_or(unstarted);
        Ok((head.state == State::Running).then_some((tx, progress)))
    }

    async fn write<'a>(&self, portal: &'a Portal) -> Result<Tx<'a>> {
        portal.write(&OnBehalfOf(self.admin_id), Permission::RunBackgroundWork, Scope::Portal).await
    }
}

/// The queue, running an import that an admin has confirmed. The import's events name that admin.
#[derive(Clone)]
struct OnBehalfOf(UserId);

impl Actor for OnBehalfOf {
    fn caller(&self) -> &Caller {
        System.caller()
    }

    fn user_id(&self) -> Option<UserId> {
        Some(self.0)
    }

    fn authorise(&self, portal: &Portal, permission: Permission) -> Result<()> {
        System.authorise(portal, permission)
    }
}
