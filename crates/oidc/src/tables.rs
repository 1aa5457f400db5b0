//! The provider's tables.

use async_trait::async_trait;
use entity::{oidc_client, oidc_grant, oidc_key, user};
use platform::{
    Portal, Result, Tx,
    clock::rfc3339,
    storage::{CleanupTask, KeyRotation, Storage, prune},
};
use sea_orm::{ColumnTrait, EntityName, EntityTrait, QueryFilter};
use serde_json::{Value, json};

use crate::{grants, keys};

pub struct Tables;

#[async_trait]
impl Storage for Tables {
    fn tables(&self) -> Vec<&'static str> {
        vec![
            oidc_client::Entity.table_name(),
            oidc_grant::Entity.table_name(),
            oidc_key::Entity.table_name(),
        ]
    }

    async fn erase(&self, tx: &Tx<'_>, user: &user::Model) -> Result<()> {
        let own = oidc_grant::Entity::delete_many().filter(oidc_grant::Column::UserId.eq(user.id));
        Ok(tx.db.change(own).await.map(drop)?)
    }

    async fn personal_data(
        &self,
        portal: &Portal,
        user: &user::Model,
    ) -> Result<Vec<(&'static str, Value)>> {
        let connected = grants::connected_to(portal, user.id).await?.into_iter();
        let connected = connected
            .map(|it| json!({ "name": it.name, "last_sign_in": rfc3339(it.last_sign_in) }));
        Ok(vec![("connected_applications", connected.collect())])
    }

    async fn clean_up(&self, portal: &Portal, task: CleanupTask) -> Result<u64> {
        if task != CleanupTask::Logins {
            return Ok(0);
        }
        let now = portal.now();
        // A client may sign out with an ID token that is as old as its grant.
        let retired = keys::retired_before(portal, now - grants::LIFETIME).await?;
        Ok(prune::<oidc_grant::Entity>(portal, oidc_grant::Column::ExpiresAt.lte(now)).await?
            + prune::<oidc_key::Entity>(portal, oidc_key::Column::Id.is_in(retired)).await?)
    }

    async fn rotate_key(&self, rotation: &KeyRotation<'_>) -> anyhow::Result<()> {
        use oidc_key::{Column, Entity};
        rotation.reseal::<Entity>(Column::Id, Column::SealedKey).await
    }
}
