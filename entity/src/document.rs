//! A file that an applicant or a company has handed in.

use domain::{Date, Timestamp};
use sea_orm::entity::prelude::*;

use crate::{CompanyId, DocumentId, FileId, RegistrationId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "documents")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: DocumentId,
    /// `None` for a certificate whose uploader was erased. Its exemption must still end.
    pub file_id: Option<FileId>,
    pub name: String,
    /// Who uploaded it.
    pub user_id: Option<UserId>,
    pub registration_id: Option<RegistrationId>,
    pub company_id: Option<CompanyId>,
    pub is_certificate: bool,
    /// As in `US-CA`.
    pub state: Option<String>,
    /// The last day on which the certificate holds.
    pub expires_on: Option<Date>,
    /// When staff accepted the certificate. Only then does it replace an earlier one.
    pub accepted_at: Option<Timestamp>,
    pub reminded_at: Option<Timestamp>,
    /// When its expiry was acted on.
    pub ended_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
