//! What a location may spend in a month, a quarter or a year.

use domain::{
    Date,
    money::{Amount, Currency},
};
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::{CompanyId, LocationId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "budgets")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub location_id: LocationId,
    pub company_id: CompanyId,
    pub period: Period,
    pub currency: Currency,
    pub amount: Amount,
    /// Whether orders go to the merchant for review once the budget is exceeded.
    pub holds_orders: bool,
    /// Whether they do so now. The sync passes it on to the store.
    pub is_holding: bool,
    /// The highest threshold that has been mailed about in the period from `alerted_period`.
    pub alerted_percent: i32,
    pub alerted_period: Date,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// Of the calendar, in the portal's time zone.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Period {
    Monthly,
    Quarterly,
    Yearly,
}
