//! A tenant.

use domain::{Date, Name, Tags, Timestamp, postal_address::Address};
use sea_orm::entity::prelude::*;
use strum::{Display, EnumString};

use crate::{CompanyId, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "companies")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: CompanyId,
    pub name: Name,
    /// The name's `comparison_key`. A unique index on it keeps names unique.
    pub name_key: String,
    /// The name's `look_alike_key`. A new name must have a unique one, but names from earlier
    /// releases may share one.
    pub look_alike_key: String,
    pub search_key: String,
    /// Stays when the company is renamed.
    pub slug: String,
    pub status: Status,
    pub origin: Origin,
    /// Whether members need a second factor. It applies to all of their sign-ins, not only to this
    /// company.
    pub requires_second_factor: bool,
    pub created_at: Timestamp,
    /// The merchant's own number for this customer.
    pub account_number: Option<Name>,
    /// The account number's `comparison_key`, which is unique.
    pub account_key: Option<String>,
    pub tags: Tags,
    /// Each tag's `search_key` between commas, to search and filter by.
    pub tags_key: String,
    /// The one of the merchant's staff who looks after the company.
    pub rep_id: Option<UserId>,
    pub suspension_reason: Option<String>,
    /// The billing address that new locations start with.
    pub billing_address: Option<Address>,
    /// When a member first opened the company's pages.
    pub activated_at: Option<Timestamp>,
    /// The last change to the company, its locations or its members.
    pub updated_at: Timestamp,
    /// When it became the merchant's customer, which may be long before the portal.
    pub customer_since: Option<Date>,
}

impl Model {
    /// Recomputes the keys that are derived from the name, the account number and the tags.
    pub fn rekeyed(self) -> Self {
        let tags = self.tags.iter().map(domain::search_key);
        Self {
            name_key: self.name.comparison_key(),
            look_alike_key: self.name.look_alike_key(),
            search_key: domain::search_key(self.name.as_str()),
            account_key: self.account_number.as_ref().map(Name::comparison_key),
            tags_key: tags.fold(",".to_owned(), |key, tag| key + &tag + ","),
            ..self
        }
    }
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Status {
    Active,
    /// Members see that the company is suspended, and can do nothing in it.
    Suspended,
    /// Members no longer see the company.
    Archived,
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Display, EnumString, strum::EnumIter, DeriveValueType,
)]
#[sea_orm(value_type = "String")]
#[strum(serialize_all = "snake_case")]
pub enum Origin {
    /// The company registered itself or a member renamed it, so its name cannot be trusted.
    Registration,
    Admin,
    /// From a spreadsheet.
    Import,
    /// It was created in the store.
    Shopify,
}
