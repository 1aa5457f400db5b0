//! What a company owes, in all and by location.

use axum::response::Response;
use domain::money::Amount;
use i18n::Catalogue;
use leptos::prelude::*;
use orders::balance::{self, LocationBalance, Owed};
use platform::Permission;

use super::{credit, notices};
use crate::{
    company::Tenant,
    server_view::IntoServerView,
    ui::{
        Table, buttons,
        orders::{amount, figures, plain_lines},
        pager, two_lines,
    },
    web::Failure,
};

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (portal, member, text) = (tenant.portal(), &tenant.member, tenant.text());
    member.require(Permission::ViewBalance)?;
    let title = text.say("nav-balance");
    if let Err(gap) = tenant.coverage.balance() {
        return notices::gap_page(&tenant, &title, gap).await;
    }
    let (owed, locations, credit, hold) = tokio::try_join!(
        Box::pin(balance::totals(portal, member)),
        Box::pin(balance::page(portal, member, tenant.visit.page_number())),
        Box::pin(orders::credit::of(portal, member)),
        Box::pin(orders::hold(portal, member)),
    )?;
    let actions = vec![tenant.link("/balance/statement", "statement-title")];
    let content = |_: &_| {
        let rows =
            locations.rows.iter().flat_map(|it| it.owed.iter().map(|owed| row(&tenant, it, owed)));
        let amounts @ [open, overdue, next] = ["balance-open", "balance-overdue", "balance-next"];
        let columns = ["section-location", open, overdue, next, "column-actions"];
        let by_location = (!owed.is_empty()).then(|| {
            view! {
                <div class="list-heading"><h2>{text.say("balance-by-location")}</h2></div>
                {figures(text, Table::new(columns, rows, "list-empty"), &amounts)}
            }
        });
        view! {
            {notices::staleness(&tenant, &tenant.coverage)}
            {notices::hold(&tenant, hold.as_ref())}
            <div class="card padded block">{totals(text, &owed)}</div>
            {credit::card(&tenant, credit.as_ref(), &owed)}
            {by_location}
            {pager(text, &tenant.visit.query(), &locations)}
        }
    };
    Box::pin(tenant.page(&title, actions, content)).await
}

/// A row of figures for each currency.
pub(super) fn totals(text: &Catalogue, owed: &[Owed]) -> AnyView {
    if owed.is_empty() {
        return view! { <p>{text.say("balance-nothing")}</p> }.into_server_view();
    }
    let rows = owed.iter().map(|Owed { currency, open, overdue, next }| {
        let money = |value: Amount| amount(text, &value.of(currency));
        let next = next.map(|(day, value)| {
            let label = text.say_with("balance-next-on", [("date", text.day(day).into())]);
            view! { <div><dt>{label}</dt><dd>{money(value)}</dd></div> }
        });
        view! {
            <dl class="key-figures">
                <div><dt>{text.say("balance-open")}</dt><dd>{money(*open)}</dd></div>
                <div class:late={*overdue > Amount::ZERO}><dt>{text.say("balance-overdue")}</dt><dd>{money(*overdue)}</dd></div>
                {next}
            </dl>
        }
    });
    let in_credit = owed
        .iter()
        .any(|it| it.open < Amount::ZERO)
        .then(|| view! { <p class="muted">{text.say("balance-in-credit")}</p> });
    (rows.collect_view(), in_credit).into_server_view()
}

fn row(tenant: &Tenant, location: &LocationBalance, owed: &Owed) -> [AnyView; 5] {
    let text = tenant.text();
    let money = |value: Amount| text.money(&value.of(&owed.currency));
    let name = location
        .name
        .as_ref()
        .map_or_else(|| text.say("balance-other-location"), ToString::to_string);
    let link = |section: &str| {
        location.location_id.map(|id| tenant.url(&format!("{section}location={id}")))
    };
    let statement = link("/balance/statement?").map(|href| {
        view! { <a class="button small" href=href>{text.say("statement-title")}</a> }
            .into_server_view()
    });
    let overdue = amount(text, &owed.overdue.of(&owed.currency));
    [
        two_lines(name, None, link("/orders?status=unpaid&")),
        amount(text, &owed.open.of(&owed.currency)),
        view! { <span class:late={owed.overdue > Amount::ZERO}>{overdue}</span> }
            .into_server_view(),
        plain_lines(owed.next.map(|it| money(it.1)), owed.next.map(|it| text.day(it.0))),
        buttons(statement),
    ]
}
