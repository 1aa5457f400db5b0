//! Someone's wish to join an existing company.

use domain::{Email, Name, Timestamp};
use sea_orm::entity::prelude::*;

use crate::{CompanyId, JoinRequestId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "join_requests")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: JoinRequestId,
    pub company_id: CompanyId,
    /// As the asker typed it. They are shown nothing else about the company.
    pub company_name: Name,
    pub email: Email,
    pub first_name: Name,
    pub last_name: Option<Name>,
    /// Set once the address is proven. Until then, nobody sees the request.
    pub user_id: Option<UserId>,
    /// The hash of the link that proves the address.
    pub token_hash: Option<Vec<u8>>,
    pub created_at: Timestamp,
    pub declined_at: Option<Timestamp>,
    /// When its link ends, or when a request that is proven or declined is forgotten.
    pub expires_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl Model {
    /// The asker's name, as they typed it.
    pub fn name(&self) -> String {
        match &self.last_name {
            Some(last_name) => format!("{} {last_name}", self.first_name),
            None => self.first_name.to_string(),
        }
    }
}
