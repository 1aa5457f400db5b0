//! Inserting and updating rows, and claiming rows for one worker.

use sea_orm::{
    ActiveModelTrait, ColumnTrait, ConnectionTrait, DbBackend, DbErr, EntityTrait, IntoActiveModel,
    Iterable, ModelTrait, PrimaryKeyToColumn, QueryFilter, QuerySelect, QueryTrait, Select,
    sea_query::{Expr, LockBehavior, LockType, OnConflict},
};

use crate::{Handle, row_batches};

/// Inserts a whole row without reading it back.
pub async fn insert<M>(db: &impl ConnectionTrait, row: M) -> Result<(), DbErr>
where
    M: ModelTrait + IntoActiveModel<<M::Entity as EntityTrait>::ActiveModel>,
    M::Entity: EntityTrait<Model = M>,
{
    M::Entity::insert(row.into_active_model().reset_all())
        .exec_without_returning(db)
        .await
        .map(drop)
}

/// Inserts rows in statements small enough for any database's limit on parameters.
pub async fn insert_all<A>(
    db: &impl ConnectionTrait,
    rows: impl IntoIterator<Item = A>,
) -> Result<(), DbErr>
where
    A: ActiveModelTrait + Send,
    <A::Entity as EntityTrait>::Model: IntoActiveModel<A>,
{
    for batch in row_batches(db, rows) {
        A::Entity::insert_many(batch).exec_without_returning(db).await?;
    }
    Ok(())
}

/// Like [`insert_all`], through [`Handle::queue`].
pub async fn queue_inserts<A>(db: &Handle, rows: impl IntoIterator<Item = A>) -> Result<(), DbErr>
where
    A: ActiveModelTrait + Send,
{
    for batch in row_batches(db, rows) {
        db.queue(A::Entity::default(), &A::Entity::insert_many(batch)).await?;
    }
    Ok(())
}

/// Writes the columns in which `after` differs from `before`, so that a concurrent change to any
/// other column is kept.
pub async fn update<M>(db: &Handle, before: &M, after: M) -> Result<(), DbErr>
where
    M: ModelTrait + IntoActiveModel<<M::Entity as EntityTrait>::ActiveModel>,
    M::Entity: EntityTrait<Model = M>,
{
    let columns = <M::Entity as EntityTrait>::Column::iter();
    let changed: Vec<_> = columns.filter(|&it| before.get(it) != after.get(it)).collect();
    if changed.is_empty() {
        return Ok(());
    }
    let mut row = after.into_active_model();
    for column in changed {
        row.reset(column);
    }
    let updated = db.change(M::Entity::update(row).validate()?).await?;
    if updated == 0 { Err(DbErr::RecordNotUpdated) } else { Ok(()) }
}

/// Inserts a whole row, or overwrites the one with its key.
pub async fn upsert<M>(db: &impl ConnectionTrait, row: M) -> Result<(), DbErr>
where
    M: ModelTrait + IntoActiveModel<<M::Entity as EntityTrait>::ActiveModel>,
    M::Entity: EntityTrait<Model = M>,
{
    upsert_all(db, vec![row]).await
}

/// Like [`upsert`], for rows with different keys.
pub async fn upsert_all<M>(db: &impl ConnectionTrait, rows: Vec<M>) -> Result<(), DbErr>
where
    M: ModelTrait + IntoActiveModel<<M::Entity as EntityTrait>::ActiveModel>,
    M::Entity: EntityTrait<Model = M>,
{
    let key = <M::Entity as EntityTrait>::PrimaryKey::iter().map(PrimaryKeyToColumn::into_column);
    let overwrite = OnConflict::columns(key)
        .update_columns(<M::Entity as EntityTrait>::Column::iter())
        .to_owned();
    for batch in row_batches(db, rows) {
        let batch = batch.into_iter().map(|row| row.into_active_model().reset_all());
        let batch = M::Entity::insert_many(batch.collect::<Vec<_>>());
        batch.on_conflict(overwrite.clone()).exec_without_returning(db).await?;
    }
    Ok(())
}

/// A condition that holds if no row of `others` has this row's `id` in `reference`.
///
/// With `NOT IN`, PostgreSQL compares every pair once the list no longer fits its working memory.
pub fn not_among<E: EntityTrait>(
    id: impl ColumnTrait,
    others: Select<E>,
    reference: E::Column,
) -> Expr {
    let is_same = sea_orm::ExprTrait::equals(reference.into_expr(), id.as_column_ref());
    Expr::not_exists(others.select_only().column(reference).filter(is_same).into_query())
}

/// Returns an `UPDATE` condition that matches the rows selected by `free`, skipping those that
/// another node has locked.
pub fn unclaimed<E: EntityTrait>(
    db: &impl ConnectionTrait,
    id: E::Column,
    free: Select<E>,
) -> Expr {
    let free = free.select_only().column(id);
    let free = free.lock_with_behavior(LockType::Update, LockBehavior::SkipLocked).into_query();
    if db.get_database_backend() == DbBackend::Sqlite {
        return id.in_subquery(free);
    }
    // With `IN`, PostgreSQL may rerun the subquery for each row, and so exceed its `LIMIT`.
    let free = Expr::SubQuery(None, Box::new(free.into()));
    Expr::cust_with_exprs("$1 = ANY(ARRAY $2)", [Expr::col(id.as_column_ref()), free])
}
