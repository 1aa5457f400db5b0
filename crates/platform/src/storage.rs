//! How a feature looks after its tables: housekeeping, a person's data, and a new key.

use async_trait::async_trait;
use db::{BATCH, rows_after};
use entity::user;
use sea_orm::{
    ColumnTrait, DatabaseTransaction, EntityTrait, ExprTrait, Iterable, ModelTrait,
    PrimaryKeyToColumn, QueryFilter, QuerySelect, QueryTrait, Value,
    sea_query::{Expr, IntoCondition},
};

use crate::{Permission, Portal, Result, Scope, System, Tx, secrets::AppKey};

/// A feature's tables. Every table must be named by exactly one of these, which a test checks.
#[async_trait]
pub trait Storage: Send + Sync {
    fn tables(&self) -> Vec<&'static str>;

    /// Removes what the tables hold about a user who is being erased.
    async fn erase(&self, tx: &Tx<'_>, user: &user::Model) -> Result<()>;

    /// What the tables hold about a user, for that person to download, in named parts.
    async fn personal_data(
        &self,
        _portal: &Portal,
        _user: &user::Model,
    ) -> Result<Vec<(&'static str, serde_json::Value)>> {
        Ok(Vec::new())
    }

    /// Deletes the expired rows that belong to `task`, and returns how many there were.
    async fn clean_up(&self, portal: &Portal, task: CleanupTask) -> Result<u64>;

    /// Encrypts the tables' secrets under the new key, and drops what is found by a keyed hash.
    async fn rotate_key(&self, rotation: &KeyRotation<'_>) -> anyhow::Result<()>;
}

/// A change of the app key, in progress.
pub struct KeyRotation<'a> {
    pub db: &'a DatabaseTransaction,
    pub(crate) old: &'a AppKey,
    pub(crate) new: &'a AppKey,
}

impl KeyRotation<'_> {
    /// Encrypts one column of every row under the new key.
    pub async fn reseal<E: EntityTrait>(
        &self,
        id: E::Column,
        column: E::Column,
    ) -> anyhow::Result<()> {
        let mut after: Option<Value> = None;
        loop {
            let rest = rows_after(E::find(), id, after.take(), BATCH as u64);
            for row in rest.all(self.db).await? {
                // A value that was unreadable before stays so, and does not stop the rotation.
                if let Value::Bytes(Some(sealed)) = row.get(column)
                    && let Ok(sealed) = self.old.reseal(&sealed, self.new)
                {
                    let own = E::update_many().filter(ColumnTrait::eq(&id, row.get(id)));
                    own.col_expr(column, sealed.into()).exec(self.db).await?;
                }
                after = Some(row.get(id));
            }
            if after.is_none() {
                return Ok(());
            }
        }
    }
}

/// The groups that housekeeping reports its deletions in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum CleanupTask {
    Codes,
    Links,
    Logins,
    Sessions,
    Limits,
    Registrations,
    Invitations,
    Imports,
    Jobs,
    Events,
    /// Last, because the file storage may be unreachable.
    Documents,
}

/// Deletes the matching rows in small batches, and returns how many there were.
pub async fn prune<E: EntityTrait>(portal: &Portal, which: impl IntoCondition) -> Result<u64> {
    let key = || E::PrimaryKey::iter().map(PrimaryKeyToColumn::into_column);
    let which = which.into_condition();
    let batch = E::find().select_only().columns(key()).filter(which.clone()).limit(BATCH as u64);
    let mut deleted = 0;
    // Check on a read connection first. Most runs scan a table and find nothing, which should not
    // hold the write lock.
    while sea_orm::ConnectionTrait::query_one(portal.reader(), batch.as_query()).await?.is_some() {
        let in_batch = Expr::tuple(key().map(Expr::col)).in_subquery(batch.clone().into_query());
        // Take the exclusive lock, so as not to delete a row that another transaction has read and
        // is about to use.
        let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
        let doomed = E::delete_many().filter(in_batch).filter(which.clone());
        deleted += tx.db.change(doomed).await?;
        tx.commit().await?;
    }
    Ok(deleted)
}
