//! A background job that is pending or has failed permanently. Finished jobs are deleted.

use domain::Timestamp;
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "jobs")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: i64,
    pub lane: Lane,
    /// The user whom the job concerns.
    pub user_id: Option<crate::UserId>,
    pub sealed_payload: Vec<u8>,
    pub attempts: i32,
    pub run_at: Timestamp,
    /// A worker holds the job until then; after a crash another takes it over.
    pub leased_until: Timestamp,
    pub expires_at: Timestamp,
    pub failed_at: Option<Timestamp>,
    pub last_error: Option<String>,
    pub created_at: Timestamp,
    /// A random lease token, which lets a worker check that it still holds the job.
    pub lease: i64,
    /// For a webhook job, its endpoint. Jobs with different keys never wait for each other.
    pub partition_key: Option<String>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// Each lane has its own workers, so one kind of job never waits for another.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Lane {
    Codes,
    Texts,
    Sources,
    Mail,
    Imports,
    Shopify,
    Webhooks,
    TaxChecks,
    /// Approving by rule, and deleting documents.
    Applications,
    /// Mail that is queued by the thousand, and that nobody waits for.
    BulkMail,
    Welcomes,
}
