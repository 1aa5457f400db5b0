//! One sign-in of a user at an OpenID Connect client. Deleting the row ends all of its tokens.

use domain::Timestamp;
use sea_orm::entity::prelude::*;

use crate::{ClientId, GrantId, LoginId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "oidc_grants")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: GrantId,
    pub client_id: ClientId,
    pub user_id: UserId,
    /// Signing out of this login ends the grant. The login's expiry does not.
    pub login_id: LoginId,
    pub code_hash: Vec<u8>,
    pub refresh_hash: Vec<u8>,
    pub redirect_uri: String,
    /// With spaces between the scopes.
    pub scope: String,
    pub nonce: Option<String>,
    pub code_challenge: Option<String>,
    pub has_second_factor: bool,
    pub authenticated_at: Timestamp,
    pub created_at: Timestamp,
    pub expires_at: Timestamp,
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
