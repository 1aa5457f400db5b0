//! What one of the merchant's staff wrote about a company. Its members never see it.

use domain::Timestamp;
use sea_orm::entity::prelude::*;

use crate::{ApiKeyId, CompanyId, NoteId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "notes")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: NoteId,
    pub company_id: CompanyId,
    pub author_id: Option<UserId>,
    /// Set instead of `author_id` if a program wrote it.
    pub api_key_id: Option<ApiKeyId>,
    pub text: String,
    pub created_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
