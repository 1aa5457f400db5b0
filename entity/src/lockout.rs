//! Failed attempts since the last success, and the resulting lockout.

use domain::Timestamp;
use sea_orm::entity::prelude::*;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "lockouts")]
pub struct Model {
    /// A keyed hash of the address.
    #[sea_orm(primary_key, auto_increment = false)]
    pub subject: Vec<u8>,
    #[sea_orm(primary_key, auto_increment = false)]
    pub scope: String,
    pub guesses: i64,
    /// The length of the latest lockout. The next one is twice as long.
    pub lock_millis: i64,
    pub locked_until: Timestamp,
    pub guessed_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
