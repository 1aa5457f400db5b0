//! On PostgreSQL, advisory locks serialise transactions as SQLite's single writer does. A rule that
//! reads and then writes, such as keeping the last admin, is therefore safe on both.

use std::time::Duration;

use anyhow::{Context, anyhow};
use sea_orm::{
    ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbErr, SqlxPostgresConnector,
    TransactionTrait,
    sqlx::{
        ConnectOptions, Connection, Row,
        postgres::{PgConnectOptions, PgConnection, PgPool, PgPoolOptions},
        raw_sql,
    },
};

use crate::LockMode;

/// The advisory lock that a write transaction holds.
const WRITING: i64 = i64::from_be_bytes(*b"AnteRoom");
/// The advisory lock that every server holds in shared mode for as long as it runs.
pub const SERVING: i64 = WRITING + 1;
/// How long a request waits for a connection before it fails as unavailable.
const TIMEOUT: Duration = Duration::from_secs(4);

/// Returns the pool for reads and the pool for writes.
pub(super) async fn connect(
    url: &str,
    connections: u32,
) -> anyhow::Result<(DatabaseConnection, DatabaseConnection)> {
    let options = options(url)?;
    // Connect once without a pool to get the real error. A pool would only report a timeout.
    let trial = tokio::time::timeout(TIMEOUT, options.connect()).await;
    trial
        .context("PostgreSQL does not answer")?
        .context("cannot connect to PostgreSQL")?
        .close()
        .await?;

    let half = || {
        let pool = pool(options.clone(), (connections / 2).max(1));
        SqlxPostgresConnector::from_sqlx_postgres_pool(pool)
    };
    Ok((half(), half()))
}

fn options(url: &str) -> anyhow::Result<PgConnectOptions> {
    let options: PgConnectOptions = url.parse().map_err(|_| {
        anyhow!(
            "expected postgres://user:password@host/database, \
             with any of / ? # % in the password percent-encoded"
        )
    })?;
    // PgBouncer refuses this start-up parameter, and no column holds a float.
    Ok(options.disable_statement_logging().extra_float_digits(None))
}

/// Whether a pooler lets clients share server connections, which breaks `LISTEN` and session locks.
pub async fn pools_by_transaction(url: &str) -> anyhow::Result<bool> {
    // Uses an unprepared statement, because such a pooler also breaks prepared ones.
    async fn backend(client: &mut PgConnection) -> anyhow::Result<i32> {
        Ok(raw_sql("SELECT pg_backend_pid()").fetch_one(client).await?.try_get(0)?)
    }
    let options = options(url)?;
    let probe = async {
        let (mut first, mut second) = (options.connect().await?, options.connect().await?);
        let own = backend(&mut first).await?;
        let mut is_shared = backend(&mut second).await? == own;
        if !is_shared {
            // While `second` holds a transaction open, a pooler has to move one of the two clients
            // to a different server connection.
            raw_sql("BEGIN").execute(&mut second).await?;
            is_shared = backend(&mut second).await? == own || backend(&mut first).await? != own;
            raw_sql("ROLLBACK").execute(&mut second).await?;
        }
        first.close().await?;
        second.close().await?;
        Ok(is_shared)
    };
    tokio::time::timeout(TIMEOUT, probe).await.context("PostgreSQL does not answer")?
}

pub fn pool(options: PgConnectOptions, connections: u32) -> PgPool {
    PgPoolOptions::new()
        .max_connections(connections)
        .acquire_timeout(TIMEOUT)
        // Test each connection before use, so that a database restart fails no request and an
        // unresponsive database blocks none for long.
        .test_before_acquire(true)
        .connect_lazy_with(options)
}

pub(super) async fn begin(
    writer: &DatabaseConnection,
    mode: LockMode,
) -> Result<DatabaseTransaction, DbErr> {
    let locks = match mode {
        LockMode::Exclusive => format!("pg_advisory_xact_lock({WRITING})"),
        LockMode::Shared { subject: None } => format!("pg_advisory_xact_lock_shared({WRITING})"),
        LockMode::Shared { subject: Some(subject) } => {
            format!("pg_advisory_xact_lock_shared({WRITING}), pg_advisory_xact_lock({subject})")
        }
    };
    // With stricter isolation, the snapshot would be taken before the lock is acquired. The timeout
    // releases the lock if a node freezes.
    let opening = format!(
        "SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
         SET LOCAL idle_in_transaction_session_timeout = '60s';
         SELECT {locks}"
    );
    let transaction = writer.begin().await?;
    transaction.execute_unprepared(&opening).await?;
    Ok(transaction)
}
