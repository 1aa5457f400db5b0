//! How far the first load of a company's orders has got.

use domain::Timestamp;
use sea_orm::entity::prelude::*;

use crate::CompanyId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "order_loads")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    /// Shopify's id of the company.
    pub shopify_id: String,
    /// The drafts are loaded after the orders.
    pub is_at_drafts: bool,
    pub cursor: Option<String>,
    pub attempts: i32,
    /// `None` once the load is complete.
    pub due_at: Option<Timestamp>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
