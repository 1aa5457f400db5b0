//! A mail in the merchant's own words, and whom it goes to.

use domain::{Language, Name, Role, Timestamp};
use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};
use strum::{Display, EnumString};

use crate::{UserId, WelcomeId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "welcomes")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: WelcomeId,
    pub subject: Name,
    pub body: String,
    /// The writer's language. The button and the footer use it for a reader who has none yet.
    pub language: Option<Language>,
    pub audience: Audience,
    pub per_hour: i32,
    pub state: State,
    /// Counts the starts and the turns of the job that sends it, so that only the latest job acts.
    pub run: i32,
    /// Every recipient up to this id has been queued.
    pub cursor: Option<UserId>,
    pub created_at: Timestamp,
    /// Who joins after this is not mailed.
    pub started_at: Option<Timestamp>,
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
    Draft,
    Sending,
    Paused,
    Finished,
}

/// Stored as JSON under these field names.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
#[serde(default)]
pub struct Audience {
    pub group: Group,
    /// A company's slug, or words of its name or account number.
    pub company: String,
    pub tag: String,
    pub rep: Option<UserId>,
    pub role: Option<Role>,
    /// Also those who were sent another welcome.
    pub include_welcomed: bool,
    /// Only those who were sent this welcome, and have not signed in since.
    pub reminds: Option<WelcomeId>,
}

#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    Display,
    EnumString,
    strum::EnumIter,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Group {
    #[default]
    NotSignedIn,
    /// From a spreadsheet, and not signed in.
    Imported,
    Everyone,
}
