//! The tables that tie companies to the store.

use std::time::Duration;

use async_trait::async_trait;
use entity::{
    installation, shopify_company, shopify_contact, shopify_delivery, shopify_location, sync, user,
};
use platform::{
    Portal, Result, Tx,
    storage::{CleanupTask, KeyRotation, Storage, prune},
};
use sea_orm::{ColumnTrait, EntityName, EntityTrait, QueryFilter};
use serde_json::json;

/// How long received Shopify webhooks are remembered. Longer than Shopify keeps retrying one.
const DELIVERIES_KEPT: Duration = Duration::from_hours(48);

pub struct Tables;

#[async_trait]
impl Storage for Tables {
    fn tables(&self) -> Vec<&'static str> {
        vec![
            shopify_company::Entity.table_name(),
            shopify_contact::Entity.table_name(),
            shopify_delivery::Entity.table_name(),
            shopify_location::Entity.table_name(),
            sync::Entity.table_name(),
        ]
    }

    /// Erases nothing. The next sync needs the contact's row to remove the contact from the store,
    /// and then deletes the row.
    async fn erase(&self, _: &Tx<'_>, _: &user::Model) -> Result<()> {
        Ok(())
    }

    async fn personal_data(
        &self,
        portal: &Portal,
        user: &user::Model,
    ) -> Result<Vec<(&'static str, serde_json::Value)>> {
        let own = shopify_contact::Entity::find()
            .filter(shopify_contact::Column::UserId.eq(user.id))
            .all(portal.reader())
            .await?;
        let own = own.iter().map(|it| json!({ "company_id": it.company_id, "contact_id": it.shopify_id, "customer_id": it.customer_id }));
        Ok(vec![("shopify_contacts", own.collect())])
    }

    async fn clean_up(&self, portal: &Portal, task: CleanupTask) -> Result<u64> {
        if task != CleanupTask::Jobs {
            return Ok(0);
        }
        let old = shopify_delivery::Column::ReceivedAt.lte(portal.now() - DELIVERIES_KEPT);
        prune::<shopify_delivery::Entity>(portal, old).await
    }

    async fn rotate_key(&self, rotation: &KeyRotation<'_>) -> anyhow::Result<()> {
        // Of the installation's values, only the store's credentials are encrypted.
        rotation
            .reseal::<installation::Entity>(installation::Column::Name, installation::Column::Value)
            .await
    }
}
