//! Write transactions. [`Portal::write`] starts one. Bookkeeping without an event uses
//! [`Portal::change`] instead.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::{Mutex, MutexGuard, PoisonError},
};

use db::{BATCH, Handle};
use domain::Timestamp;
use entity::{ApiKeyId, UserId, daily_count, job::Lane};
use sea_orm::{
    ConnectionTrait, EntityTrait, ExprTrait, IntoActiveModel,
    sea_query::{Expr, OnConflict},
};

use crate::{
    Caller, Permission, Portal, Result, Scope, allow_if,
    ephemeral::{Ephemeral, Journal},
    open_writes::WriteGuard,
    signals::{self, Signal},
    wakers::Lanes,
};

/// Who makes a change. The change's events name this actor.
pub trait Actor: Clone + Send + Sync {
    fn caller(&self) -> &Caller;

    fn user_id(&self) -> Option<UserId> {
        None
    }

    fn api_key_id(&self) -> Option<ApiKeyId> {
        None
    }

    /// Checks the permission against the table of roles, including any need for a recent sign-in.
    fn authorise(&self, portal: &Portal, permission: Permission) -> Result<()>;

    /// Whether this actor may write to the scope at all. A member may not write to another company.
    fn reaches(&self, _scope: Scope) -> bool {
        true
    }

    /// Reads the actor again inside the transaction, since their access may just have changed.
    fn reload(&self, _tx: &Tx<'_>) -> impl Future<Output = Result<Self>> + Send {
        async { Ok(self.clone()) }
    }
}

impl Portal {
    /// Starts a transaction: takes the lock for `scope`, reads the actor again, and checks that
    /// they hold the permission. Of two people who remove each other at once, the second is
    /// refused.
    ///
    /// Fails at once if this task already has a transaction open through this handle.
    pub async fn write(
        &self,
        actor: &impl Actor,
        permission: Permission,
        scope: Scope,
    ) -> Result<Tx<'_>> {
        Ok(self.write_as(actor, permission, scope).await?.0)
    }

    /// Like [`Self::write`], and also returns the actor as read inside the transaction.
    pub async fn write_as<A: Actor>(
        &self,
        actor: &A,
        permission: Permission,
        scope: Scope,
    ) -> Result<(Tx<'_>, A)> {
        let tx = Tx::begin(self, Cause::of(actor), scope).await?;
        let actor = Box::pin(actor.reload(&tx)).await?;
        actor.authorise(self, permission)?;
        allow_if(actor.reaches(scope))?;
        Ok((tx, actor))
    }

    /// Waits for the transactions in progress, and returns the time. Every transaction that is not
    /// visible by then has a `now` that is no earlier.
    pub async fn settled_now(&self) -> Result<Timestamp> {
        let db = Box::pin(self.database().take(Scope::Portal.lock())).await?;
        let now = self.now();
        db.roll_back().await?;
        Ok(now)
    }
}

/// Whom an event names as its actor.
#[derive(Clone)]
pub(crate) struct Cause {
    pub caller: Caller,
    pub user_id: Option<UserId>,
    pub api_key_id: Option<ApiKeyId>,
}

impl Cause {
    fn of(actor: &impl Actor) -> Self {
        Self {
            caller: actor.caller().clone(),
            user_id: actor.user_id(),
            api_key_id: actor.api_key_id(),
        }
    }
}

/// A write transaction. Its events and jobs commit atomically with it. Dropping it rolls back.
pub struct Tx<'a> {
    pub portal: &'a Portal,
    pub db: Handle,
    pub now: Timestamp,
    pub(crate) cause: Cause,
    pub(crate) scope: Scope,
    journal: Journal,
    at_commit: Mutex<AtCommit>,
    guard: WriteGuard<'a>,
}

#[derive(Default)]
struct AtCommit {
    lanes: Lanes,
    features: BTreeSet<&'static str>,
    counts: Vec<daily_count::Model>,
}

impl<'a> Tx<'a> {
    async fn begin(portal: &'a Portal, cause: Cause, scope: Scope) -> Result<Self> {
        let guard = portal.open_writes().enter()?;
        let (db, now) = (Box::pin(portal.database().take(scope.lock())).await?, portal.now());
        let (journal, at_commit) = (Journal::new(portal.redis().cloned(), now), Mutex::default());
        Ok(Self { portal, db, now, cause, scope, journal, at_commit, guard })
    }

    /// Codes, counters and lockouts. Changes to them are undone with the transaction.
    pub fn ephemeral(&self) -> Box<dyn Ephemeral + '_> {
        self.portal.ephemeral_on(&self.db, self.now, Some(&self.journal))
    }

    pub fn wake_on_commit(&self, lane: Lane) {
        self.at_commit().lanes.add(lane);
    }

    /// Calls the feature's `SignalHandler` on every node, with no payload.
    pub fn signal_on_commit(&self, feature: &'static str) {
        self.at_commit().features.insert(feature);
    }

    /// Concurrent transactions update the same daily counts, so each locks those rows only at its
    /// end.
    pub(crate) fn count_on_commit(&self, count: daily_count::Model) {
        self.at_commit().counts.push(count);
    }

    pub async fn commit(self) -> Result<()> {
        let AtCommit { lanes, features, counts } = std::mem::take(&mut *self.at_commit());
        add_to_daily_counts(&self.db, &counts).await?;
        // Keep the Redis changes first, because a commit that is cut off may still succeed.
        self.journal.keep();
        self.db.commit().await?;
        drop(self.guard);
        for count in &counts {
            self.portal.metrics().count_events(count);
        }
        if !lanes.is_empty() {
            signals::send(self.portal, Signal::Wake(lanes)).await;
        }
        for feature in features {
            signals::send(self.portal, Signal::for_feature(feature, serde_json::Value::Null)).await;
        }
        Ok(())
    }

    pub async fn roll_back(self) -> Result<()> {
        // Redis is restored while the lock is still held, so the next transaction sees no trace.
        self.journal.undo().await?;
        Ok(self.db.roll_back().await?)
    }

    /// Undoes everything so far and starts again, so that a refusal can store only its event.
    pub async fn restart(self) -> Result<Self> {
        let (portal, cause, scope) = (self.portal, self.cause.clone(), self.scope);
        self.roll_back().await?;
        Self::begin(portal, cause, scope).await
    }

    fn at_commit(&self) -> MutexGuard<'_, AtCommit> {
        self.at_commit.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

async fn add_to_daily_counts(
    db: &impl ConnectionTrait,
    counts: &[daily_count::Model],
) -> Result<()> {
    use daily_count::{Column, Entity, Model};
    // Sorted, so that concurrent transactions lock these rows in the same order and cannot
    // deadlock.
    let mut sums = BTreeMap::new();
    for count in counts {
        let key = (count.day, count.kind as u16, count.outcome as u16);
        sums.entry(key).or_insert(Model { events: 0, ..*count }).events += count.events;
    }
    let rows: Vec<_> = sums.into_values().map(IntoActiveModel::into_active_model).collect();
    for batch in rows.chunks(BATCH) {
        let sum = Expr::col((Entity, Column::Events)).add(Expr::col(("excluded", Column::Events)));
        let add = OnConflict::columns([Column::Day, Column::Kind, Column::Outcome])
            .value(Column::Events, sum)
            .to_owned();
        Entity::insert_many(batch.to_vec()).on_conflict(add).exec_without_returning(db).await?;
    }
    Ok(())
}
