//! Writing a checked file in transactions so short that nobody waits for them.
//!
//! Each batch is complete in itself, and planning one that is written already finds nothing to do. So
//! an import that is interrupted anywhere is finished by running it again.

use std::time::Duration;

use entity::event::{Kind, Outcome};
use platform::{Portal, Result, Tx, events::Event};
use sea_orm::{ConnectionTrait, DbBackend};
use tokio::time::Instant;

use crate::{
    Counts, Progress, Report, StopReason,
    check::Work,
    draft::{CompanyDraft, Drafts},
    findings::Findings,
    plan::Planner,
    write::Writer,
};

/// How long a batch should hold the write lock. A sign-in may have to wait for several, and for more
/// on PostgreSQL, where the import is next in line after each of the sign-in's writes.
const SQLITE_BATCH_TIME: Duration = Duration::from_millis(40);
const POSTGRES_BATCH_TIME: Duration = Duration::from_millis(25);
/// The bounds on a batch's records. Between them, its size follows the time that the last one took.
const SMALLEST: usize = 16;
const LARGEST: usize = 2000;
const FIRST: usize = 100;

pub(crate) struct Batches {
    drafts: Drafts,
    planner: Planner,
    writer: Writer,
    next: Vec<CompanyDraft>,
    size: usize,
    started: Instant,
    /// Includes the batch in hand, even before its commit.
    pub progress: Progress,
}

impl Batches {
    /// `report` is the check's, and `earlier` is what an interrupted attempt wrote.
    pub fn start(Work { source, people, changed }: Work, report: &Report, earlier: Counts) -> Self {
        let groups = changed.iter().filter_map(|&at| source.groups.all.get(at));
        let left: usize =
            groups.flat_map(|it| source.lines_of(it)).map(crate::file::Line::count).sum();
        let total = report.rows - report.rows_skipped;
        Self {
            // A row that lists several companies is counted for each.
            progress: Progress { done: total.saturating_sub(left), total, counts: earlier },
            drafts: Drafts::start(source.clone(), people, changed),
            planner: Planner::new(source, Findings::default()),
            writer: Writer::default(),
            next: Vec::new(),
            size: FIRST,
            started: Instant::now(),
        }
    }

    /// Readies the next batch before the lock is taken. Returns whether there is one.
    pub async fn prepare(&mut self) -> bool {
        if !self.planner.is_midway() {
            self.next = self.drafts.take(self.size).await;
        }
        self.planner.is_midway() || !self.next.is_empty()
    }

    /// Returns `false`, and writes nothing, if the batch no longer fits what is stored.
    pub async fn write(&mut self, tx: &Tx<'_>) -> Result<bool> {
        self.started = Instant::now();
        let plan =
            Box::pin(self.planner.plan(&tx.db, std::mem::take(&mut self.next), self.size)).await?;
        if !self.planner.findings.report.is_clean() {
            return Ok(false);
        }
        self.progress.done = (self.progress.done + plan.rows).min(self.progress.total);
        self.progress.counts += plan.counts;
        Box::pin(self.writer.write(tx, plan)).await.map(|()| true)
    }

    /// Call it after the commit.
    pub async fn rest(&mut self, portal: &Portal) {
        let took = self.started.elapsed().as_micros().max(1);
        let is_sqlite = portal.reader().get_database_backend() == DbBackend::Sqlite;
        let wanted = if is_sqlite { SQLITE_BATCH_TIME } else { POSTGRES_BATCH_TIME };
        let fitting =
            usize::try_from(self.size as u128 * wanted.as_micros() / took).unwrap_or(LARGEST);
        self.size = self.size.midpoint(fitting.min(2 * self.size)).clamp(SMALLEST, LARGEST);
        portal.yield_to_writers().await;
    }

    /// The check's report, with what was really written and why the rest was not.
    pub async fn finish(self, report: Report, stopped: Option<StopReason>) -> Result<Report> {
        self.drafts.finish().await?;
        let report = Report {
            counts: self.progress.counts,
            stopped: stopped.map(|it| self.progress.stopped(it)),
            ..report
        };
        if stopped != Some(StopReason::Outdated) {
            return Ok(report);
        }
        let Report { faults, fault_count, problems, unconfirmed, .. } =
            self.planner.findings.into_report();
        Ok(Report { faults, fault_count, problems, unconfirmed, ..report })
    }
}

/// Records the import in the audit log, unless it changed nothing.
pub(crate) async fn record(tx: &Tx<'_>, report: &Report) -> Result<()> {
    if report.counts == Counts::default() {
        return Ok(());
    }
    let rows = report.stopped.map_or(report.rows - report.rows_skipped, |it| it.done);
    let args = [
        ("rows", rows.into()),
        ("users", report.counts.new_users.into()),
        ("companies", report.counts.new_companies.into()),
    ];
    let summary = tx.portal.catalogue().say_with("import-event", args);
    tx.record(Event::new(Kind::Import).noting(&summary), Outcome::Succeeded).await
}
