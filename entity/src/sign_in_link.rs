//! A link that signs its holder in. Its company, role and redirect only choose the landing page and
//! grant no access.

use domain::{LoginAddress, Name, Role, Timestamp, UserKind};
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::{CompanyId, DeviceId, LinkId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "sign_in_links")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: LinkId,
    pub secret_hash: Vec<u8>,
    /// The address may not have a user yet.
    pub address: LoginAddress,
    /// Decides which panel the link opens.
    pub user_kind: UserKind,
    pub origin: Origin,
    pub state: State,
    pub uses: i32,
    pub max_uses: i32,
    pub ip: Option<String>,
    pub device: Option<Device>,
    /// The browser that used it last.
    pub device_id: Option<DeviceId>,
    pub company_id: Option<CompanyId>,
    pub role: Option<Role>,
    pub persona: Option<Name>,
    pub redirect: Option<String>,
    pub remember: bool,
    pub metadata: Option<String>,
    pub created_at: Timestamp,
    pub expires_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl Model {
    /// The state at `now`. An expired link is stored as live until housekeeping updates it.
    pub fn state_at(&self, now: Timestamp) -> State {
        if self.state == State::Live && self.expires_at <= now {
            State::Expired
        } else {
            self.state
        }
    }
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Origin {
    /// Sent with a login code, and valid only as long as that code is.
    LoginMail,
    Issued,
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum State {
    Live,
    Used,
    Expired,
    Revoked,
}

/// Restricts which browser the link works in.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Device {
    /// A browser that has signed in to the account before.
    Known,
    /// The first browser to use the link.
    First,
}
