//! A URL that receives webhooks.

use domain::{Name, Timestamp};
use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};

use crate::EndpointId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "webhook_endpoints")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: EndpointId,
    pub url: String,
    pub description: Option<Name>,
    pub topics: Topics,
    pub sealed_secret: Vec<u8>,
    pub paused_at: Option<Timestamp>,
    pub created_at: Timestamp,
    /// The previous secret. Messages are also signed with it until `previous_secret_until`.
    pub sealed_previous_secret: Option<Vec<u8>>,
    pub previous_secret_until: Option<Timestamp>,
}

impl Model {
    /// When signing with the previous secret stops, or `None` if it is not in use.
    pub fn rotation_ends_at(&self, now: Timestamp) -> Option<Timestamp> {
        self.previous_secret_until.filter(|until| now < *until)
    }
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct Topics(pub Vec<Topic>);

/// What can be subscribed to. The last five each stand for several types of message.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, strum::Display, strum::EnumIter,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Topic {
    CodeRequested,
    CodeVerified,
    LoginSucceeded,
    LoginFailed,
    Logout,
    ProfileCompleted,
    Link,
    Registration,
    Company,
    Membership,
    Administration,
}
