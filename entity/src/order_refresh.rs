//! An order that is to be read again. It has one row however many webhooks name it.

use domain::Timestamp;
use sea_orm::entity::prelude::*;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "order_refreshes")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub shopify_id: String,
    /// The store has reported a change. Such rows come before mere checks.
    pub has_changed: bool,
    pub is_deleted: bool,
    /// A random number that each webhook replaces, so that one which arrives during a read is kept.
    pub revision: i64,
    pub attempts: i32,
    pub due_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
