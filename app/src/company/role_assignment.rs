//! A member's role and locations, as form fields and as a table cell.

use std::collections::{HashMap, HashSet};

use accounts::{
    companies::{LOCATION_PREFIX, OFFERED_FIELD, location_list},
    memberships::RoleAssignment,
};
use domain::{Fields, Name, ReturnPath, Role};
use entity::{LocationId, UserId, location};
use i18n::Catalogue;
use leptos::{prelude::*, server_fn::ServerFn};
use platform::{Error, Permission};
use strum::IntoEnumIterator;

use super::{Tenant, locations::SEARCH_FROM};
use crate::{
    form::{Choice, Done, FormBuilder, FormPost, Hidden, PAGE_FIELD, Refusal, act, saved_input},
    paths,
    server_view::IntoServerView,
};

/// How many locations the picker offers at a time.
const OFFERED: u16 = 50;
const NAMED: usize = 3;
const QUERY_FIELD: &str = "find_location";
const ENTER_FIELD: &str = "_enter";

/// The fields for a role and its locations. With many locations they have a search, which keeps what
/// has been ticked so far.
pub struct RolePicker<'a> {
    tenant: &'a Tenant,
    held: Option<&'a RoleAssignment>,
    matches: Vec<location::Model>,
    /// The locations that were ticked or unticked before the search or a refused post.
    changed: Vec<location::Model>,
    has_search: bool,
}

impl<'a> RolePicker<'a> {
    pub async fn new(
        tenant: &'a Tenant,
        holder: Option<(UserId, &'a RoleAssignment)>,
    ) -> platform::Result<Self> {
        let (portal, member, query) = (tenant.portal(), &tenant.member, tenant.visit.query());
        let words = query.get(QUERY_FIELD);
        let matches = location_list::grantable(
            portal,
            member,
            holder.map(|it| it.0),
            words,
            u64::from(OFFERED) + 1,
        )
        .await?;
        let mut picker = Self {
            tenant,
            held: holder.map(|it| it.1),
            has_search: !words.is_empty() || matches.len() as u64 > SEARCH_FROM,
            matches,
            changed: Vec::new(),
        };
        let state = tenant.visit.session().state().await?;
        if let Some(typed) = state
            .flash
            .map(|it| it.values)
            .or(state.draft.map(|it| it.values))
            .filter(|_| picker.has_search)
        {
            let changed: Vec<_> = offered_in(&typed)
                .filter(|&id| typed.has(&field(id)) != picker.holds(id))
                .collect();
            picker.changed = location_list::by_ids(portal.reader(), member, changed).await?;
        }
        Ok(picker)
    }

    /// Offers only the roles and locations that this member may grant. The default role is buyer.
    pub fn fields<'p>(&self, form: FormBuilder<'p>, values: Fields) -> FormBuilder<'p> {
        let (member, text) = (&self.tenant.member, self.tenant.text());
        let roles = Role::iter().rev().filter(|&role| member.may_grant(role));
        let roles = roles.map(|role| Choice(role.to_string(), text.name("role", role))).collect();
        let mut values =
            values.with("role", self.held.map_or(Role::Buyer, |held| held.role).to_string());
        let mut form = form.select("role", roles, Some(text.say("team-role-hint")));

        let restored = form.page().restored_values(form.action());
        let changed = self.changed.iter().filter(|_| restored.is_some());
        let unchanged = self
            .matches
            .iter()
            .take(OFFERED.into())
            .filter(|it| changed.clone().all(|other| other.id != it.id));
        let shown: Vec<&location::Model> = changed.clone().chain(unchanged).collect();
        let is_only = self.held.is_none() && !self.has_search && shown.len() == 1;
        let offered_before: HashSet<LocationId> =
            restored.into_iter().flat_map(offered_in).collect();
        for id in shown.iter().map(|it| it.id).filter(|&id| is_only || self.holds(id)) {
            values.set(field(id), "true");
            if self.has_search && !offered_before.contains(&id) {
                form = form.always(field(id), "true");
            }
        }
        if self.held.is_some_and(|held| held.has_all_locations) {
            values.set("all_locations", "true");
        }
        if self.has_search {
            let search = self.search(form.action(), &shown);
            form = form.markup(search);
        }
        let choices = shown.iter().map(|it| Choice(field(it.id), it.name.to_string()));
        let all = member
            .may_grant_all_locations()
            .then(|| Choice("all_locations".to_owned(), text.say("team-all-locations")));
        form.checkboxes("locations", all.into_iter().chain(choices).collect()).values(values)
    }

    fn holds(&self, id: LocationId) -> bool {
        self.held.is_some_and(|held| !held.has_all_locations && held.includes(id))
    }

    fn search(&self, action: &str, shown: &[&location::Model]) -> AnyView {
        let (text, words) =
            (self.tenant.text(), self.tenant.visit.query().get(QUERY_FIELD).to_owned());
        let ids: Vec<String> = shown.iter().map(|it| it.id.to_string()).collect();
        let help = match self.matches.len() {
            0 => text.say("list-no-match"),
            count if count <= OFFERED.into() => text.say("picker-hint"),
            _ => text.say_with("picker-more", [("count", OFFERED.into())]),
        };
        // Enter presses a form's first button, and should send the form unless a search is going on.
        let on_enter = words.is_empty().then(
            || view! { <button type="submit" name=ENTER_FIELD value="true" hidden></button> },
        );
        view! {
            <div class="field">
                {on_enter}
                <Hidden name=OFFERED_FIELD value=ids.join(" ") />
                <label for=QUERY_FIELD>{text.say("picker-search")}</label>
                <div class="search picker">
                    <input type="search" id=QUERY_FIELD name=QUERY_FIELD autofocus=!words.is_empty() value=words aria-describedby="picker-help" />
                    <button type="submit" class="button" formaction=format!("{}?form={action}", FindLocations::PATH)>{text.say("picker-find")}</button>
                </div>
                <p class="help" id="picker-help">{help}</p>
            </div>
        }.into_server_view()
    }
}

/// The names of the first few locations of some role assignments.
pub struct LocationNames<'a> {
    text: &'a Catalogue,
    names: HashMap<LocationId, Name>,
}

impl<'a> LocationNames<'a> {
    pub async fn of(
        tenant: &'a Tenant,
        assignments: Vec<&RoleAssignment>,
    ) -> platform::Result<Self> {
        let ids: Vec<LocationId> =
            assignments.iter().flat_map(|it| it.locations.iter().take(NAMED)).copied().collect();
        let found = location_list::by_ids(tenant.portal().reader(), &tenant.member, ids).await?;
        Ok(Self {
            text: tenant.text(),
            names: found.into_iter().map(|it| (it.id, it.name)).collect(),
        })
    }

    pub fn text(
        &self,
        RoleAssignment { locations, has_all_locations, .. }: &RoleAssignment,
    ) -> String {
        let names: Vec<&str> = locations
            .iter()
            .take(NAMED)
            .filter_map(|id| self.names.get(id))
            .map(Name::as_str)
            .collect();
        match locations.len().saturating_sub(NAMED) {
            _ if *has_all_locations => self.text.say("field-all-locations"),
            _ if names.is_empty() => self.text.say("team-no-location"),
            0 => names.join(", "),
            more => self.text.say_with(
                "team-more-locations",
                [("names", names.join(", ").into()), ("count", more.into())],
            ),
        }
    }

    pub fn view(&self, assignment: &RoleAssignment) -> AnyView {
        view! { <bdi>{self.text(assignment)}</bdi> }.into_server_view()
    }
}

fn field(id: LocationId) -> String {
    format!("{LOCATION_PREFIX}{id}")
}

fn offered_in(typed: &Fields) -> impl Iterator<Item = LocationId> {
    typed.get(OFFERED_FIELD).split(' ').filter_map(|id| id.parse().ok())
}

/// Whether the form was sent by pressing Enter after typing into the search.
pub fn is_search(fields: &Fields) -> bool {
    fields.has(ENTER_FIELD) && !fields.get(QUERY_FIELD).trim().is_empty()
}

/// Keeps what the form of `action` holds, and opens its page again with the locations that match.
pub async fn search(tenant: &Tenant, action: &str, fields: &Fields) -> platform::Result<Done> {
    tenant.member.require(Permission::ManageTeam)?;
    let page = ReturnPath::parse(fields.get(PAGE_FIELD)).ok_or(Error::NotFound)?;
    let page = page.as_str().split('?').next().unwrap_or_default();
    saved_input::save_draft(
        &tenant.visit,
        Some(tenant.identity.user().id),
        page,
        action,
        fields.clone(),
    )
    .await?;
    Ok(Done::go_to(paths::with_query(page, &[(QUERY_FIELD, fields.get(QUERY_FIELD))])))
}

#[server(prefix = "/forms", endpoint = "signed-in/location/find", input = FormPost)]
async fn find_locations(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        search(&tenant, tenant.visit.query().get("form"), &fields).await
    })
    .await
}
