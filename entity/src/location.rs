//! A place that a company orders for.

use domain::{Name, Timestamp, commerce::CommerceSettings, postal_address::Address};
use sea_orm::{QueryOrder, entity::prelude::*};

use crate::{CompanyId, LocationId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "locations")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub id: LocationId,
    pub company_id: CompanyId,
    pub name: Name,
    pub shipping_address: Option<Address>,
    pub billing_address: Option<Address>,
    pub payment_terms_id: Option<String>,
    pub created_at: Timestamp,
    /// Set when the location is deleted in Shopify. It is then unusable until restored.
    pub archived_at: Option<Timestamp>,
    /// The name and the shipping address, normalised for search.
    pub search_key: String,
    pub billing_search_key: String,
    pub commerce: CommerceSettings,
    /// The tax id without its punctuation, to find others with the same.
    pub tax_key: Option<String>,
}

impl Model {
    /// Recomputes the search keys. Call it before storing a change of name, address or tax id.
    pub fn rekeyed(self) -> Self {
        let [shipping, billing_search_key] = [&self.shipping_address, &self.billing_address]
            .map(|it| it.as_ref().map(Address::search_key).unwrap_or_default());
        let search_key = format!("{} {shipping}", domain::search_key(self.name.as_str()));
        let tax_key = self.commerce.tax_id.as_deref().map(domain::tax_id::compact);
        Self { search_key, billing_search_key, tax_key, ..self }
    }
}

impl Entity {
    /// Selects the unarchived locations of all companies, oldest first.
    pub fn in_use() -> Select<Self> {
        Self::find().filter(Column::ArchivedAt.is_null()).order_by_asc(Column::Id)
    }

    pub fn in_use_at(company: CompanyId) -> Select<Self> {
        Self::in_use().filter(Column::CompanyId.eq(company))
    }
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
