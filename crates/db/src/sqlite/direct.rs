//! A short SQLite transaction that runs on its caller's thread.
//!
//! sqlx sends each statement to a worker thread and back, which takes longer than running it.
//! SQLite has a single writer, so every other sign-in would wait during that time.

use std::sync::Arc;

use rusqlite::Connection;
use sea_orm::{
    ConnectionTrait, DbBackend, DbErr, QueryResult, Statement, Value,
    sea_query::{Expr, Query, ValueTuple},
};
use tokio::sync::OwnedMutexGuard;

use super::{
    File,
    shape::{Shape, read_sqlite},
    values,
};
use crate::{BATCH, errors::failed};

pub struct Direct {
    file: Arc<File>,
    has_ended: bool,
    _lock: OwnedMutexGuard<()>,
}

impl Direct {
    pub async fn begin(
        file: &Arc<File>,
        write_lock: OwnedMutexGuard<()>,
        subject: Option<i64>,
    ) -> Result<Self, DbErr> {
        file.begin_directly(subject).await?;
        Ok(Self { file: Arc::clone(file), has_ended: false, _lock: write_lock })
    }

    pub async fn commit(mut self) -> Result<(), DbErr> {
        let ended = self.file.writer.end().map_err(failed)?;
        self.has_ended = true;
        if ended.is_first {
            self.file.commit_soon();
        }
        self.file.note_commits(1);
        drop(self);
        ended.committed().await
    }

    /// Returns how many rows the statement changed.
    pub fn execute(&self, sql: &str, values: &[Value]) -> Result<u64, DbErr> {
        let changed = self.inside(|it| values::prepare(it, sql, values)?.raw_execute());
        Ok(changed.map_err(failed)? as u64)
    }

    pub fn rows<Q: Shape>(&self, sql: &str, values: &[Value]) -> Result<Vec<Q::Row>, DbErr> {
        self.inside(|connection| Ok(read_sqlite::<Q>(connection, sql, &Q::columns(), values)))
            .map_err(failed)?
    }

    /// Runs a query. SeaORM can only decode rows that came from sqlx, so the results are selected
    /// again as literals from an empty in-memory database. Hot paths use `rows` to avoid that cost.
    pub async fn query(&self, sql: &str, values: &[Value]) -> Result<Vec<QueryResult>, DbErr> {
        let (names, rows) = self.inside(|it| read_as_stored(it, sql, values)).map_err(failed)?;
        let mut repeated = Vec::new();
        for batch in rows.chunks(BATCH) {
            repeated.extend(self.file.echo.query_all_raw(repeating(&names, batch)).await?);
        }
        Ok(repeated)
    }

    fn inside<T>(
        &self,
        work: impl FnOnce(&Connection) -> rusqlite::Result<T>,
    ) -> rusqlite::Result<T> {
        self.file.writer.inside(work)
    }
}

impl Drop for Direct {
    fn drop(&mut self) {
        if !self.has_ended {
            self.file.writer.roll_back();
        }
    }
}

fn read_as_stored(
    connection: &Connection,
    sql: &str,
    values: &[Value],
) -> rusqlite::Result<(Vec<String>, Vec<Vec<Value>>)> {
    let mut statement = values::prepare(connection, sql, values)?;
    let names: Vec<String> = statement.column_names().map(str::to_owned).collect();
    let row = |row: &rusqlite::Row<'_>| {
        (0..names.len()).map(|index| values::decode_as_stored(row, index)).collect()
    };
    let rows = statement.raw_query().mapped(row).collect::<Result<_, _>>()?;
    Ok((names, rows))
}

fn repeating(names: &[String], rows: &[Vec<Value>]) -> Statement {
    let mut select = Query::select();
    for (place, name) in (1..).zip(names) {
        select.expr_as(Expr::col(format!("column{place}")), name.clone());
    }
    let tuples = rows.iter().map(|row| ValueTuple::Many(row.clone()));
    DbBackend::Sqlite.build(&*select.from_values(tuples, "repeated"))
}
