//! A member's role and locations, as form fields and as a table cell.

use accounts::{
    companies::{LOCATION_PREFIX, locations, team},
    memberships::RoleAssignment,
};
use domain::{Fields, Role};
use entity::{LocationId, location};
use leptos::prelude::*;
use platform::version::Version;
use strum::IntoEnumIterator;

use super::Tenant;
use crate::{
    form::{Choice, FormBuilder},
    server_view::IntoServerView,
};

pub struct RoleAssignments<'a> {
    tenant: &'a Tenant,
    locations: Vec<location::Model>,
}

impl<'a> RoleAssignments<'a> {
    pub async fn of(tenant: &'a Tenant) -> platform::Result<Self> {
        Ok(Self { tenant, locations: locations::list(tenant.portal(), &tenant.member).await? })
    }

    /// Offers only the roles and locations that this member may grant. The default role is buyer.
    pub fn fields<'p>(
        &self,
        form: FormBuilder<'p>,
        assignment: Option<&RoleAssignment>,
        values: Fields,
    ) -> FormBuilder<'p> {
        let (member, text) = (&self.tenant.member, self.tenant.text());
        let roles = Role::iter().rev().filter(|&role| member.may_grant(role));
        let own: Vec<_> =
            self.locations.iter().filter(|location| member.manages_location(location.id)).collect();
        let ticked = match (assignment, own.as_slice()) {
            (Some(assignment), _) => assignment.locations.clone(),
            (None, [only]) => vec![only.id],
            (None, _) => Vec::new(),
        };
        let values = values
            .with("role", assignment.map_or(Role::Buyer, |assignment| assignment.role).to_string());
        form.select(
            "role",
            roles.map(|role| Choice(role.to_string(), text.name("role", role))).collect(),
            Some(text.say("team-role-hint")),
        )
        .checkboxes(
            "locations",
            own.iter()
                .map(|location| Choice(field(location.id), location.name.to_string()))
                .collect(),
        )
        .values(ticked.into_iter().fold(values, |values, id| values.with(field(id), "true")))
    }

    pub fn version(&self, assignment: &RoleAssignment) -> Version {
        team::version(self.tenant.portal(), assignment, &self.locations)
    }

    pub fn location_names(&self, ids: &[LocationId]) -> AnyView {
        let held = self.locations.iter().filter(|location| ids.contains(&location.id));
        let names: Vec<&str> = held.map(|location| location.name.as_str()).collect();
        if names.is_empty() {
            return view! { <span class="muted">{self.tenant.text().say("team-no-location")}</span> }.into_server_view();
        }
        view! { <bdi>{names.join(", ")}</bdi> }.into_server_view()
    }
}

fn field(id: LocationId) -> String {
    format!("{LOCATION_PREFIX}{id}")
}
