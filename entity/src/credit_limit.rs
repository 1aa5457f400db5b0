//! How much a company may owe before its orders go to the merchant for review.

use domain::money::{Amount, Currency};
use sea_orm::entity::prelude::*;

use crate::CompanyId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "credit_limits")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    pub currency: Currency,
    pub amount: Amount,
    /// Whether the limit is exceeded. The sync passes it on to the store.
    pub is_holding: bool,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
