//! The tables of welcomes and their recipients.

use async_trait::async_trait;
use entity::{user, welcome, welcome_recipient as recipient};
use platform::{
    Portal, Result, Tx,
    clock::rfc3339,
    storage::{CleanupTask, KeyRotation, Storage, prune},
};
use sea_orm::{
    ColumnTrait, EntityName, EntityTrait, ExprTrait, QueryFilter, QuerySelect, QueryTrait,
};
use serde_json::{Value, json};

pub struct Tables;

#[async_trait]
impl Storage for Tables {
    fn tables(&self) -> Vec<&'static str> {
        vec![recipient::Entity.table_name(), welcome::Entity.table_name()]
    }

    async fn erase(&self, tx: &Tx<'_>, user: &user::Model) -> Result<()> {
        let own = recipient::Entity::delete_many().filter(recipient::Column::UserId.eq(user.id));
        Ok(tx.db.change(own).await.map(drop)?)
    }

    async fn personal_data(
        &self,
        portal: &Portal,
        user: &user::Model,
    ) -> Result<Vec<(&'static str, Value)>> {
        let own = recipient::Entity::find().filter(recipient::Column::UserId.eq(user.id));
        let own = own.all(portal.reader()).await?.into_iter();
        let own = own.map(|it| json!({ "state": it.state.to_string(), "reason": it.reason, "at": rfc3339(it.at) }));
        Ok(vec![("welcomes", own.collect())])
    }

    /// A welcome goes with the audit log of its time, which is what shows who has signed in.
    async fn clean_up(&self, portal: &Portal, task: CleanupTask) -> Result<u64> {
        if task != CleanupTask::Events {
            return Ok(0);
        }
        let cutoff = portal.now() - portal.config().retention.events_seconds.get();
        let is_old = welcome::Column::StartedAt
            .lte(cutoff)
            .and(welcome::Column::State.ne(welcome::State::Sending));
        let old = welcome::Entity::find()
            .select_only()
            .column(welcome::Column::Id)
            .filter(is_old.clone());
        prune::<recipient::Entity>(
            portal,
            recipient::Column::WelcomeId.in_subquery(old.into_query()),
        )
        .await?;
        prune::<welcome::Entity>(portal, is_old).await
    }

    async fn rotate_key(&self, _: &KeyRotation<'_>) -> anyhow::Result<()> {
        Ok(())
    }
}
