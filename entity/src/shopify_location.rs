//! Links a location to its Shopify location. A row whose location is gone tells the sync to delete
//! it in Shopify.

use sea_orm::entity::prelude::*;

use crate::{CompanyId, LocationId, SyncBaseline};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "shopify_locations")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub location_id: LocationId,
    pub company_id: CompanyId,
    /// `None` from just before the create call until the location is known to exist in Shopify.
    pub shopify_id: Option<String>,
    pub name: SyncBaseline,
    pub shipping: SyncBaseline,
    pub billing: SyncBaseline,
    pub terms: SyncBaseline,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
