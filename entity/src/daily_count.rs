//! Events counted by day, so that a chart never reads the log itself.

use sea_orm::entity::prelude::*;

use crate::event::{Kind, Outcome};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "daily_counts")]
pub struct Model {
    /// Days since 1 January 1970, in the time zone that the portal had at the time.
    #[sea_orm(primary_key, auto_increment = false)]
    pub day: i64,
    #[sea_orm(primary_key, auto_increment = false)]
    pub kind: Kind,
    #[sea_orm(primary_key, auto_increment = false)]
    pub outcome: Outcome,
    pub events: i64,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

crate::ids::never_auto_incremented!(Kind, Outcome);
