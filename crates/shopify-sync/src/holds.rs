//! The locations whose orders must go to review, because a credit limit or a budget is exceeded.
//!
//! A hold lies on top of the location's own setting and never changes it, so that setting is what
//! returns afterwards.

use std::collections::BTreeSet;

use entity::{CompanyId, LocationId, budget, credit_limit};
use platform::Result;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect};

pub(crate) struct Holds {
    is_company_held: bool,
    locations: BTreeSet<LocationId>,
}

impl Holds {
    pub async fn load(db: &impl ConnectionTrait, company: CompanyId) -> Result<Self> {
        let limit = credit_limit::Entity::find_by_id(company).one(db).await?;
        let locations = budget::Entity::find()
            .select_only()
            .column(budget::Column::LocationId)
            .filter(budget::Column::CompanyId.eq(company))
            .filter(budget::Column::IsHolding.eq(true));
        Ok(Self {
            is_company_held: limit.is_some_and(|it| it.is_holding),
            locations: locations.into_tuple::<LocationId>().all(db).await?.into_iter().collect(),
        })
    }

    pub fn include(&self, location: LocationId) -> bool {
        self.is_company_held || self.locations.contains(&location)
    }
}
