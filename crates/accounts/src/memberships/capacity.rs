//! Shopify's limit on the contacts of one location. It applies only while a store is connected.

use std::collections::HashMap;

use domain::{Problem, Role};
use entity::{CompanyId, LocationId, location, location_assignment, membership, user};
use platform::{Error, Portal, Result, Rule, Tx};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, JoinType, QueryFilter, QuerySelect, QueryTrait,
};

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
    let occupancy = Occupancy::load(tx.portal, &tx.db, Some(company)).await?;
    let all = location::Entity::in_use_at(company).all(&tx.db).await?;
    Ok(all
        .into_iter()
        .find(|location| is_gained(location.id) && occupancy.is_full(company, location.id)))
}

/// How many members each location has. A company admin counts at every location of the company,
/// and the finance role at none.
#[derive(Default)]
pub struct Occupancy {
    /// The most contacts that a location may have. `None` if no store is connected.
    limit: Option<i64>,
    admins: HashMap<CompanyId, i64>,
    others: HashMap<LocationId, i64>,
    /// For each company, the highest count in `others` and the location that has it.
    fullest: HashMap<CompanyId, (i64, LocationId)>,
}

impl Occupancy {
    /// Loads the counts for one company, or for all companies if `company` is `None`.
    pub async fn load(
        portal: &Portal,
        db: &impl ConnectionTrait,
        company: Option<CompanyId>,
    ) -> Result<Self> {
        use membership::Column::{CompanyId, Role as HeldRole, UserId};
        let Some(shop) = shop::connected(portal) else { return Ok(Self::default()) };
        let limit = Some(shop.max_contacts_per_location());
        let members = membership::Entity::find()
            .select_only()
            .inner_join(user::Entity)
            .filter(user::Column::DeletedAt.is_null())
            .apply_if(company, |all, id| all.filter(CompanyId.eq(id)));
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
        let admins = admins.into_tuple::<(_, i64)>().all(db).await?.into_iter().collect();
        let mut occupancy = Self { limit, admins, ..Self::default() };
        for (company, location, count) in others.into_tuple().all(db).await? {
            occupancy.add_others(company, location, count);
        }
        Ok(occupancy)
    }

    /// Counts one more member at `location`, or a new company admin at all of the company's
    /// locations. If one of them is full, returns it as the error and counts nothing.
    pub fn admit(
        &mut self,
        role: Role,
        company: CompanyId,
        location: LocationId,
    ) -> Result<(), LocationId> {
        if self.limit.is_none() || !role.can_order() {
            return Ok(());
        }
        let is_admin = role == Role::CompanyAdmin;
        let tightest = self.fullest.get(&company).filter(|_| is_admin).map_or(location, |it| it.1);
        if self.is_full(company, tightest) {
            return Err(tightest);
        }
        if is_admin {
            *self.admins.entry(company).or_default() += 1;
        } else {
            self.add_others(company, location, 1);
        }
        Ok(())
    }

    fn add_others(&mut self, company: CompanyId, location: LocationId, count: i64) {
        let total = self.others.entry(location).or_default();
        *total += count;
        let fullest = self.fullest.entry(company).or_insert((0, location));
        *fullest = (*fullest).max((*total, location));
    }

    fn is_full(&self, company: CompanyId, location: LocationId) -> bool {
        let counts = [self.admins.get(&company), self.others.get(&location)];
        self.limit.is_some_and(|limit| counts.into_iter().flatten().sum::<i64>() >= limit)
    }
}
