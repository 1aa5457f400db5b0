//! Copying the store's orders: from webhooks, in the periodic pass and in the first load.

use accounts::admin::manage::{self, Action};
use entity::{installation, order, order_details, order_refresh};
use orders::{coverage::Coverage, list::Row, mirror::progress};
use platform::listing::Total;
use rand::{RngExt, SeedableRng, rngs::StdRng, seq::SliceRandom};
use sea_orm::{ActiveModelTrait, EntityTrait, IntoActiveModel, Set};
use store_double::{Line, Order, Store};
use testkit::{
    BOSS, MANAGER, MINUTE, NORTH_BUYER, ORDER_SCOPES, RIVAL, SOUTH_BUYER, connected_to, fields,
    order_of,
};

use super::Scene;

#[tokio::test]
async fn an_order_arrives_with_its_location_buyer_lines_and_tracking() {
    let scene = Box::pin(Scene::set()).await;
    let mut order =
        Order { po_number: Some("PO\0 77".to_owned()), discount: 200, ..scene.order(1999) };
    order.lines.push(Line { name: "Salt".to_owned(), price: 10, quantity: 3, ..Line::default() });
    let id = scene.place(order).await;
    let tracking = ["UPS", "1Z9", "https://carrier.example/1Z9"].map(str::to_owned);
    scene.edit(&id, "fulfillments/create", |it| it.tracking = Some(tracking)).await;

    let Row { order, location, buyer } =
        scene.rows(&scene.boss().await, fields([])).await.remove(0);
    assert_eq!(order.total.of(&order.currency).to_string(), "18.29 USD");
    assert_eq!(order.po_number.as_deref(), Some("PO  77"));
    assert_eq!(order.delivery_status, Some(order::DeliveryStatus::Fulfilled));
    assert_eq!((location.unwrap().as_str(), &*buyer.unwrap().handle()), ("North", NORTH_BUYER));
    let calls = scene.store.calls().len();
    let details = orders::details::of(&scene.world.portal, &order).await.unwrap().unwrap();
    let lines: Vec<_> = details.lines.iter().map(|it| (it.name.as_str(), it.quantity)).collect();
    assert_eq!(lines, [("Flour", 1), ("Salt", 3)]);
    assert_eq!(details.discount().of(&order.currency).to_string(), "2.00 USD");
    assert_eq!(
        details.shipments[0].tracking[0].url.as_deref(),
        Some("https://carrier.example/1Z9")
    );
    assert_eq!(scene.store.calls().len(), calls, "the page must not wait for the store");
    assert_eq!(scene.store.invalid_requests(), [""; 0]);
}

#[tokio::test]
async fn a_tracking_link_must_be_a_web_address() {
    let scene = Box::pin(Scene::set()).await;
    let tracking = Some(["UPS", "1Z9", "javascript:alert(1)"].map(str::to_owned));
    scene.place(Order { tracking, ..scene.order(100) }).await;
    let order = scene.rows(&scene.boss().await, fields([])).await.remove(0).order;
    let details = orders::details::of(&scene.world.portal, &order).await.unwrap().unwrap();
    let parcel = &details.shipments[0].tracking[0];
    assert_eq!((parcel.number.as_deref(), parcel.url.as_deref()), (Some("1Z9"), None));
}

#[tokio::test]
async fn a_retail_order_is_neither_stored_nor_read() {
    let scene = Box::pin(Scene::set()).await;
    let retail = Order { location_id: None, contact_id: None, ..scene.order(500) };
    let id = scene.place(retail.clone()).await;
    scene.store.add_draft(retail);
    scene.hear().await;
    scene.pass().await;
    let is_read = |field: &str| scene.store.calls().iter().any(|it| it.field == field);
    assert!(is_read("orders") && !is_read("order") && !is_read("draftOrder"));

    // A refund's webhook does not say whose order it is.
    scene.edit(&id, "refunds/create", |it| it.refunded = 100).await;
    let world = &scene.world;
    assert_eq!(world.count(order::Entity).await + world.count(order_refresh::Entity).await, 0);
}

#[tokio::test]
async fn an_order_follows_the_merchant_to_another_company_or_to_retail() {
    let scene = Box::pin(Scene::set()).await;
    let (boss, rival) = (scene.boss().await, scene.world.member(RIVAL, "rival").await);
    let id = scene.place(scene.order(500)).await;
    let abroad = order_of(&scene.store, "", "Abroad", 500);
    scene.edit(&id, "orders/updated", |it| *it = Order { placed_at: it.placed_at, ..abroad }).await;
    assert_eq!(
        (scene.open(&boss).await, scene.open(&rival).await),
        (vec![], vec!["5.00 USD".to_owned()])
    );
    assert!(scene.rows(&rival, fields([])).await[0].buyer.is_none());

    scene.edit(&id, "orders/updated", |it| it.location_id = None).await;
    assert_eq!(scene.world.count(order::Entity).await, 0);
}

#[tokio::test]
async fn a_draft_awaits_review_until_it_becomes_an_order() {
    let scene = Box::pin(Scene::set()).await;
    let buyer = scene.world.in_acme(NORTH_BUYER).await;
    let draft = scene.store.add_draft(scene.order(500));
    scene.store.add_draft(Order { is_visible: false, ..scene.order(900) });
    scene.hear().await;
    assert_eq!(scene.listed(&buyer).await, ["#D1001 awaiting_review"]);
    assert_eq!(scene.open(&scene.boss().await).await, [""; 0]);

    scene.store.complete_draft(&draft);
    scene.hear().await;
    assert_eq!(scene.listed(&buyer).await, ["#1003 placed"]);
    assert_eq!(scene.open(&scene.boss().await).await, ["5.00 USD"]);
}

/// Each round changes the store at random, and then delivers the webhooks in another order, with
/// some repeated, some held back for a later round and some lost.
#[tokio::test]
async fn repeated_late_and_missed_webhooks_end_in_the_right_balance() {
    let (scene, mut rng) = (Box::pin(Scene::set()).await, StdRng::seed_from_u64(16));
    let (mut owed, mut late): (Vec<(String, i64)>, Vec<_>) = (Vec::new(), Vec::new());
    for _ in 0..6 {
        for _ in 0..15 {
            change_at_random(&scene, &mut rng, &mut owed);
            // Often within the same second, where the store's times cannot tell changes apart.
            scene.world.clock.advance(MINUTE * rng.random_range(0..2) / 3);
        }
        let mut delivered = std::mem::take(&mut late);
        for webhook in scene.store.take_webhooks() {
            match rng.random_range(0..4) {
                0 => delivered.extend([webhook.clone(), webhook]),
                1 => late.push(webhook),
                2 => delivered.push(webhook),
                _ => {}
            }
        }
        delivered.shuffle(&mut rng);
        scene.world.hear(delivered).await;
        scene.world.settle_orders().await;
        scene.pass().await;
        let cents: i64 = owed.iter().map(|(_, cents)| cents).sum();
        let expected = format!("{}.{:02} USD", cents / 100, cents % 100);
        assert_eq!(scene.open(&scene.boss().await).await, [expected]);
    }
}

/// `owed` is the test's own account of the orders that still count.
fn change_at_random(scene: &Scene, rng: &mut StdRng, owed: &mut Vec<(String, i64)>) {
    let store = &scene.store;
    if owed.len() < 4 || rng.random_bool(0.3) {
        let cents = rng.random_range(100_000..200_000);
        return owed.push((store.check_out(scene.order(cents)), cents));
    }
    let (index, cents) = (rng.random_range(0..owed.len()), rng.random_range(1..5000));
    let (id, open) = &mut owed[index];
    match rng.random_range(0..6) {
        0 | 1 => {
            store.edit_order(id, "orders/updated", |it| it.paid += cents);
            *open -= cents;
        }
        2 => {
            store.edit_order(id, "orders/edited", |it| it.lines[0].price += cents);
            *open += cents;
        }
        3 => {
            store.edit_order(id, "refunds/create", |it| it.lines[0].price -= cents);
            *open -= cents;
        }
        4 => {
            store
                .edit_order(&owed.remove(index).0, "orders/cancelled", |it| it.is_cancelled = true);
        }
        _ => store.delete_order(&owed.remove(index).0),
    }
}

#[tokio::test]
async fn a_late_webhook_does_not_bring_a_deleted_order_back() {
    let scene = Box::pin(Scene::set()).await;
    let id = scene.store.check_out(scene.order(500));
    let created = scene.store.take_webhooks();
    scene.world.hear(created.clone()).await;
    scene.world.settle_orders().await;
    assert_eq!(scene.world.count(order::Entity).await, 1);
    scene.store.delete_order(&id);
    scene.hear().await;
    scene.world.hear(created).await;
    scene.world.settle_orders().await;
    assert_eq!(scene.world.count(order::Entity).await, 0);
}

#[tokio::test]
async fn an_order_for_a_new_location_and_contact_finds_them_once_they_are_synced() {
    let scene = Box::pin(Scene::set()).await;
    let (store, boss) = (&scene.store, scene.boss().await);
    let acme = store.companies().into_iter().find(|it| it.name == "Acme").unwrap().id;
    let location = store.add_location(&acme, "Annex");
    let contact = store.add_contact(&acme, &store.add_customer("new@acme.example", "New", "Buyer"));
    store.set_role(&contact, &location, Some("Ordering only"));
    let about_the_company = store.take_webhooks();
    scene.place(order_of(store, "new@acme.example", "Annex", 500)).await;
    assert_eq!(scene.open(&boss).await, ["5.00 USD"]);

    scene.world.hear(about_the_company).await;
    let row = scene.rows(&boss, fields([])).await.remove(0);
    assert_eq!(row.buyer.unwrap().handle(), "new@acme.example");
    let by_location = orders::balance::by_location(&scene.world.portal, &boss).await.unwrap();
    assert_eq!(
        [row.location, by_location[0].name.clone()].map(|it| it.unwrap().to_string()),
        ["Annex"; 2]
    );
}

#[tokio::test]
async fn the_first_load_shows_its_progress_and_keeps_within_the_cost_budget() {
    let scene = Box::pin(Scene::with_scopes(&ORDER_SCOPES[..2])).await;
    let Scene { world, store } = &scene;
    let (order, admin, boss) = (scene.order(100), world.portal_admin().await, scene.boss().await);
    for days in 0..300 {
        store.check_out(Order { placed_at: Some(scene.in_days(-days - 1)), ..order.clone() });
    }
    store.add_draft(order);
    assert!(!progress::get(&world.portal, &admin).await.unwrap().is_on);

    store.set_scopes(&ORDER_SCOPES);
    store.set_bucket(1000.0, 2000.0);
    store.set_latency(std::time::Duration::from_millis(20));
    shopify_sync::admin::check_now(&world.portal, &admin).await.unwrap();
    world.until(async || world.count(order::Entity).await > 0).await;
    world.stop_workers().await;
    let under_way = progress::get(&world.portal, &admin).await.unwrap();
    assert!(under_way.companies == 2 && under_way.loaded < 2, "{under_way:?}");
    let coverage = Coverage::of(&world.portal, &world.db, boss.company().id).await.unwrap();
    assert_eq!(coverage.balance(), Err(orders::coverage::Gap::Loading));

    world.start_workers();
    world.settle_orders().await;
    let done = progress::get(&world.portal, &admin).await.unwrap();
    assert_eq!((done.loaded, done.orders, done.trouble), (2, Total::Exactly(301), None));
    assert_eq!(scene.open(&boss).await, ["300.00 USD"]);
    assert!(store.calls().iter().all(|call| !call.throttled));

    // The lines of an earlier order are fetched when it is first opened.
    assert_eq!(world.count(order_details::Entity).await, 0);
    let oldest = scene.rows(&boss, fields([])).await.pop().unwrap().order;
    assert_eq!(orders::details::of(&world.portal, &oldest).await.unwrap().unwrap().lines.len(), 1);
    world.until(async || world.count(order_details::Entity).await == 1).await;
}

#[tokio::test]
async fn a_pass_reads_no_order_that_is_settled_and_unchanged() {
    let scene = Box::pin(Scene::set()).await;
    scene.place(Order { paid: 500, ..scene.order(500) }).await;
    scene.pass().await;
    let reads = || scene.store.calls().iter().filter(|it| it.field == "order").count();
    let before = reads();
    scene.pass().await;
    assert_eq!(reads(), before);
}

#[tokio::test]
async fn a_switch_to_another_store_drops_the_orders_of_the_first() {
    let scene = Box::pin(Scene::set()).await;
    scene.place(scene.order(500)).await;
    let other = Store::start().await;
    other.set_scopes(&ORDER_SCOPES);
    let world =
        scene.world.restarted(|config| config.shopify = shopify_sync::Settings::default()).await;
    // Every double has the same domain, so the remembered one is what changes.
    for name in ["shopify-connection", "order_mirror"] {
        let value = installation::Entity::find_by_id(name).one(&world.db).await;
        let mut value = value.unwrap().unwrap().into_active_model();
        let text = String::from_utf8(value.value.unwrap()).unwrap();
        value.value = Set(text.replace("test-shop", "old-shop").into());
        value.update(&world.db).await.unwrap();
    }
    let world = world.restarted(connected_to(&other)).await;
    shopify_sync::operator::sync(&world.portal, None, &|_, _| {}).await.unwrap_err();
    assert_eq!(world.count(order::Entity).await, 1);

    Box::pin(shopify_sync::operator::switch(&world.portal)).await.unwrap();
    world.until(async || world.count(order::Entity).await == 0).await;
}

#[tokio::test]
async fn each_role_finds_its_own_orders_by_number_status_location_and_date() {
    let scene = Box::pin(Scene::set()).await;
    let (store, world) = (&scene.store, &scene.world);
    let overdue = vec![(Some(scene.in_days(-1)), None)];
    for (days, order) in [
        (-5, Order { po_number: Some("Ünï 50%".to_owned()), ..scene.order(100) }),
        (-4, Order { schedules: overdue, ..order_of(store, BOSS, "North", 100) }),
        (-3, Order { paid: 100, ..order_of(store, SOUTH_BUYER, "South", 100) }),
        (-2, Order { is_cancelled: true, ..order_of(store, BOSS, "South", 100) }),
        (-1, order_of(store, RIVAL, "Abroad", 100)),
    ] {
        store.check_out(Order { placed_at: Some(scene.in_days(days)), ..order });
    }
    scene.hear().await;
    let south = world.location_id("South").await.to_string();
    for (email, filters, expected) in [
        (BOSS, fields([]), "#1004 #1003 #1002 #1001"),
        (MANAGER, fields([]), "#1002 #1001"),
        (NORTH_BUYER, fields([]), "#1001"),
        (SOUTH_BUYER, fields([]), "#1003"),
        (BOSS, fields([("q", "1003")]), "#1003"),
        (BOSS, fields([("q", "#1005")]), ""),
        (BOSS, fields([("q", "ÜNÏ 50%")]), "#1001"),
        (BOSS, fields([("q", "1%3")]), ""),
        (BOSS, fields([("status", "unpaid")]), "#1002 #1001"),
        (BOSS, fields([("status", "overdue")]), "#1002"),
        (BOSS, fields([("status", "settled")]), "#1003"),
        (BOSS, fields([("status", "cancelled")]), "#1004"),
        (BOSS, fields([("location", &south)]), "#1004 #1003"),
        (MANAGER, fields([("location", &south)]), ""),
        (BOSS, fields([("from", "2029-12-28"), ("to", "2029-12-29")]), "#1003 #1002"),
    ] {
        let rows = scene.rows(&world.in_acme(email).await, filters.clone()).await;
        let names: Vec<_> = rows.into_iter().map(|it| it.order.name).collect();
        assert_eq!(names.join(" "), expected, "{email} {filters:?}");
    }
}

#[tokio::test]
async fn an_erased_buyers_orders_stay_with_the_company_and_without_their_name() {
    let scene = Box::pin(Scene::set()).await;
    let world = &scene.world;
    scene.place(scene.order(500)).await;
    let (admin, buyer) = (world.portal_admin().await, world.user(NORTH_BUYER).await.id);
    for action in [Action::Delete, Action::Erase] {
        Box::pin(manage::apply(&world.portal, &admin, buyer, action)).await.unwrap();
    }
    scene.pass().await;
    let row = scene.rows(&scene.boss().await, fields([])).await.remove(0);
    assert_eq!((row.order.user_id, row.location.unwrap().as_str()), (None, "North"));
}
