//! Deleting the files that no document refers to.

use std::time::Duration;

use async_trait::async_trait;
use db::BATCH;
use entity::{
    FileId, UserId,
    document::{Column, Entity},
    event::Outcome,
    file,
    job::{self, Lane},
};
use platform::{
    Permission, Portal, Result, Scope, System, Tx, queue::Job, retry::Failure, storage::prune,
};
use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait, Select};
use serde::{Deserialize, Serialize};

const JOB_LIFETIME: Duration = Duration::from_hours(1);

/// Has these files deleted soon, unless a document still refers to them.
pub(crate) async fn release(tx: &Tx<'_>, files: impl IntoIterator<Item = FileId>) -> Result<()> {
    let released = file::Entity::update_many().filter(file::Column::Id.is_in(files));
    if tx.db.change(released.col_expr(file::Column::KeptUntil, tx.now.into())).await? > 0 {
        tx.enqueue([DeleteFiles {}], tx.now + JOB_LIFETIME).await?;
    }
    Ok(())
}

/// Deletes what a user uploaded. A company's certificate stays without its file, so that its
/// exemption still ends. Returns the files.
pub(crate) async fn erase(tx: &Tx<'_>, user: UserId) -> Result<Vec<FileId>> {
    let own = Column::UserId.eq(user);
    let files: Vec<FileId> = Entity::find()
        .filter(own.clone())
        .all(&tx.db)
        .await?
        .iter()
        .filter_map(|it| it.file_id)
        .collect();
    let blanked = Entity::update_many()
        .col_expr(Column::FileId, None::<FileId>.into())
        .col_expr(Column::UserId, None::<UserId>.into())
        .col_expr(Column::Name, "".into());
    let certificates = Column::IsCertificate.eq(true).and(Column::CompanyId.is_not_null());
    tx.db.change(blanked.filter(own.clone()).filter(certificates)).await?;
    tx.db.change(Entity::delete_many().filter(own)).await?;
    release(tx, files.clone()).await.map(|()| files)
}

/// Returns how many files were deleted.
pub(crate) async fn prune_files(portal: &Portal) -> Result<u64> {
    prune::<Entity>(portal, Column::RegistrationId.is_null().and(Column::CompanyId.is_null()))
        .await?;
    let mut deleted = 0;
    loop {
        let ids = unused(portal).select_only().column(file::Column::Id).limit(BATCH as u64);
        if ids.clone().into_tuple::<FileId>().one(portal.reader()).await?.is_none() {
            return Ok(deleted);
        }
        // Marked as incomplete under the lock first, so that no form can attach one meanwhile.
        let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await?;
        let ids: Vec<FileId> = ids.into_tuple().all(&tx.db).await?;
        let marked = file::Entity::update_many()
            .col_expr(file::Column::Bytes, None::<i64>.into())
            .col_expr(file::Column::Fingerprint, None::<Vec<u8>>.into());
        tx.db.change(marked.filter(file::Column::Id.is_in(ids.clone()))).await?;
        tx.commit().await?;
        for &id in &ids {
            portal.files().delete(id).await?;
        }
        deleted +=
            portal.change(file::Entity::delete_many().filter(file::Column::Id.is_in(ids))).await?;
    }
}

fn unused(portal: &Portal) -> Select<file::Entity> {
    let used =
        Entity::find().select_only().column(Column::FileId).filter(Column::FileId.is_not_null());
    file::Entity::find()
        .filter(file::Column::KeptUntil.lte(portal.now()))
        .filter(file::Column::Id.not_in_subquery(used.into_query()))
}

/// Saves an erasure or a deletion from waiting for housekeeping.
#[derive(Serialize, Deserialize)]
pub(crate) struct DeleteFiles {}

#[async_trait]
impl Job for DeleteFiles {
    fn name() -> &'static str {
        "delete_files"
    }

    fn lane(&self) -> Lane {
        Lane::Applications
    }

    async fn run(&self, portal: &Portal, _: &job::Model) -> Result<Outcome, Failure> {
        Ok(prune_files(portal).await.map(|_| Outcome::Succeeded)?)
    }
}
