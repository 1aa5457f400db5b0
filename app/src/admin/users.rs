//! The list of users, and the forms that create and edit one.

use accounts::{
    access::Admin,
    admin::manage,
    profile,
    queries::users::{self, Row, Sort, Status, Users},
};
use axum::{extract::Path, response::Response, routing::get};
use domain::{Fields, UserKind};
use entity::company;
use leptos::prelude::*;
use platform::{Permission, Portal, listing::Listing};
use service::bulk::BulkAction;

use super::{
    Section, import,
    list::{self, AdminList, FilterContext, cell, time_cell},
    shell, user,
};
use crate::{
    form::{Done, FormPost, Input, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::{
        Icon, Shell, Sorting, Table, Tone, detail_fields, detail_values, filters::Filter, no_wrap,
        person, section, sign_in_again, user_status_badge,
    },
    web::{Failure, Page, Route, Visit, id, route},
};

pub(super) const SECTION: Section = Section {
    path: List::PATH,
    label: List::TITLE,
    icon: Icon::People,
    permission: Permission::ViewCustomers,
    routes,
};

fn routes() -> Vec<Route> {
    let mut routes = list::routes::<List>();
    routes.extend([
        route("/admin/users/new", get(new)),
        route("/admin/users/{id}", get(user::page)),
        route("/admin/users/{id}/edit", get(edit)),
        route("/admin/users/{id}/data.json", get(user::personal_data)),
    ]);
    routes
}

pub struct List;

impl AdminList for List {
    type Source = Users;
    const PATH: &str = "/admin/users";
    const TITLE: &str = "nav-users";
    const ACTIONS: &[(&str, &str, Permission)] = &[
        (import::USERS_PATH, "import-title", Permission::ImportCustomers),
        ("/admin/users/new", "users-new", Permission::ManageUsers),
    ];
    const BULK_ACTIONS: &[BulkAction] = &BulkAction::ON_USERS;
    const SORTINGS: &[Sorting] =
        &[Sorting::by_name("column-person"), Sorting::by_age("column-created")];
    const CSV_HEADER: &[&str] = &[
        "id",
        "email",
        "first_name",
        "last_name",
        "mobile_number",
        "type",
        "status",
        "companies",
        "created",
    ];

    fn open(portal: &Portal, admin: &Admin, filters: &Fields) -> platform::Result<Listing<Users>> {
        users::list(portal, admin, &filters.parse())
    }

    fn filters(FilterContext { text, admin, .. }: &FilterContext<'_>) -> Vec<Filter> {
        let kind = admin
            .holds(Permission::ManageStaff)
            .then(|| Filter::of::<UserKind>(text, "type", "user-kind", Some("filter-any")));
        let status =
            Filter::of::<Status>(text, "status", "user-status", Some("filter-not-deleted"));
        let rest =
            [status, Filter::FROM, Filter::TO, Filter::of::<Sort>(text, "sort", "sort", None)];
        [Filter::SEARCH, Filter::Input("company", "search")]
            .into_iter()
            .chain(kind)
            .chain(rest)
            .collect()
    }

    fn selection(Row { user, .. }: &Row) -> Option<(String, String)> {
        Some((user.id.to_string(), user.display_name()))
    }

    fn table(page: &Page, rows: &[Row]) -> Table {
        let text = page.text();
        let rows = rows.iter().map(|Row { user, companies }| {
            let place = if let Some(role) = user.staff_role {
                Tone::Plain.badge(text.name("staff-role", role))
            } else {
                view! { <bdi>{join(companies, ", ")}</bdi> }.into_server_view()
            };
            [
                person(page, user, Some(paths::admin_user(user.id))),
                place,
                user_status_badge(text, user),
                no_wrap(text.date(user.created_at)),
            ]
        });
        Table::new(
            ["column-person", "nav-companies", "column-status", "column-created"],
            rows,
            "list-no-match",
        )
    }

    fn csv_row(Row { user, companies }: Row) -> Vec<String> {
        let (status, mobile) = (Status::of(&user), cell(user.mobile()));
        vec![
            user.id.to_string(),
            cell(user.email.as_ref()),
            cell(user.first_name),
            cell(user.last_name),
            mobile,
            user.kind.to_string(),
            status.to_string(),
            join(&companies, "; "),
            time_cell(user.created_at),
        ]
    }
}

fn join(companies: &[company::Model], separator: &str) -> String {
    companies.iter().map(|it| it.name.as_str()).collect::<Vec<_>>().join(separator)
}

async fn new(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ManageUsers).await?, visit.text());
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("users-new"), |page| {
        let form = page.form::<CreateUser>("users-create").hidden("type", &UserKind::Company).text(
            "email",
            "off",
            Input::autofocus,
        );
        let form = detail_fields(form, None).checkbox("verified");
        section(text.say("profile-details"), Some(text.say("users-new-lead")), form.view())
    }))
}

async fn edit(visit: Visit, Path(user_id): Path<String>) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ManageUsers).await?, visit.text());
    let user = manage::get(visit.portal(), &admin, id(&user_id)?).await?;
    let identity = admin.identity()?;
    let shell = Shell { context: Some(user.display_name()), ..shell(&visit, &admin).await? };
    Ok(visit.page().await?.panel(shell, &text.say("users-edit"), |page| {
        let details =
            detail_fields(page.form::<EditUser>("button-save").hidden("id", &user.id), None)
                .values(detail_values(&user))
                .version(&profile::version(&user));
        let address = page
            .form::<ChangeUserEmail>("profile-send-link")
            .hidden("id", &user.id)
            .text("email", "off", |input| input);
        let address_lead = text.say_with("profile-email-lead", [("email", user.handle().into())]);
        (
            section(text.say("profile-details"), None, details.view()),
            section(
                text.say("profile-change-email"),
                Some(address_lead),
                sign_in_again(page, identity).unwrap_or_else(|| address.view()),
            ),
        )
    }))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/user/create", input = FormPost)]
async fn create_user(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let created =
            manage::create(visit.portal(), &visit.admin().await?, &fields.parse()).await?;
        Ok(Done::go_to(paths::admin_user(created.id))
            .with_notice(visit.success("notice-user-created")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/user/edit", input = FormPost)]
async fn edit_user(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        manage::edit(visit.portal(), &admin, id, &fields.parse()).await?;
        Ok(Done::go_to(paths::admin_user(id)).with_notice(visit.success("notice-saved")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/user/change-email", input = FormPost)]
async fn change_user_email(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        let email =
            manage::request_email_change(visit.portal(), &admin, id, &fields.parse()).await?;
        Ok(Done::go_to(paths::admin_user(id))
            .with_notice(visit.success_with_email("notice-email-change", &email)))
    })
    .await
}
