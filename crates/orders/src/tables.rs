//! The tables of orders, budgets and credit limits.

use async_trait::async_trait;
use entity::{
    budget, credit_limit, order, order_details, order_due, order_load, order_refresh, user,
};
use platform::{
    Portal, Result, Tx,
    clock::rfc3339,
    storage::{CleanupTask, KeyRotation, Storage},
};
use sea_orm::{ColumnTrait, EntityName, EntityTrait, QueryFilter, QueryOrder, Set};
use serde_json::{Value, json};

pub struct Tables;

#[async_trait]
impl Storage for Tables {
    fn tables(&self) -> Vec<&'static str> {
        vec![
            budget::Entity.table_name(),
            credit_limit::Entity.table_name(),
            order::Entity.table_name(),
            order_details::Entity.table_name(),
            order_due::Entity.table_name(),
            order_load::Entity.table_name(),
            order_refresh::Entity.table_name(),
        ]
    }

    /// The orders are the company's, and stay without their buyer.
    async fn erase(&self, tx: &Tx<'_>, user: &user::Model) -> Result<()> {
        let nobody = order::ActiveModel { user_id: Set(None), ..Default::default() };
        let own =
            order::Entity::update_many().set(nobody).filter(order::Column::UserId.eq(user.id));
        Ok(tx.db.change(own).await.map(drop)?)
    }

    async fn personal_data(
        &self,
        portal: &Portal,
        user: &user::Model,
    ) -> Result<Vec<(&'static str, Value)>> {
        let own = order::Entity::find().filter(order::Column::UserId.eq(user.id));
        let own = own.order_by_asc(order::Column::PlacedAt).all(portal.reader()).await?;
        let own = own.iter().map(|it| {
            json!({ "company_id": it.company_id, "name": it.name, "placed_at": rfc3339(it.placed_at) })
        });
        Ok(vec![("orders", own.collect())])
    }

    /// An order stays for as long as the store has it.
    async fn clean_up(&self, _: &Portal, _: CleanupTask) -> Result<u64> {
        Ok(0)
    }

    async fn rotate_key(&self, _: &KeyRotation<'_>) -> anyhow::Result<()> {
        Ok(())
    }
}
