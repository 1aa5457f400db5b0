use accounts::{
    access::Admin,
    payment_terms,
    queries::companies::{self, Companies, Row, Sort},
};
use axum::{response::Response, routing::get};
use domain::{Fields, Panel, SAME_AS_SHIPPING};
use entity::company::Status;
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{Portal, listing::Listing};

use super::{
    Section,
    filters::Filter,
    list::{self, AdminList, time_cell},
    shell,
};
use crate::{
    form::{Done, FormPost, Refusal, act},
    registration::{CompanyFormParts, company_form},
    server_view::IntoServerView,
    ui::{Icon, Tone, buttons, no_wrap, table, two_lines},
    web::{Failure, Page, Route, Visit, route},
};

pub(super) const SECTION: Section =
    Section { path: List::PATH, label: List::TITLE, icon: Icon::Building, routes };

fn routes() -> Vec<Route> {
    let mut routes = list::routes::<List>();
    routes.push(route("/admin/companies/new", get(new)));
    routes
}

pub struct List;

impl AdminList for List {
    type Source = Companies;
    const PATH: &str = "/admin/companies";
    const TITLE: &str = "nav-companies";
    const ACTIONS: &[(&str, &str)] = &[("/admin/companies/new", "companies-new")];
    const CSV_HEADER: &[&str] =
        &["id", "name", "slug", "status", "members", "has_admin", "created"];

    fn open(_: &Portal, admin: &Admin, filters: &Fields) -> platform::Result<Listing<Companies>> {
        companies::list(admin, &filters.parse())
    }

    fn filters(text: &Catalogue) -> Vec<Filter> {
        vec![
            Filter::SEARCH,
            Filter::of::<companies::Filter>(
                text,
                "status",
                "company-status",
                Some("filter-not-archived"),
            ),
            Filter::of::<Sort>(text, "sort", "sort", None),
        ]
    }

    fn table(page: &Page, rows: &[Row]) -> AnyView {
        let text = page.text();
        let rows = rows.iter().map(|Row { company, members, has_able_admin }| {
            let tone = if company.status == Status::Active { Tone::Good } else { Tone::Bad };
            let flag =
                (!has_able_admin).then(|| Tone::Waiting.badge(text.say("company-status-no-admin")));
            [
                two_lines(
                    company.name.to_string(),
                    None,
                    Some(Panel::Admin.company_page(&company.slug)),
                ),
                members.to_string().into_server_view(),
                buttons(
                    [tone.badge(text.name("company-status", company.status))]
                        .into_iter()
                        .chain(flag),
                ),
                no_wrap(text.date(company.created_at)),
            ]
        });
        table(
            text,
            ["section-company", "column-members", "column-status", "column-created"],
            rows,
            "list-no-match",
        )
    }

    fn csv_row(Row { company, members, has_able_admin }: Row) -> Vec<String> {
        vec![
            company.id.to_string(),
            company.name.to_string(),
            company.slug,
            company.status.to_string(),
            members.to_string(),
            has_able_admin.to_string(),
            time_cell(company.created_at),
        ]
    }
}

async fn new(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin().await?, visit.text());
    payment_terms::refresh(visit.portal()).await;
    Ok(visit.page().await?.panel(shell(text, admin.identity().user()), &text.say("companies-new"), |page| {
        let form = page.form::<CreateCompany>("companies-create").values(Fields::default().with(SAME_AS_SHIPPING, "true"));
        view! { <div class="sheet">{company_form(form, CompanyFormParts { company_name: true, ..CompanyFormParts::default() }, true)}</div> }
    }))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/company/create", input = FormPost)]
async fn create_company(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let company =
            accounts::companies::create(visit.portal(), &visit.admin().await?, &fields.parse())
                .await?;
        Ok(Done::go_to(Panel::Admin.company_page(&company.slug))
            .with_notice(visit.success("notice-company-ready")))
    })
    .await
}
