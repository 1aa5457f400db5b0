//! The public half of a passkey.

use domain::{Name, Timestamp};
use sea_orm::entity::prelude::*;

use crate::{PasskeyId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "passkeys")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: PasskeyId,
    pub user_id: UserId,
    /// The id that the authenticator assigned to the credential.
    pub credential_id: Vec<u8>,
    /// The credential, as webauthn-rs serialises it.
    pub credential: Json,
    pub name: Name,
    pub created_at: Timestamp,
    pub last_used_at: Option<Timestamp>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
