//! A person. Verified, disabled and deleted are independent of one another.

use domain::{Email, Name, Timestamp, UserKind};
use sea_orm::entity::prelude::*;

use crate::{CompanyId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "users")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: UserId,
    pub kind: UserKind,
    pub email: Email,
    pub first_name: Option<Name>,
    pub last_name: Option<Name>,
    /// What lists search and sort by; see [`Model::rekeyed`].
    pub search_key: String,
    /// E.164, as someone typed it in. Nobody has proved that it is theirs.
    pub mobile_number: Option<String>,
    /// Made by a registration that nobody has confirmed. Anyone can register with any address, so
    /// such a user has no claim to it, and their details are a stranger's word.
    pub is_placeholder: bool,
    pub verified_at: Option<Timestamp>,
    pub disabled_at: Option<Timestamp>,
    pub deleted_at: Option<Timestamp>,
    pub erased_at: Option<Timestamp>,
    pub last_company_id: Option<CompanyId>,
    pub created_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl Model {
    pub fn is_active(&self) -> bool {
        self.disabled_at.is_none() && self.deleted_at.is_none()
    }

    /// Active and verified: someone who can really run a company or the portal.
    pub fn is_able(&self) -> bool {
        self.is_active() && self.verified_at.is_some()
    }

    /// Call before storing a change of name or address.
    pub fn rekeyed(self) -> Self {
        Self { search_key: domain::search_key(&self.display_name()), ..self }
    }

    /// The person's name, or their address when none is known.
    pub fn display_name(&self) -> String {
        match (&self.first_name, &self.last_name) {
            (Some(first), Some(last)) => format!("{first} {last}"),
            (Some(name), None) | (None, Some(name)) => name.to_string(),
            (None, None) => self.email.to_string(),
        }
    }
}
