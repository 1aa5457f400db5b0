//! One sign-in, by a browser or an API client. Deleting the row ends it.

use domain::Timestamp;
use sea_orm::entity::prelude::*;
use serde::{Deserialize, Serialize};
use strum::{Display, EnumString};

use crate::{CompanyId, LoginId, UserId, event::Method};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "logins")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: LoginId,
    pub user_id: UserId,
    pub kind: Kind,
    /// API logins only; a browser's session holds the id instead.
    pub token_hash: Option<Vec<u8>>,
    pub method: Method,
    pub has_second_factor: bool,
    pub ip: Option<String>,
    pub user_agent: Option<String>,
    pub created_at: Timestamp,
    pub last_seen_at: Timestamp,
    pub expires_at: Timestamp,
    pub viewing: Option<Viewing>,
}

/// One of the merchant's staff is looking at a company as one of its members sees it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct Viewing {
    pub company_id: CompanyId,
    pub user_id: UserId,
    pub until: Timestamp,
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
pub enum Kind {
    Browser,
    RememberedBrowser,
    Token,
    /// Issued before the address was verified. It stays limited afterwards.
    UnverifiedToken,
    /// Issued to a user whose profile is incomplete. It is revoked when they complete it.
    ProfileToken,
    /// Issued after the first factor. Passing the second factor exchanges it for a full token.
    FirstFactorToken,
}
