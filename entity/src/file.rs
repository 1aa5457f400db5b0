//! An uploaded file. Its content is in the file store, under its id.

use domain::Timestamp;
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::FileId;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "files")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: FileId,
    pub format: Format,
    /// `None` until the whole file is stored.
    pub bytes: Option<i64>,
    /// A keyed hash of the post and the content, so that a double click stores one file.
    pub fingerprint: Option<Vec<u8>>,
    /// Once this has passed, the file is deleted unless a document refers to it.
    pub kept_until: Timestamp,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Format {
    Pdf,
    Jpeg,
    Png,
}

impl Format {
    pub fn content_type(self) -> &'static str {
        match self {
            Self::Pdf => "application/pdf",
            Self::Jpeg => "image/jpeg",
            Self::Png => "image/png",
        }
    }
}
