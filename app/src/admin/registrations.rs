use accounts::access::Admin;
use applications::{self, approval, queries::Registrations};
use axum::{extract::Path, response::Response, routing::get};
use domain::{Fields, Panel};
use entity::{
    RegistrationId,
    registration::{Model, Stage},
};
use i18n::Catalogue;
use leptos::prelude::*;
use platform::{Portal, Rule, listing::Listing};

use super::{
    Section,
    filters::Filter,
    list::{self, AdminList, cell, time_cell},
    shell,
};
use crate::{
    form::{Done, FormPost, Refusal, act},
    paths,
    ui::{
        Icon, Shell, Tone, application_summary, buttons, date_and_time, section, table, two_lines,
        user_status_badge,
    },
    web::{Failure, Page, Route, Visit, id, route},
};

pub(super) const SECTION: Section =
    Section { path: List::PATH, label: List::TITLE, icon: Icon::Tray, routes };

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
        _: &Portal,
        admin: &Admin,
        filters: &Fields,
    ) -> platform::Result<Listing<Registrations>> {
        applications::queries::list(admin, &filters.parse())
    }

    fn filters(text: &Catalogue) -> Vec<Filter> {
        vec![Filter::SEARCH, Filter::of::<Stage>(text, "stage", "stage", Some("filter-open"))]
    }

    fn table(page: &Page, rows: &[Model]) -> AnyView {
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
        table(
            text,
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
    let (Model { id, application, stage, rejection_reason, is_undeliverable, .. }, applicant) =
        approval::get(visit.portal(), &admin, id(&registration)?).await?;
    let (shell, name) = (
        Shell {
            context: Some(text.say("event-registration")),
            ..shell(text, admin.identity().user())
        },
        application.company_name.as_str(),
    );
    Ok(visit.page().await?.panel(shell, name, |page| {
        let decision = (stage == Stage::AwaitingApproval).then(|| {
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
            view! { <p class="notice warning">{user_status_badge(text, &applicant)} " " {reason} " " <a href=paths::admin_user(applicant.id)>{label}</a></p> }
        });
        let undelivered = (stage == Stage::Pending && is_undeliverable).then(|| view! { <p class="notice warning">{text.say("prompt-undeliverable")}</p> });
        let resend = (stage == Stage::Pending && applicant.is_active()).then(|| page.form::<ResendRegistration>("prompt-resend").hidden("id", &id).button());
        let delete = page.form::<DeleteRegistration>("button-delete").hidden("id", &id).confirm_button(text.say_with("ask-delete-registration", [("company", name.into())]));
        view! {
            <p>{stage_badge(text, stage)} " " {rejection_reason}</p>
            {inactive}
            {undelivered}
            <div class="card padded">{application_summary(page.portal(), &application)}</div>
            {decision}
            {buttons(resend.into_iter().chain([delete]))}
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
