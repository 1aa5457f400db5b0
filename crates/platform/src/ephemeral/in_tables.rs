use std::{borrow::Borrow, time::Duration};

use async_trait::async_trait;
use db::{Handle, Shape};
use domain::Timestamp;
use entity::{
    code::{self, Purpose, State},
    counter, lockout,
};
use sea_orm::{
    ActiveValue::NotSet, ColumnTrait, Condition, ConnectionTrait, EntityTrait, PaginatorTrait,
    QueryFilter, QueryOrder, QueryTrait, Select, Set, Statement, UpdateMany, Value,
    sea_query::Expr,
};

use super::{Claim, Counter, Ephemeral, Known, Lock, LockRule, millis};
use crate::Result;

const CLAIM_HIT: &str = "
    INSERT INTO counters (subject, scope, hits, resets_at) VALUES ($1, $2, 1, $3)
    ON CONFLICT (subject, scope) DO UPDATE SET
        hits = CASE WHEN counters.resets_at <= $4 THEN 1 ELSE counters.hits + 1 END,
        resets_at = CASE WHEN counters.resets_at <= $4 THEN $3 ELSE counters.resets_at END
    WHERE counters.resets_at <= $4 OR counters.hits < $5
    RETURNING subject, scope, hits, resets_at";

const CLAIM_GUESS: &str = "
    INSERT INTO lockouts (subject, scope, guesses, lock_millis, locked_until, guessed_at)
    VALUES ($1, $2, 1, CASE WHEN $4 = 1 THEN $5 ELSE 0 END, CASE WHEN $4 = 1 THEN $3 + $5 ELSE 0 END, $3)
    ON CONFLICT (subject, scope) DO UPDATE SET
        guesses = lockouts.guesses + 1,
        guessed_at = $3,
        (lock_millis, locked_until) = (
            SELECT CASE WHEN is_last THEN next_lock ELSE lockouts.lock_millis END,
                   CASE WHEN is_last THEN $3 + next_lock ELSE lockouts.locked_until END
            FROM (SELECT (lockouts.guesses + 1) % $4 = 0 AS is_last,
                         CASE WHEN lockouts.lock_millis = 0 THEN $5
                              WHEN lockouts.lock_millis * 2 > $6 THEN $6
                              ELSE lockouts.lock_millis * 2 END AS next_lock) AS claim)
    WHERE lockouts.locked_until <= $3
    RETURNING subject, scope, guesses, lock_millis, locked_until, guessed_at";

/// Written as SQL because every code request runs it, and building it each time is slower.
const LOCKS: &str = "
    SELECT subject, scope, guesses, lock_millis, locked_until, guessed_at
    FROM lockouts WHERE subject = $1";

pub(super) struct InTables<H> {
    pub db: H,
    pub now: Timestamp,
}

impl<H: Borrow<Handle>> InTables<H> {
    fn db(&self) -> &Handle {
        self.db.borrow()
    }

    /// Runs a claim statement. Returns the updated row, or `None` if the claim was refused.
    async fn claim<Q: Shape>(&self, sql: &str, values: Vec<Value>) -> Result<Option<Q::Row>> {
        let statement =
            Statement::from_sql_and_values(self.db().get_database_backend(), sql, values);
        Ok(self.db().rows::<Q>(statement).await?.pop())
    }
}

#[async_trait]
impl<H: Borrow<Handle> + Send + Sync> Ephemeral for InTables<H> {
    async fn claim_hit(
        &self,
        subject: &[u8],
        scope: &str,
        max: i64,
        length: Duration,
    ) -> Result<Claim<Counter>> {
        let resets_at = self.now + length;
        let values = [subject.into(), scope.into(), resets_at.into(), self.now.into(), max.into()];
        let claimed = self.claim::<Select<counter::Entity>>(CLAIM_HIT, values.into()).await?;
        if let Some(counter::Model { hits, resets_at, .. }) = claimed {
            return Ok(Claim::Granted(Counter { hits, resets_at }));
        }
        let full = counter::Entity::find_by_id((subject.to_vec(), scope.to_owned()));
        let resets_at = full.one(self.db()).await?.map_or(resets_at, |full| full.resets_at);
        Ok(Claim::Refused(Counter { hits: max, resets_at }))
    }

    async fn counters(&self, subject: &[u8]) -> Result<Vec<(String, Counter)>> {
        let open = counter::Entity::find()
            .filter(counter::Column::Subject.eq(subject))
            .filter(counter::Column::ResetsAt.gt(self.now));
        let open = open.all(self.db()).await?.into_iter();
        Ok(open.map(|it| (it.scope, Counter { hits: it.hits, resets_at: it.resets_at })).collect())
    }

    async fn claim_guess(
        &self,
        subject: &[u8],
        scope: &str,
        rule: LockRule,
    ) -> Result<Claim<Lock>> {
        let (first, longest) = (millis(rule.first).into(), millis(rule.longest).into());
        let values =
            [subject.into(), scope.into(), self.now.into(), rule.guesses.into(), first, longest];
        let claimed = self.claim::<Select<lockout::Entity>>(CLAIM_GUESS, values.into()).await?;
        if let Some(lockout::Model { guesses, locked_until, .. }) = claimed {
            return Ok(Claim::Granted(Lock { guesses, locked_until }));
        }
        let status = self.locks(subject).await?.into_iter().find(|(found, _)| found == scope);
        let lifted = Lock { guesses: 0, locked_until: self.now };
        Ok(Claim::Refused(status.map_or(lifted, |(_, lock)| lock)))
    }

    async fn locks(&self, subject: &[u8]) -> Result<Vec<(String, Lock)>> {
        let backend = self.db().get_database_backend();
        let statement = Statement::from_sql_and_values(backend, LOCKS, [subject.into()]);
        let rows = self.db().rows::<Select<lockout::Entity>>(statement).await?.into_iter();
        Ok(rows
            .map(|it| (it.scope, Lock { guesses: it.guesses, locked_until: it.locked_until }))
            .collect())
    }

    async fn forget_guesses(&self, subject: &[u8], scope: &str) -> Result<()> {
        let own = lockout::Entity::delete_many().filter(lockout::Column::Subject.eq(subject));
        Ok(self.db().queue(lockout::Entity, &own.filter(lockout::Column::Scope.eq(scope))).await?)
    }

    async fn count_locked(&self) -> Result<u64> {
        let locked = lockout::Entity::find().filter(lockout::Column::LockedUntil.gt(self.now));
        Ok(locked.count(self.db()).await?)
    }

    async fn clear_limits(&self, subject: &[u8]) -> Result<()> {
        let locks = lockout::Entity::delete_many().filter(lockout::Column::Subject.eq(subject));
        locks.exec(self.db()).await?;
        let counters = counter::Entity::delete_many().filter(counter::Column::Subject.eq(subject));
        counters.exec(self.db()).await?;
        Ok(())
    }

    async fn issue_code(
        &self,
        subject: &[u8],
        purpose: Purpose,
        hash: &[u8],
        expires_at: Timestamp,
    ) -> Result<()> {
        let replaced = live(subject, purpose).col_expr(code::Column::State, State::Replaced.into());
        self.db().queue(code::Entity, &replaced).await?;
        let row = code::ActiveModel {
            id: NotSet,
            subject: Set(subject.to_vec()),
            purpose: Set(purpose),
            code_hash: Set(hash.to_vec()),
            state: Set(State::Live),
            issued_at: Set(self.now),
            expires_at: Set(expires_at),
            guesses: Set(0),
        };
        Ok(self.db().queue(code::Entity, &code::Entity::insert(row)).await?)
    }

    async fn claim_code_guess(
        &self,
        subject: &[u8],
        purpose: Purpose,
        allowed: u32,
    ) -> Result<Option<u32>> {
        let one_more = sea_orm::ExprTrait::add(Expr::col(code::Column::Guesses), 1);
        let claimed = live(subject, purpose)
            .col_expr(code::Column::Guesses, one_more)
            .filter(code::Column::Guesses.lt(allowed));
        Ok(claimed.exec_with_returning(self.db()).await?.pop().map(|it| it.guesses.unsigned_abs()))
    }

    async fn spend_code(
        &self,
        subject: &[u8],
        purpose: Purpose,
        hash: Option<&[u8]>,
    ) -> Result<bool> {
        let spent = live(subject, purpose)
            .col_expr(code::Column::State, State::Spent.into())
            .apply_if(hash, |live, hash| {
                live.filter(code::Column::CodeHash.eq(hash))
                    .filter(code::Column::ExpiresAt.gt(self.now))
            });
        Ok(self.db().change(spent).await? > 0)
    }

    async fn find_code(
        &self,
        subject: &[u8],
        purpose: Purpose,
        hash: &[u8],
    ) -> Result<Option<Known>> {
        let issued = code::Entity::find().filter(held_by(subject, Some(purpose)));
        let issued = issued.order_by_desc(code::Column::Id).all(self.db()).await?;
        let found = issued.iter().find(|row| row.code_hash == hash).zip(issued.first());
        Ok(found.map(|(it, newest)| Known { state: it.state, newest_issued_at: newest.issued_at }))
    }

    async fn void_codes(&self, subject: &[u8], purpose: Option<Purpose>) -> Result<()> {
        code::Entity::delete_many().filter(held_by(subject, purpose)).exec(self.db()).await?;
        Ok(())
    }
}

fn held_by(subject: &[u8], purpose: Option<Purpose>) -> Condition {
    Condition::all()
        .add(code::Column::Subject.eq(subject))
        .add_option(purpose.map(|purpose| code::Column::Purpose.eq(purpose)))
}

fn live(subject: &[u8], purpose: Purpose) -> UpdateMany<code::Entity> {
    code::Entity::update_many()
        .filter(held_by(subject, Some(purpose)))
        .filter(code::Column::State.eq(State::Live))
}
