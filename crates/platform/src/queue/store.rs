//! Queries on the jobs table. A job is leased, and then deleted, rescheduled or marked as failed.

use std::time::Duration;

use db::unclaimed;
use domain::Timestamp;
use entity::job::{ActiveModel, Column, Entity, Lane, Model};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, ExprTrait, Iterable, QueryFilter, QueryOrder,
    QuerySelect, QueryTrait, Select, Set,
    sea_query::{Expr, Query},
};

use crate::{Portal, Result, Tx};

/// How long a lease lasts without renewal. After that, another worker can take the job.
pub(super) const LEASE: Duration = Duration::from_secs(45);

/// Which jobs a worker takes from.
#[derive(Clone, Copy)]
pub(super) enum Source<'a> {
    Lane(Lane),
    Partition(&'a str),
}

/// Leases up to `at_most` due jobs. `passed_over` receives the current time and returns ids to
/// skip.
pub(super) async fn lease(
    portal: &Portal,
    source: Source<'_>,
    at_most: usize,
    passed_over: impl FnOnce(Timestamp) -> Vec<i64>,
) -> Result<Vec<Model>> {
    let (db, now) = (portal.begin_bookkeeping().await?, portal.now());
    let passed_over = Some(passed_over(now)).filter(|ids| !ids.is_empty());
    let due = Entity::find()
        .filter(match source {
            Source::Lane(lane) => Column::Lane.eq(lane),
            Source::Partition(key) => Column::PartitionKey.eq(key),
        })
        .filter(Column::FailedAt.is_null())
        .filter(Column::RunAt.lte(now))
        .filter(Column::LeasedUntil.lte(now))
        .apply_if(passed_over, |due, ids| due.filter(Column::Id.is_not_in(ids)))
        .order_by_asc(Column::RunAt)
        .limit(at_most as u64);
    let mut taking = Entity::update_many()
        .col_expr(Column::LeasedUntil, (now + LEASE).into())
        .col_expr(Column::Lease, rand::random_range(1..i64::MAX).into())
        .col_expr(Column::Attempts, Expr::col(Column::Attempts).add(1))
        .filter(unclaimed(&db, Column::Id, due))
        .into_query();
    taking.returning(Query::returning().columns(Column::iter()));
    let jobs = db.rows::<Select<Entity>>(db.get_database_backend().build(&taking)).await?;
    db.commit().await?;
    Ok(jobs)
}

/// Extends the lease, and returns whether this worker still held it.
pub(super) async fn renew(portal: &Portal, id: i64, lease: i64, until: Timestamp) -> Result<bool> {
    let renewed = Entity::update_many().col_expr(Column::LeasedUntil, until.into());
    let db = portal.database().take_urgently().await?;
    let is_held = db.change(renewed.filter(still_held(id, lease))).await? > 0;
    db.commit().await?;
    Ok(is_held)
}

/// Returns the partition keys that have jobs. Makes one index lookup per key, because `DISTINCT`
/// would scan the whole backlog.
pub(super) async fn partition_keys(portal: &Portal) -> Result<Vec<String>> {
    let mut keys: Vec<String> = Vec::new();
    loop {
        let next = Entity::find()
            .select_only()
            .column(Column::PartitionKey)
            .filter(Column::PartitionKey.gt(keys.last().map_or("", String::as_str)))
            .order_by_asc(Column::PartitionKey);
        match next.into_tuple().one(portal.reader()).await? {
            Some(key) => keys.push(key),
            None => return Ok(keys),
        }
    }
}

/// Makes all delayed mail due now. Runs at start-up, because a restart often follows a fix to the
/// mail settings.
pub(super) async fn retry_mail_now(portal: &Portal) -> Result<()> {
    let now = portal.now();
    let hastened = Entity::update_many()
        .col_expr(Column::RunAt, now.into())
        .filter(Column::Lane.is_in([Lane::Codes, Lane::Mail, Lane::BulkMail]))
        .filter(Column::FailedAt.is_null())
        .filter(Column::RunAt.gt(now));
    portal.change(hastened).await.map(drop)
}

pub(super) async fn delete(tx: &Tx<'_>, ids: Vec<i64>) -> Result<()> {
    if !ids.is_empty() {
        tx.db.queue(Entity, &Entity::delete_many().filter(Column::Id.is_in(ids))).await?;
    }
    Ok(())
}

pub(super) async fn reschedule(
    tx: &Tx<'_>,
    job: &Model,
    until: Timestamp,
    attempts: i32,
    reason: String,
) -> Result<()> {
    let change = ActiveModel { run_at: Set(until), attempts: Set(attempts), ..Default::default() };
    release(tx, job, reason, change).await.map(drop)
}

/// Marks the job as failed, and returns whether this worker still held its lease.
pub(super) async fn fail(tx: &Tx<'_>, job: &Model, reason: String) -> Result<bool> {
    release(tx, job, reason, ActiveModel { failed_at: Set(Some(tx.now)), ..Default::default() })
        .await
}

async fn release(tx: &Tx<'_>, job: &Model, reason: String, change: ActiveModel) -> Result<bool> {
    let released = Entity::update_many().set(ActiveModel {
        lease: Set(0),
        leased_until: Set(Timestamp::EPOCH),
        last_error: Set(Some(reason)),
        ..change
    });
    Ok(tx.db.change(released.filter(still_held(job.id, job.lease))).await? > 0)
}

fn still_held(id: i64, lease: i64) -> Expr {
    Column::Id.eq(id).and(Column::Lease.eq(lease))
}
