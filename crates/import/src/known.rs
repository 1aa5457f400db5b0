//! The existing users, companies and locations that an import is checked against.

use std::collections::{HashMap, HashSet};

use accounts::{companies::record, memberships::capacity::Occupancy};
use db::BATCH;
use domain::{Email, Name, Role};
use entity::{
    CompanyId, LocationId, UserId, company, location, location_assignment, membership, user,
};
use platform::{Portal, Result};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, Value};

use crate::rows::Row;

#[derive(Default)]
pub(super) struct Known {
    /// Keyed by e-mail address.
    pub users: HashMap<String, user::Model>,
    /// Keyed by look-alike key. Only companies created by an earlier release can share a key.
    pub companies: HashMap<String, Vec<company::Model>>,
    pub slugs: HashSet<String>,
    /// Oldest first.
    pub locations: HashMap<CompanyId, Vec<location::Model>>,
    pub roles: HashMap<(CompanyId, UserId), Role>,
    pub assignments: HashSet<(LocationId, UserId)>,
    pub occupancy: Occupancy,
}

impl Known {
    pub async fn load(portal: &Portal, db: &impl ConnectionTrait, rows: &[Row]) -> Result<Self> {
        let mut known =
            Self { occupancy: Occupancy::load(portal, db, None).await?, ..Self::default() };
        let emails: Vec<&str> = rows
            .iter()
            .flat_map(|row| row.email_as_typed.iter().chain([&row.email]))
            .map(Email::as_str)
            .collect();
        let users = any_of::<user::Entity, _>(db, user::Column::Email, &emails).await?;
        let ids: Vec<UserId> = users.iter().map(|user| user.id).collect();
        known.users = users.into_iter().map(|user| (user.handle(), user)).collect();

        for held in any_of::<membership::Entity, _>(db, membership::Column::UserId, &ids).await? {
            known.roles.insert((held.company_id, held.user_id), held.role);
        }
        let companies: Vec<CompanyId> = known
            .roles
            .keys()
            .map(|&(company, _)| company)
            .collect::<HashSet<_>>()
            .into_iter()
            .collect();
        let assignments = any_of::<location_assignment::Entity, _>(
            db,
            location_assignment::Column::CompanyId,
            &companies,
        )
        .await?;
        known.assignments = assignments
            .into_iter()
            .map(|assigned| (assigned.location_id, assigned.user_id))
            .collect();

        // Load every company, because a new company's slug must differ from all existing ones.
        for company in company::Entity::find().all(db).await? {
            known.slugs.insert(company.slug.clone());
            known.companies.entry(company.look_alike_key.clone()).or_default().push(company);
        }
        for location in location::Entity::in_use().all(db).await? {
            known.locations.entry(location.company_id).or_default().push(location);
        }
        Ok(known)
    }

    pub fn look_alikes(&self, name: &Name) -> &[company::Model] {
        self.companies.get(&name.look_alike_key()).map_or(&[], Vec::as_slice)
    }

    /// Rewrites each row to use the stored spelling of its e-mail address, and one consistent
    /// spelling of its company's name.
    pub fn respell(&self, rows: &mut [Row]) {
        let mut new_companies = HashMap::new();
        for row in rows {
            if let Some(typed) =
                row.email_as_typed.take_if(|it| self.users.contains_key(it.as_str()))
            {
                row.email = typed;
            }
            let look_alikes = self.look_alikes(&row.company);
            if let Some(company) = record::best_match(&row.company, look_alikes) {
                row.company = company.name.clone();
            } else if look_alikes.is_empty() {
                let first = new_companies.entry(row.company.look_alike_key());
                row.company = first.or_insert_with(|| row.company.clone()).clone();
            }
        }
    }
}

async fn any_of<E: EntityTrait, V: Into<Value> + Copy>(
    db: &impl ConnectionTrait,
    column: E::Column,
    values: &[V],
) -> Result<Vec<E::Model>> {
    let mut found = Vec::new();
    for batch in values.chunks(BATCH) {
        found.extend(E::find().filter(column.is_in(batch.iter().copied())).all(db).await?);
    }
    Ok(found)
}
