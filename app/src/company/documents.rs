//! A company's documents.

use accounts::companies::commerce::exemption_label;
use applications::documents;
use axum::response::Response;
use domain::Fields;
use entity::document;
use leptos::prelude::*;
use platform::Permission;

use super::Tenant;
use crate::{
    form::{Done, FormPost, Notice, Refusal, act},
    ui::{self, pager, section},
    web::{Failure, Page},
};

const SECTION: &str = "/documents";

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (member, text) = (&tenant.member, tenant.text());
    let all = documents::of_company(tenant.portal(), member, tenant.visit.page_number()).await?;
    let content = |page: &Page| {
        let add = member.holds(Permission::AddDocuments).then(|| {
            let form =
                ui::documents::fields(tenant.form::<AddDocument>(page, "documents-add"), false);
            let form = form.switch(
                "certificate",
                text.say("field-certificate"),
                Some(text.say("documents-certificate-hint")),
                false,
            );
            section(text.say("documents-add"), None, form.view())
        });
        let lead = all.rows.is_empty().then(|| text.say("documents-none"));
        let list = ui::documents::list(page, &all.rows, |it| actions(&tenant, page, it));
        (
            section(text.say("documents-on-file"), lead, list),
            pager(text, &Fields::default(), &all),
            add,
        )
    };
    tenant.page(&text.say("nav-documents"), Vec::new(), content).await
}

fn actions(tenant: &Tenant, page: &Page, document: &document::Model) -> Vec<AnyView> {
    if !tenant.member.holds(Permission::ManageCompanies) {
        return Vec::new();
    }
    let is_open = document.is_certificate
        && document.accepted_at.is_none()
        && !documents::has_expired(tenant.portal(), document);
    let accept = is_open.then(|| {
        tenant
            .form::<AcceptCertificate>(page, "documents-accept")
            .hidden("id", &document.id)
            .button()
    });
    let question =
        tenant.text().say_with("ask-delete-document", [("name", (&document.name).into())]);
    let delete = tenant
        .form::<DeleteDocument>(page, "button-delete")
        .hidden("id", &document.id)
        .confirm_button(question);
    accept.into_iter().chain([delete]).collect()
}

#[server(prefix = "/forms", endpoint = "signed-in/document/add", input = FormPost)]
pub async fn add_document(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        let document = documents::add(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant.done(
            SECTION,
            if document.is_certificate {
                "notice-certificate-added"
            } else {
                "notice-document-added"
            },
        ))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/document/accept", input = FormPost)]
async fn accept_certificate(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        let text = tenant.text();
        let notice = match documents::accept(tenant.portal(), &tenant.member, tenant.id()?).await? {
            Some(exemption) => text.say_with(
                "notice-certificate-exempts",
                [("exemption", exemption_label(text, &exemption).into())],
            ),
            None => text.say("notice-certificate-accepted"),
        };
        Ok(tenant.done_with_notice(SECTION, Notice::Success(notice)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/document/delete", input = FormPost)]
async fn delete_document(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        documents::delete(tenant.portal(), &tenant.member, tenant.id()?).await?;
        Ok(tenant.done(SECTION, "notice-document-deleted"))
    })
    .await
}
