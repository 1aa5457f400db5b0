//! Who belongs to which company, in which role and at which locations.

pub mod capacity;
mod changes;
pub mod withdrawal;

pub(crate) use self::changes::delete;
pub use self::changes::{Initiator, assign, remove};

use std::collections::HashMap;

use domain::Role;
use entity::{CompanyId, LocationId, UserId, invitation, location_assignment, membership, user};
use platform::Result;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, Select};

use crate::users;

pub(crate) async fn find(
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
    let assignments = location_assignment::Entity::find()
        .filter(location_assignment::Column::CompanyId.eq(company))
        .filter(location_assignment::Column::UserId.is_in(users.iter().copied()))
        .order_by_asc(location_assignment::Column::LocationId);
    let mut held_roles: HashMap<_, _> = (memberships.all(db).await?.into_iter())
        .map(|held| {
            (
                held.user_id,
                (held.clone(), RoleAssignment { role: held.role, locations: Vec::new() }),
            )
        })
        .collect();
    for assigned in assignments.all(db).await? {
        held_roles
            .entry(assigned.user_id)
            .and_modify(|(_, assignment)| assignment.locations.push(assigned.location_id));
    }
    Ok(held_roles)
}

/// A role, and the locations it is held at.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RoleAssignment {
    pub role: Role,
    pub locations: Vec<LocationId>,
}

impl RoleAssignment {
    pub fn manages_location(&self, id: LocationId) -> bool {
        match self.role {
            Role::CompanyAdmin => true,
            Role::LocationAdmin => self.locations.contains(&id),
            Role::Buyer => false,
        }
    }

    /// Whether the holder may grant, change or revoke the assignment `other`. Its role must not be
    /// above theirs, and its locations must all be ones they manage.
    pub(crate) fn manages(&self, other: &Self) -> bool {
        self.role == Role::CompanyAdmin
            || other.role != Role::CompanyAdmin
                && !other.locations.is_empty()
                && other.locations.iter().all(|&id| self.manages_location(id))
    }
}

impl From<&invitation::Model> for RoleAssignment {
    fn from(invitation: &invitation::Model) -> Self {
        Self { role: invitation.role, locations: invitation.locations.0.clone() }
    }
}

/// Company admins who are able to sign in.
pub(crate) fn able_admins() -> Select<membership::Entity> {
    membership::Entity::find()
        .inner_join(user::Entity)
        .filter(membership::Column::Role.eq(Role::CompanyAdmin))
        .filter(users::able())
}
