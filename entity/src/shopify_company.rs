//! A company's counterpart in the store.

use std::collections::BTreeMap;

use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};

use crate::{CompanyId, SyncBaseline};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "shopify_companies")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    pub shopify_id: String,
    pub name: SyncBaseline,
    pub main_contact: SyncBaseline,
    pub revoked_roles: RevokedRoles,
    /// The company is suspended or archived, and none of its contacts was left with a role.
    pub is_revoked: bool,
    pub metafields: Metafields,
}

/// The answers that need not be sent again, by their keys.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct Metafields(pub BTreeMap<String, String>);

/// The roles that the sync has revoked and not yet restored, keyed by Shopify customer id. They are
/// stored with the company because not every contact is a member.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct RevokedRoles(pub BTreeMap<String, RoleNames>);

/// Role names, keyed by Shopify location id.
pub type RoleNames = BTreeMap<String, String>;

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
