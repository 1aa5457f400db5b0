//! An order's amounts and statuses.

use domain::{
    Date,
    money::{Amount, Money},
};
use entity::order::{self, DeliveryStatus, PaymentStatus, Status};
use i18n::Catalogue;
use leptos::prelude::*;

use super::{Table, Tone, two_lines};
use crate::server_view::IntoServerView;

pub fn amount(text: &Catalogue, money: &Money) -> AnyView {
    view! { <bdi class="amount">{text.money(money)}</bdi> }.into_server_view()
}

/// As a form's field reads it back in this language.
pub fn amount_to_edit(text: &Catalogue, money: &Money) -> String {
    money.decimal().replace('.', &domain::usual_decimal_mark(text.language()).to_string())
}

/// A table whose `numeric` columns hold amounts.
pub fn figures(text: &Catalogue, table: Table, numeric: &[&str]) -> AnyView {
    view! { <div class="figures">{table.numeric(numeric).view(text)}</div> }.into_server_view()
}

/// The order's name, above its PO number. Many of those begin with "PO" and need no label.
pub fn name(text: &Catalogue, order: &order::Model, href: String) -> AnyView {
    let po = order.po_number.as_ref().map(|number| match number.get(..2) {
        Some(start) if start.eq_ignore_ascii_case("po") => number.clone(),
        _ => text.say_with("order-po", [("number", number.into())]),
    });
    two_lines(order.name.clone(), po, Some(href))
}

/// Like `two_lines`, without emphasis.
pub fn plain_lines(main: Option<String>, minor: Option<String>) -> AnyView {
    let minor = minor.map(|minor| view! { <span class="muted"><bdi>{minor}</bdi></span> });
    view! { <div class="two-lines"><span><bdi>{main.unwrap_or_else(|| "–".to_owned())}</bdi></span>{minor}</div> }
        .into_server_view()
}

pub fn payment_and_due_date(text: &Catalogue, order: &order::Model, today: Date) -> AnyView {
    let due = order.due_on.map(|day| {
        view! { <span class="muted nowrap">{text.say_with("order-due", [("date", text.day(day).into())])}</span> }
    });
    view! { <div class="two-lines">{payment(text, order, today)}{due}</div> }.into_server_view()
}

/// For an order that is not to be paid, its status instead.
pub fn payment(text: &Catalogue, order: &order::Model, today: Date) -> AnyView {
    match (order.status, order.payment_status) {
        (Status::AwaitingReview | Status::InvoiceSent, _) => {
            Tone::Waiting.badge(text.name("order-status", order.status))
        }
        (Status::Placed, _) if order.is_overdue(today) => {
            Tone::Bad.badge(text.say("balance-overdue"))
        }
        (Status::Placed, Some(status)) => {
            let tone = match status {
                _ if order.outstanding > Amount::ZERO => Tone::Waiting,
                PaymentStatus::Paid => Tone::Good,
                _ => Tone::Plain,
            };
            tone.badge(text.name("payment-status", status))
        }
        (status, _) => Tone::Plain.badge(text.name("order-status", status)),
    }
}

pub fn delivery(text: &Catalogue, order: &order::Model) -> AnyView {
    let badge = order.delivery_status.filter(|_| order.status != Status::Cancelled).map(|status| {
        let tone = if status == DeliveryStatus::Fulfilled { Tone::Good } else { Tone::Plain };
        tone.badge(text.name("delivery-status", status))
    });
    badge.unwrap_or_else(|| "–".into_server_view())
}
