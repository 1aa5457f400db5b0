//! Write transactions. [`Portal::write`] starts one. Bookkeeping without an event uses
//! [`Portal::change`] instead.

mod deferred;
mod locks;

use std::{
    collections::BTreeSet,
    sync::{Mutex, MutexGuard, PoisonError},
};

use anyhow::Context;
use db::{Handle, LockMode};
use domain::Timestamp;
use entity::{ApiKeyId, UserId, daily_count, job::Lane};

use self::deferred::DeferredChanges;
pub use self::{
    deferred::{Deferred, SharedRows},
    locks::UniqueValue,
};
use crate::{
    Caller, Permission, Portal, Result, Scope, allow_if,
    daily_counts::DailyCounts,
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
        let db = Box::pin(self.database().take(LockMode::Exclusive)).await?;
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
    deferred: DeferredChanges,
    counts: DailyCounts,
}

impl<'a> Tx<'a> {
    async fn begin(portal: &'a Portal, cause: Cause, scope: Scope) -> Result<Self> {
        let guard = portal.open_writes().enter()?;
        let (db, now) = (Box::pin(portal.database().take(scope.lock(portal))).await?, portal.now());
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

    /// Adds to the changes that are stored just before the commit.
    pub fn defer<D: Deferred + Default>(&self, add: impl FnOnce(&mut D)) -> Result<()> {
        let mut at_commit = self.at_commit();
        add(at_commit.deferred.of().context("two kinds of deferred change name the same rows")?);
        Ok(())
    }

    pub(crate) fn count_on_commit(&self, count: &daily_count::Model) {
        self.at_commit().counts.add(count);
    }

    pub async fn commit(self) -> Result<()> {
        let AtCommit { lanes, features, deferred, counts } = std::mem::take(&mut *self.at_commit());
        deferred.store(&self).await?;
        self.db.flush().await?;
        // Keep the Redis changes first, because a commit that is cut off may still succeed.
        self.journal.keep();
        match counts.addition() {
            Some(addition) => Box::pin(self.db.commit_with(addition)).await?,
            None => self.db.commit().await?,
        }
        drop(self.guard);
        for count in counts.iter() {
            self.portal.metrics().count_events(count);
        }
        if !lanes.is_empty() {
            signals::wake(self.portal, lanes).await;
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
