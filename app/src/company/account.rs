//! What the merchant files a company under, and its payment terms.

use accounts::{
    access::Admin,
    companies::{details, terms},
    payment_terms,
};
use axum::response::Response;
use domain::{Fields, Name};
use leptos::prelude::*;
use platform::Permission;

use super::Tenant;
use crate::{
    admin,
    form::{Choice, Done, FormPost, Notice, Refusal, act},
    ui::section,
    web::{Failure, Page},
};

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (member, portal, text) = (&tenant.member, tenant.portal(), tenant.text());
    member.require(Permission::ManageCompanies)?;
    let (company, rep) = (member.company(), details::rep(portal, member).await?);
    let mut staff =
        accounts::staff::colleagues(portal, &Admin::check(tenant.identity.clone())?).await?;
    staff.extend(rep.clone().filter(|rep| rep.deleted_at.is_some()));
    let values = Fields::default()
        .with("account_number", company.account_number.as_ref().map_or("", Name::as_str))
        .with("tags", company.tags.joined())
        .with("customer_since", company.customer_since.map(String::from).unwrap_or_default())
        .with("rep", company.rep_id.map(|id| id.to_string()).unwrap_or_default());
    tenant
        .page(&text.say("account-edit"), Vec::new(), |page| {
            let form = tenant
                .form::<ChangeAccount>(page, "button-save")
                .values(values)
                .version(&details::version(company, rep.as_ref()))
                .text("account_number", "off", |input| {
                    input.optional().hint(text.say("account-number-hint"))
                })
                .optional_select("rep", admin::rep_choices(&staff, company.rep_id))
                .text("tags", "off", |input| input.optional().hint(text.say("account-tags-hint")))
                .typed("customer_since", "date", None, false);
            section(text.say("account-title"), Some(text.say("account-lead")), form.view())
        })
        .await
}

pub(super) fn terms_section(
    tenant: &Tenant,
    page: &Page,
    in_use: &[(Option<String>, u64)],
) -> AnyView {
    let (portal, text) = (tenant.portal(), tenant.text());
    let rows = in_use.iter().map(|(id, count)| {
        let name = id.as_ref().map_or_else(|| text.say("fact-not-set"), |id| payment_terms::label(portal, id));
        view! { <li><strong>{name}</strong><span class="muted">{text.say_with("locations-count", [("count", (*count).into())])}</span></li> }
    });
    let form = tenant.member.holds(Permission::ManageCompanies).then(|| {
        let choices =
            payment_terms::known(portal).into_iter().map(|it| Choice(it.id, it.name)).collect();
        tenant
            .form::<SetTerms>(page, "terms-set-all")
            .select("payment_terms_id", choices, None)
            .view()
    });
    section(
        text.say("section-terms"),
        None,
        view! { <ul class="rows">{rows.collect_view()}</ul>{form} },
    )
}

#[server(prefix = "/forms", endpoint = "signed-in/company/account", input = FormPost)]
async fn change_account(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        details::change(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant.done("", "notice-saved"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/company/terms", input = FormPost)]
async fn set_terms(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        let count = terms::set_for_all(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant.done_with_notice(
            "",
            Notice::Success(tenant.text().say_with("notice-terms-set", [("count", count.into())])),
        ))
    })
    .await
}
