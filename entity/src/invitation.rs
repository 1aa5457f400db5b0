//! An invitation to join a company. Its id is not a secret, because only a user signed in with the
//! invited address can accept. Accepting, declining and revoking delete the row.

use domain::{Email, Role, Timestamp};
use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};

use crate::{CompanyId, InvitationId, LocationId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "invitations")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: InvitationId,
    pub company_id: CompanyId,
    pub email: Email,
    pub role: Role,
    pub locations: Locations,
    /// Instead of `locations`: every location that the company has when it is accepted, or later.
    pub has_all_locations: bool,
    /// A rep's API key sends in the rep's name. Any other key leaves this empty.
    pub sender_id: Option<UserId>,
    pub expires_at: Timestamp,
    /// The latest e-mail for it failed permanently.
    pub is_undeliverable: bool,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct Locations(pub Vec<LocationId>);

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {
    #[sea_orm(
        belongs_to = "crate::company::Entity",
        from = "Column::CompanyId",
        to = "crate::company::Column::Id"
    )]
    Company,
}

impl Related<crate::company::Entity> for Entity {
    fn to() -> RelationDef {
        Relation::Company.def()
    }
}

impl ActiveModelBehavior for ActiveModel {}
