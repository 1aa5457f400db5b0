//! Advisory locks, which keep apart the transactions that SQLite's single writer would.
//!
//! Every transaction holds the lock of the whole installation, and most share it. They then lock
//! their subject and their record, in that order.

use std::time::Duration;

use crate::{LockKey, LockMode};

/// The lock of the whole installation.
const WRITING: i64 = i64::from_be_bytes(*b"AnteRoom");
/// The lock that every server holds in shared mode for as long as it runs.
pub const SERVING: i64 = WRITING + 1;
/// How long a request or a job waits for a lock before it fails as unavailable.
const LOCK_TIMEOUT: Duration = Duration::from_secs(10);

/// With stricter isolation, the snapshot would be taken before the lock is acquired. The idle
/// timeout releases the locks of a node that has frozen.
pub(super) fn session_settings() -> String {
    format!(
        "SET default_transaction_isolation = 'read committed';
         SET idle_in_transaction_session_timeout = '60s';
         SET lock_timeout = {}",
        LOCK_TIMEOUT.as_millis()
    )
}

/// Like a request's opening, but it waits for as long as another node takes to migrate.
pub(super) fn for_maintenance() -> String {
    format!(
        "SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
         SET LOCAL idle_in_transaction_session_timeout = '60s';
         {}",
        taking(LockMode::Exclusive)
    )
}

/// The statement that takes the locks.
pub(crate) fn taking(mode: LockMode) -> String {
    let keys = match mode {
        LockMode::Exclusive => return taking_key(LockKey(WRITING)),
        LockMode::Record(record) => [None, Some(record)],
        LockMode::Shared { subject, record } => [subject, record],
    };
    let shared = format!("SELECT pg_advisory_xact_lock_shared({WRITING})");
    keys.into_iter().flatten().fold(shared, |sql, key| format!("{sql}, {}", lock(key)))
}

pub(crate) fn taking_key(key: LockKey) -> String {
    format!("SELECT {}", lock(key))
}

fn lock(LockKey(key): LockKey) -> String {
    format!("pg_advisory_xact_lock({key})")
}
