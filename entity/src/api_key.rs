//! A key with which a program, such as an ERP, uses the API. A revoked key's row stays, so that the
//! audit log can still name it.

use domain::{Name, StaffRole, Timestamp};
use sea_orm::entity::prelude::*;

use crate::{ApiKeyId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "api_keys")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: ApiKeyId,
    pub name: Name,
    pub role: StaffRole,
    /// The rep whose companies a key with the role `rep` sees.
    pub rep_id: Option<UserId>,
    pub secret_hash: Vec<u8>,
    pub requests_per_minute: i32,
    pub created_at: Timestamp,
    pub expires_at: Option<Timestamp>,
    pub last_used_at: Option<Timestamp>,
    pub revoked_at: Option<Timestamp>,
}

impl Model {
    pub fn state_at(&self, now: Timestamp) -> State {
        if self.revoked_at.is_some() {
            State::Revoked
        } else if self.expires_at.is_some_and(|expiry| expiry <= now) {
            State::Expired
        } else {
            State::Active
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum State {
    Active,
    Expired,
    Revoked,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
