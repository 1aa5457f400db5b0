//! The list of registrations, and each one's review.

mod decision;
mod detail;
mod team;

use accounts::access::Admin;
use applications::{queries::Registrations, review::can_review};
use axum::routing::get;
use domain::Fields;
use entity::registration::{Model, Stage};
use platform::{Permission, Portal, listing::Listing};
use service::bulk::BulkAction;

use super::{
    Section,
    list::{self, AdminList, FilterContext, FormColumns, cell, time_cell},
};
use crate::{
    form::Choice,
    paths,
    ui::{Icon, Sorting, Table, date_and_time, filters::Filter, review::stage_badge, two_lines},
    web::{Page, Route, route},
};

const LIST: &str = "/admin/registrations";

pub(super) const SECTION: Section = Section {
    path: List::PATH,
    label: List::TITLE,
    icon: Icon::Tray,
    permission: Permission::ViewApplications,
    routes,
};

fn routes() -> Vec<Route> {
    let mut routes = list::routes::<List>();
    routes.push(route("/admin/registrations/{id}", get(detail::page)));
    routes
}

pub struct List;

impl AdminList for List {
    type Source = Registrations;
    const PATH: &str = LIST;
    const HAS_FORM_COLUMNS: bool = true;
    const TITLE: &str = "nav-registrations";
    const BULK_ACTIONS: &[BulkAction] = &BulkAction::ON_REGISTRATIONS;
    const SORTINGS: &[Sorting] =
        &[Sorting::by_name("section-company"), Sorting::by_age("column-submitted")];
    const CSV_HEADER: &[&str] = &[
        "id",
        "company",
        "first_name",
        "last_name",
        "email",
        "country",
        "stage",
        "reason",
        "submitted",
    ];

    fn open(
        portal: &Portal,
        admin: &Admin,
        filters: &Fields,
    ) -> platform::Result<Listing<Registrations>> {
        applications::queries::list(portal, admin, &filters.parse())
    }

    fn filters(context @ FilterContext { text, .. }: &FilterContext<'_>) -> Vec<Filter> {
        let first = [
            Filter::SEARCH,
            Filter::of::<Stage>(text, "stage", "stage", Some("filter-open"))
                .or(Choice(applications::queries::ANY_STAGE.to_owned(), text.say("filter-any"))),
        ];
        let rest = [
            Filter::FROM,
            Filter::TO,
            Filter::of::<applications::queries::Sort>(text, "sort", "sort", None),
        ];
        let reviewers = context
            .staff
            .iter()
            .filter(|it| can_review(it))
            .map(|it| Choice(it.id.to_string(), it.display_name()));
        let assignee = context
            .admin
            .holds(Permission::ReviewApplications)
            .then(|| Filter::among(text, "assignee", reviewers));
        first.into_iter().chain(context.rep_filter(None)).chain(assignee).chain(rest).collect()
    }

    fn selection(registration: &Model) -> Option<(String, String)> {
        Some((registration.id.to_string(), registration.application.company_name.to_string()))
    }

    fn table(page: &Page, rows: &[Model]) -> Table {
        let text = page.text();
        let rows = rows.iter().map(|Model { id, application, stage, created_at, .. }| {
            let country =
                application.shipping.country().map(|country| text.country(country).to_owned());
            [
                two_lines(
                    application.company_name.to_string(),
                    country,
                    Some(paths::admin_registration(*id)),
                ),
                two_lines(application.contact_name(), Some(application.email.to_string()), None),
                stage_badge(text, *stage),
                date_and_time(text, *created_at),
            ]
        });
        Table::new(
            ["section-company", "section-contact", "field-stage", "column-submitted"],
            rows,
            "list-no-match",
        )
    }

    async fn form_columns(_: &Portal, rows: &[Model]) -> platform::Result<Vec<FormColumns>> {
        Ok(rows
            .iter()
            .map(|it| FormColumns {
                tax_id: it.tax_key.clone(),
                answers: it.application.answers.clone(),
            })
            .collect())
    }

    fn csv_row(
        Model { id, application, stage, rejection_reason, created_at, .. }: Model,
    ) -> Vec<String> {
        vec![
            id.to_string(),
            application.company_name.to_string(),
            application.first_name.to_string(),
            application.last_name.to_string(),
            application.email.to_string(),
            application.shipping.country_code,
            stage.to_string(),
            cell(rejection_reason),
            time_cell(created_at),
        ]
    }
}
