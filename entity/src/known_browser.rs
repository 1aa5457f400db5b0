//! A browser that has signed in to an account. It gets its own rate limits for sending and guessing
//! that account's codes.

use domain::Timestamp;
use sea_orm::entity::prelude::*;

use crate::{DeviceId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "known_browsers")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub token_hash: Vec<u8>,
    #[sea_orm(primary_key, auto_increment = false)]
    pub user_id: UserId,
    pub expires_at: Timestamp,
    /// A stable id, unlike the token, which changes at each login. Rows from earlier releases get
    /// one at their next login.
    pub device_id: Option<DeviceId>,
    pub user_agent: Option<String>,
    pub last_used_at: Option<Timestamp>,
    pub trusted_at: Option<Timestamp>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
