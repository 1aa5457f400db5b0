//! A company's orders and balance.

use app::web::{Failure, Site, id};
use axum::{
    Json,
    extract::{Path, Query},
};
use domain::Fields;
use entity::{LocationId, OrderId, UserId, order, order_details};
use orders::{
    balance,
    list::{self, Cursor},
};
use platform::clock::rfc3339;
use serde::Serialize;
use utoipa::ToSchema;

use super::{
    extract::{CompanyPath, InCompany},
    money::Money,
    paging::{Position, Slice},
};

#[derive(Serialize, ToSchema)]
pub struct Order {
    #[schema(value_type = String, format = "uuid")]
    id: OrderId,
    shopify_id: String,
    /// Such as `#1001`.
    name: String,
    po_number: Option<String>,
    /// `placed`, `cancelled`, `test`, `awaiting_review` or `invoice_sent`. Only the first counts
    /// towards balances and budgets.
    status: String,
    /// Shopify's financial status in lower case, such as `partially_paid`.
    payment_status: Option<String>,
    /// `unfulfilled`, `in_progress`, `on_hold`, `partially_fulfilled` or `fulfilled`.
    delivery_status: Option<String>,
    #[schema(value_type = Option<String>, format = "uuid")]
    location_id: Option<LocationId>,
    /// The member who placed it.
    #[schema(value_type = Option<String>, format = "uuid")]
    user_id: Option<UserId>,
    /// After edits and returns.
    total: Money,
    /// Negative if the merchant owes a refund.
    outstanding: Money,
    #[schema(format = "date")]
    due_on: Option<String>,
    #[schema(format = "date-time")]
    placed_at: String,
}

impl From<order::Model> for Order {
    fn from(order: order::Model) -> Self {
        Self {
            id: order.id,
            shopify_id: order.shopify_id,
            name: order.name,
            po_number: order.po_number,
            status: order.status.to_string(),
            payment_status: order.payment_status.map(|it| it.to_string()),
            delivery_status: order.delivery_status.map(|it| it.to_string()),
            location_id: order.location_id,
            user_id: order.user_id,
            total: Money::new(order.total, &order.currency),
            outstanding: Money::new(order.outstanding, &order.currency),
            due_on: order.due_on.map(String::from),
            placed_at: rfc3339(order.placed_at),
        }
    }
}

#[derive(Serialize, ToSchema)]
pub struct OrderWithLines {
    #[serde(flatten)]
    order: Order,
    /// Null, like `tracking`, if they are not stored and the store does not answer.
    lines: Option<Vec<OrderLine>>,
    tracking: Option<Vec<Tracking>>,
}

#[derive(Serialize, ToSchema)]
struct OrderLine {
    name: String,
    sku: Option<String>,
    /// Without the units that were removed or returned.
    quantity: u32,
    unit_price: Money,
    total: Money,
}

#[derive(Serialize, ToSchema)]
struct Tracking {
    carrier: Option<String>,
    number: Option<String>,
    url: Option<String>,
}

/// What is open in one currency.
#[derive(Serialize, ToSchema)]
struct Owed {
    open: Money,
    overdue: Money,
    /// What falls due on `next_due_on`.
    next_due: Option<Money>,
    #[schema(format = "date")]
    next_due_on: Option<String>,
}

impl From<balance::Owed> for Owed {
    fn from(balance::Owed { currency, open, overdue, next }: balance::Owed) -> Self {
        Self {
            open: Money::new(open, &currency),
            overdue: Money::new(overdue, &currency),
            next_due: next.map(|(_, amount)| Money::new(amount, &currency)),
            next_due_on: next.map(|(day, _)| day.into()),
        }
    }
}

#[derive(Serialize, ToSchema)]
pub struct Balance {
    /// One for each currency in which something is open.
    totals: Vec<Owed>,
    /// Those with something open.
    locations: Vec<LocationBalance>,
    /// Null without one, and for a member who has only some locations.
    credit_limit: Option<super::limits::CreditLimit>,
}

#[derive(Serialize, ToSchema)]
struct LocationBalance {
    #[schema(value_type = Option<String>, format = "uuid")]
    location_id: Option<LocationId>,
    totals: Vec<Owed>,
}

/// List a company's orders.
#[utoipa::path(get, path = "/companies/{id}/orders", operation_id = "list_orders", params(
    CompanyPath,
    Position,
    ("q" = Option<String>, Query, description = "Words from the order's number or its PO number."),
    ("status" = Option<String>, Query, description = "`awaiting_review`, `unpaid`, `overdue`, `settled` or `cancelled`."),
    ("location" = Option<String>, Query, format = "uuid", description = "A location's id."),
    ("from" = Option<String>, Query, format = "date", description = "The first day."),
    ("to" = Option<String>, Query, format = "date", description = "The last day."),
), security(("bearer" = [])), responses(
    (status = 200, body = Slice<Order>, description = "Some of the orders that the caller sees, newest first."),
    (status = 409, description = "No store is connected, or it does not share its orders."),
))]
pub async fn list(
    site: Site,
    InCompany(member): InCompany,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<Order>>, Failure> {
    let filters = query.parse();
    let fetch = |cursor, limit| list::after(&site.portal, &member, &filters, cursor, limit);
    Ok(Json(Slice::load(&query, fetch, Cursor::of).await?.convert()))
}

/// Get an order with its lines.
#[utoipa::path(get, path = "/companies/{id}/orders/{order_id}", operation_id = "get_order", params(CompanyPath, ("order_id" = String, Path, format = "uuid", description = "The order's id.")), security(("bearer" = [])), responses(
    (status = 200, body = OrderWithLines, description = "The order."),
    (status = 409, description = "No store is connected, or it does not share its orders."),
))]
pub async fn get(
    site: Site,
    InCompany(member): InCompany,
    Path((_, order)): Path<(String, String)>,
) -> Result<Json<OrderWithLines>, Failure> {
    let order = list::find(&site.portal, &member, id(&order)?).await?.order;
    let details = orders::details::of(&site.portal, &order).await?;
    let line = |line: order_details::Line| OrderLine {
        unit_price: Money::new(line.unit_price, &order.currency),
        total: Money::new(line.total, &order.currency),
        name: line.name,
        sku: line.sku,
        quantity: line.quantity,
    };
    let parcel =
        |order_details::Tracking { carrier, number, url }| Tracking { carrier, number, url };
    let (lines, tracking) = details
        .map(|it| {
            let parcels = it.shipments.into_iter().flat_map(|shipment| shipment.tracking);
            (it.lines.into_iter().map(line).collect(), parcels.map(parcel).collect())
        })
        .unzip();
    Ok(Json(OrderWithLines { order: order.into(), lines, tracking }))
}

/// Get what a company owes.
#[utoipa::path(get, path = "/companies/{id}/balance", operation_id = "get_balance", params(CompanyPath), security(("bearer" = [])), responses(
    (status = 200, body = Balance, description = "The balance of the locations that the caller sees."),
    (status = 409, description = "The balance would not be true. The message says why."),
))]
pub async fn balance(site: Site, InCompany(member): InCompany) -> Result<Json<Balance>, Failure> {
    let (portal, convert) = (&site.portal, |all: Vec<_>| all.into_iter().map(Owed::from).collect());
    let locations = balance::by_location(portal, &member).await?.into_iter();
    let locations = locations
        .map(|it| LocationBalance { location_id: it.location_id, totals: convert(it.owed) });
    Ok(Json(Balance {
        locations: locations.collect(),
        totals: convert(balance::totals(portal, &member).await?),
        credit_limit: orders::credit::of(portal, &member).await?.map(Into::into),
    }))
}
