//! A tenant.

use domain::{Name, Timestamp};
use sea_orm::entity::prelude::*;

use crate::CompanyId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "companies")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: CompanyId,
    pub name: Name,
    /// [`Name::comparison_key`]; its unique index is what keeps names unique.
    pub name_key: String,
    pub slug: String,
    pub created_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
