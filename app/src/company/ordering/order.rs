//! One order's page.

use axum::response::Response;
use domain::money::Amount;
use entity::{
    order::{self, Status},
    order_details::{Details, Line, Shipment, Tracking},
};
use i18n::Catalogue;
use leptos::prelude::*;
use orders::{
    list::{self, Row},
    storefront,
};

use super::notices;
use crate::{
    company::Tenant,
    server_view::IntoServerView,
    ui::{
        self, Table, description_list,
        orders::{amount, delivery, figures, payment},
        section, two_lines,
    },
    web::Failure,
};

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (portal, member, text) = (tenant.portal(), &tenant.member, tenant.text());
    let row = list::find(portal, member, tenant.id()?).await?;
    let (order, details) = (&row.order, orders::details::of(portal, &row.order).await?);
    let link = |action, label| tenant.link(&format!("/orders/{}/{action}", order.id), label);
    let can_reorder = member.role().is_some_and(domain::Role::can_order)
        && details.as_ref().and_then(storefront::cart).is_some();
    let can_pay = order.outstanding > Amount::ZERO && storefront::can_pay(member, order);
    let actions = [
        can_reorder.then(|| link("again", "order-again")),
        can_pay.then(|| link("pay", "order-pay")),
    ];
    let title = text.say_with("order-title", [("name", order.name.as_str().into())]);
    let content = |_: &_| {
        let status = (order.status != Status::Placed)
            .then(|| notices::warning(text.name("order-about", order.status)));
        let rest = match &details {
            Some(details) => (lines(text, order, details), shipments(text, &details.shipments))
                .into_server_view(),
            None => {
                view! { <p class="card empty">{text.say("order-no-lines")}</p> }.into_server_view()
            }
        };
        view! {
            {status}
            <div class="card padded compact order-facts">{facts(&tenant, &row)}</div>
            {rest}
            <p><a href=tenant.url("/orders")>{text.say("orders-all")}</a></p>
        }
    };
    Box::pin(tenant.page(&title, actions.into_iter().flatten().collect(), content)).await
}

pub async fn pay(tenant: Tenant) -> Result<Response, Failure> {
    let (portal, member) = (tenant.portal(), &tenant.member);
    let order = list::find(portal, member, tenant.id()?).await?.order;
    if tenant.coverage.is_demo && storefront::can_pay(member, &order) {
        return super::order_now::obstacle_page(
            &tenant,
            "order-pay",
            storefront::Obstacle::NoStore,
        )
        .await;
    }
    Ok(tenant.visit.leave_for(&Box::pin(storefront::payment_url(portal, member, &order)).await?))
}

fn facts(tenant: &Tenant, Row { order, location, buyer }: &Row) -> AnyView {
    let (text, plain) = (tenant.text(), |it: String| it.into_server_view());
    let open =
        if order.outstanding < Amount::ZERO { "order-refund-due" } else { "order-outstanding" };
    let outstanding = order.outstanding.max(Amount::ZERO - order.outstanding);
    let items = [
        ("order-date", Some(plain(text.date(order.placed_at)))),
        ("order-po-number", order.po_number.clone().map(plain)),
        ("section-location", location.as_ref().map(|it| plain(it.to_string()))),
        ("order-buyer", buyer.as_ref().map(|it| plain(ui::user_name(text, it)))),
        ("order-total", Some(amount(text, &order.total.of(&order.currency)))),
        (
            open,
            (outstanding != Amount::ZERO).then(|| amount(text, &outstanding.of(&order.currency))),
        ),
        ("section-terms", order.terms.clone().map(plain)),
        ("statement-due", order.due_on.map(|day| plain(text.day(day)))),
        ("order-payment", Some(payment(text, order, tenant.portal().today()))),
        (
            "order-delivery",
            order
                .delivery_status
                .filter(|_| order.status != Status::Cancelled)
                .map(|_| delivery(text, order)),
        ),
    ];
    description_list(items.into_iter().filter_map(|(label, value)| Some((text.say(label), value?))))
}

fn lines(text: &Catalogue, order: &order::Model, details: &Details) -> AnyView {
    let money = |value: Amount| amount(text, &value.of(&order.currency));
    let rows = details.lines.iter().map(
        |Line { name, sku, ordered, quantity, unit_price, total, .. }| {
            let changed = (quantity != ordered)
                .then(|| text.say_with("order-ordered", [("count", (*ordered).into())]));
            [
                two_lines(name.clone(), sku.clone(), None),
                ui::orders::plain_lines(Some(text.number((*quantity).into())), changed),
                money(*unit_price),
                money(*total),
            ]
        },
    );
    let nonzero = |value: Amount| Some(value).filter(|it| *it != Amount::ZERO);
    let sums = [
        ("order-discount", nonzero(Amount::ZERO - details.discount())),
        ("order-subtotal", Some(details.subtotal)),
        ("order-shipping", nonzero(details.shipping)),
        (
            if details.is_tax_included { "order-tax-included" } else { "order-tax" },
            nonzero(details.tax),
        ),
        ("order-total", Some(order.total)),
        ("order-refunded", nonzero(details.refunded)),
    ];
    let sums = sums.into_iter().filter_map(|(label, value)| {
        let value = money(value?);
        Some(view! { <div class:main={label == "order-total"}><dt>{text.say(label)}</dt><dd>{value}</dd></div> })
    });
    let columns @ [_, numeric @ ..] =
        ["order-item", "order-quantity", "order-price", "order-total"];
    view! {
        <div class="card order-lines">
            {figures(text, Table::new(columns, rows, "list-empty"), &numeric)}
            <dl class="sums">{sums.collect_view()}</dl>
        </div>
    }
    .into_server_view()
}

fn shipments(text: &Catalogue, shipments: &[Shipment]) -> Option<AnyView> {
    let rows = shipments.iter().map(|shipment| {
        let on = |id: &str, at| text.say_with(id, [("date", text.date(at).into())]);
        let arrival = (shipment.delivered_at.map(|at| on("shipment-delivered", at)))
            .or_else(|| shipment.expected_at.map(|at| on("shipment-expected", at)));
        let parcels = shipment.tracking.iter().map(|it| tracking(text, it)).collect_view();
        view! { <li>{two_lines(on("shipment-shipped", shipment.shipped_at), arrival, None)}<div class="buttons">{parcels}</div></li> }
    });
    let rows = view! { <ul class="rows">{rows.collect_view()}</ul> };
    (!shipments.is_empty()).then(|| section(text.say("shipment-title"), None, rows))
}

fn tracking(text: &Catalogue, Tracking { carrier, number, url }: &Tracking) -> AnyView {
    let label = [carrier, number].into_iter().flatten().cloned().collect::<Vec<_>>().join(" ");
    let label = if label.is_empty() && url.is_some() { text.say("shipment-track") } else { label };
    match url.clone() {
        Some(url) => {
            view! { <a href=url rel="noreferrer"><bdi>{label}</bdi></a> }.into_server_view()
        }
        None => view! { <bdi>{label}</bdi> }.into_server_view(),
    }
}
