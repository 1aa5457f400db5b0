//! The fields that read orders and drafts.

use serde_json::{Value, json};
use time::{OffsetDateTime, format_description::well_known::Rfc3339};

use super::paging::page;
use crate::{
    Order, SHOP_DOMAIN,
    orders::is_draft,
    records::SHOP_CURRENCY,
    shop::{OrderRow, Shop},
};

/// How far back an app sees without `read_all_orders`.
const RECENT_MILLIS: i64 = 60 * 86_400_000;

pub fn one(shop: &Shop, id: &str) -> Value {
    shop.orders.get(id).filter(|row| is_readable(shop, id, row)).map(|row| view(id, row)).into()
}

/// `field` is `orders` or `draftOrders`, of the shop or of one company.
pub fn list(
    shop: &Shop,
    company: Option<&str>,
    field: &str,
    arguments: &Value,
) -> Result<Value, String> {
    let query = arguments["query"].as_str().unwrap_or_default();
    let since = query.strip_prefix("updated_at:>='").map(|rest| {
        OffsetDateTime::parse(rest.trim_end_matches('\''), &Rfc3339).unwrap().unix_timestamp()
            * 1000
    });
    let is_listed = |(id, row): &(&String, &OrderRow)| {
        let status = format!("status:{}", row.order.draft_status.to_lowercase());
        is_draft(id) == (field == "draftOrders")
            && is_readable(shop, id, row)
            && company.is_none_or(|company| row.company_id.as_deref() == Some(company))
            && since.is_none_or(|since| row.updated_at >= since)
            && (!query.contains("status:") || query.contains(&status))
    };
    page(shop.orders.iter().filter(is_listed).map(|(id, row)| view(id, row)), arguments)
}

pub fn lines(shop: &Shop, id: &str, arguments: &Value) -> Result<Value, String> {
    let order = &shop.orders[id].order;
    let lines = order.lines.iter().enumerate().map(|(index, line)| {
        let variant =
            line.variant.map(|it| json!({ "id": format!("gid://shopify/ProductVariant/{it}") }));
        json!({
            "id": format!("gid://shopify/LineItem/{index:010}"),
            "name": line.name,
            "sku": line.variant.map(|it| format!("SKU-{it}")),
            "variant": variant,
            "quantity": line.quantity,
            "currentQuantity": line.quantity - line.removed,
            "discountedUnitPriceSet": bag(order, line.price),
            "approximateDiscountedUnitPriceSet": bag(order, line.price),
            "discountedTotalSet": bag(order, line.price * line.quantity),
        })
    });
    page(lines, arguments)
}

fn is_readable(shop: &Shop, id: &str, row: &OrderRow) -> bool {
    is_draft(id)
        || shop.scopes.iter().any(|scope| scope == "read_all_orders")
        || row.order.placed_at.unwrap() > (shop.clock)() - RECENT_MILLIS
}

/// Has the fields of an order and those of a draft.
fn view(id: &str, OrderRow { order, name, company_id, updated_at }: &OrderRow) -> Value {
    let lines: i64 = order.lines.iter().map(|it| it.price * (it.quantity - it.removed)).sum();
    let total = lines - order.discount;
    // As in Shopify, a cancelled order can still show an amount as outstanding.
    let outstanding = total - order.paid + order.refunded;
    let purchaser = match company_id {
        Some(company) => json!({
            "__typename": "PurchasingCompany",
            "company": { "id": company },
            "location": { "id": order.location_id },
            "contact": order.contact_id.as_ref().map(|id| json!({ "id": id })),
        }),
        None => json!({ "__typename": "Customer" }),
    };
    let placed_at = time(order.placed_at.unwrap());
    let fulfillments = order.tracking.iter().map(|[company, number, url]| {
        json!({
            "status": "SUCCESS",
            "createdAt": time(*updated_at),
            "estimatedDeliveryAt": null,
            "deliveredAt": null,
            "trackingInfo": [{ "company": company, "number": number, "url": url }],
        })
    });
    json!({
        "id": id,
        "name": name,
        "poNumber": order.po_number,
        "test": order.is_test,
        "status": order.draft_status,
        "visibleToCustomer": order.is_visible,
        "createdAt": placed_at,
        "processedAt": placed_at,
        "updatedAt": time(*updated_at),
        "cancelledAt": order.is_cancelled.then(|| time(*updated_at)),
        "displayFinancialStatus": financial_status(order, outstanding),
        "displayFulfillmentStatus": if order.tracking.is_some() { "FULFILLED" } else { "UNFULFILLED" },
        "purchasingEntity": purchaser,
        "taxesIncluded": false,
        "currentTotalPriceSet": bag(order, total),
        "totalPriceSet": bag(order, total),
        "currentSubtotalPriceSet": bag(order, total),
        "subtotalPriceSet": bag(order, total),
        "currentShippingPriceSet": bag(order, 0),
        "totalShippingPriceSet": bag(order, 0),
        "currentTotalTaxSet": bag(order, 0),
        "totalTaxSet": bag(order, 0),
        "totalOutstandingSet": bag(order, outstanding),
        "totalRefundedSet": bag(order, order.refunded),
        "paymentTerms": terms(order, total, *updated_at),
        "fulfillments": fulfillments.collect::<Value>(),
        "statusPageUrl": format!("https://{SHOP_DOMAIN}/orders/{}?key=expiring", &name.replace('#', "")),
    })
}

fn financial_status(order: &Order, outstanding: i64) -> &'static str {
    match (order.paid, order.refunded) {
        (0, _) if outstanding > 0 => "PENDING",
        _ if outstanding > 0 => "PARTIALLY_PAID",
        (_, 0) => "PAID",
        (paid, refunded) if refunded < paid => "PARTIALLY_REFUNDED",
        _ => "REFUNDED",
    }
}

/// Payments settle the schedules in their order.
fn terms(order: &Order, total: i64, updated_at: i64) -> Value {
    let (mut unscheduled, mut paid) = (total, order.paid - order.refunded);
    let schedules = order.schedules.iter().map(|&(due_at, part)| {
        let part = part.unwrap_or(unscheduled);
        let settled = paid.min(part);
        (unscheduled, paid) = (unscheduled - part, paid - settled);
        json!({
            "dueAt": due_at.map(time),
            "completedAt": (settled == part).then(|| time(updated_at)),
            "balanceDue": money(part - settled, &order.currency),
        })
    });
    let nodes: Value = schedules.collect();
    let terms = json!({ "paymentTermsName": "Net 30", "paymentSchedules": { "nodes": nodes } });
    (!order.schedules.is_empty()).then_some(terms).into()
}

fn bag(order: &Order, cents: i64) -> Value {
    json!({
        "presentmentMoney": money(cents, &order.currency),
        "shopMoney": money(cents * order.rate / 100, SHOP_CURRENCY),
    })
}

/// Shopify leaves off a second decimal that is zero.
fn money(cents: i64, currency: &str) -> Value {
    let sign = if cents < 0 { "-" } else { "" };
    let amount = format!("{sign}{}.{:02}", cents.abs() / 100, cents.abs() % 100);
    json!({ "amount": amount.strip_suffix('0').unwrap_or(&amount), "currencyCode": currency })
}

/// Shopify's times are whole seconds.
fn time(millis: i64) -> String {
    OffsetDateTime::from_unix_timestamp(millis / 1000).unwrap().format(&Rfc3339).unwrap()
}
