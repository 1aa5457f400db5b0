//! What is open, overdue and due next.

use orders::{
    balance::{self, Owed},
    statement::Statement,
};
use platform::Error;
use store_double::{Line, Order};
use testkit::{MANAGER, NORTH_BUYER, SOUTH_BUYER, order_of};

use super::{DAY, Scene};

/// What is open, what is overdue, and what is due next.
fn figures(owed: &[Owed]) -> Vec<String> {
    let line = |Owed { currency, open, overdue, next }: &Owed| {
        let next = next.map(|(day, amount)| format!(" | {} on {day}", amount.of(currency)));
        format!("{} | {}{}", open.of(currency), overdue.of(currency), next.unwrap_or_default())
    };
    owed.iter().map(line).collect()
}

#[tokio::test]
async fn payments_edits_refunds_and_cancellations_move_the_balance() {
    type Change = fn(&mut Order);
    let scene = Box::pin(Scene::set()).await;
    let (boss, line) = (scene.boss().await, Line { price: 1010, quantity: 10, ..Line::default() });
    scene.place(Order { is_test: true, ..scene.order(99_900) }).await;
    let id = scene.place(Order { lines: vec![line], ..scene.order(0) }).await;
    let steps: [(&str, Change, &[&str]); 7] = [
        ("orders/updated", |it| it.paid = 3000, &["71.00 USD"]),
        ("orders/edited", |it| it.lines[0].quantity = 12, &["91.20 USD"]),
        ("orders/paid", |it| it.paid = 12_120, &[]),
        // The goods are taken off before the money goes back, and the merchant owes it meanwhile.
        ("orders/edited", |it| it.lines[0].removed = 2, &["-20.20 USD"]),
        ("refunds/create", |it| it.refunded = 2020, &[]),
        ("orders/edited", |it| it.lines[0].quantity = 13, &["10.10 USD"]),
        ("orders/cancelled", |it| it.is_cancelled = true, &[]),
    ];
    for (topic, change, expected) in steps {
        scene.edit(&id, topic, change).await;
        assert_eq!(scene.open(&boss).await, expected, "{topic}");
    }
    assert_eq!(scene.listed(&boss).await, ["#1002 cancelled", "#1001 test"]);
}

#[tokio::test]
async fn an_amount_is_overdue_from_the_day_after_it_falls_due() {
    let scene = Box::pin(Scene::set()).await;
    let parts = vec![(Some(scene.in_days(0)), Some(2500)), (Some(scene.in_days(30)), None)];
    scene.place(Order { schedules: parts, paid: 500, ..scene.order(10_000) }).await;
    scene
        .place(Order { schedules: vec![(Some(scene.in_days(30)), None)], ..scene.order(10) })
        .await;
    // Due on fulfilment, which has no date yet.
    scene.place(Order { schedules: vec![(None, None)], ..scene.order(20) }).await;
    for (days, expected) in [
        (0, "95.30 USD | 0.00 USD | 20.00 USD on 2030-01-01"),
        (1, "95.30 USD | 20.00 USD | 75.10 USD on 2030-01-31"),
        (30, "95.30 USD | 95.10 USD"),
    ] {
        scene.world.clock.advance(DAY * days);
        let owed = balance::totals(&scene.world.portal, &scene.boss().await).await.unwrap();
        assert_eq!(figures(&owed), [expected]);
    }
}

#[tokio::test]
async fn currencies_and_locations_stay_apart_and_the_statement_adds_up() {
    let scene = Box::pin(Scene::set()).await;
    let (world, portal, boss) = (&scene.world, &scene.world.portal, scene.boss().await);
    for order in [
        scene.order(10),
        scene.order(20),
        Order { currency: "EUR".to_owned(), rate: 110, ..scene.order(10_000) },
        order_of(&scene.store, SOUTH_BUYER, "South", 500),
        Order {
            currency: "JPY".to_owned(),
            ..order_of(&scene.store, SOUTH_BUYER, "South", 70_000)
        },
    ] {
        scene.place(order).await;
    }
    assert_eq!(scene.open(&boss).await, ["100.00 EUR", "700 JPY", "5.30 USD"]);
    assert_eq!(scene.open(&world.in_acme(MANAGER).await).await, ["100.00 EUR", "0.30 USD"]);
    let buyer = world.in_acme(NORTH_BUYER).await;
    assert!(matches!(balance::totals(portal, &buyer).await, Err(Error::Forbidden)));

    let south = balance::by_location(portal, &boss).await.unwrap().pop().unwrap();
    assert_eq!(figures(&south.owed), ["700 JPY | 0 JPY", "5.00 USD | 0.00 USD"]);
    let statement = Statement::open(portal, &boss, south.location_id).await.unwrap();
    assert_eq!(statement.totals(portal).await.unwrap(), south.owed);
    let items = statement.page(portal, 1).await.unwrap();
    let items: Vec<_> =
        items.iter().map(|it| it.due.amount.of(&it.due.currency).to_string()).collect();
    assert_eq!(items, ["5.00 USD", "700 JPY"]);
}
