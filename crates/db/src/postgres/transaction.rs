//! An open transaction, which can hold writes back to send them in one round trip.

use std::fmt::Write;

use sea_orm::{
    DbBackend, DbErr, Statement,
    sqlx::postgres::{PgQueryResult, PgRow},
};

use super::pool::Connection;

pub struct Transaction {
    connection: Connection,
    /// Writes that have not been sent yet, each with the table that it changes.
    queued: Vec<(&'static str, Statement)>,
    may_queue: bool,
}

impl Transaction {
    pub(crate) fn new(connection: Connection, may_queue: bool) -> Self {
        Self { connection, queued: Vec::new(), may_queue }
    }

    pub(crate) async fn queue(
        &mut self,
        table: &'static str,
        write: Statement,
    ) -> Result<(), DbErr> {
        if !self.may_queue {
            return self.execute(write).await.map(drop);
        }
        self.queued.push((table, write));
        Ok(())
    }

    pub(crate) async fn execute(&mut self, statement: Statement) -> Result<PgQueryResult, DbErr> {
        self.before(&statement.sql).await?.execute(statement).await
    }

    pub(crate) async fn execute_unprepared(&mut self, sql: &str) -> Result<PgQueryResult, DbErr> {
        self.before(sql).await?.execute_unprepared(sql).await
    }

    pub(crate) async fn fetch(&mut self, statement: Statement) -> Result<Vec<PgRow>, DbErr> {
        self.before(&statement.sql).await?.fetch(statement).await
    }

    /// `last` is sent along with `COMMIT`.
    pub(crate) async fn commit(mut self, last: &str) -> Result<(), DbErr> {
        self.flush().await?;
        self.connection.end(&format!("{last}; COMMIT")).await
    }

    pub(crate) async fn roll_back(self) -> Result<(), DbErr> {
        self.connection.end("ROLLBACK").await
    }

    /// Sends the queued writes if `sql` names one of their tables.
    async fn before(&mut self, sql: &str) -> Result<&mut Connection, DbErr> {
        if self.queued.iter().any(|(table, _)| sql.contains(table)) {
            self.flush().await?;
        }
        Ok(&mut self.connection)
    }

    pub(crate) async fn flush(&mut self) -> Result<(), DbErr> {
        if !self.queued.is_empty() {
            let writes = self.queued.drain(..).map(|(_, write)| write);
            self.connection.execute(as_one(writes)).await?;
        }
        Ok(())
    }
}

/// Joins writes into one statement, as its `WITH` clauses.
fn as_one(writes: impl Iterator<Item = Statement>) -> Statement {
    let (mut sql, mut values) = (String::new(), Vec::new());
    for (index, write) in writes.enumerate() {
        _ = write!(sql, "{} write{index} AS (", if index == 0 { "WITH" } else { "," });
        // Values are always bound, so every `$` begins a placeholder.
        let mut pieces = write.sql.split('$');
        sql.extend(pieces.next());
        for piece in pieces {
            let rest = piece.trim_start_matches(|it: char| it.is_ascii_digit());
            let place: usize = piece.strip_suffix(rest).and_then(|it| it.parse().ok()).unwrap_or(0);
            _ = write!(sql, "${}{rest}", values.len() + place);
        }
        sql.push(')');
        values.extend(write.values.into_iter().flatten());
    }
    Statement::from_sql_and_values(DbBackend::Postgres, sql + " SELECT", values)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn joined_writes_keep_their_own_values() {
        let write = |sql, values: &[i32]| {
            Statement::from_sql_and_values(
                DbBackend::Postgres,
                sql,
                values.iter().map(|&it| it.into()),
            )
        };
        let writes = [
            write("INSERT INTO a VALUES ($1, $2)", &[1, 2]),
            write("DELETE FROM b", &[]),
            write("UPDATE c SET x = $2 WHERE y = $1", &[3, 4]),
        ];
        let joined = "WITH write0 AS (INSERT INTO a VALUES ($1, $2)), write1 AS (DELETE FROM b), \
                      write2 AS (UPDATE c SET x = $4 WHERE y = $3) SELECT";
        assert_eq!(as_one(writes.into_iter()), write(joined, &[1, 2, 3, 4]));
    }
}
