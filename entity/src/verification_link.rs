//! A mailed link to one registration. A resend adds a link, so that a slow mail still works.

use domain::Timestamp;
use sea_orm::entity::prelude::*;

use crate::RegistrationId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "verification_links")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub token_hash: Vec<u8>,
    pub registration_id: RegistrationId,
    pub expires_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {
    #[sea_orm(
        belongs_to = "crate::registration::Entity",
        from = "Column::RegistrationId",
        to = "crate::registration::Column::Id"
    )]
    Registration,
}

impl Related<crate::registration::Entity> for Entity {
    fn to() -> RelationDef {
        Relation::Registration.def()
    }
}

impl ActiveModelBehavior for ActiveModel {}
