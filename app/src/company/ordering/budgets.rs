//! The locations' budgets.

use axum::response::Response;
use domain::Fields;
use entity::budget::Period;
use leptos::prelude::*;
use orders::budgets::{self, Row};
use platform::Permission;
use strum::IntoEnumIterator;

use super::{notices, spending};
use crate::{
    company::{Tenant, locations::search_if_long},
    form::{Choice, Done, FormPost, Refusal, act},
    server_view::IntoServerView,
    ui::{buttons, orders::amount_to_edit, pager, section, two_lines},
    web::{Failure, Page},
};

pub async fn list(tenant: Tenant) -> Result<Response, Failure> {
    let (portal, member, text) = (tenant.portal(), &tenant.member, tenant.text());
    let (title, query) = (text.say("nav-budgets"), tenant.visit.query());
    if let Err(gap) = tenant.coverage.orders() {
        return notices::gap_page(&tenant, &title, gap).await;
    }
    let page = budgets::page(portal, member, query.get("q"), tenant.visit.page_number()).await?;
    let hold = orders::hold(portal, member).await?;
    let content = |_: &_| {
        let search = search_if_long(&tenant, page.total);
        let list = if page.rows.is_empty() {
            let nothing = match member.role() {
                _ if query.has("q") => "list-no-match",
                Some(_) => "budgets-none-own",
                None => "budgets-none",
            };
            view! { <p class="card empty">{text.say(nothing)}</p> }.into_server_view()
        } else {
            view! { <div class="card padded">{rows(&tenant, &page.rows)}</div> }.into_server_view()
        };
        view! {
            {notices::staleness(&tenant, &tenant.coverage)}
            {notices::hold(&tenant, hold.as_ref())}
            <p class="muted">{text.say("budgets-lead")}</p>
            {search}
            {list}
            {pager(text, &query, &page)}
        }
    };
    Box::pin(tenant.page(&title, Vec::new(), content)).await
}

pub(super) fn rows(tenant: &Tenant, rows: &[Row]) -> AnyView {
    let rows = rows.iter().map(|Row { location, budget }| {
        let (name, href) =
            (location.name.to_string(), tenant.url(&format!("/budgets/{}", location.id)));
        let content = if let Some(progress) = budget {
            let meter = spending::budget_meter(tenant, &name, progress);
            (two_lines(name, Some(spending::period(tenant, progress)), Some(href)), meter)
        } else {
            let set =
                view! { <a class="button small" href=href>{tenant.text().say("budget-set")}</a> };
            (two_lines(name, None, None), set.into_server_view())
        };
        view! { <li>{content}</li> }
    });
    view! { <ul class="rows budgets">{rows.collect_view()}</ul> }.into_server_view()
}

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (portal, member, text) = (tenant.portal(), &tenant.member, tenant.text());
    if let Err(gap) = tenant.coverage.orders() {
        return notices::gap_page(&tenant, &text.say("nav-budgets"), gap).await;
    }
    let row = budgets::find(portal, member, tenant.id()?).await?;
    let daily = match &row.budget {
        Some(progress) => budgets::daily(portal, progress).await?,
        None => Vec::new(),
    };
    let usual = budgets::usual_currency(portal.reader(), &tenant.coverage, row.location.id).await?;
    let hold = orders::hold(portal, member).await?;
    let content = |page: &Page| {
        let spent = row.budget.as_ref().map(|progress| {
            let chart = progress.spent.is_ok().then(|| spending::chart(&tenant, progress, &daily));
            let meter = spending::budget_meter(&tenant, row.location.name.as_str(), progress);
            section(
                text.say("budget-title"),
                Some(spending::period(&tenant, progress)),
                (meter, chart),
            )
        });
        let form = member.holds(Permission::ManageBudgets).then(|| {
            let currency = usual.map(|it| it.to_string()).unwrap_or_default();
            form(&tenant, page, &row, currency)
        });
        let nothing = (spent.is_none() && form.is_none())
            .then(|| view! { <p class="card empty">{text.say("budget-none")}</p> });
        (
            notices::staleness(&tenant, &tenant.coverage),
            notices::hold(&tenant, hold.as_ref()),
            spent,
            form,
            nothing,
        )
    };
    Box::pin(tenant.page(row.location.name.as_str(), Vec::new(), content)).await
}

fn form(tenant: &Tenant, page: &Page, row: &Row, usual_currency: String) -> AnyView {
    let (text, budget) = (tenant.text(), row.budget.as_ref().map(|it| &it.budget));
    let values = match budget {
        Some(budget) => Fields::default()
            .with("period", budget.period.to_string())
            .with("amount", amount_to_edit(text, &budget.amount.of(&budget.currency)))
            .with("currency", budget.currency.as_str())
            .with("hold_orders", budget.holds_orders.to_string()),
        None => Fields::default()
            .with("period", Period::Monthly.to_string())
            .with("currency", usual_currency),
    };
    let periods = Period::iter().map(|it| Choice(it.to_string(), text.name("budget-period", it)));
    let form = tenant
        .form::<SetBudget>(page, "button-save")
        .hidden("id", &row.location.id)
        .values(values)
        .version(&budgets::version(tenant.portal(), budget))
        .select("period", periods.collect(), None)
        .text("amount", "off", |input| input)
        .text("currency", "off", |input| input.hint(text.say("budget-currency-hint")))
        .switch(
            "hold_orders",
            text.say("field-hold-orders"),
            Some(text.say("budget-hold-hint")),
            false,
        );
    let remove = budget.map(|_| {
        let location = [("location", row.location.name.as_str().into())];
        buttons([tenant
            .form::<RemoveBudget>(page, "budget-remove")
            .hidden("id", &row.location.id)
            .confirm_button(text.say_with("budget-remove-ask", location))])
    });
    let title = if budget.is_some() { "budget-change" } else { "budget-set" };
    section(text.say(title), Some(text.say("budget-form-lead")), (form.view(), remove))
}

#[server(prefix = "/forms", endpoint = "signed-in/company/budget/set", input = FormPost)]
async fn set_budget(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        let location = tenant.id()?;
        Box::pin(budgets::set(tenant.portal(), &tenant.member, location, &fields.parse())).await?;
        Ok(tenant.done(&format!("/budgets/{location}"), "notice-budget-set"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/company/budget/remove", input = FormPost)]
async fn remove_budget(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        budgets::remove(tenant.portal(), &tenant.member, tenant.id()?).await?;
        Ok(tenant.done("/budgets", "notice-budget-removed"))
    })
    .await
}
