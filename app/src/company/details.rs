use accounts::companies;
use axum::response::Response;
use domain::{Fields, Problem};
use entity::company::Status;
use leptos::prelude::*;
use platform::Error;

use super::Tenant;
use crate::{
    admin,
    form::{Done, FormPost, Refusal, act},
    ui::{DescriptionItem, DescriptionList, buttons, section},
    web::{Failure, Page},
};

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (member, text) = (&tenant.member, tenant.text());
    let (company, sync_status) =
        (member.company(), shopify_sync::admin::status(tenant.portal(), member).await?);
    tenant
        .page(&text.say("nav-details"), Vec::new(), |page| {
            let items = view! {
                <DescriptionItem label=text.say("field-company-name") lines=vec![company.name.to_string()] />
                <DescriptionItem label=text.say("column-status") lines=vec![text.name("company-status", company.status)] />
                <DescriptionItem label=text.say("column-created") lines=vec![text.date(company.created_at)] />
                <DescriptionItem label=text.say("details-id") lines=vec![company.id.to_string()] />
            };
            let rename = member.runs_company().then(|| {
                let form = tenant.form::<RenameCompany>(page, "button-save").text("company_name", "off", |input| input);
                let form = form.values(Fields::default().with("company_name", company.name.as_str())).version(&companies::version(company));
                section(text.say("details-rename"), Some(text.say("details-rename-lead")), form.view())
            });
            view! {
                <div class="card padded"><DescriptionList>{items}</DescriptionList></div>
                {rename}
                {member.runs_company().then(|| policy(&tenant, page))}
                {sync_status.map(|sync_status| admin::shopify::card(page, &sync_status))}
                {member.is_portal_admin().then(|| access(&tenant, page))}
            }
        })
        .await
}

fn policy(tenant: &Tenant, page: &Page) -> AnyView {
    let text = tenant.text();
    let (lead, change) = if tenant.member.company().requires_second_factor {
        ("policy-on", tenant.form::<SetFactorPolicy>(page, "policy-relax").button())
    } else {
        let form =
            tenant.form::<SetFactorPolicy>(page, "policy-require").hidden("required", "true");
        ("policy-off", form.confirm_button(text.say("ask-require-second-factor")))
    };
    section(text.say("policy-title"), Some(text.say(lead)), buttons([change]))
}

fn access(tenant: &Tenant, page: &Page) -> AnyView {
    let (text, company) = (tenant.text(), tenant.member.company());
    let changes = [
        (Status::Active, "details-restore", None),
        (Status::Suspended, "details-suspend", Some("ask-suspend")),
        (Status::Archived, "details-archive", Some("ask-archive")),
    ];
    let changes = changes.into_iter().filter(|(status, ..)| *status != company.status).map(
        |(status, label, question)| {
            let form = tenant.form::<SetCompanyStatus>(page, label).hidden("status", &status);
            match question {
                Some(question) => {
                    let question =
                        text.say_with(question, [("company", company.name.as_str().into())]);
                    form.confirm_button(admin::shopify::with_effect_in_store(
                        page,
                        question,
                        "revocation-company",
                    ))
                }
                None => form.button(),
            }
        },
    );
    section(text.say("details-access"), Some(text.say("details-access-lead")), buttons(changes))
}

#[server(prefix = "/forms", endpoint = "signed-in/company/rename", input = FormPost)]
async fn rename_company(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        companies::rename(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant.done("/details", "notice-saved"))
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
        companies::set_status(tenant.portal(), &tenant.member, status).await?;
        Ok(tenant.done("/details", "notice-saved"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/company/second-factor", input = FormPost)]
async fn set_factor_policy(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (tenant, is_required) =
            (Tenant::posted(visit, &fields).await?, fields.get("required") == "true");
        companies::require_second_factor(tenant.portal(), &tenant.member, is_required).await?;
        Ok(tenant.done("/details", "notice-saved"))
    })
    .await
}
