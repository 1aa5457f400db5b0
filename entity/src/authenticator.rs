//! The secret that a user's authenticator app shares with the portal.

use sea_orm::entity::prelude::*;

use crate::UserId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "authenticators")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub user_id: UserId,
    pub sealed_secret: Vec<u8>,
    /// The time step of the last accepted code. Only later steps are accepted, which prevents
    /// replay.
    pub last_step: i64,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
