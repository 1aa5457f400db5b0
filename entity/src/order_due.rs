//! A part of an order that is not paid yet, or a refund that is not. Balances add up these rows.

use domain::{
    Date,
    money::{Amount, Currency},
};
use sea_orm::entity::prelude::*;

use crate::{CompanyId, LocationId, OrderId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "order_dues")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub order_id: OrderId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub position: i32,
    pub company_id: CompanyId,
    pub location_id: Option<LocationId>,
    /// `None` for a refund, without terms, and until an order that is due on fulfilment is shipped.
    pub due_on: Option<Date>,
    pub currency: Currency,
    pub amount: Amount,
    pub shop_currency: Currency,
    /// The store converts only whole orders, so an order's first row has all of it.
    pub shop_amount: Amount,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
