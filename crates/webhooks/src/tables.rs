//! The tables of endpoints and their deliveries.

use async_trait::async_trait;
use entity::{user, webhook_delivery as delivery, webhook_endpoint as endpoint};
use platform::{
    Portal, Result, Tx,
    storage::{CleanupTask, KeyRotation, Storage, prune},
};
use sea_orm::{ColumnTrait, EntityName, ExprTrait};

pub struct Tables;

#[async_trait]
impl Storage for Tables {
    fn tables(&self) -> Vec<&'static str> {
        vec![delivery::Entity.table_name(), endpoint::Entity.table_name()]
    }

    /// A delivery holds nothing personal: its body is made from its event.
    async fn erase(&self, _: &Tx<'_>, _: &user::Model) -> Result<()> {
        Ok(())
    }

    async fn clean_up(&self, portal: &Portal, task: CleanupTask) -> Result<u64> {
        if task != CleanupTask::Jobs {
            return Ok(0);
        }
        let cutoff = portal.now() - portal.config().retention.jobs_seconds.get();
        let has_ended = delivery::Column::State.ne(delivery::State::Waiting);
        prune::<delivery::Entity>(portal, delivery::Column::CreatedAt.lte(cutoff).and(has_ended))
            .await
    }

    async fn rotate_key(&self, rotation: &KeyRotation<'_>) -> anyhow::Result<()> {
        for secret in [endpoint::Column::SealedSecret, endpoint::Column::SealedPreviousSecret] {
            rotation.reseal::<endpoint::Entity>(endpoint::Column::Id, secret).await?;
        }
        Ok(())
    }
}
