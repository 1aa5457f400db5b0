//! The tables of registrations and their links.

use async_trait::async_trait;
use domain::UserKind;
use entity::{
    UserId, membership,
    registration::{Column, Entity, Stage},
    user, verification_link,
};
use platform::{
    Portal, Result, Tx,
    storage::{CleanupTask, KeyRotation, Storage, prune},
};
use sea_orm::{
    ColumnTrait, Condition, EntityName, EntityTrait, ExprTrait, QueryFilter, QuerySelect,
    QueryTrait,
};
use serde_json::json;

pub struct Tables;

#[async_trait]
impl Storage for Tables {
    fn tables(&self) -> Vec<&'static str> {
        vec![Entity.table_name(), verification_link::Entity.table_name()]
    }

    async fn erase(&self, tx: &Tx<'_>, user: &user::Model) -> Result<()> {
        Entity::delete_many().filter(Column::UserId.eq(user.id)).exec(&tx.db).await?;
        let released = Entity::update_many().col_expr(Column::RepId, None::<UserId>.into());
        released.filter(Column::RepId.eq(user.id)).exec(&tx.db).await?;
        Ok(())
    }

    async fn personal_data(
        &self,
        portal: &Portal,
        user: &user::Model,
    ) -> Result<Vec<(&'static str, serde_json::Value)>> {
        let own = Entity::find().filter(Column::UserId.eq(user.id)).all(portal.reader()).await?;
        Ok(vec![(
            "registrations",
            json!(own.into_iter().map(accounts::records::Registration::from).collect::<Vec<_>>()),
        )])
    }

    async fn clean_up(&self, portal: &Portal, task: CleanupTask) -> Result<u64> {
        if task != CleanupTask::Registrations {
            return Ok(0);
        }
        let config = portal.config();
        let kept = Ord::max(
            config.retention.registrations_seconds.get(),
            config.links.verification_seconds.get(),
        );
        let unconfirmed = Column::Stage.is_in([Stage::Pending, Stage::Superseded]);
        let abandoned = unconfirmed.and(Column::LinkSentAt.lte(portal.now() - kept));
        let count = prune::<Entity>(portal, abandoned).await?;
        prune::<user::Entity>(portal, leftover_users()).await?;
        Ok(count)
    }

    async fn rotate_key(&self, rotation: &KeyRotation<'_>) -> anyhow::Result<()> {
        let unmarked = Entity::update_many().col_expr(Column::Fingerprint, None::<Vec<u8>>.into());
        unmarked.exec(rotation.db).await?;
        Ok(())
    }
}

/// Users who existed only for a registration that is gone. One that an admin disabled stays, or the
/// address could register again.
fn leftover_users() -> Condition {
    let applicants = Entity::find().select_only().column(Column::UserId).into_query();
    let members =
        membership::Entity::find().select_only().column(membership::Column::UserId).into_query();
    Condition::all()
        .add(user::Column::IsPlaceholder.eq(true))
        .add(user::Column::Kind.eq(UserKind::Company))
        .add(user::Column::DisabledAt.is_null())
        .add(user::Column::DeletedAt.is_null())
        .add(user::Column::Id.not_in_subquery(applicants))
        .add(user::Column::Id.not_in_subquery(members))
}
