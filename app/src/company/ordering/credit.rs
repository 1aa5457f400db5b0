//! A company's credit limit.

use axum::response::Response;
use domain::{Fields, money::Amount};
use leptos::prelude::*;
use orders::{
    balance::{self, Owed},
    credit::{self, Credit},
};
use platform::Permission;

use super::{notices, spending};
use crate::{
    company::Tenant,
    form::{Done, FormPost, Refusal, act},
    server_view::IntoServerView,
    ui::{buttons, orders::amount_to_edit, section},
    web::{Failure, Page},
};

/// Nothing if there is no limit and the reader cannot set one.
pub(super) fn card(tenant: &Tenant, credit: Option<&Credit>, owed: &[Owed]) -> Option<AnyView> {
    let text = tenant.text();
    let edit = tenant.member.holds(Permission::ManageCompanies).then(|| {
        let label = text.say(edit_label(credit));
        buttons([view! { <a class="button small" href=tenant.url("/credit-limit")>{label}</a> }
            .into_server_view()])
    });
    let lead = credit.map_or("credit-none", |_| "credit-lead");
    let content = (credit.map(|it| meter(tenant, it, owed)), edit);
    (content.0.is_some() || content.1.is_some())
        .then(|| section(text.say("credit-title"), Some(text.say(lead)), content))
}

pub(super) fn edit_label(credit: Option<&Credit>) -> &'static str {
    credit.map_or("credit-set", |_| "credit-change")
}

/// With other currencies in `owed`, it says why its figure matches none of them.
pub(super) fn meter(tenant: &Tenant, Credit { limit, used }: &Credit, owed: &[Owed]) -> AnyView {
    let is_converted =
        used.is_ok_and(|it| !it.is_partial) && owed.iter().any(|it| it.currency != limit.currency);
    let note =
        is_converted.then(|| view! { <p class="muted">{tenant.text().say("meter-converted")}</p> });
    let used = used.map(|used| orders::Total { amount: used.amount.max(Amount::ZERO), ..used });
    let meter = spending::meter(
        tenant,
        &tenant.text().say("credit-title"),
        used,
        &limit.amount.of(&limit.currency),
    );
    (meter, note).into_server_view()
}

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (portal, text) = (tenant.portal(), tenant.text());
    tenant.member.require(Permission::ManageCompanies)?;
    let credit = credit::of(portal, &tenant.member).await?;
    let owed = match tenant.coverage.balance() {
        Ok(()) => balance::totals(portal, &tenant.member).await?,
        Err(_) => Vec::new(),
    };
    let limit = credit.as_ref().map(|it| &it.limit);
    let currency = limit.map(|it| &it.currency).or(tenant.coverage.currency.as_ref());
    let values = Fields::default()
        .with(
            "amount",
            limit.map(|it| amount_to_edit(text, &it.amount.of(&it.currency))).unwrap_or_default(),
        )
        .with("currency", currency.map(ToString::to_string).unwrap_or_default());
    let content = |page: &Page| {
        let gap = tenant.coverage.balance().err().map(|gap| {
            // While the orders are loaded again, a hold stays as it is.
            let effect = if limit.is_some_and(|it| it.is_holding) {
                "hold-credit"
            } else {
                "credit-no-effect"
            };
            notices::warning(format!("{} {}", notices::explain(&tenant, gap), text.say(effect)))
        });
        let form = tenant
            .form::<SetCreditLimit>(page, "button-save")
            .values(values)
            .version(&credit::version(limit))
            .text("amount", "off", |input| input)
            .text("currency", "off", |input| input.hint(text.say("budget-currency-hint")));
        let remove = limit.map(|_| {
            buttons([tenant
                .form::<RemoveCreditLimit>(page, "credit-remove")
                .confirm_button(text.say("credit-remove-ask"))])
        });
        let used = credit.as_ref().filter(|_| gap.is_none()).map(|it| meter(&tenant, it, &owed));
        let title = text.say(edit_label(credit.as_ref()));
        (gap, section(title, Some(text.say("credit-lead")), (used, form.view(), remove)))
    };
    tenant.page(&text.say("credit-title"), Vec::new(), content).await
}

#[server(prefix = "/forms", endpoint = "signed-in/company/credit-limit/set", input = FormPost)]
async fn set_credit_limit(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        Box::pin(credit::set(tenant.portal(), &tenant.member, &fields.parse())).await?;
        Ok(tenant.done("", "notice-credit-limit-set"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/company/credit-limit/remove", input = FormPost)]
async fn remove_credit_limit(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        credit::remove(tenant.portal(), &tenant.member).await?;
        Ok(tenant.done("", "notice-credit-limit-removed"))
    })
    .await
}
