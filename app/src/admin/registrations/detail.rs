//! One registration, with all that a reviewer needs.

use accounts::access::{CompanyKey, Member};
use applications::{
    duplicates::{self, Duplicate, Record},
    review::{self, Review},
};
use axum::{extract::Path, response::Response};
use domain::Fields;
use entity::registration::Stage;
use leptos::prelude::*;
use platform::{Permission, Rule};

use super::{LIST, decision::Decision, team};
use crate::{
    admin::{link, shell},
    form::{Done, FormPost, Refusal, act},
    paths,
    ui::{
        Shell, Tone, application_summary, buttons, company_status_badge, documents,
        review::{stage_badge, tax_check},
        section, two_lines, user_status_badge,
    },
    web::{Failure, Page, Visit, id},
};

pub async fn page(visit: Visit, Path(registration): Path<String>) -> Result<Response, Failure> {
    let (admin, portal, text) = (visit.admin().await?, visit.portal(), visit.text());
    let review = review::load(portal, &admin, id(&registration)?).await?;
    let Review { registration, applicant, .. } = &review;
    let (id, stage, name) =
        (registration.id, registration.stage, registration.application.company_name.as_str());
    let (staff, may_decide) = (
        accounts::staff::colleagues(portal, &admin).await?,
        admin.holds(Permission::ReviewApplications),
    );
    let duplicates = if stage.is_open() {
        Some(duplicates::of(portal, &admin, registration).await?)
    } else {
        None
    };
    let decision = if may_decide && stage.is_in_review() {
        Some(Decision::load(&visit, &admin).await?)
    } else {
        None
    };
    let company = match registration.company_id {
        Some(id) => Some(Member::as_admin(portal, &admin, CompanyKey::Id(id)).await?),
        None => None,
    };
    let actions = company
        .iter()
        .map(|it| link(text, &paths::admin_company(it.company()), "approval-open-company"))
        .collect();
    let shell = Shell {
        context: Some(text.say("event-registration")),
        actions,
        ..shell(&visit, &admin).await?
    };
    Ok(visit.page().await?.panel(shell, name, |page| {
        let inactive = (stage.is_open() && !applicant.is_active()).then(|| {
            let (reason, label) = (text.name("rule", Rule::InactiveApplicant), text.say("approval-applicant"));
            view! { <p class="notice warning">{user_status_badge(text, applicant)} " " {reason} " " {may_decide.then(|| view! { <a href=paths::admin_user(applicant.id)>{label}</a> })}</p> }
        });
        let undelivered = (stage == Stage::Pending && registration.is_undeliverable).then(|| view! { <p class="notice warning">{text.say("prompt-undeliverable")}</p> });
        let resend = (stage == Stage::Pending && applicant.is_active()).then(|| page.form::<ResendRegistration>("prompt-resend").hidden("id", &id).button());
        let delete = may_decide.then(|| page.form::<DeleteRegistration>("button-delete").hidden("id", &id).confirm_button(text.say_with("ask-delete-registration", [("company", name.into())])));
        let tax = registration.tax_key.as_ref().map(|it| section(text.say("tax-check-title"), None, tax_check(text, it, &review.tax_check)));
        let files = (!review.documents.is_empty()).then(|| section(text.say("nav-documents"), None, documents::list(page, &review.documents, |_| Vec::new())));
        let decision = decision.map(|it| it.view(page, &review, &staff, duplicates.as_deref().unwrap_or_default()));
        let assignee = review.people.iter().find(|it| Some(it.id) == registration.assignee_id && stage.is_in_review());
        let assignee = assignee.map(|it| Tone::Plain.badge(text.say_with("review-assigned-to", [("name", it.display_name().into())])));
        view! {
            <p>{stage_badge(text, stage)} " " {assignee} " " {registration.rejection_reason.clone()}</p>
            {inactive}
            {undelivered}
            <div class="card padded">{application_summary(portal, &registration.application)}</div>
            {files}
            {tax}
            {duplicates.as_deref().map(|all| duplicates_card(page, all))}
            {decision}
            {(may_decide && stage.is_open()).then(|| team::assignment(page, registration, &staff))}
            {team::history(page, &review)}
            {buttons(resend.into_iter().chain(delete))}
        }
    }))
}

fn duplicates_card(page: &Page, all: &[Duplicate]) -> AnyView {
    let text = page.text();
    let rows = all.iter().map(|Duplicate { record, reasons }| {
        let reasons = Some(reasons.iter().map(|it| text.name("duplicate", it)).collect::<Vec<_>>().join(" · "));
        match record {
            Record::Company(it) => view! { <li>{two_lines(it.name.to_string(), reasons, Some(paths::admin_company(it)))}{company_status_badge(text, it)}</li> },
            Record::Registration(it) => view! { <li>{two_lines(it.application.company_name.to_string(), reasons, Some(paths::admin_registration(it.id)))}{stage_badge(text, it.stage)}</li> },
        }
    });
    section(
        text.say("review-duplicates"),
        all.is_empty().then(|| text.say("review-no-duplicates")),
        (!all.is_empty()).then(|| view! { <ul class="rows">{rows.collect_view()}</ul> }),
    )
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/resend", input = FormPost)]
async fn resend_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        let email = applications::manage::resend(visit.portal(), &admin, id).await?;
        Ok(Done::go_to(paths::admin_registration(id))
            .with_notice(visit.success_with_email("notice-link-sent", &email)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/delete", input = FormPost)]
async fn delete_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let is_told = applications::manage::delete(
            visit.portal(),
            &visit.admin().await?,
            id(fields.get("id"))?,
        )
        .await?;
        let notice = if is_told {
            "notice-registration-deleted-told"
        } else {
            "notice-registration-deleted"
        };
        Ok(Done::go_to(LIST).with_notice(visit.success(notice)))
    })
    .await
}
