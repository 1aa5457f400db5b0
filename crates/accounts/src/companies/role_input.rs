//! The role and locations that a form or a program gives a member.

use std::collections::HashSet;

use domain::{Choices, Flag, Optional, Problem, Required, Role, Validator, input};
use entity::{CompanyId, LocationId, location};
use platform::{Result, Tx};
use sea_orm::QuerySelect;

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
pub(crate) async fn read(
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
    let has_all_locations = validator.flag(&input.all_locations) || means_all(role, &chosen);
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

input! {
    pub struct AssignmentFields {
        /// `company_admin`, `location_admin`, `finance` or `buyer`. A new member is a buyer unless it is given.
        role: Optional<Role>,
        /// A new member of a company with one location has that one unless they are given. In the role `finance`, they have all.
        location_ids: Option<Choices>,
        /// Every location, also those that are added later.
        all_locations: Flag,
    }
}

impl AssignmentFields {
    pub(crate) async fn read_new(
        &self,
        tx: &Tx<'_>,
        company: CompanyId,
        validator: &mut Validator,
    ) -> Result<RoleAssignment> {
        let first_two = location::Entity::in_use_at(company).limit(2).all(&tx.db).await?;
        let has_default = first_two.len() == 1 && self.role.text().parse() != Ok(Role::Finance);
        let only = first_two.iter().map(|it| it.id).filter(|_| has_default).collect();
        self.read_change(tx, company, validator, &RoleAssignment::new(Role::Buyer, only)).await
    }

    /// What is left out stays as in `held`.
    pub(crate) async fn read_change(
        &self,
        tx: &Tx<'_>,
        company: CompanyId,
        validator: &mut Validator,
        held: &RoleAssignment,
    ) -> Result<RoleAssignment> {
        let role = validator.replace(&self.role, held.role, domain::choice);
        let has_all_locations = if self.all_locations.is_absent() {
            held.has_all_locations && self.location_ids.is_none()
        } else {
            validator.flag(&self.all_locations)
        };
        if has_all_locations {
            return Ok(RoleAssignment { role, has_all_locations, ..held.clone() });
        }
        let as_text = |ids: &[LocationId]| ids.iter().map(ToString::to_string).collect();
        let chosen = match &self.location_ids {
            Some(given) => given.0.clone(),
            None if held.has_all_locations => {
                as_text(&memberships::all_locations(&tx.db, company).await?)
            }
            None => as_text(&held.locations),
        };
        if means_all(Some(role), &chosen) {
            return Ok(RoleAssignment { role, locations: Vec::new(), has_all_locations: true });
        }
        let locations =
            read_locations(tx, company, Some(role), Some(&chosen), "location_ids", validator)
                .await?;
        Ok(RoleAssignment::new(role, locations))
    }
}

/// The finance role is for the whole company unless it is given particular locations.
fn means_all(role: Option<Role>, chosen: &[String]) -> bool {
    role == Some(Role::Finance) && chosen.is_empty()
}

/// Validates the chosen locations, and reports a problem under `field`. `None` stands for all.
async fn read_locations(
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
