use accounts::companies;
use axum::response::Response;
use domain::Fields;
use leptos::prelude::*;
use platform::Permission;

use super::Tenant;
use crate::{
    form::{Done, FormPost, Refusal, act},
    ui::{DescriptionItem, DescriptionList, buttons, section},
    web::{Failure, Page},
};

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (member, text) = (&tenant.member, tenant.text());
    let company = member.company();
    tenant
        .page(&text.say("nav-details"), Vec::new(), |page| {
            let items = view! {
                <DescriptionItem label=text.say("field-company-name") lines=vec![company.name.to_string()] />
                {company.account_number.as_ref().map(|it| view! { <DescriptionItem label=text.say("field-account-number") lines=vec![it.to_string()] /> })}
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
                {member.holds(Permission::RequireSecondFactor).then(|| policy(&tenant, page))}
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
        ("policy-off", form.ask_button(text.say("ask-require-second-factor")))
    };
    section(text.say("policy-title"), Some(text.say(lead)), buttons([change]))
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
