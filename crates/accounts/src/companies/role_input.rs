//! The role and locations that a form gives a member.

use std::collections::HashSet;

use domain::{Choices, Flag, Optional, Problem, Required, Role, Validator, input};
use entity::{CompanyId, LocationId};
use platform::{Result, Tx};

use crate::memberships::{self, RoleAssignment};

/// The prefix of a form's location checkboxes. The location's id follows it.
pub const LOCATION_PREFIX: &str = "locations.";

pub const OFFERED_FIELD: &str = "offered_locations";

input! {
    pub struct RoleInput {
        role: Required<Role>,
        /// The ids of the locations.
        locations: Choices,
        /// Every location, also those that are added later.
        all_locations: Flag,
        /// The ids of the locations that the form showed, with spaces between them. A member keeps
        /// those of their locations that it did not show.
        offered_locations: Optional<String>,
    }
}

/// Validates the role and the locations, which must be this company's. `held` is what the member
/// has so far.
pub(super) async fn read(
    tx: &Tx<'_>,
    company: CompanyId,
    input: &RoleInput,
    held: Option<&RoleAssignment>,
    validator: &mut Validator,
) -> Result<Option<RoleAssignment>> {
    let (role, mut chosen) = (validator.choice(&input.role), input.locations.0.clone());
    if let Some(held) =
        held.filter(|held| input.offered_locations.is_given() && !held.has_all_locations)
    {
        let offered: HashSet<&str> = input.offered_locations.text().split(' ').collect();
        chosen.extend(
            held.locations
                .iter()
                .map(ToString::to_string)
                .filter(|id| !offered.contains(id.as_str())),
        );
    }
    let has_all_locations = validator.flag(&input.all_locations);
    let locations = read_locations(
        tx,
        company,
        role,
        (!has_all_locations).then_some(&chosen),
        "locations",
        validator,
    )
    .await?;
    Ok(role.map(|role| RoleAssignment { role, locations, has_all_locations }))
}

/// Validates the chosen locations, and reports a problem under `field`. `None` stands for all.
pub(crate) async fn read_locations(
    tx: &Tx<'_>,
    company: CompanyId,
    role: Option<Role>,
    chosen: Option<&Vec<String>>,
    field: &'static str,
    validator: &mut Validator,
) -> Result<Vec<LocationId>> {
    let Some(chosen) = chosen else { return Ok(Vec::new()) };
    let chosen: HashSet<Option<LocationId>> = chosen.iter().map(|id| id.parse().ok()).collect();
    let mut locations = memberships::all_locations(&tx.db, company).await?;
    locations.retain(|&id| chosen.contains(&Some(id)));
    if locations.len() < chosen.len() {
        validator.reject(field, Problem::UnknownChoice);
    } else if locations.is_empty() && role != Some(Role::CompanyAdmin) {
        validator.reject(field, Problem::NoLocationChosen);
    }
    Ok(locations)
}
