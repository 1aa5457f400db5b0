//! Short-lived state: one-time codes, rate-limit counters and lockouts. It is kept in Redis if that
//! is configured, and otherwise in the database.
//!
//! Each claim is one statement or script, so it is atomic across requests and nodes. Records are
//! keyed by a "subject", a keyed hash, so neither store contains an address.

mod in_redis;
mod in_tables;
mod redis;

use std::{borrow::Borrow, sync::Arc, time::Duration};

use async_trait::async_trait;
use db::Handle;
use domain::Timestamp;
use entity::code::{Purpose, State};
use serde::Deserialize;

use self::{in_redis::InRedis, in_tables::InTables};
use crate::Result;

pub(crate) use self::redis::{Journal, Redis};
pub use self::redis::{RedisInfo, RedisUrl};

/// How long a code is kept after it expires, so that the user is told "expired" and not "wrong".
pub(crate) const EXPIRED_CODE_RETENTION: Duration = Duration::from_hours(1);

/// A fixed-window rate-limit counter. The window starts at the first hit.
#[derive(Debug, Clone, Copy, Deserialize)]
pub struct Counter {
    pub hits: i64,
    pub resets_at: Timestamp,
}

/// The number of guesses since the last success, and when the resulting lockout ends.
#[derive(Debug, Clone, Copy, Deserialize)]
pub struct Lock {
    pub guesses: i64,
    pub locked_until: Timestamp,
}

/// A lockout starts after every `guesses` attempts. Its length starts at `first` and doubles each
/// time, up to `longest`.
#[derive(Debug, Clone, Copy)]
pub struct LockRule {
    pub guesses: i64,
    pub first: Duration,
    pub longest: Duration,
}

/// The result of counting a hit or guess, with the record's new state. Refusals are not counted.
#[derive(Debug)]
pub enum Claim<T> {
    Granted(T),
    Refused(T),
}

/// A previously issued code, which may since have been spent or replaced.
#[derive(Debug)]
pub struct Known {
    pub state: State,
    pub newest_issued_at: Timestamp,
}

#[async_trait]
pub trait Ephemeral: Send + Sync {
    async fn claim_hit(
        &self,
        subject: &[u8],
        scope: &str,
        max: i64,
        length: Duration,
    ) -> Result<Claim<Counter>>;
    /// Returns the subject's unexpired counters, each with its scope.
    async fn counters(&self, subject: &[u8]) -> Result<Vec<(String, Counter)>>;

    async fn claim_guess(&self, subject: &[u8], scope: &str, rule: LockRule)
    -> Result<Claim<Lock>>;
    async fn locks(&self, subject: &[u8]) -> Result<Vec<(String, Lock)>>;
    async fn forget_guesses(&self, subject: &[u8], scope: &str) -> Result<()>;
    async fn count_locked(&self) -> Result<u64>;
    /// Deletes the subject's rate-limit counters and lockouts.
    async fn clear_limits(&self, subject: &[u8]) -> Result<()>;

    /// Stores a new code, replacing any live code for the same subject and purpose.
    async fn issue_code(
        &self,
        subject: &[u8],
        purpose: Purpose,
        hash: &[u8],
        expires_at: Timestamp,
    ) -> Result<()>;
    /// Counts a guess at the live code and returns the total so far. Returns `None` if there is no
    /// live code, or it has already had `allowed` guesses.
    async fn claim_code_guess(
        &self,
        subject: &[u8],
        purpose: Purpose,
        allowed: u32,
    ) -> Result<Option<u32>>;
    /// Marks the live code as spent, and returns whether it did. If `hash` is given, the code must
    /// match it and must not have expired.
    async fn spend_code(
        &self,
        subject: &[u8],
        purpose: Purpose,
        hash: Option<&[u8]>,
    ) -> Result<bool>;
    async fn find_code(
        &self,
        subject: &[u8],
        purpose: Purpose,
        hash: &[u8],
    ) -> Result<Option<Known>>;
    /// Deletes the subject's codes for `purpose`, or all of them if that is `None`.
    async fn void_codes(&self, subject: &[u8], purpose: Option<Purpose>) -> Result<()>;
}

/// `db` is used when there is no Redis.
pub(crate) fn open<'a>(
    redis: Option<&'a Arc<Redis>>,
    guesses_kept: Duration,
    db: impl Borrow<Handle> + Send + Sync + 'a,
    now: Timestamp,
    journal: Option<&'a Journal>,
) -> Box<dyn Ephemeral + 'a> {
    match redis {
        Some(redis) => Box::new(InRedis { redis, journal, now, guesses_kept }),
        None => Box::new(InTables { db, now }),
    }
}

fn millis(span: Duration) -> i64 {
    i64::try_from(span.as_millis()).unwrap_or(i64::MAX)
}
