//! One webhook message to one endpoint. The body is rebuilt from the event for each attempt, so no
//! personal data stays here after a user is erased.

use domain::Timestamp;
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::{DeliveryId, EndpointId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "webhook_deliveries")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: DeliveryId,
    pub endpoint_id: EndpointId,
    pub event_id: i64,
    pub message_type: String,
    pub state: State,
    pub attempts: i32,
    /// The HTTP status of the last attempt, or why there was no response.
    pub last_result: Option<String>,
    pub created_at: Timestamp,
    pub attempted_at: Option<Timestamp>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum State {
    Waiting,
    Delivered,
    Failed,
}
