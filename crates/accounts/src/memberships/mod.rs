//! Who belongs to which company, in which role and at which locations.

pub mod capacity;
mod changes;
mod role_assignment;
pub mod withdrawal;

use std::collections::HashMap;

use domain::Role;
use entity::{CompanyId, LocationId, UserId, location, location_assignment, membership, user};
use platform::{Result, Tx, mail::Recipient};
use sea_orm::{
    ColumnTrait, Condition, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect,
    QueryTrait, Select,
};

pub(crate) use self::changes::delete;
pub use self::{
    changes::{Initiator, assign, assign_missing, extend_to, remove},
    role_assignment::RoleAssignment,
};
use crate::users;

pub async fn find(
    db: &impl ConnectionTrait,
    company: CompanyId,
    user: UserId,
) -> Result<Option<RoleAssignment>> {
    Ok(of_users(db, company, &[user]).await?.remove(&user).map(|(_, assignment)| assignment))
}

pub(crate) async fn of_users(
    db: &impl ConnectionTrait,
    company: CompanyId,
    users: &[UserId],
) -> Result<HashMap<UserId, (membership::Model, RoleAssignment)>> {
    let memberships = membership::Entity::find()
        .filter(membership::Column::CompanyId.eq(company))
        .filter(membership::Column::UserId.is_in(users.iter().copied()));

    let mut held_roles: HashMap<_, _> = (memberships.all(db).await?.into_iter())
        .map(|held| {
            (
                held.user_id,
                (
                    held.clone(),
                    RoleAssignment {
                        role: held.role,
                        locations: Vec::new(),
                        has_all_locations: held.has_all_locations,
                    },
                ),
            )
        })
        .collect();
    let at_some: Vec<_> = held_roles
        .values()
        .filter(|(held, _)| !held.has_all_locations)
        .map(|(held, _)| held.user_id)
        .collect();
    if at_some.is_empty() {
        return Ok(held_roles);
    }
    let assignments = location_assignment::Entity::find()
        .filter(location_assignment::Column::CompanyId.eq(company))
        .filter(location_assignment::Column::UserId.is_in(at_some))
        .order_by_asc(location_assignment::Column::LocationId)
        .select_only()
        .columns([location_assignment::Column::UserId, location_assignment::Column::LocationId]);
    for (user, location) in assignments.into_tuple().all(db).await? {
        held_roles.entry(user).and_modify(|(_, assignment)| assignment.locations.push(location));
    }
    Ok(held_roles)
}

/// The ids of the company's locations in use, sorted.
pub(crate) async fn all_locations(
    db: &impl ConnectionTrait,
    company: CompanyId,
) -> Result<Vec<LocationId>> {
    let all = location::Entity::in_use_at(company).select_only().column(location::Column::Id);
    Ok(all.into_tuple().all(db).await?)
}

/// Company admins who are able to sign in.
pub(crate) fn able_admins() -> Select<membership::Entity> {
    admins_among(users::able())
}

pub(crate) fn admins_among(users: Condition) -> Select<membership::Entity> {
    membership::Entity::find()
        .inner_join(user::Entity)
        .filter(membership::Column::Role.eq(Role::CompanyAdmin))
        .filter(users)
}

/// The addresses of the company's admins who can sign in.
pub async fn admin_recipients(tx: &Tx<'_>, company: CompanyId) -> Result<Vec<Recipient>> {
    let admins = able_admins()
        .filter(membership::Column::CompanyId.eq(company))
        .select_only()
        .column(membership::Column::UserId);
    let admins = user::Entity::find().filter(user::Column::Id.in_subquery(admins.into_query()));
    Ok(admins.all(&tx.db).await?.iter().filter_map(Recipient::of).collect())
}
