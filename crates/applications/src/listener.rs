//! Reacting to other features' events.

use async_trait::async_trait;
use entity::{
    event::{self, Kind, Outcome},
    registration::{Column, Entity, Stage},
};
use platform::{Result, Tx, events::Listener};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

/// Deletes a user's unconfirmed registrations when they change their address. The links that
/// confirm those went to the old one.
pub(crate) struct EmailChanges;

#[async_trait]
impl Listener for EmailChanges {
    async fn wants(&self, _: &Tx<'_>, kind: Kind, outcome: Outcome) -> Result<bool> {
        Ok(kind == Kind::EmailChanged && outcome == Outcome::Succeeded)
    }

    async fn handle(&self, tx: &Tx<'_>, events: &[event::Model]) -> Result<()> {
        Entity::delete_many()
            .filter(Column::UserId.is_in(events.iter().filter_map(|event| event.user_id)))
            .filter(Column::Stage.eq(Stage::Pending))
            .exec(&tx.db)
            .await?;
        Ok(())
    }
}
