//! Searches that take about as long in a large table as in a small one.
//!
//! A trigram index names the rows that may match: FTS5 on SQLite, `pg_trgm` on PostgreSQL. The
//! search's own condition then decides, so the index cannot change a result.

mod candidates;
mod sample;
mod sources;
mod trigrams;

use sea_orm::{
    Condition, ConnectionTrait, DbBackend, DbErr, EntityTrait, ExprTrait, QueryFilter, Select,
    sea_query::{Expr, Query, SelectStatement},
};

pub use self::sources::{Searched, is_search_table, missing_search_indexes};
use self::{sample::Sample, trigrams::Plan};
use crate::{Handle, postgres};

/// A search counts no further, because counting would read every match.
pub const MAX_MATCHES_COUNTED: u64 = 1000;
/// How many of the newest rows are tried for words that are too common for the index.
const NEWEST_TRIED: u64 = 10 * MAX_MATCHES_COUNTED;

/// PostgreSQL has no statistics just after an import, and a generic plan cannot see the words. It
/// would then read the whole table.
const PREFER_INDEXES: &str = "SET LOCAL enable_seqscan = off; SET LOCAL jit = off;
    SET LOCAL plan_cache_mode = force_custom_plan";
/// It cannot know either that many rows match, and would read them all to sort them.
const FOLLOW_ORDER: &str = "SET LOCAL enable_sort = off";

/// How a condition that involves another table is best written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Checked {
    /// With [`exists_for_row`], which costs a look-up for each row.
    RowByRow,
    /// With `IN`, which reads the other table once.
    AtOnce,
}

#[derive(Debug)]
pub struct Search {
    table: Searched,
    query: String,
    row_by_row: Condition,
    at_once: Condition,
    most_sorted: u64,
}

#[derive(Debug)]
pub struct Matches<T> {
    pub rows: Vec<T>,
    /// How many match in all. `None` if that is more than [`MAX_MATCHES_COUNTED`].
    pub count: Option<u64>,
}

/// The ids of the first matches, as one JSON array so that any number takes the same statement.
struct Ids {
    json: String,
    count: u64,
}

impl Search {
    /// `condition` is all that a row must meet. It may hold only for rows whose indexed text has
    /// every word of `query`, or the digits of the phone number that `query` is.
    pub fn new(table: Searched, query: &str, condition: impl Fn(Checked) -> Condition) -> Self {
        Self {
            table,
            query: query.to_owned(),
            row_by_row: condition(Checked::RowByRow),
            at_once: condition(Checked::AtOnce),
            most_sorted: MAX_MATCHES_COUNTED,
        }
    }

    /// Collects and sorts up to `most` matches. With more, the table is read in the wanted order
    /// until the page is full, which is slow if the matches come late in that order.
    pub fn sorting_up_to(self, most: u64) -> Self {
        Self { most_sorted: Ord::max(most, MAX_MATCHES_COUNTED), ..self }
    }

    /// The condition for reading the whole table.
    pub fn condition(&self) -> Condition {
        self.at_once.clone()
    }

    /// Reads the matches that `page` asks for with its order, offset and limit.
    pub async fn run<E: EntityTrait>(
        &self,
        reader: &Handle,
        page: Select<E>,
    ) -> Result<Matches<E::Model>, DbErr> {
        let db = begin(reader).await?;
        let ids = Box::pin(self.few_matches(&db)).await?;
        let count = ids.as_ref().map(|it| it.count);
        if ids.is_none() && db.get_database_backend() == DbBackend::Postgres {
            db.execute_unprepared(FOLLOW_ORDER).await?;
        }
        let condition =
            ids.map_or_else(|| self.row_by_row.clone(), |ids| self.is_among(&db, ids.json));
        let rows = match count {
            Some(0) => Vec::new(),
            _ => page.filter(condition).all(&db).await?,
        };
        db.commit().await?;
        Ok(Matches { rows, count: count.filter(|&it| it <= MAX_MATCHES_COUNTED) })
    }

    /// A condition for use in another query. It names the matches by their ids, unless they are many.
    pub async fn narrowed(&self, reader: &Handle) -> Result<Condition, DbErr> {
        let db = begin(reader).await?;
        let ids = Box::pin(self.few_matches(&db)).await?;
        let condition = ids.map_or_else(|| self.condition(), |ids| self.is_among(&db, ids.json));
        db.commit().await?;
        Ok(condition)
    }

    /// All the matches, or `None` if there are too many to collect.
    async fn few_matches(&self, db: &Handle) -> Result<Option<Ids>, DbErr> {
        let sample = Sample::read(db, self.table).await?;
        let matches = match trigrams::plan(&self.query, self.table, &sample) {
            Plan::LookUp(trigrams) => {
                self.among(candidates::having(db.get_database_backend(), self.table, &trigrams))
            }
            Plan::TryNewest => {
                let newest = self.among(candidates::newest(self.table, NEWEST_TRIED));
                if Ids::up_to(db, newest, MAX_MATCHES_COUNTED).await?.is_none() {
                    return Ok(None);
                }
                self.matching(&self.at_once)
            }
            Plan::Scan => self.matching(&self.at_once),
        };
        Ids::up_to(db, matches, self.most_sorted).await
    }

    fn id(&self) -> Expr {
        Expr::col((self.table.name(), "id"))
    }

    fn matching(&self, condition: &Condition) -> SelectStatement {
        Query::select().expr(self.id()).from(self.table.name()).cond_where(condition.clone()).take()
    }

    /// The candidates that match. Unlike a join, a scalar subquery cannot be turned around.
    fn among(&self, candidates: SelectStatement) -> SelectStatement {
        let id = ("candidates", "id");
        let row = self.matching(&self.row_by_row).and_where(self.id().equals(id)).take();
        Query::select()
            .column(id)
            .from_subquery(candidates, "candidates")
            .and_where(Expr::SubQuery(None, Box::new(row.into())).is_not_null())
            .take()
    }

    fn is_among(&self, db: &Handle, ids: String) -> Condition {
        let sql = match db.get_database_backend() {
            DbBackend::Postgres => {
                "$1 = ANY(ARRAY(SELECT json_array_elements_text($2::json)::uuid))"
            }
            _ => "? IN (SELECT unhex(value) FROM json_each(?))",
        };
        Condition::all().add(Expr::cust_with_exprs(sql, [self.id(), ids.into()]))
    }
}

/// `EXISTS`, checked for each row as it is read. Without the offset, PostgreSQL may turn it into a
/// join that reads the other table first.
pub fn exists_for_row(mut related: SelectStatement) -> Expr {
    Expr::exists(related.limit(1).offset(0).take())
}

/// On PostgreSQL, begins a transaction with the search's settings. SQLite needs none.
async fn begin(reader: &Handle) -> Result<Handle, DbErr> {
    match reader {
        Handle::PostgresPool(pool) => {
            let connection = Box::pin(pool.acquire().await?.begin(PREFER_INDEXES)).await?;
            let transaction = postgres::Transaction::new(connection, false);
            Ok(Handle::PostgresTransaction(Box::new(transaction.into())))
        }
        Handle::SqlitePool(pool) => Ok(Handle::SqlitePool(pool.clone())),
        _ => Err(DbErr::Custom("a search cannot run inside a transaction".to_owned())),
    }
}

impl Ids {
    /// `None` if there are more than `most`.
    async fn up_to(
        db: &Handle,
        mut matches: SelectStatement,
        most: u64,
    ) -> Result<Option<Self>, DbErr> {
        let array = match db.get_database_backend() {
            DbBackend::Postgres => "coalesce(json_agg(id), json_build_array())::text",
            _ => "json_group_array(hex(id))",
        };
        let collected = Query::select()
            .exprs([Expr::cust(array), Expr::cust("count(*)")])
            .from_subquery(matches.limit(most + 1).take(), "matches")
            .take();
        let row = db.query_one(&collected).await?;
        let row = row.ok_or_else(|| DbErr::RecordNotFound("the count of matches".to_owned()))?;
        let (json, count): (String, i64) = row.try_get_many_by_index()?;
        Ok(Some(Self { json, count: count.unsigned_abs() }).filter(|it| it.count <= most))
    }
}
