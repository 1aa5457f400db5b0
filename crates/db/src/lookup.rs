//! The few reads by an indexed key that nearly every request makes.
//!
//! Their SQL is built once. On SQLite they run on the caller's thread: such a read waits for no
//! writer, and takes less time than handing it to a connection's thread and back. It is for the
//! sign-in path; other code uses ordinary SeaORM queries.

use std::sync::OnceLock;

use sea_orm::{ColumnType, ConnectionTrait, DbBackend, DbErr, Statement, Value};

use crate::{Database, Engine, Handle, Shape, sqlite::shape::read_sqlite};

/// A placeholder for a value that is bound on each read. A lookup's query must contain no other
/// values.
pub fn parameter() -> Value {
    Value::Int(Some(0))
}

pub struct Lookup<Q> {
    query: fn() -> Q,
    prepared: OnceLock<Prepared>,
}

/// Lets its holder run lookups on a database, but not start a transaction there.
#[derive(Clone, Copy)]
pub struct LookupSource<'a>(&'a Database);

impl<'a> From<&'a Database> for LookupSource<'a> {
    fn from(database: &'a Database) -> Self {
        Self(database)
    }
}

struct Prepared {
    sqlite: String,
    postgres: String,
    columns: Vec<ColumnType>,
}

impl<Q: Shape> Lookup<Q> {
    pub const fn new(query: fn() -> Q) -> Self {
        Self { query, prepared: OnceLock::new() }
    }

    pub async fn one(
        &self,
        source: LookupSource<'_>,
        values: &[Value],
    ) -> Result<Option<Q::Row>, DbErr> {
        Ok(self.all(source, values).await?.pop())
    }

    pub async fn all(
        &self,
        source: LookupSource<'_>,
        values: &[Value],
    ) -> Result<Vec<Q::Row>, DbErr> {
        let (database, prepared) = (source.0, self.prepared());
        if let Engine::Sqlite(file) = &database.engine {
            return file.read(|connection| {
                read_sqlite::<Q>(connection, &prepared.sqlite, &prepared.columns, values)
            });
        }
        let statement = Statement::from_sql_and_values(
            DbBackend::Postgres,
            &prepared.postgres,
            values.to_vec(),
        );
        let rows = database.reader.query_all_raw(statement).await?;
        rows.iter().map(Q::from_sqlx).collect()
    }

    /// Like `all`, but on `db`, so that it sees that transaction's uncommitted changes.
    pub async fn all_during(&self, db: &Handle, values: &[Value]) -> Result<Vec<Q::Row>, DbErr> {
        let (backend, prepared) = (db.get_database_backend(), self.prepared());
        let sql = if backend == DbBackend::Sqlite { &prepared.sqlite } else { &prepared.postgres };
        db.rows::<Q>(Statement::from_sql_and_values(backend, sql, values.to_vec())).await
    }

    fn prepared(&self) -> &Prepared {
        self.prepared.get_or_init(|| Prepared {
            sqlite: (self.query)().build(DbBackend::Sqlite).sql,
            postgres: (self.query)().build(DbBackend::Postgres).sql,
            columns: Q::columns(),
        })
    }
}
