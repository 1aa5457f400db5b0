//! The merchant's own team.

use accounts::{
    access::Identity,
    staff::{self, StaffMember},
};
use axum::{response::Response, routing::get};
use domain::{Fields, Panel, StaffRole};
use entity::user;
use i18n::Catalogue;
use leptos::prelude::*;
use platform::Permission;
use strum::IntoEnumIterator;

use super::{Section, link, shell};
use crate::{
    form::{Choice, Done, FormPost, Input, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::{
        Icon, Shell, Tone, description_list, person, section, sign_in_again, table,
        user_status_badge,
    },
    web::{Failure, Page, Route, Visit, id, route},
};

const PATH: &str = "/admin/staff";
const INVITE_PATH: &str = "/admin/staff/invite";

pub(super) const SECTION: Section = Section {
    path: PATH,
    label: "staff-title",
    icon: Icon::Badge,
    permission: Permission::ManageStaff,
    routes,
};

fn routes() -> Vec<Route> {
    vec![route(PATH, get(page)), route(INVITE_PATH, get(invite_page))]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin().await?, visit.text());
    let staff = staff::list(visit.portal(), &admin).await?;
    let shell = Shell {
        actions: vec![link(text, INVITE_PATH, "staff-invite")],
        ..shell(&visit, &admin).await?
    };
    Ok(visit.page().await?.panel(shell, &text.say("staff-title"), |page| {
        let rows = staff.iter().map(|StaffMember { user, companies }| {
            let status = if user.is_active() && user.verified_at.is_none() { Tone::Waiting.badge(text.say("staff-invited")) } else { user_status_badge(text, user) };
            let companies = (*companies > 0).then(|| view! { <a href=format!("/admin/companies?rep={}", user.id)>{text.number(*companies)}</a> });
            [person(page, user, Some(paths::admin_user(user.id))), user.staff_role.map(|role| text.name("staff-role", role)).into_server_view(), companies.into_server_view(), status]
        });
        (table(text, ["column-person", "field-role", "nav-companies", "column-status"], rows, "list-empty"), roles(text))
    }))
}

async fn invite_page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ManageStaff).await?, visit.text());
    let identity = admin.identity()?;
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("staff-invite"), |page| {
        let form = page
            .form::<InviteStaff>("team-send-invitation")
            .text("email", "off", Input::autofocus)
            .text("first_name", "off", Input::optional)
            .text("last_name", "off", Input::optional)
            .select("role", role_choices(text), None);
        (
            section(
                text.say("invitation-title"),
                Some(text.say("staff-invite-lead")),
                sign_in_again(page, identity).unwrap_or_else(|| form.view()),
            ),
            roles(text),
        )
    }))
}

/// For the page of one of the staff.
pub fn role_section(page: &Page, identity: &Identity, user: &user::Model) -> Option<AnyView> {
    let (text, role) = (page.text(), user.staff_role.filter(|_| user.erased_at.is_none())?);
    let form = page.form::<SetStaffRole>("staff-change-role").hidden("id", &user.id).select(
        "role",
        role_choices(text),
        None,
    );
    let form = form
        .values(Fields::default().with("role", role.to_string()))
        .version(&staff::version(page.portal(), user));
    Some(section(
        text.say("staff-role-title"),
        Some(text.name("staff-may", role)),
        sign_in_again(page, identity).unwrap_or_else(|| form.view()),
    ))
}

pub fn role_choices(text: &Catalogue) -> Vec<Choice> {
    StaffRole::iter().map(|role| Choice(role.to_string(), text.name("staff-role", role))).collect()
}

fn roles(text: &Catalogue) -> AnyView {
    let items = StaffRole::iter().map(|role| {
        (text.name("staff-role", role), text.name("staff-may", role).into_server_view())
    });
    section(text.say("staff-roles"), None, description_list(items))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/staff/invite", input = FormPost)]
async fn invite_staff(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let invited =
            accounts::admins::invite(visit.portal(), &visit.admin().await?, &fields.parse())
                .await?;
        Ok(Done::go_to(PATH)
            .with_notice(visit.success_with_email("notice-invited", &invited.handle())))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/staff/role", input = FormPost)]
async fn set_staff_role(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        staff::set_role(visit.portal(), &admin, id, &fields.parse()).await?;
        // Someone who has given up being an owner no longer sees their own page.
        let page = if visit.admin().await?.holds(Permission::ManageStaff) {
            paths::admin_user(id)
        } else {
            Panel::Admin.home().to_owned()
        };
        Ok(Done::go_to(page).with_notice(visit.success("notice-saved")))
    })
    .await
}
