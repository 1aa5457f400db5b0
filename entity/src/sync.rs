//! When a company is next synced with Shopify, and the result of its last sync.

use domain::Timestamp;
use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};
use strum::{Display, EnumString};

use crate::{CompanyId, LocationId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "syncs")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    pub state: State,
    #[sea_orm(column_name = "snags")]
    pub issues: SyncIssues,
    /// Set to `AT_ONCE` after a change, which puts the run ahead of retries and periodic syncs.
    pub due_at: Timestamp,
    /// The number of consecutive interrupted runs.
    pub attempts: i32,
    /// An admin asked for everything to be sent again.
    pub resend: bool,
    /// A random lease token, which the current run holds until `leased_until`.
    pub lease: i64,
    pub leased_until: Timestamp,
    pub compared_at: Option<Timestamp>,
}

pub const AT_ONCE: Timestamp = Timestamp::EPOCH;

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum State {
    NotConnected,
    Waiting,
    Synced,
    Conflict,
    Failed,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct SyncIssues(pub Vec<SyncIssue>);

/// Something that could not be synced. It refers to users by id, so it holds no personal data after
/// a user is erased.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct SyncIssue {
    pub kind: SyncIssueKind,
    pub location_id: Option<LocationId>,
    pub user_id: Option<UserId>,
    /// Shopify's error message, or the name of the record concerned.
    pub detail: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Display, strum::EnumIter)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum SyncIssueKind {
    /// The run was cut short.
    Interrupted,
    DeletedInShopify,
    NameTaken,
    CompanyRefused,
    LocationRefused,
    ShippingRefused,
    BillingRefused,
    TermsRefused,
    TermsUnknown,
    TaxRefused,
    CheckoutRefused,
    CatalogRefused,
    MetafieldsRefused,
    LocationKept,
    ContactElsewhere,
    AddressInUse,
    ContactRefused,
    RoleRefused,
    RevocationRefused,
    AdminRemoved,
    /// A contact who has no usable address, or is a portal admin or a deleted user.
    ContactLeftOut,
}

impl SyncIssueKind {
    /// The sync state that this issue leaves a company in, once retries are used up.
    pub fn state(self) -> State {
        match self {
            Self::DeletedInShopify => State::NotConnected,
            Self::NameTaken
            | Self::LocationKept
            | Self::ContactElsewhere
            | Self::AddressInUse
            | Self::AdminRemoved
            | Self::ContactLeftOut => State::Conflict,
            _ => State::Failed,
        }
    }

    pub fn at(self, location: LocationId) -> SyncIssue {
        SyncIssue { location_id: Some(location), ..self.into() }
    }

    pub fn about(self, user: UserId) -> SyncIssue {
        SyncIssue { user_id: Some(user), ..self.into() }
    }
}

impl From<SyncIssueKind> for SyncIssue {
    fn from(kind: SyncIssueKind) -> Self {
        Self { kind, location_id: None, user_id: None, detail: None }
    }
}

impl SyncIssue {
    pub fn noting(self, detail: &(impl ToString + ?Sized)) -> Self {
        Self { detail: Some(detail.to_string()), ..self }
    }
}
