//! Telling an outage or a full disk from a bug.

use sea_orm::{DbErr, RuntimeErr, sqlx};

/// The result codes for: busy, read-only, I/O error, disk full and cannot open.
const SQLITE_OUTAGES: [i32; 5] = [5, 8, 10, 13, 14];
/// A broken connection, a standby, an idle time-out, a deadlock, resources, a lock time-out, a
/// shutdown, and I/O.
const POSTGRES_OUTAGES: [&str; 8] = ["08", "25006", "25P03", "40", "53", "55P03", "57", "58"];
const POSTGRES_NUL_IN_TEXT: &str = "22021";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ErrorKind {
    /// The database is away, busy or full. The same statement may succeed later.
    Outage,
    /// A value holds a NUL character, which PostgreSQL can neither store nor search for.
    NulInText,
    Other,
}

impl ErrorKind {
    pub fn of(error: &DbErr) -> Self {
        let cause = match error {
            DbErr::ConnectionAcquire(_) => return Self::Outage,
            DbErr::Conn(RuntimeErr::SqlxError(cause))
            | DbErr::Exec(RuntimeErr::SqlxError(cause))
            | DbErr::Query(RuntimeErr::SqlxError(cause)) => &**cause,
            _ => return Self::Other,
        };
        let is_outage = match cause {
            sqlx::Error::Database(refusal) => {
                let code = refusal.code().unwrap_or_default();
                if refusal.try_downcast_ref::<sqlx::sqlite::SqliteError>().is_some() {
                    code.parse().is_ok_and(is_sqlite_outage)
                } else if code == POSTGRES_NUL_IN_TEXT {
                    return Self::NulInText;
                } else {
                    POSTGRES_OUTAGES.iter().any(|class| code.starts_with(class))
                }
            }
            sqlx::Error::AnyDriverError(cause) => cause
                .downcast_ref()
                .and_then(rusqlite::Error::sqlite_error)
                .is_some_and(|it| is_sqlite_outage(it.extended_code)),
            sqlx::Error::Io(_) | sqlx::Error::Tls(_) | sqlx::Error::PoolTimedOut => true,
            _ => false,
        };
        if is_outage { Self::Outage } else { Self::Other }
    }
}

/// Wraps a rusqlite error, so that callers see one error type on every path.
pub fn failed(error: rusqlite::Error) -> DbErr {
    DbErr::Exec(RuntimeErr::SqlxError(sqlx::Error::AnyDriverError(error.into()).into()))
}

fn is_sqlite_outage(extended_code: i32) -> bool {
    SQLITE_OUTAGES.contains(&(extended_code & 0xff))
}

/// Removes NUL characters from another system's text, so that either database can store it.
pub fn storable(text: &str) -> String {
    text.replace('\0', "")
}
