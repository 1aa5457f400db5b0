//! Links a member to their Shopify contact. A row without a membership tells the sync to remove the
//! contact. A deleted user's row is kept after the contact is removed, so that restoring the user
//! returns them to the same company.

use std::collections::BTreeMap;

use sea_orm::{FromJsonQueryResult, entity::prelude::*};
use serde::{Deserialize, Serialize};

use crate::{CompanyId, LocationId, SyncBaseline, UserId};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "shopify_contacts")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub company_id: CompanyId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub user_id: UserId,
    /// `None` while the contact is being added or removed, and while the user is deleted.
    pub shopify_id: Option<String>,
    pub customer_id: Option<String>,
    pub email: SyncBaseline,
    pub names: SyncBaseline,
    pub roles: Roles,
    /// The user may not order for the company, and has no role left in Shopify.
    pub is_revoked: bool,
}

/// The role baseline for each location. A missing location means that neither side had a role at
/// the last sync.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, FromJsonQueryResult)]
pub struct Roles(pub BTreeMap<LocationId, RoleLink>);

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RoleLink {
    pub assignment_id: Option<String>,
    pub role: SyncBaseline,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}
