//! The tables of uploaded files and their progress.

use async_trait::async_trait;
use entity::{
    import::{Column, Entity, State},
    user,
};
use platform::{
    Portal, Result, Tx,
    storage::{CleanupTask, KeyRotation, Storage, prune},
};
use sea_orm::{ColumnTrait, EntityName, EntityTrait, ExprTrait, QueryFilter};

use crate::upload::KEPT;

pub struct Tables;

#[async_trait]
impl Storage for Tables {
    fn tables(&self) -> Vec<&'static str> {
        vec![Entity.table_name(), entity::import_run::Entity.table_name()]
    }

    /// Any file or report that is kept may name the user. It can be uploaded again.
    async fn erase(&self, tx: &Tx<'_>, _: &user::Model) -> Result<()> {
        Entity::delete_many().filter(Column::State.ne(State::Running)).exec(&tx.db).await?;
        Ok(())
    }

    async fn clean_up(&self, portal: &Portal, task: CleanupTask) -> Result<u64> {
        if task != CleanupTask::Imports {
            return Ok(0);
        }
        let old = Column::CreatedAt.lte(portal.now() - KEPT);
        prune::<Entity>(portal, old.and(Column::State.ne(State::Running))).await
    }

    async fn rotate_key(&self, _: &KeyRotation<'_>) -> anyhow::Result<()> {
        Ok(())
    }
}
