//! Orders of two companies, three locations and several buyers, stored without a store.

use accounts::companies::team;
use domain::{
    Date,
    money::{Amount, Currency},
};
use entity::{
    OrderId,
    order::{self, DeliveryStatus, PaymentStatus, Status},
    order_details::{Details, Line, Shipment, Tracking},
};
use orders::{
    budgets, credit,
    invented::{self, Due, Entry},
};
use platform::{Permission, Scope, System};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use testkit::{BOSS, HOUR, MANAGER, NORTH_BUYER, PORTAL_ADMIN, RIVAL, SOUTH_BUYER, fields};

use crate::client::Server;

/// In the finance role, with all of Acme's locations.
pub const FINANCE: &str = "finance@acme.example";
/// In the finance role, with South alone.
pub const SOUTH_FINANCE: &str = "south-finance@acme.example";

#[derive(Clone, Copy)]
pub struct Order {
    pub name: &'static str,
    company: &'static str,
    location: Option<&'static str>,
    buyer: Option<&'static str>,
    po_number: Option<&'static str>,
    status: Status,
    currency: &'static str,
    total: &'static str,
    /// Unless it is the total.
    outstanding: Option<&'static str>,
    days_ago: u32,
    due_in_days: Option<i64>,
}

const fn order(
    name: &'static str,
    location: &'static str,
    buyer: &'static str,
    total: &'static str,
) -> Order {
    Order {
        name,
        company: "Acme",
        location: Some(location),
        buyer: Some(buyer),
        po_number: None,
        status: Status::Placed,
        currency: "USD",
        total,
        outstanding: None,
        days_ago: 0,
        due_in_days: Some(30),
    }
}

/// Oldest first within each company. The clock stands on 1 January 2030.
#[rustfmt::skip]
pub const ORDERS: [Order; 12] = [
    Order { po_number: Some("Autumn-77"), days_ago: 40, due_in_days: Some(-10), ..order("#N1", "North", NORTH_BUYER, "100.10") },
    // A refund that the merchant owes.
    Order { po_number: Some("=1+1"), outstanding: Some("-25.50"), days_ago: 20, ..order("#N2", "North", BOSS, "60") },
    // Placed at a location that its buyer does not manage.
    Order { days_ago: 2, ..order("#S1", "South", MANAGER, "800.80") },
    // Of a location and a buyer that the portal does not know.
    Order { location: None, buyer: None, days_ago: 1, due_in_days: None, ..order("#U1", "", "", "1600") },
    Order { status: Status::Cancelled, ..order("#N3", "North", NORTH_BUYER, "3200") },
    Order { status: Status::AwaitingReview, ..order("#N4", "North", NORTH_BUYER, "7000") },
    Order { currency: "JPY", ..order("#S2", "South", SOUTH_BUYER, "5000") },
    Order { due_in_days: Some(10), ..order("#S3", "South", SOUTH_BUYER, "400.40") },
    order("#N5", "North", BOSS, "200.20"),
    Order { company: "Rival", ..order("#R1", "Abroad", RIVAL, "6400.64") },
    // From when Acme's people also bought for Rival.
    Order { company: "Rival", ..order("#R2", "Abroad", NORTH_BUYER, "11.11") },
    Order { company: "Rival", ..order("#R3", "Abroad", MANAGER, "22.22") },
];

/// With every order, and no budget or credit limit.
pub async fn server() -> Server {
    let server = Box::pin(Server::with_companies()).await;
    Box::pin(begin(&server)).await;
    place(&server, &ORDERS).await;
    server
}

/// Adds Acme's two people in the finance role, and switches the orders on.
pub async fn begin(server: &Server) {
    finance(server).await;
    let portal = &server.portal;
    let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await.unwrap();
    invented::begin(&tx, Currency::of_store("USD")).await.unwrap();
    tx.commit().await.unwrap();
}

pub async fn finance(server: &Server) {
    server
        .members(&format!("{FINANCE},Acme,buyer,North\n{SOUTH_FINANCE},Acme,finance,South"))
        .await;
    let (boss, id) = (server.in_acme(BOSS).await, server.user(FINANCE).await.id);
    let without_locations = fields([("role", "finance")]);
    team::change(&server.portal, &boss, id, &without_locations.parse()).await.unwrap();
}

pub async fn place(server: &Server, orders: impl IntoIterator<Item = &Order>) {
    let portal = &server.portal;
    for order in orders {
        let (entry, details) = (entry(server, order).await, details(order));
        let tx = portal.write(&System, Permission::RunBackgroundWork, Scope::Portal).await.unwrap();
        invented::add(&tx, entry, details).await.unwrap();
        tx.commit().await.unwrap();
    }
}

async fn entry(server: &Server, order: &Order) -> Entry {
    let total = Amount::parse(order.total).unwrap().of(&Currency::of_store(order.currency));
    let outstanding = order.outstanding.map_or(total.amount, |it| Amount::parse(it).unwrap());
    let (company, now) = (server.company_named(order.company).await.id, server.portal.now());
    let (shopify_id, totals) = (format!("invented{}", order.name), [total.clone(), total]);
    let placed_at = now - HOUR * 24 * order.days_ago;
    let mut row = order::Model {
        po_number: order.po_number.map(str::to_owned),
        status: order.status,
        payment_status: Some(PaymentStatus::Pending),
        delivery_status: Some(DeliveryStatus::Fulfilled),
        outstanding,
        ..Entry::blank_order(&shopify_id, order.name, company, totals, placed_at)
    };
    if let Some((location, buyer)) = order.location.zip(order.buyer) {
        row.location_id = Some(server.location_id(location).await);
        row.user_id = Some(server.user(buyer).await.id);
    }
    let due_on = order.due_in_days.map(|days| Date::from_day(now.day() + days));
    let schedules = vec![Due { due_on, amount: outstanding }];
    Entry { order: row, schedules, shop_outstanding: outstanding }
}

fn details(order: &Order) -> Details {
    let total = Amount::parse(order.total).unwrap();
    let line = Line {
        name: "Teapot".to_owned(),
        sku: Some("POT-1".to_owned()),
        variant: Some(7),
        ordered: 1,
        quantity: 1,
        unit_price: total,
        total,
    };
    let tracking = Tracking {
        carrier: Some("Freight".to_owned()),
        number: Some("F-1".to_owned()),
        url: Some("https://freight.example/F-1".to_owned()),
    };
    let shipment = Shipment {
        shipped_at: domain::Timestamp::EPOCH,
        expected_at: None,
        delivered_at: None,
        tracking: vec![tracking],
    };
    Details { lines: vec![line], subtotal: total, shipments: vec![shipment], ..Details::default() }
}

/// A monthly budget for every location and a credit limit for both companies, none of them reached.
pub async fn limits(server: &Server) {
    let (portal, limit) = (&server.portal, fields([("amount", "90000"), ("period", "monthly")]));
    for (slug, locations) in [("acme", &["North", "South"][..]), ("rival", &["Abroad"])] {
        let owner = server.member(PORTAL_ADMIN, slug).await;
        Box::pin(credit::set(portal, &owner, &limit.parse())).await.unwrap();
        for location in locations {
            let location = server.location_id(location).await;
            Box::pin(budgets::set(portal, &owner, location, &limit.parse())).await.unwrap();
        }
    }
}

pub async fn id_of(server: &Server, name: &str) -> OrderId {
    let named = order::Entity::find().filter(order::Column::Name.eq(name));
    named.one(&server.db).await.unwrap().unwrap().id
}
