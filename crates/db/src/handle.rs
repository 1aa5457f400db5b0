//! A common interface over each database's connection pool and transactions.

use async_trait::async_trait;
use futures_util::future::BoxFuture;
use sea_orm::{
    ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend, DbErr, EntityName,
    ExecResult, QueryResult, QueryTrait, Statement, Value, sqlx::sqlite::SqliteQueryResult,
};
use tokio::sync::{Mutex, OwnedMutexGuard};

use crate::{
    LockKey,
    postgres::{self, locks},
    sqlite::{direct::Direct, shape::Shape},
};

/// A pool, where each statement commits by itself, or an open transaction. Dropping a transaction
/// rolls it back.
pub enum Handle {
    SqlitePool(DatabaseConnection),
    SqliteTransaction { db: DatabaseTransaction, _lock: OwnedMutexGuard<()> },
    Direct(Direct),
    PostgresPool(postgres::Pool),
    PostgresTransaction(Box<Mutex<postgres::Transaction>>),
}

impl Handle {
    pub async fn commit(self) -> Result<(), DbErr> {
        match self {
            Self::SqlitePool(_) | Self::PostgresPool(_) => Ok(()),
            Self::SqliteTransaction { db, .. } => db.commit().await,
            Self::Direct(direct) => direct.commit().await,
            Self::PostgresTransaction(db) => Box::pin(db.into_inner().commit("")).await,
        }
    }

    /// Runs one last statement and commits. On PostgreSQL that is one round trip, so the rows that
    /// it locks are not held while the network is crossed. Its values are written into the SQL, so
    /// none may be a user's text.
    pub async fn commit_with(self, last: impl QueryTrait) -> Result<(), DbErr> {
        let last = last.build(self.get_database_backend());
        if let Self::PostgresTransaction(db) = self {
            return Box::pin(db.into_inner().commit(&last.to_string())).await;
        }
        self.execute_raw(last).await?;
        self.commit().await
    }

    pub async fn roll_back(self) -> Result<(), DbErr> {
        match self {
            Self::SqlitePool(_) | Self::PostgresPool(_) | Self::Direct(_) => Ok(()),
            Self::SqliteTransaction { db, .. } => db.rollback().await,
            Self::PostgresTransaction(db) => Box::pin(db.into_inner().roll_back()).await,
        }
    }

    /// Takes one more lock until the transaction ends. On SQLite no other writer is running anyway.
    pub async fn lock(&self, key: LockKey) -> Result<(), DbErr> {
        if let Self::PostgresTransaction(_) = self {
            self.execute_unprepared(&locks::taking_key(key)).await?;
        }
        Ok(())
    }

    /// Runs a write to `table` whose result is not needed. A sign-in on PostgreSQL holds such writes
    /// back until it commits or names the table again, and then sends them as one statement.
    ///
    /// They do not see each other's changes, so no two may change the same row.
    pub fn queue(
        &self,
        table: impl EntityName,
        write: &impl QueryTrait,
    ) -> BoxFuture<'_, Result<(), DbErr>> {
        self.queue_built(table.table_name(), write.build(self.get_database_backend()))
    }

    fn queue_built(
        &self,
        table: &'static str,
        write: Statement,
    ) -> BoxFuture<'_, Result<(), DbErr>> {
        Box::pin(async move {
            match self {
                Self::PostgresTransaction(db) => db.lock().await.queue(table, write).await,
                _ => self.execute_raw(write).await.map(drop),
            }
        })
    }

    /// Sends the writes that [`Self::queue`] has held back.
    pub async fn flush(&self) -> Result<(), DbErr> {
        let Self::PostgresTransaction(db) = self else { return Ok(()) };
        Box::pin(async { db.lock().await.flush().await }).await
    }

    /// Runs the statement and returns how many rows it changed.
    pub async fn change(&self, change: impl QueryTrait) -> Result<u64, DbErr> {
        let statement = change.build(self.get_database_backend());
        match self {
            Self::Direct(direct) => direct.execute(&statement.sql, values(&statement)),
            #[expect(clippy::disallowed_methods, reason = "sqlx has counted")]
            _ => Ok(self.execute_raw(statement).await?.rows_affected()),
        }
    }

    /// Runs a statement that returns whole rows. Its columns must be in the entity's order.
    pub async fn rows<Q: Shape>(&self, statement: Statement) -> Result<Vec<Q::Row>, DbErr> {
        if let Self::Direct(direct) = self {
            return direct.rows::<Q>(&statement.sql, values(&statement));
        }
        let rows = self.query_all_raw(statement).await?;
        rows.iter().map(Q::from_sqlx).collect()
    }
}

#[async_trait]
impl ConnectionTrait for Handle {
    fn get_database_backend(&self) -> DbBackend {
        match self {
            Self::SqlitePool(_) | Self::SqliteTransaction { .. } | Self::Direct(_) => {
                DbBackend::Sqlite
            }
            Self::PostgresPool(_) | Self::PostgresTransaction(_) => DbBackend::Postgres,
        }
    }

    async fn execute_raw(&self, statement: Statement) -> Result<ExecResult, DbErr> {
        Ok(match self {
            Self::SqlitePool(db) => db.execute_raw(statement).await?,
            Self::SqliteTransaction { db, .. } => db.execute_raw(statement).await?,
            Self::Direct(direct) => uncounted(direct.execute(&statement.sql, values(&statement))?),
            Self::PostgresPool(pool) => pool.acquire().await?.execute(statement).await?.into(),
            Self::PostgresTransaction(db) => db.lock().await.execute(statement).await?.into(),
        })
    }

    async fn execute_unprepared(&self, sql: &str) -> Result<ExecResult, DbErr> {
        Ok(match self {
            Self::SqlitePool(db) => db.execute_unprepared(sql).await?,
            Self::SqliteTransaction { db, .. } => db.execute_unprepared(sql).await?,
            Self::Direct(direct) => uncounted(direct.execute(sql, &[])?),
            Self::PostgresPool(pool) => pool.acquire().await?.execute_unprepared(sql).await?.into(),
            Self::PostgresTransaction(db) => db.lock().await.execute_unprepared(sql).await?.into(),
        })
    }

    /// SeaORM's `exists` comes here without a `LIMIT`, so a pool must not collect the other rows.
    async fn query_one_raw(&self, statement: Statement) -> Result<Option<QueryResult>, DbErr> {
        match self {
            Self::SqlitePool(db) => db.query_one_raw(statement).await,
            Self::SqliteTransaction { db, .. } => db.query_one_raw(statement).await,
            Self::PostgresPool(pool) => {
                Ok(pool.acquire().await?.fetch_first(statement).await?.map(QueryResult::from))
            }
            Self::Direct(_) | Self::PostgresTransaction(_) => {
                Ok(self.query_all_raw(statement).await?.into_iter().next())
            }
        }
    }

    async fn query_all_raw(&self, statement: Statement) -> Result<Vec<QueryResult>, DbErr> {
        let rows = match self {
            Self::SqlitePool(db) => return db.query_all_raw(statement).await,
            Self::SqliteTransaction { db, .. } => return db.query_all_raw(statement).await,
            Self::Direct(direct) => return direct.query(&statement.sql, values(&statement)).await,
            Self::PostgresPool(pool) => pool.acquire().await?.fetch(statement).await?,
            Self::PostgresTransaction(db) => db.lock().await.fetch(statement).await?,
        };
        Ok(rows.into_iter().map(QueryResult::from).collect())
    }
}

/// Returns an empty result, because only sqlx can set its row count. A clippy rule stops callers
/// from reading that count.
fn uncounted(_: u64) -> ExecResult {
    SqliteQueryResult::default().into()
}

fn values(statement: &Statement) -> &[Value] {
    statement.values.as_ref().map_or(&[], |values| &values.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn asking_for_one_row_does_not_read_the_rest() {
        let db = Handle::SqlitePool(sea_orm::Database::connect("sqlite::memory:").await.unwrap());
        // The second row overflows.
        let sql = "SELECT abs(column1) FROM (VALUES (7), (-9223372036854775807 - 1))";
        let query = Statement::from_string(DbBackend::Sqlite, sql);
        assert!(db.query_all_raw(query.clone()).await.is_err());
        let first = db.query_one_raw(query).await.unwrap().unwrap();
        assert_eq!(first.try_get_by_index::<i64>(0).unwrap(), 7);
    }
}
