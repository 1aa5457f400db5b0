//! The list of a company's orders.

use std::collections::BTreeMap;

use axum::response::Response;
use domain::Role;
use leptos::prelude::*;
use orders::{
    coverage::Gap,
    list::{self, Row, StatusFilter},
};
use platform::Error;

use super::{notices, order_now};
use crate::{
    company::Tenant,
    form::Choice,
    ui::{
        self, Table,
        filters::{self, Filter},
        orders::{amount, delivery, figures, payment_and_due_date},
        pager, total,
    },
    web::Failure,
};

/// With more locations there is no drop-down, and the balance links to each one's orders.
const MAX_LOCATIONS_OFFERED: u64 = 200;

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (portal, member, text) = (tenant.portal(), &tenant.member, tenant.text());
    let (title, query, coverage) = (text.say("nav-orders"), tenant.visit.query(), &tenant.coverage);
    if let Err(gap) = coverage.orders() {
        return notices::gap_page(&tenant, &title, gap).await;
    }
    let (orders, errors) = match list::open(portal, member, &query.parse()).await {
        Ok(listing) => {
            (Some(listing.page(portal, tenant.visit.page_number()).await?), BTreeMap::new())
        }
        Err(error @ Error::Invalid(_)) => (None, error.explain(text).fields),
        Err(error) => return Err(error.into()),
    };
    let locations = orders::locations::first_own(portal, member, MAX_LOCATIONS_OFFERED + 1).await?;
    let has_choice = (2..=MAX_LOCATIONS_OFFERED).contains(&(locations.len() as u64));
    let shown =
        locations.iter().filter(|it| has_choice || it.id.to_string() == query.get("location"));
    let shown: Vec<_> = shown.map(|it| Choice(it.id.to_string(), it.name.to_string())).collect();
    let controls = [
        Some(Filter::SEARCH),
        Some(Filter::of::<StatusFilter>(text, "status", "order-filter", Some("filter-any"))),
        (!shown.is_empty()).then(|| Filter::among(text, "location", shown)),
        Some(Filter::FROM),
        Some(Filter::TO),
    ];
    let controls: Vec<Filter> = controls.into_iter().flatten().collect();
    let is_filtered = query.iter().any(|(name, value)| name != "page" && !value.is_empty());
    let actions = order_now::button(&tenant).into_iter().collect();
    let content = |_: &_| {
        let loading =
            coverage.is_loading().then(|| notices::warning(text.say(Gap::Loading.message())));
        let own = (member.role() == Some(Role::Buyer))
            .then(|| view! { <p class="muted">{text.say("orders-own-only")}</p> });
        let orders = orders.map(|orders| {
            let rows = table(
                &tenant,
                &orders.rows,
                if is_filtered { "list-no-match" } else { "orders-none" },
            );
            (total(text, &orders), rows, pager(text, &query, &orders))
        });
        let filters = filters::form(text, (tenant.visit.path(), false), &controls, &query, &errors);
        (loading, notices::staleness(&tenant, coverage), own, filters, orders)
    };
    tenant.page(&title, actions, content).await
}

pub(super) fn table(tenant: &Tenant, rows: &[Row], when_empty: &'static str) -> AnyView {
    let (text, today) = (tenant.text(), tenant.portal().today());
    let rows = rows.iter().map(|Row { order, location, buyer }| {
        let location = location.as_ref().map(ToString::to_string);
        let buyer = buyer.as_ref().map(|it| ui::user_name(text, it));
        [
            ui::orders::name(text, order, tenant.url(&format!("/orders/{}", order.id))),
            ui::no_wrap(text.date(order.placed_at)),
            ui::orders::plain_lines(location, buyer),
            amount(text, &order.total.of(&order.currency)),
            payment_and_due_date(text, order, today),
            delivery(text, order),
        ]
    });
    let columns = [
        "order-column",
        "order-date",
        "section-location",
        "order-total",
        "order-payment",
        "order-delivery",
    ];
    figures(text, Table::new(columns, rows, when_empty), &["order-total"])
}
