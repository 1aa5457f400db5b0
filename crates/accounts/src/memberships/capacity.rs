//! Shopify's limit on the contacts of one location. It applies only while a store is connected.

use std::collections::HashMap;

use domain::{Problem, Role};
use entity::{CompanyId, LocationId, location, location_assignment, membership, user};
use platform::{Error, Portal, Result, Rule, Tx};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, JoinType, QueryFilter, QuerySelect};

use super::RoleAssignment;
use crate::shop;

/// Refuses, as a form error, an assignment that would overfill a location. `held` is the one
/// before.
pub(crate) async fn require_room(
    tx: &Tx<'_>,
    company: CompanyId,
    held: Option<&RoleAssignment>,
    assignment: &RoleAssignment,
) -> Result<()> {
    let Some(full) = full_location(tx, company, held, assignment).await? else { return Ok(()) };
    let field = if assignment.role == Role::CompanyAdmin { "role" } else { "locations" };
    Err(Error::field(field, Problem::LocationFull { location: full.name.to_string() }))
}

/// Checks the limit again when an invitation is accepted, because its locations may have filled up
/// since it was sent.
pub(crate) async fn require_room_to_accept(
    tx: &Tx<'_>,
    company: CompanyId,
    held: Option<&RoleAssignment>,
    assignment: &RoleAssignment,
) -> Result<()> {
    match full_location(tx, company, held, assignment).await? {
        Some(_) => Err(Error::Conflict(Rule::LocationFull)),
        None => Ok(()),
    }
}

/// Returns a full location that the role assignment would add the user to, if any. Locations that
/// the user already has are not checked, even if they are over the limit.
async fn full_location(
    tx: &Tx<'_>,
    company: CompanyId,
    held: Option<&RoleAssignment>,
    assignment: &RoleAssignment,
) -> Result<Option<location::Model>> {
    if shop::connected(tx.portal).is_none() {
        return Ok(None);
    }

    let covers = |assignment: &RoleAssignment, id| {
        assignment.role == Role::CompanyAdmin
            || assignment.role.can_order() && assignment.includes(id)
    };
    let is_gained = |id| covers(assignment, id) && !held.is_some_and(|held| covers(held, id));
    let occupancy =
        Occupancy::load(tx.portal, &tx.db, &[company]).await?.remove(&company).unwrap_or_default();
    let all = location::Entity::in_use_at(company).all(&tx.db).await?;
    Ok(all.into_iter().find(|location| is_gained(location.id) && occupancy.is_full(location.id)))
}

/// How many members each location of one company has. A company admin counts at every location,
/// and the finance role at none.
#[derive(Clone, Default)]
pub struct Occupancy {
    /// The most contacts that a location may have. `None` if no store is connected.
    limit: Option<i64>,
    admins: i64,
    others: HashMap<LocationId, i64>,
    /// The highest count in `others`, and the location that has it.
    fullest: Option<(i64, LocationId)>,
}

impl Occupancy {
    /// That of a company with no members.
    pub fn empty(portal: &Portal) -> Self {
        let limit = shop::connected(portal).map(|shop| shop.max_contacts_per_location());
        Self { limit, ..Self::default() }
    }

    /// Has an entry for each of `companies`.
    pub async fn load(
        portal: &Portal,
        db: &impl ConnectionTrait,
        companies: &[CompanyId],
    ) -> Result<HashMap<CompanyId, Self>> {
        use membership::Column::{CompanyId, Role as HeldRole, UserId};
        let empty = Self::empty(portal);
        let mut all: HashMap<_, _> = companies.iter().map(|&id| (id, empty.clone())).collect();
        if empty.limit.is_none() || companies.is_empty() {
            return Ok(all);
        }
        let members = membership::Entity::find()
            .select_only()
            .inner_join(user::Entity)
            .filter(user::Column::DeletedAt.is_null())
            .filter(CompanyId.is_in(companies.iter().copied()));
        let admins = (members.clone().filter(HeldRole.eq(Role::CompanyAdmin)))
            .column(CompanyId)
            .expr(UserId.count())
            .group_by(CompanyId);
        let assigned = membership::Entity::belongs_to(location_assignment::Entity)
            .from((CompanyId, UserId))
            .to((location_assignment::Column::CompanyId, location_assignment::Column::UserId));
        let others = (members.filter(HeldRole.is_not_in([Role::CompanyAdmin, Role::Finance])))
            .join(JoinType::InnerJoin, assigned.into())
            .column(CompanyId)
            .column(location_assignment::Column::LocationId)
            .expr(UserId.count())
            .group_by(CompanyId)
            .group_by(location_assignment::Column::LocationId);
        for (company, count) in admins.into_tuple().all(db).await? {
            all.entry(company).or_default().admins = count;
        }
        for (company, location, count) in others.into_tuple().all(db).await? {
            all.entry(company).or_default().add_others(location, count);
        }
        Ok(all)
    }

    /// Counts one more member at `location`, or a new company admin at all locations. If one of
    /// them is full, returns it as the error and counts nothing.
    pub fn admit(&mut self, role: Role, location: LocationId) -> Result<(), LocationId> {
        if self.limit.is_none() || !role.can_order() {
            return Ok(());
        }
        let is_admin = role == Role::CompanyAdmin;
        let tightest = self.fullest.filter(|_| is_admin).map_or(location, |it| it.1);
        if self.is_full(tightest) {
            return Err(tightest);
        }
        if is_admin {
            self.admins += 1;
        } else {
            self.add_others(location, 1);
        }
        Ok(())
    }

    /// The reverse of [`Self::admit`].
    pub fn release(&mut self, role: Role, location: LocationId) {
        if role == Role::CompanyAdmin {
            self.admins -= 1;
        } else if let Some(count) = self.others.get_mut(&location).filter(|_| role.can_order()) {
            *count -= 1;
            if self.fullest.is_some_and(|(_, fullest)| fullest == location) {
                self.fullest = self.others.iter().map(|(&id, &count)| (count, id)).max();
            }
        }
    }

    fn add_others(&mut self, location: LocationId, count: i64) {
        let total = self.others.entry(location).or_default();
        *total += count;
        self.fullest = self.fullest.max(Some((*total, location)));
    }

    fn is_full(&self, location: LocationId) -> bool {
        let members = self.admins + self.others.get(&location).unwrap_or(&0);
        self.limit.is_some_and(|limit| members >= limit)
    }
}
