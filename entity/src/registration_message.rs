//! What was written during an application's review.

use domain::Timestamp;
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::{NoteId, RegistrationId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "registration_messages")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: NoteId,
    pub registration_id: RegistrationId,
    pub kind: Kind,
    /// `None` if an API key wrote it.
    pub author_id: Option<UserId>,
    pub text: String,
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
pub enum Kind {
    /// Only staff see it.
    Note,
    /// From a reviewer to the applicant.
    Question,
    Reply,
}
