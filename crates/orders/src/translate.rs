//! Converts Shopify's orders into the portal's rows.

use domain::{
    Date, Timestamp,
    money::{Amount, Currency},
};
use entity::{
    CompanyId, OrderId,
    order::{self, DeliveryStatus, Status},
    order_details::{self, Details, Line, Shipment, Tracking},
};
use i18n::TimeZone;
use platform::clock::parse_rfc3339;
use shopify::{
    Error, Result,
    orders::{self, DateTime, Draft, Money, MoneyBag, Order, Record},
};
use url::Url;

use crate::records::{Due, Entry};

/// `None` for a draft that has become an order, or that the merchant hides from the buyer. The
/// order has a new id, and no location or buyer yet.
pub(crate) fn entry(
    record: &Record,
    company: CompanyId,
    zone: &TimeZone,
    now: Timestamp,
) -> Result<Option<Entry>> {
    match record {
        Record::Order(order) => of_order(order, company, zone, now).map(Some),
        Record::Draft(draft) => of_draft(draft, company, now),
    }
}

fn of_order(order: &Order, company: CompanyId, zone: &TimeZone, now: Timestamp) -> Result<Entry> {
    let status = match (order.test, &order.cancelled_at) {
        (true, _) => Status::Test,
        (false, Some(_)) => Status::Cancelled,
        (false, None) => Status::Placed,
    };
    let mut schedules = Vec::new();
    for schedule in order.schedules().iter().filter(|it| it.completed_at.is_none()) {
        let due_at = schedule.due_at.as_ref().map(time).transpose()?;
        let due_on = due_at.map(|at| Date::from_day(zone.day_of(at)));
        schedules.push(Due { due_on, amount: amount(&schedule.balance_due)? });
    }
    let payment = order.display_financial_status.as_ref();
    let MoneyBag { presentment_money: outstanding, shop_money } = &order.total_outstanding_set;
    let row = order::Model {
        status,
        payment_status: payment.and_then(|it| it.0.to_lowercase().parse().ok()),
        delivery_status: delivery_status(&order.display_fulfillment_status.0),
        outstanding: amount(outstanding)?,
        terms: order.terms_name().map(text),
        po_number: order.po_number.as_deref().map(text),
        placed_at: time(&order.processed_at)?,
        changed_at: time(&order.updated_at)?,
        ..row(order.id.inner(), &order.name, company, &order.current_total_price_set, now)?
    };
    Ok(Entry { order: row, schedules, shop_outstanding: amount(shop_money)? })
}

fn of_draft(draft: &Draft, company: CompanyId, now: Timestamp) -> Result<Option<Entry>> {
    let status = match draft.status.0.as_str() {
        "OPEN" if draft.visible_to_customer => Status::AwaitingReview,
        "INVOICE_SENT" if draft.visible_to_customer => Status::InvoiceSent,
        _ => return Ok(None),
    };
    let order = order::Model {
        status,
        po_number: draft.po_number.as_deref().map(text),
        placed_at: time(&draft.created_at)?,
        changed_at: time(&draft.updated_at)?,
        ..row(draft.id.inner(), &draft.name, company, &draft.total_price_set, now)?
    };
    Ok(Some(Entry { order, schedules: Vec::new(), shop_outstanding: Amount::ZERO }))
}

fn row(
    id: &str,
    name: &str,
    company: CompanyId,
    MoneyBag { presentment_money: total, shop_money }: &MoneyBag,
    now: Timestamp,
) -> Result<order::Model> {
    let [total, shop_total] = [total, shop_money]
        .map(|it| amount(it).map(|amount| amount.of(&Currency::of_store(&it.currency_code.0))));
    Ok(Entry::blank_order(id, &text(name), company, [total?, shop_total?], now))
}

fn delivery_status(status: &str) -> Option<DeliveryStatus> {
    Some(match status {
        "UNFULFILLED" | "OPEN" | "REQUEST_DECLINED" | "RESTOCKED" => DeliveryStatus::Unfulfilled,
        "IN_PROGRESS" | "PENDING_FULFILLMENT" | "SCHEDULED" => DeliveryStatus::InProgress,
        "ON_HOLD" => DeliveryStatus::OnHold,
        "PARTIALLY_FULFILLED" => DeliveryStatus::PartiallyFulfilled,
        "FULFILLED" => DeliveryStatus::Fulfilled,
        _ => return None,
    })
}

pub(crate) fn details(order_id: OrderId, read: orders::Details) -> Result<order_details::Model> {
    let shipped = read.fulfillments.into_iter().filter(|it| it.status.0 == "SUCCESS");
    let details = Details {
        lines: read.lines.iter().map(line).collect::<Result<_>>()?,
        subtotal: amount(&read.subtotal)?,
        shipping: amount(&read.shipping)?,
        tax: amount(&read.tax)?,
        is_tax_included: read.is_tax_included,
        refunded: read.refunded.as_ref().map(amount).transpose()?.unwrap_or_default(),
        shipments: shipped.map(shipment).collect::<Result<_>>()?,
    };
    Ok(order_details::Model { order_id, details, changed_at: time(&read.updated_at)? })
}

fn line(line: &orders::Line) -> Result<Line> {
    let unit_price = amount(&line.unit_price)?;
    Ok(Line {
        name: text(&line.name),
        sku: line.sku.as_deref().map(text).filter(|sku| !sku.is_empty()),
        variant: line.variant.as_ref().and_then(|id| shopify::number_of(id.inner())),
        ordered: line.ordered.unsigned_abs(),
        quantity: line.current.unsigned_abs(),
        unit_price,
        // Shopify's total still counts the units that were removed or refunded.
        total: if line.current == line.ordered {
            amount(&line.total)?
        } else {
            unit_price.times(line.current.into())
        },
    })
}

fn shipment(fulfillment: orders::Fulfillment) -> Result<Shipment> {
    // Any app of the merchant's can set the URL, and it becomes a link.
    let is_web = |url: &Url| matches!(url.scheme(), "http" | "https");
    let tracking = fulfillment.tracking_info.into_iter().map(|it| Tracking {
        carrier: it.company.as_deref().map(text),
        number: it.number.as_deref().map(text),
        url: it.url.and_then(|url| Url::parse(&url.0).ok()).filter(is_web).map(String::from),
    });
    Ok(Shipment {
        shipped_at: time(&fulfillment.created_at)?,
        expected_at: fulfillment.estimated_delivery_at.as_ref().map(time).transpose()?,
        delivered_at: fulfillment.delivered_at.as_ref().map(time).transpose()?,
        tracking: tracking.collect(),
    })
}

/// A buyer types the PO number, and PostgreSQL cannot store every character.
fn text(text: &str) -> String {
    const MAX_CHARS: usize = 255;
    text.chars().map(|it| if it.is_control() { ' ' } else { it }).take(MAX_CHARS).collect()
}

fn amount(money: &Money) -> Result<Amount> {
    Amount::parse(&money.amount.0).ok_or_else(|| unreadable("an amount"))
}

pub(crate) fn time(time: &DateTime) -> Result<Timestamp> {
    parse_rfc3339(&time.0).ok_or_else(|| unreadable("a time"))
}

fn unreadable(what: &str) -> Error {
    Error::Unexpected(format!("Shopify's answer has {what} that cannot be read"))
}
