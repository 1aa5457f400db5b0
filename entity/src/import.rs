//! An uploaded file of users or companies, with the state and report of its import.

use domain::Timestamp;
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::ImportId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "imports")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: ImportId,
    pub file_name: String,
    /// Compressed with gzip. Emptied when the import ends without a problem.
    pub file: Vec<u8>,
    pub options: Json,
    pub state: State,
    pub report: Json,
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
pub enum State {
    Preview,
    Running,
    Ended,
}
