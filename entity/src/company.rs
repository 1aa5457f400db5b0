//! A tenant.

use domain::{Name, Timestamp};
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::CompanyId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "companies")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: CompanyId,
    pub name: Name,
    /// The name's `comparison_key`. A unique index on it keeps names unique.
    pub name_key: String,
    /// The name's `look_alike_key`. A new name must have a unique one, but names from earlier
    /// releases may share one.
    pub look_alike_key: String,
    pub search_key: String,
    /// Stays when the company is renamed.
    pub slug: String,
    pub status: Status,
    pub origin: Origin,
    /// Whether members need a second factor. It applies to all of their sign-ins, not only to this
    /// company.
    pub requires_second_factor: bool,
    pub created_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Status {
    Active,
    /// Members see that the company is suspended, and can do nothing in it.
    Suspended,
    /// Members no longer see the company.
    Archived,
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Origin {
    /// The company registered itself or a member renamed it, so its name cannot be trusted.
    Registration,
    Admin,
    Import,
}
