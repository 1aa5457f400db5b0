//! A lease on one company's sync, so that no two runs sync it at once, even across processes.

use std::time::Duration;

use accounts::shop::ShopListener;
use db::{unclaimed, update};
use domain::Timestamp;
use entity::{
    CompanyId,
    sync::{
        AT_ONCE, ActiveModel, Column, Entity, Model, State, SyncIssue, SyncIssueKind, SyncIssues,
    },
};
use platform::{Permission, Portal, Result, Scope, System, retry::backoff};
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Set, sea_query::Expr,
};

use crate::{stop::Stop, store};

/// How long a lease lasts without renewal, and so how long a crashed process blocks a company.
const LEASE: Duration = Duration::from_secs(30);
const RENEW_EVERY: Duration = Duration::from_secs(5);
/// Allows about an hour of retries. After that, only the periodic sync tries again.
const MAX_ATTEMPTS: i32 = 14;

pub(super) struct Lease(Model);

impl Lease {
    pub async fn on_due(portal: &Portal, at_most: usize) -> Result<Vec<Self>> {
        let due = Entity::find()
            .filter(Column::DueAt.lte(portal.now()))
            .filter(Column::LeasedUntil.lte(portal.now()))
            .order_by_asc(Column::DueAt)
            .limit(at_most as u64);
        Self::take(portal, unclaimed(portal.reader(), Column::CompanyId, due)).await
    }

    /// Takes the company's lease whether or not a sync is due. Returns `None` if another run holds
    /// it.
    pub async fn on(portal: &Portal, company: CompanyId) -> Result<Option<Self>> {
        Ok(Self::take(portal, Column::CompanyId.eq(company)).await?.pop())
    }

    async fn take(portal: &Portal, which: Expr) -> Result<Vec<Self>> {
        let now = portal.now();
        let taken = Entity::update_many()
            .set(ActiveModel {
                lease: Set(rand::random()),
                leased_until: Set(now + LEASE),
                // Move `due_at` off `AT_ONCE`, so that `release` can detect a trigger that arrives
                // during the run.
                due_at: Set(now),
                ..Default::default()
            })
            .filter(which)
            .filter(Column::LeasedUntil.lte(now));
        let db = portal.begin_bookkeeping().await?;
        let taken = taken.exec_with_returning(&db).await?;
        db.commit().await?;
        Ok(taken.into_iter().map(Self).collect())
    }

    pub fn company_id(&self) -> CompanyId {
        self.0.company_id
    }

    pub fn is_resend(&self) -> bool {
        self.0.resend
    }

    pub fn earlier_issues(&self) -> &[SyncIssue] {
        &self.0.issues.0
    }

    /// Renews the lease, and returns only if that fails.
    pub async fn keep(&self, portal: &Portal) -> Stop {
        loop {
            tokio::time::sleep(RENEW_EVERY).await;
            let renewal = Entity::update_many()
                .col_expr(Column::LeasedUntil, (portal.now() + LEASE).into())
                .filter(Column::CompanyId.eq(self.0.company_id))
                .filter(Column::Lease.eq(self.0.lease));
            match portal.change(renewal).await {
                Ok(1) => {}
                Ok(_) => return Stop::not_yet("another run took over"),
                Err(error) => return error.into(),
            }
        }
    }

    /// Releases the lease, stores the run's result and schedules the next run. Returns the state
    /// that this run produced, even if a new trigger has since made the company wait again.
    pub async fn release(self, portal: &Portal, outcome: Result<Outcome, Stop>) -> Result<State> {
        let tx = portal
            .write(&System, Permission::RunBackgroundWork, Scope::Company(self.0.company_id))
            .await?;
        let own = Entity::find_by_id(self.0.company_id).filter(Column::Lease.eq(self.0.lease));
        let Some(row) = own.lock_exclusive().one(&tx.db).await? else { return Ok(State::Waiting) };
        let before = row.clone();
        let is_triggered_again = row.due_at == AT_ONCE;
        let next_pass = tx.now + store::settings(portal).pass_seconds.get();
        let mut row = match outcome {
            Ok(Outcome { state, issues }) => Model {
                state,
                issues: SyncIssues(issues),
                due_at: next_pass,
                attempts: 0,
                resend: row.resend && !self.0.resend,
                compared_at: Some(tx.now),
                ..row
            },
            // The whole store is unavailable, so do not count an attempt. The company is synced
            // when the store is back.
            Err(Stop::Shopify(shopify::Error::Halted(_))) => row,
            Err(stop) => interrupted(row, &stop, tx.now, next_pass),
        };
        let earned = row.state;
        if is_triggered_again {
            (row.due_at, row.state) = (AT_ONCE, State::Waiting);
            tx.signal_on_commit(store::FEATURE);
        }
        update(&tx.db, &before, Model { lease: 0, leased_until: Timestamp::EPOCH, ..row }).await?;
        for listener in portal.all::<&dyn ShopListener>() {
            listener.company_synced(&tx, self.0.company_id).await?;
        }
        tx.commit().await?;
        Ok(earned)
    }
}

/// The result of a run that was not interrupted.
pub(super) struct Outcome {
    pub state: State,
    pub issues: Vec<SyncIssue>,
}

impl From<Vec<SyncIssue>> for Outcome {
    fn from(issues: Vec<SyncIssue>) -> Self {
        let worst = [State::Failed, State::Conflict, State::NotConnected]
            .into_iter()
            .find(|&state| issues.iter().any(|issue| issue.kind.state() == state));
        Self { state: worst.unwrap_or(State::Synced), issues }
    }
}

fn interrupted(mut row: Model, stop: &Stop, now: Timestamp, next_pass: Timestamp) -> Model {
    let attempts = row.attempts.saturating_add(1);
    let is_hopeless = attempts >= MAX_ATTEMPTS
        || matches!(
            stop,
            Stop::Shopify(shopify::Error::Unexpected(_) | shopify::Error::TooCostly(_))
        );
    let (state, due_at) = if is_hopeless {
        (State::Failed, next_pass)
    } else {
        (State::Waiting, now + backoff(attempts))
    };
    tracing::warn!(company = %row.company_id, attempts, reason = %stop, "a sync was cut short");
    row.issues.0.retain(|issue| issue.kind != SyncIssueKind::Interrupted);
    row.issues.0.push(SyncIssue::from(SyncIssueKind::Interrupted).noting(stop));
    Model { state, due_at, attempts, ..row }
}
