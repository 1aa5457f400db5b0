//! The job that queues a welcome's next few mails, and then itself again.

use std::time::Duration;

use async_trait::async_trait;
use db::{insert_all, rows_after, update};
use domain::Timestamp;
use entity::{
    UserId, WelcomeId,
    event::{Kind, Outcome},
    job::{self, Lane},
    user,
    welcome::{Column, Entity, Model, State},
    welcome_recipient as recipient,
};
use platform::{
    Permission, Portal, Result, Scope, System, Tx, events::Event, mail::NOTICE_LIFETIME,
    queue::Job, retry::Failure,
};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, IntoActiveModel, PaginatorTrait,
    QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select, SelectExt,
};
use serde::{Deserialize, Serialize};

use crate::{audience, delivery::DeliveryJob};

/// One turn queues the mails of about this long. It is short, because providers count by the second.
const TURN: Duration = Duration::from_secs(2);
const HOUR: Duration = Duration::from_hours(1);
/// No more is queued while this many mails wait, or they would all leave at once after an outage.
const BACKLOG: u64 = 10;
/// Workers find a due job up to this late. It is made up for, or a fast pace would lose a third.
const SLACK: Duration = Duration::from_secs(1);
/// So many refusals in a row mean that the mail server refuses the sender or the text, even if it
/// blames the addresses.
pub const REFUSALS_IN_A_ROW: u64 = 10;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct PacerJob {
    pub id: WelcomeId,
    /// The welcome's `run` when this job was queued. Each turn counts it up, so a job that runs twice
    /// queues nothing the second time.
    pub run: i32,
    /// The cursor when sending was last started. Refusals up to it no longer pause the welcome.
    pub began_after: Option<UserId>,
}

struct Pace {
    per_turn: u64,
    interval: Duration,
}

impl Pace {
    fn of(welcome: &Model) -> Self {
        let per_hour = Ord::max(welcome.per_hour.unsigned_abs(), 1);
        let per_turn = (u64::from(per_hour) * TURN.as_secs()).div_ceil(HOUR.as_secs());
        Self { per_turn, interval: HOUR * u32::try_from(per_turn).unwrap_or(u32::MAX) / per_hour }
    }
}

enum Step {
    Queue {
        users: Vec<UserId>,
        has_more: bool,
    },
    /// Someone before the cursor is left: their mail was taken back in a pause, or is tried again.
    Rewind,
    Pause,
    Finish,
}

#[async_trait]
impl Job for PacerJob {
    fn name() -> &'static str {
        "welcome"
    }

    fn lane(&self) -> Lane {
        Lane::Welcomes
    }

    async fn run(&self, portal: &Portal, row: &job::Model) -> Result<Outcome, Failure> {
        Box::pin(self.turn(portal, row.run_at)).await?;
        Ok(Outcome::Succeeded)
    }

    async fn set_failed(&self, tx: &Tx<'_>, has_failed: bool) -> Result<()> {
        if has_failed { self.pause(tx).await } else { Ok(()) }
    }

    async fn discard(&self, tx: &Tx<'_>) -> Result<()> {
        self.pause(tx).await
    }
}

impl PacerJob {
    async fn turn(&self, portal: &Portal, due_at: Timestamp) -> Result<()> {
        let Some(seen) = self.current(portal.reader()).await? else { return Ok(()) };
        let pace = Pace::of(&seen);
        // Read before the lock is taken, because few of very many users may match.
        let step = self.next_step(portal.reader(), &seen, pace.per_turn).await?;

        let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
        let Some(before) = self.current(&tx.db).await? else { return Ok(()) };
        let mut welcome = Model { run: before.run + 1, ..before.clone() };
        let mut next = Self { run: welcome.run, ..self.clone() };
        let mut wait = TURN;
        match step {
            Step::Queue { users, has_more } => {
                self.queue(&tx, &users).await?;
                welcome.cursor = users.last().copied().or(before.cursor);
                if has_more {
                    wait = pace.interval;
                }
            }
            Step::Rewind => (welcome.cursor, next.began_after, wait) = (None, None, pace.interval),
            Step::Finish => (welcome.cursor, welcome.state) = (None, State::Finished),
            Step::Pause => {
                self.pause(&tx).await?;
                return tx.succeed(Event::new(Kind::WelcomePaused).noting(&before.subject)).await;
            }
        }
        if welcome.state == State::Sending {
            let at = Ord::max(due_at, tx.now - SLACK) + wait;
            tx.schedule([next], at, at + NOTICE_LIFETIME).await?;
        }
        update(&tx.db, &before, welcome).await?;
        tx.commit().await
    }

    async fn next_step(&self, db: &impl ConnectionTrait, seen: &Model, count: u64) -> Result<Step> {
        let is_queued = recipient::Column::State.eq(recipient::State::Queued);
        let queued = self.recipients().filter(is_queued).count(db).await?;
        let mut users: Vec<UserId> = Vec::new();
        if queued < Ord::max(BACKLOG, count) {
            let next =
                rows_after(audience::waiting(seen), user::Column::Id, seen.cursor, count + 1);
            users = next.select_only().column(user::Column::Id).into_tuple().all(db).await?;
        }
        if users.is_empty() && queued == 0 {
            let is_anyone_left = audience::waiting(seen).exists(db).await?;
            return Ok(if is_anyone_left { Step::Rewind } else { Step::Finish });
        }
        if self.is_refused(db, seen).await? {
            return Ok(Step::Pause);
        }
        let has_more = users.len() as u64 > count;
        users.pop_if(|_| has_more);
        Ok(Step::Queue { users, has_more })
    }

    /// Whether the mail server has refused each of the latest mails.
    async fn is_refused(&self, db: &impl ConnectionTrait, seen: &Model) -> Result<bool> {
        use recipient::{Column, State};
        let Some(cursor) = seen.cursor else { return Ok(false) };
        let latest = self
            .recipients()
            .filter(Column::UserId.lte(cursor))
            .apply_if(self.began_after, |all, id| all.filter(Column::UserId.gt(id)))
            .filter(db::unindexed(Column::State).ne(State::Queued))
            .order_by_desc(Column::UserId);
        let latest = latest.limit(REFUSALS_IN_A_ROW).all(db).await?;
        Ok(latest.len() as u64 == REFUSALS_IN_A_ROW
            && latest.iter().all(|it| it.state != State::Sent))
    }

    fn recipients(&self) -> Select<recipient::Entity> {
        recipient::Entity::find().filter(recipient::Column::WelcomeId.eq(self.id))
    }

    async fn queue(&self, tx: &Tx<'_>, users: &[UserId]) -> Result<()> {
        let row = |&user_id: &UserId| {
            recipient::Model {
                welcome_id: self.id,
                user_id,
                state: recipient::State::Queued,
                reason: None,
                at: tx.now,
            }
            .into_active_model()
        };
        insert_all(&tx.db, users.iter().map(row).collect::<Vec<_>>()).await?;
        let jobs: Vec<_> =
            users.iter().map(|&user| DeliveryJob { welcome: self.id, user }).collect();
        tx.enqueue(jobs, tx.now + NOTICE_LIFETIME).await
    }

    /// `None` if the welcome is paused, or another job has taken over.
    async fn current(&self, db: &impl ConnectionTrait) -> Result<Option<Model>> {
        let welcome = Entity::find_by_id(self.id).one(db).await?;
        Ok(welcome.filter(|it| it.state == State::Sending && it.run == self.run))
    }

    async fn pause(&self, tx: &Tx<'_>) -> Result<()> {
        let paused = Entity::update_many()
            .col_expr(Column::State, State::Paused.into())
            .filter(Column::Id.eq(self.id));
        let paused =
            paused.filter(Column::State.eq(State::Sending)).filter(Column::Run.eq(self.run));
        Ok(tx.db.change(paused).await.map(drop)?)
    }
}
