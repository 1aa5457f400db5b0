//! Links a location to its Shopify location. A row whose location is gone tells the sync to delete
//! it in Shopify.

use std::collections::BTreeSet;

use domain::commerce::CommerceSettings;
use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};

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
    pub commerce: CommerceBaseline,
}

/// Holds values and not hashes, so that changes to different exemptions can be merged.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
#[serde(default)]
pub struct CommerceBaseline {
    /// What both sides had when they were last in sync.
    pub agreed: CommerceSettings,
    /// What a call was about to set, until it is known whether it did.
    pub sending: Option<CommerceSettings>,
    /// The catalogs and markets that the portal may have assigned. It removes no others.
    pub catalogs: BTreeSet<String>,
    /// The portal may have switched order review on for a hold, which `agreed` does not show.
    pub is_holding: bool,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
