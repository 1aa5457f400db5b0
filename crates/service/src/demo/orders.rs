//! Half a year of invented orders, with budgets and credit limits to measure them against.

use std::{cmp::Reverse, time::Duration};

use db::insert;
use domain::{
    Date, Timestamp,
    money::{Amount, Currency},
};
use entity::{
    budget::{self, Period},
    company, credit_limit, location, location_assignment,
    order::{self, DeliveryStatus, PaymentStatus, Status},
    order_details::{Details, Line, Shipment, Tracking},
};
use orders::invented::{self, Due, Entry};
use platform::{Result, Tx};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};

const DAY: Duration = Duration::from_hours(24);
const TERMS_DAYS: u32 = 30;
const LOCATIONS_WITH_ORDERS: u64 = 3;
/// How many days ago a company's first location has ordered. The others order a little earlier.
const AGES: [u32; 14] = [170, 141, 118, 96, CANCELLED_AGE, 55, 44, 35, 27, 19, 12, 5, 1, 0];
const CANCELLED_AGE: u32 = 73;
/// Name, SKU and price in cents.
const PRODUCTS: [(&str, &str, i64); 6] = [
    ("Stoneware mug, slate", "MUG-SL", 640),
    ("Linen tea towel, pair", "TWL-02", 1150),
    ("Beeswax candle, large", "CDL-LG", 875),
    ("Oak serving board", "BRD-OK", 2390),
    ("Enamel teapot, 1 litre", "POT-1L", 1825),
    ("Gift box, flat pack of 25", "BOX-25", 1499),
];

pub(super) async fn fill(tx: &Tx<'_>, now: Timestamp) -> Result<()> {
    let (currency, mut number) = (Currency::of_store("USD"), 1000);
    invented::begin(tx, currency.clone()).await?;
    let companies = company::Entity::find().order_by_asc(company::Column::Id).all(&tx.db).await?;
    for (company, turn) in companies.iter().zip(0_i64..) {
        let locations = location::Entity::in_use_at(company.id).limit(LOCATIONS_WITH_ORDERS);
        let mut orders = Vec::new();
        let locations = locations.all(&tx.db).await?;
        for (location, earlier) in locations.iter().zip((0..).step_by(2)) {
            let buyers = location_assignment::Entity::find()
                .filter(location_assignment::Column::LocationId.eq(location.id));
            let buyers = buyers.all(&tx.db).await?;
            let mut buyers = buyers.iter().map(|it| it.user_id).cycle();
            orders.extend(AGES.map(|age| (age + earlier, location, buyers.next())));
            insert(&tx.db, budget(location, &currency, tx.portal.today())).await?;
        }
        orders.sort_by_key(|&(age, ..)| Reverse(age));
        for (age, location, buyer) in orders {
            number += 1;
            let (mut entry, details) = invent(location, &currency, number, now - DAY * age, age);
            entry.order.user_id = buyer;
            invented::add(tx, entry, details).await?;
        }
        // Every fifth company is over its limit.
        let amount = Amount::from_cents(if turn % 5 == 4 { 50_000 } else { 2_000_000 });
        let (company_id, currency) = (company.id, currency.clone());
        insert(&tx.db, credit_limit::Model { company_id, currency, amount, is_holding: false })
            .await?;
        invented::apply_credit_limit(tx, company_id).await?;
    }
    Ok(())
}

fn budget(location: &location::Model, currency: &Currency, today: Date) -> budget::Model {
    budget::Model {
        location_id: location.id,
        company_id: location.company_id,
        period: Period::Quarterly,
        currency: currency.clone(),
        amount: Amount::from_cents(600_000),
        holds_orders: false,
        is_holding: false,
        alerted_percent: 0,
        alerted_period: today,
    }
}

/// The newest order awaits review, those of the last six weeks are unpaid, and one was cancelled.
fn invent(
    location: &location::Model,
    currency: &Currency,
    number: u32,
    placed_at: Timestamp,
    age: u32,
) -> (Entry, Details) {
    let lines = lines(number);
    let (subtotal, shipping) =
        (lines.iter().map(|line| line.total).sum(), Amount::from_cents(2400));
    let total: Amount = subtotal + shipping;
    let status = match age {
        0 => Status::AwaitingReview,
        CANCELLED_AGE => Status::Cancelled,
        _ => Status::Placed,
    };
    let (is_placed, is_paid) = (status == Status::Placed, age > 42);
    let (outstanding, is_shipped) =
        (if is_paid { Amount::ZERO } else { total }, is_placed && age > 3);
    let name = format!("#{}{number}", if age == 0 { "D" } else { "" });
    let totals = [total.of(currency), total.of(currency)];
    let order = order::Model {
        location_id: Some(location.id),
        po_number: Some((40_000 + number * 7).to_string()),
        status,
        payment_status: is_placed.then_some(if is_paid {
            PaymentStatus::Paid
        } else {
            PaymentStatus::Pending
        }),
        delivery_status: is_placed.then_some(if is_shipped {
            DeliveryStatus::Fulfilled
        } else {
            DeliveryStatus::Unfulfilled
        }),
        outstanding,
        terms: is_placed.then(|| format!("Net {TERMS_DAYS}")),
        ..Entry::blank_order(
            &format!("demo-{number}"),
            &name,
            location.company_id,
            totals,
            placed_at,
        )
    };
    let due_on = Some(Date::from_day((placed_at + DAY * TERMS_DAYS).day()));
    let shipments = is_shipped.then(|| shipment(number, placed_at)).into_iter().collect();
    (
        Entry {
            order,
            schedules: vec![Due { due_on, amount: outstanding }],
            shop_outstanding: outstanding,
        },
        Details { lines, subtotal, shipping, shipments, ..Details::default() },
    )
}

fn lines(number: u32) -> Vec<Line> {
    let products = PRODUCTS.into_iter().cycle().skip(number as usize % PRODUCTS.len());
    let line = |((name, sku, cents), index): ((&str, &str, i64), u32)| {
        let (quantity, unit_price) =
            (6 * (1 + (number * 5 + index * 3) % 7 % 5), Amount::from_cents(cents));
        Line {
            name: name.to_owned(),
            sku: Some(sku.to_owned()),
            variant: Some(u64::from(index) + 1),
            ordered: quantity,
            quantity,
            unit_price,
            total: unit_price.times(quantity.into()),
        }
    };
    products.zip(0..2 + number % 3).map(line).collect()
}

fn shipment(number: u32, placed_at: Timestamp) -> Shipment {
    let tracking = Tracking {
        carrier: Some("Example Freight".to_owned()),
        number: Some(format!("EX{number}0047")),
        url: None,
    };
    Shipment {
        shipped_at: placed_at + DAY,
        expected_at: None,
        delivered_at: Some(placed_at + DAY * 3),
        tracking: vec![tracking],
    }
}
