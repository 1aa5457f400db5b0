//! A person whose welcome has been queued, and what became of it.

use domain::Timestamp;
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::{UserId, WelcomeId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "welcome_recipients")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub welcome_id: WelcomeId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub user_id: UserId,
    pub state: State,
    /// The mail server's answer, if it refused the mail.
    pub reason: Option<String>,
    /// When it reached this state.
    pub at: Timestamp,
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
    Queued,
    Sent,
    /// The mail server refused the address.
    Bounced,
    /// It was not sent, for a reason other than the address.
    Failed,
}
