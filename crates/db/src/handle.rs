//! A common interface over a connection pool and the two kinds of transaction.

use async_trait::async_trait;
use sea_orm::{
    ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend, DbErr, ExecResult,
    QueryResult, QueryTrait, Statement, Value, sqlx::sqlite::SqliteQueryResult,
};
use tokio::sync::OwnedMutexGuard;

use crate::sqlite::{direct::Direct, shape::Shape};

/// A pool or an open transaction. Dropping a transaction rolls it back.
pub enum Handle {
    /// Each statement commits by itself.
    Pool(DatabaseConnection),
    Transaction {
        db: DatabaseTransaction,
        _sqlite_lock: Option<OwnedMutexGuard<()>>,
    },
    Direct(Direct),
}

impl Handle {
    pub async fn commit(self) -> Result<(), DbErr> {
        match self {
            Self::Pool(_) => Ok(()),
            Self::Transaction { db, .. } => db.commit().await,
            Self::Direct(direct) => direct.commit().await,
        }
    }

    pub async fn roll_back(self) -> Result<(), DbErr> {
        match self {
            Self::Pool(_) | Self::Direct(_) => Ok(()),
            Self::Transaction { db, .. } => db.rollback().await,
        }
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
            Self::Pool(db) => db.get_database_backend(),
            Self::Transaction { db, .. } => db.get_database_backend(),
            Self::Direct(_) => DbBackend::Sqlite,
        }
    }

    async fn execute_raw(&self, statement: Statement) -> Result<ExecResult, DbErr> {
        match self {
            Self::Pool(db) => db.execute_raw(statement).await,
            Self::Transaction { db, .. } => db.execute_raw(statement).await,
            Self::Direct(direct) => {
                direct.execute(&statement.sql, values(&statement)).map(uncounted)
            }
        }
    }

    async fn execute_unprepared(&self, sql: &str) -> Result<ExecResult, DbErr> {
        match self {
            Self::Pool(db) => db.execute_unprepared(sql).await,
            Self::Transaction { db, .. } => db.execute_unprepared(sql).await,
            Self::Direct(direct) => direct.execute(sql, &[]).map(uncounted),
        }
    }

    async fn query_one_raw(&self, statement: Statement) -> Result<Option<QueryResult>, DbErr> {
        Ok(self.query_all_raw(statement).await?.into_iter().next())
    }

    async fn query_all_raw(&self, statement: Statement) -> Result<Vec<QueryResult>, DbErr> {
        match self {
            Self::Pool(db) => db.query_all_raw(statement).await,
            Self::Transaction { db, .. } => db.query_all_raw(statement).await,
            Self::Direct(direct) => direct.query(&statement.sql, values(&statement)).await,
        }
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
