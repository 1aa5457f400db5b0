//! How far a confirmed import has got. Each batch updates it. It is not part of `imports`, because
//! SQLite rewrites a whole row, and that one holds the file.

use sea_orm::entity::prelude::*;

use crate::ImportId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "import_runs")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub import_id: ImportId,
    pub progress: Json,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
