use accounts::{
    access::Admin,
    payment_terms,
    queries::companies::{self, Companies, Row, Sort},
};
use axum::{response::Response, routing::get};
use domain::{Fields, Panel, SAME_AS_SHIPPING};
use leptos::prelude::*;
use platform::{Permission, Portal, listing::Listing};
use service::bulk::BulkAction;

use super::{
    Section,
    list::{self, AdminList, FilterContext, cell, time_cell},
    shell,
};
use crate::{
    form::{Choice, Done, FormPost, Refusal, act},
    paths,
    registration::{CompanyFormParts, company_form},
    server_view::IntoServerView,
    ui::{
        Icon, Sorting, Table, Tone, buttons, company_status_badge, filters::Filter, no_wrap,
        two_lines, user_name,
    },
    web::{Failure, Page, Route, Visit, route},
};

pub(super) const SECTION: Section = Section {
    path: List::PATH,
    label: List::TITLE,
    icon: Icon::Building,
    permission: Permission::ViewCustomers,
    routes,
};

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
    const ACTIONS: &[(&str, &str, Permission)] = &[
        (super::import::COMPANIES_PATH, "import-companies-title", Permission::ImportCustomers),
        ("/admin/companies/new", "companies-new", Permission::ManageCompanies),
    ];
    const BULK_ACTIONS: &[BulkAction] = &BulkAction::ON_COMPANIES;
    const SORTINGS: &[Sorting] = &[
        Sorting::by_name("section-company"),
        Sorting {
            column: "field-account-number",
            ascending: "account_number",
            descending: "account_number_descending",
        },
        Sorting::by_age("column-created"),
    ];
    const HAS_FORM_COLUMNS: bool = true;
    const CSV_HEADER: &[&str] = &[
        "id",
        "name",
        "slug",
        "status",
        "members",
        "has_admin",
        "created",
        "account_number",
        "rep",
        "tags",
    ];

    fn open(
        portal: &Portal,
        admin: &Admin,
        filters: &Fields,
    ) -> platform::Result<Listing<Companies>> {
        companies::list(portal, admin, &filters.parse())
    }

    fn filters(context @ FilterContext { text, .. }: &FilterContext<'_>) -> Vec<Filter> {
        let status = Filter::of::<companies::Filter>(
            text,
            "status",
            "company-status",
            Some("filter-not-archived"),
        );
        let rep =
            context.rep_filter(Some(Choice(companies::NO_REP.to_owned(), text.say("rep-none"))));
        let rest = [
            Filter::Input("tag", "search"),
            Filter::FROM,
            Filter::TO,
            Filter::of::<Sort>(text, "sort", "sort", None),
        ];
        [Filter::SEARCH, status].into_iter().chain(rep).chain(rest).collect()
    }

    fn selection(Row { company, .. }: &Row) -> Option<(String, String)> {
        Some((company.id.to_string(), company.name.to_string()))
    }

    fn table(page: &Page, rows: &[Row]) -> Table {
        let text = page.text();
        let rows = rows.iter().map(|Row { company, members, rep, has_able_admin }| {
            let flag =
                (!has_able_admin).then(|| Tone::Waiting.badge(text.say("company-status-no-admin")));
            let tags = Some(company.tags.joined()).filter(|tags| !tags.is_empty());
            [
                two_lines(company.name.to_string(), tags, Some(paths::admin_company(company))),
                company.account_number.as_ref().map(ToString::to_string).into_server_view(),
                rep.as_ref().map(|rep| user_name(text, rep)).into_server_view(),
                text.number(members.unsigned_abs()).into_server_view(),
                buttons([company_status_badge(text, company)].into_iter().chain(flag)),
                no_wrap(text.date(company.created_at)),
            ]
        });
        Table::new(
            [
                "section-company",
                "field-account-number",
                "field-rep",
                "column-members",
                "column-status",
                "column-created",
            ],
            rows,
            "list-no-match",
        )
    }

    async fn form_columns(
        portal: &Portal,
        rows: &[Row],
    ) -> platform::Result<Vec<list::FormColumns>> {
        let ids: Vec<_> = rows.iter().map(|it| it.company.id).collect();
        let mut answers =
            accounts::application_form::answers_of_all(portal.reader(), ids.clone()).await?;
        let mut tax_ids = accounts::companies::commerce::tax_ids(portal, ids.clone()).await?;
        Ok(ids
            .iter()
            .map(|id| list::FormColumns {
                tax_id: tax_ids.remove(id),
                answers: answers.remove(id).unwrap_or_default(),
            })
            .collect())
    }

    fn csv_row(Row { company, members, rep, has_able_admin }: Row) -> Vec<String> {
        vec![
            company.id.to_string(),
            company.name.to_string(),
            company.slug,
            company.status.to_string(),
            members.to_string(),
            has_able_admin.to_string(),
            time_cell(company.created_at),
            cell(company.account_number),
            cell(rep.map(|rep| rep.handle())),
            company.tags.joined(),
        ]
    }
}

async fn new(visit: Visit) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin_with(Permission::ManageCompanies).await?, visit.text());
    payment_terms::refresh(visit.portal()).await;
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("companies-new"), |page| {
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
