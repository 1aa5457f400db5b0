//! An EU VAT number, and what VIES has said about it.

use domain::Timestamp;
use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "vat_numbers")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub number: String,
    pub checks: Checks,
    /// When to queue the next check.
    pub due_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// Oldest first. An outage leaves none.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct Checks(pub Vec<Check>);

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Check {
    pub at: Timestamp,
    pub is_valid: bool,
    /// Some member states withhold the name and the address.
    pub name: Option<String>,
    pub address: Option<String>,
    /// The proof of the check. VIES gives one only if it is told the merchant's own VAT number.
    pub consultation_number: Option<String>,
}
