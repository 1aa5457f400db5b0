//! A company's application. While pending it reserves neither its name nor its address.

use domain::{Timestamp, registration::Application};
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::{CompanyId, RegistrationId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "registrations")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: RegistrationId,
    pub user_id: UserId,
    pub application: Application,
    pub stage: Stage,
    /// A keyed hash of the application, unique while pending: a double submit makes one row.
    pub fingerprint: Option<Vec<u8>>,
    pub company_id: Option<CompanyId>,
    pub rejection_reason: Option<String>,
    /// The application's `search_key`.
    pub search_key: String,
    pub created_at: Timestamp,
    pub link_sent_at: Timestamp,
    /// The latest e-mail for it failed permanently.
    pub is_undeliverable: bool,
    /// Becomes the company's rep on approval.
    pub rep_id: Option<UserId>,
    /// When the applicant confirmed it.
    pub verified_at: Option<Timestamp>,
    /// When staff approved or rejected it.
    pub decided_at: Option<Timestamp>,
    /// The reviewer who has taken it on.
    pub assignee_id: Option<UserId>,
    /// The application's tax id, to find others with the same.
    pub tax_key: Option<String>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {
    #[sea_orm(
        belongs_to = "crate::user::Entity",
        from = "Column::UserId",
        to = "crate::user::Column::Id"
    )]
    User,
}

impl Related<crate::user::Entity> for Entity {
    fn to() -> RelationDef {
        Relation::User.def()
    }
}

impl ActiveModelBehavior for ActiveModel {}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Stage {
    Pending,
    AwaitingApproval,
    /// A reviewer has asked the applicant for more.
    AwaitingReply,
    Rejected,
    Confirmed,
    /// Another registration for the same address was confirmed.
    Superseded,
}

impl Stage {
    /// Confirmed by the applicant, and not yet decided.
    pub const IN_REVIEW: [Self; 2] = [Self::AwaitingApproval, Self::AwaitingReply];
    pub const OPEN: [Self; 3] = [Self::Pending, Self::AwaitingApproval, Self::AwaitingReply];

    pub fn is_in_review(self) -> bool {
        Self::IN_REVIEW.contains(&self)
    }

    pub fn is_open(self) -> bool {
        Self::OPEN.contains(&self)
    }
}
