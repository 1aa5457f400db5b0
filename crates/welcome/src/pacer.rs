//! The job that queues a welcome's next few mails, and then itself again.

use std::time::Duration;

use async_trait::async_trait;
use db::{insert_all, rows_after, update};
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
    QueryFilter, QueryOrder, QuerySelect, SelectExt,
};
use serde::{Deserialize, Serialize};

use crate::{audience, delivery::DeliveryJob};

/// One turn queues the mails of about this long. It is short, because providers count by the second.
const TURN: Duration = Duration::from_secs(2);
const HOUR: Duration = Duration::from_hours(1);
/// No more is queued while this many mails wait, or they would all leave at once after an outage.
const BACKLOG: u64 = 10;
/// So many failures in a row mean that the mail server refuses the sender or the text.
const FAILURES_IN_A_ROW: usize = 10;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct PacerJob {
    pub id: WelcomeId,
    /// The welcome's `run` when this job was queued. Each turn counts it up, so a job that runs twice
    /// queues nothing the second time.
    pub run: i32,
}

#[async_trait]
impl Job for PacerJob {
    fn name() -> &'static str {
        "welcome"
    }

    fn lane(&self) -> Lane {
        Lane::Welcomes
    }

    async fn run(&self, portal: &Portal, _: &job::Model) -> Result<Outcome, Failure> {
        Box::pin(self.turn(portal)).await?;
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
    async fn turn(&self, portal: &Portal) -> Result<()> {
        let Some(seen) = self.current(portal.reader()).await? else { return Ok(()) };
        let per_hour = Ord::max(seen.per_hour.unsigned_abs(), 1);
        let count = (u64::from(per_hour) * TURN.as_secs()).div_ceil(HOUR.as_secs());
        let own = || recipient::Entity::find().filter(recipient::Column::WelcomeId.eq(self.id));
        let queued = own()
            .filter(recipient::Column::State.eq(recipient::State::Queued))
            .count(portal.reader())
            .await?;
        // Read before the lock is taken, because few of very many users may match.
        let next = rows_after(audience::waiting(&seen), user::Column::Id, seen.cursor, count + 1);
        let mut next: Vec<UserId> = if queued < Ord::max(BACKLOG, count) {
            next.select_only().column(user::Column::Id).into_tuple().all(portal.reader()).await?
        } else {
            Vec::new()
        };
        let has_more = next.len() as u64 > count;
        next.pop_if(|_| has_more);
        let is_at_end = next.is_empty() && queued == 0;
        let is_anyone_left = is_at_end && audience::waiting(&seen).exists(portal.reader()).await?;
        let latest = own()
            .order_by_desc(recipient::Column::UserId)
            .filter(db::unindexed(recipient::Column::State).ne(recipient::State::Queued));
        let latest = latest.limit(FAILURES_IN_A_ROW as u64).all(portal.reader()).await?;

        let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
        let Some(before) = self.current(&tx.db).await? else { return Ok(()) };
        if latest.iter().filter(|it| it.state == recipient::State::Failed).count()
            == FAILURES_IN_A_ROW
        {
            self.pause(&tx).await?;
            return tx.succeed(Event::new(Kind::WelcomePaused).noting(&before.subject)).await;
        }
        let mut welcome = Model {
            run: before.run + 1,
            cursor: next.last().copied().or(before.cursor),
            ..before.clone()
        };
        if is_at_end {
            // A mail that was taken back during a pause may lie before the cursor.
            welcome.cursor = None;
            welcome.state = if is_anyone_left { State::Sending } else { State::Finished };
        }
        update(&tx.db, &before, welcome.clone()).await?;
        self.queue(&tx, &next).await?;
        if welcome.state == State::Sending {
            let wait = if has_more {
                HOUR * u32::try_from(count).unwrap_or(u32::MAX) / per_hour
            } else {
                TURN
            };
            tx.schedule(
                [Self { id: self.id, run: welcome.run }],
                tx.now + wait,
                tx.now + wait + NOTICE_LIFETIME,
            )
            .await?;
        }
        tx.commit().await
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
