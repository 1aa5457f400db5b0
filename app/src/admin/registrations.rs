use accounts::access::{Admin, CompanyKey, Member};
use applications::{self, approval, queries::Registrations};
use axum::{extract::Path, response::Response, routing::get};
use domain::{Fields, Panel};
use entity::{
    RegistrationId,
    registration::{Model, Stage},
};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{Permission, Portal, Rule, listing::Listing};
use service::bulk::BulkAction;

use super::{
    Section,
    list::{self, AdminList, FilterContext, cell, time_cell},
    shell,
};
use crate::{
    form::{Choice, Done, FormPost, Refusal, act},
    paths,
    ui::{
        Icon, Shell, Sorting, Table, Tone, application_summary, buttons, date_and_time,
        filters::Filter, section, two_lines, user_status_badge,
    },
    web::{Failure, Page, Route, Visit, id, route},
};

pub(super) const SECTION: Section = Section {
    path: List::PATH,
    label: List::TITLE,
    icon: Icon::Tray,
    permission: Permission::ViewApplications,
    routes,
};

fn routes() -> Vec<Route> {
    let mut routes = list::routes::<List>();
    routes.push(route("/admin/registrations/{id}", get(detail)));
    routes
}

fn path(id: RegistrationId) -> String {
    format!("{}/{id}", List::PATH)
}

pub struct List;

impl AdminList for List {
    type Source = Registrations;
    const PATH: &str = "/admin/registrations";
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
        first.into_iter().chain(context.rep_filter(None)).chain(rest).collect()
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
                two_lines(application.company_name.to_string(), country, Some(path(*id))),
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

fn stage_badge(text: &Catalogue, stage: Stage) -> AnyView {
    let tone = match stage {
        Stage::Pending | Stage::AwaitingApproval => Tone::Waiting,
        Stage::Confirmed => Tone::Good,
        Stage::Rejected => Tone::Bad,
        Stage::Superseded => Tone::Plain,
    };
    tone.badge(text.name("stage", stage))
}

async fn detail(visit: Visit, Path(registration): Path<String>) -> Result<Response, Failure> {
    let (admin, text) = (visit.admin().await?, visit.text());
    let (
        Model {
            id,
            application,
            stage,
            rejection_reason,
            is_undeliverable,
            rep_id,
            company_id,
            ..
        },
        applicant,
    ) = approval::get(visit.portal(), &admin, id(&registration)?).await?;
    let (staff, may_decide) = (
        accounts::staff::colleagues(visit.portal(), &admin).await?,
        admin.holds(Permission::ReviewApplications),
    );
    let company = match company_id {
        Some(id) => Some(Member::as_admin(visit.portal(), &admin, CompanyKey::Id(id)).await?),
        None => None,
    };
    let actions = company
        .iter()
        .map(|it| super::link(text, &paths::admin_company(it.company()), "approval-open-company"))
        .collect();
    let (shell, name) = (
        Shell {
            context: Some(text.say("event-registration")),
            actions,
            ..shell(&visit, &admin).await?
        },
        application.company_name.as_str(),
    );
    Ok(visit.page().await?.panel(shell, name, |page| {
        let decision = (may_decide && stage == Stage::AwaitingApproval).then(|| {
            let approve = page.form::<ApproveRegistration>("approval-approve").hidden("id", &id).text("company_name", "off", |input| input);
            let reject = page.form::<RejectRegistration>("approval-reject").hidden("id", &id).text("reason", "off", |input| input);
            let approve = approve.values(Fields::default().with("company_name", name));
            view! {
                <div class="pair">
                    {applicant.is_active().then(|| section(text.say("approval-approve"), Some(text.say("approval-approve-lead")), approve.view()))}
                    {section(text.say("approval-reject"), Some(text.say("approval-reject-lead")), reject.view())}
                </div>
            }
        });
        let is_open = matches!(stage, Stage::Pending | Stage::AwaitingApproval);
        let inactive = (is_open && !applicant.is_active()).then(|| {
            let (reason, label) = (text.name("rule", Rule::InactiveApplicant), text.say("approval-applicant"));
            view! { <p class="notice warning">{user_status_badge(text, &applicant)} " " {reason} " " {may_decide.then(|| view! { <a href=paths::admin_user(applicant.id)>{label}</a> })}</p> }
        });
        let undelivered = (stage == Stage::Pending && is_undeliverable).then(|| view! { <p class="notice warning">{text.say("prompt-undeliverable")}</p> });
        let resend = (stage == Stage::Pending && applicant.is_active()).then(|| page.form::<ResendRegistration>("prompt-resend").hidden("id", &id).button());
        let delete = may_decide.then(|| page.form::<DeleteRegistration>("button-delete").hidden("id", &id).confirm_button(text.say_with("ask-delete-registration", [("company", name.into())])));
        let rep = (may_decide && is_open).then(|| {
            let form = page.form::<AssignRegistration>("rep-assign").hidden("id", &id).optional_select("rep", super::rep_choices(&staff, rep_id));
            section(text.say("rep-title"), Some(text.say("rep-application-lead")), form.values(Fields::default().with("rep", cell(rep_id))).view())
        });
        view! {
            <p>{stage_badge(text, stage)} " " {rejection_reason}</p>
            {inactive}
            {undelivered}
            <div class="card padded">{application_summary(page.portal(), &application)}</div>
            {decision}
            {rep}
            {buttons(resend.into_iter().chain(delete))}
        }
    }))
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/approve", input = FormPost)]
async fn approve_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let company = approval::approve(
            visit.portal(),
            &visit.admin().await?,
            id(fields.get("id"))?,
            &fields.parse(),
        )
        .await?;
        Ok(Done::go_to(Panel::Admin.company_page(&company.slug))
            .with_notice(visit.success("notice-approved")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/reject", input = FormPost)]
async fn reject_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        approval::reject(
            visit.portal(),
            &visit.admin().await?,
            id(fields.get("id"))?,
            &fields.parse(),
        )
        .await?;
        Ok(Done::go_to(List::PATH).with_notice(visit.success("notice-rejected")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/resend", input = FormPost)]
async fn resend_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        let email = approval::resend(visit.portal(), &admin, id).await?;
        Ok(Done::go_to(path(id)).with_notice(visit.success_with_email("notice-link-sent", &email)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/delete", input = FormPost)]
async fn delete_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let is_told =
            approval::delete(visit.portal(), &visit.admin().await?, id(fields.get("id"))?).await?;
        let notice = if is_told {
            "notice-registration-deleted-told"
        } else {
            "notice-registration-deleted"
        };
        Ok(Done::go_to(List::PATH).with_notice(visit.success(notice)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/assign", input = FormPost)]
async fn assign_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        approval::assign_rep(visit.portal(), &admin, id, &fields.parse()).await?;
        Ok(Done::go_to(path(id)).with_notice(visit.success("notice-saved")))
    })
    .await
}
