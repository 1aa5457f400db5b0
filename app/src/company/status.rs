//! Suspending, archiving and restoring a company.

use accounts::companies::status;
use axum::response::Response;
use domain::{Fields, Problem};
use entity::company::Status;
use leptos::prelude::*;
use platform::{Error, Permission};

use super::Tenant;
use crate::{
    admin::shopify::with_effect_in_store,
    form::{Done, FormPost, Refusal, act},
    server_view::IntoServerView,
    ui::{buttons, section},
    web::{Failure, Page},
};

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    tenant.member.require(Permission::ManageCompanies)?;
    let text = tenant.text();
    tenant
        .page(&text.say("suspend-title"), Vec::new(), |page| {
            let form = tenant
                .form::<SuspendCompany>(page, "details-suspend")
                .text("reason", "off", |input| {
                    input.optional().hint(text.say("suspend-reason-hint"))
                })
                .checkbox("notify");
            section(
                text.say("details-access"),
                Some(question(&tenant, page, "ask-suspend")),
                form.view(),
            )
        })
        .await
}

pub(super) fn card(tenant: &Tenant, page: &Page) -> AnyView {
    let (text, current) = (tenant.text(), tenant.member.company().status);
    let form = |status: Status, label| {
        tenant.form::<SetCompanyStatus>(page, label).hidden("status", &status)
    };
    let changes = [
        (current != Status::Active).then(|| form(Status::Active, "details-restore").button()),
        (current != Status::Suspended).then(|| view! { <a class="button small" href=tenant.url("/suspend")>{text.say("details-suspend")}</a> }.into_server_view()),
        (current != Status::Archived).then(|| form(Status::Archived, "details-archive").ask_button(question(tenant, page, "ask-archive"))),
    ];
    section(
        text.say("details-access"),
        Some(text.say("details-access-lead")),
        buttons(changes.into_iter().flatten()),
    )
}

fn question(tenant: &Tenant, page: &Page, id: &str) -> String {
    let question =
        tenant.text().say_with(id, [("company", tenant.member.company().name.as_str().into())]);
    with_effect_in_store(page, question, "revocation-company")
}

#[server(prefix = "/forms", endpoint = "signed-in/company/suspend", input = FormPost)]
async fn suspend_company(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        let mailed = status::suspend(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant.done_with_notice("", tenant.visit.success_with_count("notice-suspended", mailed)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/company/status", input = FormPost)]
async fn set_company_status(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        let status = fields
            .get("status")
            .parse()
            .map_err(|_| Error::field("status", Problem::UnknownChoice))?;
        status::set(tenant.portal(), &tenant.member, status).await?;
        Ok(tenant.done("", "notice-saved"))
    })
    .await
}
