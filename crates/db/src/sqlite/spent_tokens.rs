//! The second SQLite file, which holds the spent one-time tokens of the last few minutes.

use std::{
    path::Path,
    sync::{Mutex, PoisonError},
    time::Duration,
};

use entity::spent_token::Model;
use rusqlite::{Connection, Result, TransactionBehavior};

const BUSY_TIMEOUT: Duration = Duration::from_secs(5);

/// The connection, which is opened when the first token is spent.
#[derive(Default)]
pub(crate) struct SpentTokens(Mutex<Option<Connection>>);

impl SpentTokens {
    /// Returns whether this was the token's first use. It blocks.
    pub fn spend(&self, path: &Path, token: &Model, now: i64) -> Result<bool> {
        let mut slot = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let connection = match &mut *slot {
            Some(connection) => connection,
            closed => closed.insert(open(path)?),
        };
        let tx = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        tx.execute("DELETE FROM spent_tokens WHERE expires_at <= ?", [now])?;
        let row = (&token.hash, token.expires_at.millis());
        let added = tx.execute("INSERT OR IGNORE INTO spent_tokens VALUES (?, ?)", row)?;
        tx.commit().map(|()| added == 1)
    }
}

fn open(path: &Path) -> Result<Connection> {
    let connection = Connection::open(path)?;
    connection.busy_timeout(BUSY_TIMEOUT)?;
    connection.execute_batch(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
         CREATE TABLE IF NOT EXISTS spent_tokens (hash BLOB PRIMARY KEY, expires_at INTEGER);
         CREATE INDEX IF NOT EXISTS spent_tokens_by_expires_at ON spent_tokens (expires_at)",
    )?;
    Ok(connection)
}
