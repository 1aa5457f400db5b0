//! An application that signs its users in through the portal, by OpenID Connect.

use domain::{Name, Timestamp};
use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};

use crate::ClientId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "oidc_clients")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: ClientId,
    pub name: Name,
    pub secret_hash: Vec<u8>,
    pub redirect_uris: Uris,
    /// Where a browser may be sent after signing out.
    pub logout_uris: Uris,
    /// Whether people without a company may sign in, and sign up by proving an e-mail address.
    pub admits_anyone: bool,
    /// Whether a live session satisfies `prompt=login`, which some stores always send.
    pub reuses_session: bool,
    pub created_at: Timestamp,
}

/// Kept as they were registered, because a request must match one exactly.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct Uris(pub Vec<String>);

impl Uris {
    pub fn contains(&self, uri: &str) -> bool {
        self.0.iter().any(|own| own == uri)
    }
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
