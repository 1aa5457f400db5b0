//! Sending a location's new orders to review while it is over a limit.

use accounts::companies::{self, commerce, locations};
use entity::sync::SyncIssueKind;
use orders::{budgets, credit};
use serde_json::json;
use store_double::Order;
use testkit::{NORTH_BUYER, SOUTH_BUYER, application, fields, from_json};

use super::{DAY, Scene};

impl Scene {
    fn review_by_hand(&self, name: &str, is_reviewed: bool) {
        let mut locations = self.store.companies().into_iter().flat_map(|it| it.locations);
        let id = locations.find(|it| it.name == name).unwrap().id;
        self.store.edit_location(&id, |it| it.checkout_to_draft = is_reviewed);
    }
}

#[tokio::test]
async fn over_the_credit_limit_the_next_order_is_held_until_a_payment_clears_it() {
    let scene = Box::pin(Scene::set()).await;
    let buyer = scene.world.in_acme(NORTH_BUYER).await;
    scene.set_credit_limit("100").await;
    let first = scene.place(scene.order(10_000)).await;
    assert_eq!(scene.reviewed(), [""; 0]);
    scene.place(scene.order(1)).await;
    assert_eq!(scene.reviewed(), ["North", "South"]);
    let hold = orders::hold(&scene.world.portal, &buyer).await.unwrap().unwrap();
    assert!(hold.is_over_credit_limit && hold.is_in_store);
    scene.place(scene.order(1)).await;
    assert_eq!(
        scene.listed(&buyer).await,
        ["#D1003 awaiting_review", "#1002 placed", "#1001 placed"]
    );

    scene.edit(&first, "orders/updated", |it| it.paid = 1).await;
    scene.hear().await;
    assert_eq!(scene.reviewed(), [""; 0]);
    assert!(orders::hold(&scene.world.portal, &buyer).await.unwrap().is_none());
}

#[tokio::test]
async fn each_locations_earlier_setting_returns() {
    let scene = Box::pin(Scene::set()).await;
    scene.place(scene.order(500)).await;
    scene.review_by_hand("South", true);
    scene.hear().await;
    scene.set_credit_limit("0").await;
    // The store reports the hold back, which must not make it the location's own setting.
    scene.hear().await;
    scene.pass().await;
    assert_eq!(scene.reviewed(), ["North", "South"]);
    assert!(!scene.world.location("North").await.commerce.order_review);

    credit::remove(&scene.world.portal, &scene.staff().await).await.unwrap();
    scene.hear().await;
    assert_eq!(scene.reviewed(), ["South"]);
}

#[tokio::test]
async fn a_setting_that_the_portal_has_not_heard_of_returns_too() {
    let scene = Box::pin(Scene::set()).await;
    scene.place(scene.order(500)).await;
    scene.review_by_hand("South", true);
    scene.store.take_webhooks();
    scene.set_credit_limit("0").await;
    scene.set_credit_limit("5").await;
    assert_eq!(scene.reviewed(), ["South"]);
}

#[tokio::test]
async fn a_setting_made_during_a_hold_applies_after_it_and_a_new_location_is_held_too() {
    let scene = Box::pin(Scene::set()).await;
    let (portal, staff) = (&scene.world.portal, scene.staff().await);
    scene.place(scene.order(500)).await;
    scene.set_credit_limit("1").await;
    let annex = application("", "").with("location_name", "Annex");
    locations::add(portal, &staff, &annex.parse()).await.unwrap();
    scene.world.settle_orders().await;
    scene.hear().await;
    assert_eq!(scene.reviewed(), ["North", "South", "Annex"]);
    scene.set_credit_limit("5").await;
    assert_eq!(scene.reviewed(), [""; 0]);

    scene.set_credit_limit("1").await;
    commerce::change(portal, &staff, &from_json(&json!({ "order_review": true }))).await.unwrap();
    scene.set_credit_limit("5").await;
    assert_eq!(scene.reviewed(), ["North", "South", "Annex"]);
}

#[tokio::test]
async fn a_hold_that_is_switched_off_in_the_store_comes_back() {
    let scene = Box::pin(Scene::set()).await;
    scene.place(scene.order(500)).await;
    scene.set_credit_limit("1").await;
    scene.review_by_hand("North", false);
    scene.hear().await;
    assert_eq!(scene.reviewed(), ["North", "South"]);
}

#[tokio::test]
async fn a_budget_holds_only_its_location_only_if_asked_and_only_until_the_period_ends() {
    let scene = Box::pin(Scene::set()).await;
    let (world, portal) = (&scene.world, &scene.world.portal);
    scene.set_budget("monthly", "10", false).await;
    scene.place(Order { paid: 1001, ..scene.order(1001) }).await;
    assert_eq!(scene.reviewed(), [""; 0]);
    world.mail().await;
    scene.set_budget("monthly", "10", true).await;
    assert_eq!(scene.reviewed(), ["North"]);
    for (email, is_told) in [(NORTH_BUYER, true), (SOUTH_BUYER, false)] {
        let hold = orders::hold(portal, &world.in_acme(email).await).await.unwrap();
        assert_eq!(hold.is_some(), is_told, "{email}");
    }

    for (days, held) in [(30, &["North"][..]), (1, &[])] {
        world.clock.advance(DAY * days);
        platform::housekeeping::run(portal).await.unwrap();
        world.settle_orders().await;
        assert_eq!(scene.reviewed(), held);
    }
}

#[tokio::test]
async fn a_hold_lasts_until_both_of_its_reasons_are_gone() {
    let scene = Box::pin(Scene::set()).await;
    scene.place(scene.order(500)).await;
    scene.set_credit_limit("1").await;
    scene.set_budget("monthly", "1", true).await;
    scene.world.mail().await;
    scene.set_credit_limit("10").await;
    assert_eq!(scene.reviewed(), ["North"]);
    let north = scene.world.location_id("North").await;
    budgets::remove(&scene.world.portal, &scene.boss().await, north).await.unwrap();
    scene.world.settle_orders().await;
    assert_eq!(scene.reviewed(), [""; 0]);
}

#[tokio::test]
async fn a_removed_location_keeps_its_debt_and_is_no_longer_held() {
    let scene = Box::pin(Scene::set()).await;
    let (world, boss) = (&scene.world, scene.boss().await);
    scene.place(scene.order(500)).await;
    scene.set_budget("monthly", "1", true).await;
    locations::remove(&world.portal, &boss, world.location_id("North").await).await.unwrap();
    world.settle_orders().await;
    scene.pass().await;
    assert!(orders::hold(&world.portal, &boss).await.unwrap().is_none());
    assert_eq!(scene.reviewed(), [""; 0]);
    assert_eq!(scene.open(&boss).await, ["5.00 USD"]);
}

#[tokio::test]
async fn a_deposit_that_the_store_refuses_does_not_keep_a_hold_from_beginning_or_ending() {
    let scene = Box::pin(Scene::set()).await;
    scene.place(scene.order(500)).await;
    let (portal, staff) = (&scene.world.portal, scene.staff().await);
    let terms = application("", "").with("location_name", "North");
    locations::edit(portal, &staff, scene.world.location_id("North").await, &terms.parse())
        .await
        .unwrap();
    scene.world.settle_orders().await;
    scene.world.stop_workers().await;
    commerce::change(portal, &staff, &from_json(&json!({ "deposit": 20 }))).await.unwrap();
    scene.store.leave_plus();
    scene.world.start_workers();
    for (limit, reviewed) in [("1", &["North", "South"][..]), ("10", &[])] {
        scene.set_credit_limit(limit).await;
        assert_eq!(scene.reviewed(), reviewed);
        let issues = scene.world.sync_of("Acme").await.issues.0;
        assert_eq!(
            issues.iter().map(|it| it.kind).collect::<Vec<_>>(),
            [SyncIssueKind::CheckoutRefused]
        );
    }
}

#[tokio::test]
async fn a_hold_counts_as_confirmed_once_it_is_sent_whatever_else_waits_for_the_sync() {
    let scene = Box::pin(Scene::set()).await;
    let (world, portal, staff) = (&scene.world, &scene.world.portal, scene.staff().await);
    let is_confirmed = async || orders::hold(portal, &staff).await.unwrap().unwrap().is_in_store;
    scene.place(scene.order(500)).await;
    world.stop_workers().await;
    Box::pin(credit::set(portal, &staff, &fields([("amount", "1")]).parse())).await.unwrap();
    assert!(!is_confirmed().await);

    world.start_workers();
    world.settle_orders().await;
    world.stop_workers().await;
    companies::rename(portal, &staff, &fields([("company_name", "Acme Ltd")]).parse())
        .await
        .unwrap();
    assert!(is_confirmed().await);
}
