//! The role and locations that a form gives a member.

use std::collections::BTreeSet;

use domain::{Choices, Problem, Required, Role, Validator, input};
use entity::{CompanyId, LocationId};
use platform::{Result, Tx};

use super::locations;
use crate::memberships::RoleAssignment;

/// The prefix of a form's location checkboxes. The location's id follows it.
pub const LOCATION_PREFIX: &str = "locations.";

input! {
    pub struct RoleInput {
        role: Required<Role>,
        /// The ids of the locations.
        locations: Choices,
    }
}

/// Validates the role and the locations, which must be this company's.
pub(super) async fn read(
    tx: &Tx<'_>,
    company: CompanyId,
    input: &RoleInput,
    validator: &mut Validator,
) -> Result<Option<RoleAssignment>> {
    let role = validator.choice(&input.role);
    let ticked: BTreeSet<&String> = input.locations.0.iter().collect();
    let own = locations::all(&tx.db, company).await?.into_iter().map(|location| location.id);
    let locations: Vec<LocationId> = own.filter(|id| ticked.contains(&id.to_string())).collect();
    if locations.len() < ticked.len() {
        validator.reject("locations", Problem::UnknownChoice);
    } else if locations.is_empty() && role != Some(Role::CompanyAdmin) {
        validator.reject("locations", Problem::NoLocationChosen);
    }
    Ok(role.map(|role| RoleAssignment { role, locations }))
}
