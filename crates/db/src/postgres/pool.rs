//! The connections that requests and jobs use.
//!
//! sqlx's own pool pings a connection each time it comes back, which doubles the round trips of a
//! single statement. This one pings only a connection that has been idle.

use std::time::{Duration, Instant};

use deadpool::managed::{self, Metrics, Object, PoolError, QueueMode, RecycleError, RecycleResult};
use sea_orm::{
    ConnAcquireErr, DbErr, RuntimeErr, Statement, Values,
    sqlx::{
        self, AssertSqlSafe, ConnectOptions, Connection as _, Executor,
        postgres::{PgConnectOptions, PgConnection, PgQueryResult, PgRow},
    },
};
use sea_query_sqlx::SqlxValues;
use tokio::time::timeout;

use super::{TIMEOUT, locks};
use crate::DEADLINE;

/// Less than PostgreSQL takes to restart, so that a restart leaves no dead connection in use.
const PING_AFTER: Duration = Duration::from_millis(100);
/// Bounds what a server process gathers in its caches.
const MAX_AGE: Duration = Duration::from_mins(30);

#[derive(Clone)]
pub struct Pool(managed::Pool<Connector>);

impl Pool {
    pub(super) fn new(options: PgConnectOptions, size: usize) -> anyhow::Result<Self> {
        // The connection that was used last needs no ping, and has the statements prepared.
        let builder = managed::Pool::builder(Connector(options)).queue_mode(QueueMode::Lifo);
        Ok(Self(builder.max_size(size).build()?))
    }

    pub(crate) async fn acquire(&self) -> Result<Connection, DbErr> {
        match timeout(TIMEOUT, Box::pin(self.0.get())).await {
            Ok(Ok(object)) => Ok(Connection { object: Some(object), is_idle: true }),
            Ok(Err(PoolError::Backend(error))) => {
                Err(DbErr::Conn(RuntimeErr::SqlxError(error.into())))
            }
            Ok(Err(_)) => Err(DbErr::ConnectionAcquire(ConnAcquireErr::ConnectionClosed)),
            Err(_) => Err(DbErr::ConnectionAcquire(ConnAcquireErr::Timeout)),
        }
    }

    pub(crate) fn close(&self) {
        self.0.close();
    }
}

struct Connector(PgConnectOptions);

struct Pooled {
    connection: PgConnection,
    released_at: Instant,
}

impl managed::Manager for Connector {
    type Type = Pooled;
    type Error = sqlx::Error;

    async fn create(&self) -> sqlx::Result<Pooled> {
        let mut connection = self.0.connect().await?;
        // Not as start-up parameters, which PgBouncer refuses.
        connection.execute(AssertSqlSafe(locks::session_settings())).await?;
        Ok(Pooled { connection, released_at: Instant::now() })
    }

    async fn recycle(&self, pooled: &mut Pooled, metrics: &Metrics) -> RecycleResult<sqlx::Error> {
        if metrics.age() > MAX_AGE {
            return Err(RecycleError::message("too old"));
        }
        if pooled.released_at.elapsed() > PING_AFTER {
            pooled.connection.ping().await?;
        }
        pooled.connection.shrink_buffers();
        Ok(())
    }
}

/// A connection that is taken from the pool. If it is dropped in the middle of a statement or a
/// transaction, it goes back only after a rollback.
pub(crate) struct Connection {
    object: Option<Object<Connector>>,
    is_idle: bool,
}

impl Connection {
    pub(crate) async fn execute(&mut self, statement: Statement) -> Result<PgQueryResult, DbErr> {
        self.use_for(async |it| it.execute(query(statement)).await).await
    }

    pub(crate) async fn fetch(&mut self, statement: Statement) -> Result<Vec<PgRow>, DbErr> {
        self.use_for(async |it| it.fetch_all(query(statement)).await).await
    }

    pub(crate) async fn fetch_first(
        &mut self,
        statement: Statement,
    ) -> Result<Option<PgRow>, DbErr> {
        self.use_for(async |it| it.fetch_optional(query(statement)).await).await
    }

    /// Sends `sql`, which may hold several statements, in one round trip.
    pub(crate) async fn execute_unprepared(&mut self, sql: &str) -> Result<PgQueryResult, DbErr> {
        let sql = AssertSqlSafe(sql.to_owned());
        self.use_for(async |it| it.execute(sql).await).await
    }

    /// `then` holds the statements to send along with `BEGIN`.
    pub(crate) async fn begin(mut self, then: &str) -> Result<Self, DbErr> {
        self.is_idle = false;
        self.execute_unprepared(&format!("BEGIN; {then}")).await?;
        Ok(self)
    }

    /// `sql` must end with `COMMIT` or `ROLLBACK`.
    pub(super) async fn end(mut self, sql: &str) -> Result<(), DbErr> {
        self.execute_unprepared(sql).await?;
        self.is_idle = true;
        Ok(())
    }

    async fn use_for<T>(
        &mut self,
        work: impl AsyncFnOnce(&mut PgConnection) -> sqlx::Result<T>,
    ) -> Result<T, DbErr> {
        let closed = DbErr::ConnectionAcquire(ConnAcquireErr::ConnectionClosed);
        let pooled = self.object.as_mut().ok_or(closed)?;
        // It stays false if the statement fails, or if this future is dropped.
        let was_idle = std::mem::replace(&mut self.is_idle, false);
        let result = work(&mut pooled.connection).await;
        let value = result.map_err(|error| DbErr::Query(RuntimeErr::SqlxError(error.into())))?;
        self.is_idle = was_idle;
        Ok(value)
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        let Some(mut object) = self.object.take() else { return };
        object.released_at = Instant::now();
        if self.is_idle {
            return;
        }
        let unfinished = Unfinished(Some(object));
        if let Ok(runtime) = tokio::runtime::Handle::try_current() {
            runtime.spawn(unfinished.roll_back());
        }
    }
}

/// A connection in an unknown state. Unless a rollback succeeds, it is closed.
struct Unfinished(Option<Object<Connector>>);

impl Unfinished {
    async fn roll_back(mut self) {
        let Some(pooled) = &mut self.0 else { return };
        if let Ok(Ok(_)) = timeout(DEADLINE, pooled.connection.execute("ROLLBACK")).await {
            drop(self.0.take());
        }
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        drop(self.0.take().map(Object::take));
    }
}

fn query(statement: Statement) -> sqlx::query::Query<'static, sqlx::Postgres, SqlxValues> {
    let values = statement.values.unwrap_or(Values(Vec::new()));
    sqlx::query_with(AssertSqlSafe(statement.sql), SqlxValues(values))
}
