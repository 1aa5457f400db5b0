//! Connecting to PostgreSQL.

pub(crate) mod locks;
mod pool;
mod transaction;

use std::{io::ErrorKind, time::Duration};

use anyhow::{Context, anyhow};
use sea_orm::{
    ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbErr, TransactionTrait,
    sqlx::{
        ConnectOptions, Connection as _, Row,
        postgres::{PgConnectOptions, PgConnection, PgPool, PgPoolOptions},
        raw_sql,
    },
};

pub use self::{locks::SERVING, pool::Pool, transaction::Transaction};

/// How long a request waits for a connection before it fails as unavailable.
const TIMEOUT: Duration = Duration::from_secs(4);

pub(crate) struct Pools {
    pub readers: Pool,
    pub writers: Pool,
    pub maintenance: DatabaseConnection,
}

pub(crate) async fn connect(url: &str, connections: u32) -> anyhow::Result<Pools> {
    let options = options(url)?;
    // Connect once now, so that a wrong URL is reported with its cause.
    let trial = tokio::time::timeout(TIMEOUT, options.connect()).await;
    trial
        .context("PostgreSQL does not answer")?
        .map_err(|error| cannot_connect(&error))?
        .close()
        .await?;

    let half = || Pool::new(options.clone(), (connections / 2).max(1) as usize);
    let (readers, writers) = (half()?, half()?);
    Ok(Pools { readers, writers, maintenance: transient_pool(options, 2).into() })
}

/// sqlx's message already holds its cause, but does not say which file is missing.
fn cannot_connect(error: &sqlx::Error) -> anyhow::Error {
    let lacks_file = matches!(error, sqlx::Error::Io(cause) if cause.kind() == ErrorKind::NotFound);
    let hint = if lacks_file { "; check the paths in the URL, such as sslrootcert" } else { "" };
    anyhow!("cannot connect to PostgreSQL: {error}{hint}")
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

/// A pool that keeps no idle connection, so that it adds nothing to a node's usual number.
pub fn transient_pool(options: PgConnectOptions, connections: u32) -> PgPool {
    PgPoolOptions::new()
        .max_connections(connections)
        .acquire_timeout(TIMEOUT)
        .after_release(|_, _| Box::pin(async { Ok(false) }))
        .connect_lazy_with(options)
}

pub(crate) async fn begin_maintenance(
    pool: &DatabaseConnection,
) -> Result<DatabaseTransaction, DbErr> {
    let transaction = pool.begin().await?;
    transaction.execute_unprepared(&locks::for_maintenance()).await?;
    Ok(transaction)
}
