//! Queries for the ids of rows that may match. Each yields an id once, in the column `id`.

use sea_orm::{
    Condition, DbBackend, ExprTrait, Order,
    sea_query::{BinOper, Expr, Query, SelectStatement, UnionType},
};

use super::{
    sources::{Searched, Source},
    trigrams::Trigrams,
};

pub(super) fn newest(table: Searched, count: u64) -> SelectStatement {
    Query::select().column("id").from(table.name()).order_by("id", Order::Desc).limit(count).take()
}

pub(super) fn having(backend: DbBackend, table: Searched, trigrams: &Trigrams) -> SelectStatement {
    let look_up = if backend == DbBackend::Postgres { in_gin } else { in_fts5 };
    let each = table.sources().iter().map(|source| look_up(source, trigrams));
    let all = each.reduce(|mut all, next| all.union(UnionType::All, next).take());
    let all = all.unwrap_or_default();
    if table.sources().len() == 1 {
        return all;
    }
    let mut distinct = Query::select().distinct().column("id").from_subquery(all, "found").take();
    if backend == DbBackend::Postgres {
        distinct.offset(0);
    }
    distinct
}

/// `OFFSET` keeps PostgreSQL from merging the query into its surroundings, and choosing another index.
fn in_gin(source: &Source, trigrams: &Trigrams) -> SelectStatement {
    Query::select()
        .expr_as(Expr::col(source.finds), "id")
        .from(source.table)
        .cond_where(like(&source.text(), trigrams))
        .offset(0)
        .take()
}

/// These trigrams are alphanumeric, so none holds a wildcard.
fn like(text: &str, trigrams: &Trigrams) -> Condition {
    let joined = |start, parts: &[Trigrams]| {
        parts.iter().map(|it| like(text, it)).fold(start, Condition::add)
    };
    match trigrams {
        Trigrams::One(it) => {
            Condition::all().add(Expr::cust(text.to_owned()).like(format!("%{it}%")))
        }
        Trigrams::All(parts) => joined(Condition::all(), parts),
        Trigrams::Any(parts) => joined(Condition::any(), parts),
    }
}

fn in_fts5(source: &Source, trigrams: &Trigrams) -> SelectStatement {
    let (index, rows) = (source.index(), format!("{}_rows", source.index()));
    let mut found = Query::select()
        .from(index.clone())
        .inner_join(rows.clone(), Expr::col("number").equals((index.clone(), "rowid")))
        .and_where(Expr::col(index).binary(BinOper::Custom("MATCH"), fts5_query(trigrams)))
        .take();
    let id = Expr::col((rows, "id"));
    if source.finds == "id" {
        return found.expr_as(id, "id").take();
    }
    let owner = Expr::col((source.table, source.finds));
    found.inner_join(source.table, id.equals((source.table, "id"))).expr_as(owner, "id").take()
}

/// Each trigram is quoted, so nothing in it is read as FTS5's syntax.
pub(super) fn fts5_query(trigrams: &Trigrams) -> String {
    let joined = |operator, parts: &[Trigrams]| {
        format!("({})", parts.iter().map(fts5_query).collect::<Vec<_>>().join(operator))
    };
    match trigrams {
        Trigrams::One(it) => format!("\"{}\"", it.replace('"', "\"\"")),
        Trigrams::All(parts) => joined(" AND ", parts),
        Trigrams::Any(parts) => joined(" OR ", parts),
    }
}
