//! A statement of the open amounts, to print or to export.

use axum::{body::Body, response::Response};
use domain::{Date, money::Amount};
use futures_util::{StreamExt, stream};
use islands::copy_and_print::CopyAndPrint;
use leptos::prelude::*;
use orders::statement::{self, Item, PAGE_ITEMS, Statement};
use platform::{
    Permission,
    listing::{self, Total},
    spreadsheet::{self, Cell},
};

use super::{balance, notices};
use crate::{
    company::Tenant,
    server_view::IntoServerView,
    ui::{
        Table, Tone, no_wrap,
        orders::{amount, figures, name, plain_lines},
        pager,
    },
    web::{self, Failure, Page},
};

const CSV_HEADER: [&str; 9] = [
    "order",
    "po_number",
    "location",
    "placed_on",
    "due_on",
    "days_overdue",
    "currency",
    "order_total",
    "open_amount",
];

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (portal, member, text) = (tenant.portal(), &tenant.member, tenant.text());
    member.require(Permission::ViewBalance)?;
    let (title, only) = (text.say("statement-title"), tenant.asked_location()?);
    if let Err(gap) = tenant.coverage.balance() {
        return notices::gap_page(&tenant, &title, gap).await;
    }
    let (statement, number) =
        (Statement::open(portal, member, only).await?, tenant.visit.page_number().max(1));
    let (owed, count, rows) = tokio::try_join!(
        Box::pin(statement.totals(portal)),
        Box::pin(statement.count(portal)),
        Box::pin(statement.page(portal, number)),
    )?;
    let has_next = u64::from(number) * PAGE_ITEMS < count;
    let items = listing::Page { rows, number, has_next, total: Total::Exactly(count) };
    // With nothing open, no row names the location.
    let location = match (only, items.rows.first()) {
        (Some(_), Some(item)) => item.location.clone(),
        (Some(id), None) => Some(orders::budgets::find(portal, member, id).await?.location.name),
        (None, _) => None,
    };
    let export = only.map(|id| format!("?location={id}")).unwrap_or_default();
    let export = tenant.url(&format!("/balance/statement.csv{export}"));
    let content = |page: &Page| {
        let today = portal.today();
        let company = member.company();
        let scope = [
            ("field-account-number", company.account_number.as_ref()),
            ("section-location", location.as_ref()),
        ];
        let scope = scope.into_iter().filter_map(|(label, value)| {
            let value = value?.to_string();
            Some(view! { <div><dt>{text.say(label)}</dt><dd><bdi>{value}</bdi></dd></div> })
        });
        let scope: Vec<_> = scope.collect();
        let lead = text.say_with(
            "statement-lead",
            [("brand", page.brand().into()), ("date", text.day(today).into())],
        );
        let part = (count > PAGE_ITEMS).then(|| {
            let args = [("shown", items.rows.len().into()), ("count", count.into())];
            view! { <p class="muted">{text.say_with("statement-part", args)}</p> }
        });
        let columns = [
            "order-column",
            "order-date",
            "section-location",
            "statement-due",
            "order-total",
            "balance-open",
        ];
        let rows = items.rows.iter().map(|item| row(&tenant, item, today));
        let labels = vec![text.say("statement-print")];
        view! {
            <div class="buttons on-screen">
                <CopyAndPrint text=String::new() labels />
                <a class="button small" href=export download="">{text.say("filter-export")}</a>
            </div>
            {notices::staleness(&tenant, &tenant.coverage)}
            <div class="card padded block statement">
                <div class="heading"><h2><bdi>{company.name.to_string()}</bdi></h2><p class="muted">{lead}</p></div>
                {(!scope.is_empty()).then(|| view! { <dl class="scope">{scope}</dl> })}
                {balance::totals(text, &owed)}
            </div>
            {part}
            {(count > 0).then(|| figures(text, Table::new(columns, rows, "list-empty"), &["order-total", "balance-open"]))}
            {pager(text, &tenant.visit.query(), &items)}
        }
    };
    Box::pin(tenant.page(&title, Vec::new(), content)).await
}

fn row(tenant: &Tenant, Item { due, order, location }: &Item, today: Date) -> [AnyView; 6] {
    let text = tenant.text();
    let when = match due.due_on {
        Some(day) if day < today => {
            view! { <div class="two-lines">{no_wrap(text.day(day))}{Tone::Bad.badge(text.say("balance-overdue"))}</div> }.into_server_view()
        }
        Some(day) => no_wrap(text.day(day)),
        None if due.amount < Amount::ZERO => text.say("order-refund-due").into_server_view(),
        None => text.say("statement-no-date").into_server_view(),
    };
    [
        name(text, order, tenant.url(&format!("/orders/{}", order.id))),
        no_wrap(text.date(order.placed_at)),
        plain_lines(location.as_ref().map(ToString::to_string), None),
        when,
        amount(text, &order.total.of(&order.currency)),
        amount(text, &due.amount.of(&due.currency)),
    ]
}

pub async fn export(tenant: Tenant) -> Result<Response, Failure> {
    let portal = tenant.portal().clone();
    let dues = Statement::open(&portal, &tenant.member, tenant.asked_location()?)
        .await?
        .dues(&portal)
        .await?;
    let name = format!("statement-{}.csv", portal.today());
    let rows = stream::iter(dues).chunks(db::BATCH).then(move |dues| {
        let portal = portal.clone();
        async move {
            let items = statement::with_orders(&portal, dues).await?;
            spreadsheet::write_cells(items.into_iter().map(|item| csv_row(&portal, item)))
        }
    });
    let body = stream::iter([spreadsheet::header(&CSV_HEADER)]).chain(rows);
    Ok(web::download(&name, spreadsheet::CSV, Body::from_stream(body)))
}

fn csv_row(portal: &platform::Portal, Item { due, order, location }: Item) -> [Cell; 9] {
    let placed_on = Date::from_day(portal.settings().time_zone.day_of(order.placed_at));
    let days_overdue = due.due_on.map_or(0, |day| (portal.today().day() - day.day()).max(0));
    [
        Cell::Text(order.name),
        Cell::Text(order.po_number.unwrap_or_default()),
        Cell::Text(location.map(|it| it.to_string()).unwrap_or_default()),
        Cell::Text(placed_on.to_string()),
        Cell::Text(due.due_on.map(String::from).unwrap_or_default()),
        Cell::Text(days_overdue.to_string()),
        Cell::Text(due.currency.to_string()),
        Cell::Amount(order.total.of(&order.currency)),
        Cell::Amount(due.amount.of(&due.currency)),
    ]
}
