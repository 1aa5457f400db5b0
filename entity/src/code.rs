//! A one-time code. Used, replaced and expired codes are kept for a while, so that entering one
//! gives a specific error.

use domain::Timestamp;
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "codes")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: i64,
    /// A keyed hash of the address.
    pub subject: Vec<u8>,
    pub purpose: Purpose,
    pub code_hash: Vec<u8>,
    pub state: State,
    pub issued_at: Timestamp,
    pub expires_at: Timestamp,
    /// Counted only for reset codes.
    pub guesses: i32,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Purpose {
    Login,
    /// Stored for an address that may not sign in, so that the request takes as long as a real one.
    /// Never sent.
    Decoy,
    /// Confirms a sign-in link that was opened on an untrusted device.
    StepUp,
    Recovery,
    RecoveryDecoy,
    /// For an address that a signed-in user adds to their account.
    Enrolment,
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum State {
    Live,
    Replaced,
    Spent,
}
