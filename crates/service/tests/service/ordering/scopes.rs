//! What is shown when the app lacks a scope.

use entity::budget::Period;
use orders::{
    coverage::{Coverage, Gap},
    mirror::progress,
};
use platform::Error;
use store_double::Order;
use testkit::{BOSS, ORDER_SCOPES, World};

use super::{DAY, Scene};

fn without(scope: &str) -> Vec<&'static str> {
    ORDER_SCOPES.into_iter().filter(|it| *it != scope).collect()
}

impl Scene {
    async fn grant(&self, scopes: &[&str]) {
        self.store.set_scopes(scopes);
        let admin = self.world.portal_admin().await;
        shopify_sync::admin::check_now(&self.world.portal, &admin).await.unwrap();
        self.world.settle_orders().await;
    }
}

#[tokio::test]
async fn no_figure_is_shown_that_a_missing_scope_could_make_wrong() {
    for (scope, orders, balance, yearly) in [
        ("read_orders", Err(Gap::NoOrders), Err(Gap::NoOrders), Err(Gap::NoOrders)),
        ("read_all_orders", Ok(()), Err(Gap::NoHistory), Err(Gap::NoHistory)),
        ("read_payment_terms", Ok(()), Err(Gap::NoTerms), Ok(())),
        ("read_draft_orders", Ok(()), Ok(()), Ok(())),
        ("read_products", Ok(()), Ok(()), Ok(())),
    ] {
        let scene = Box::pin(Scene::with_scopes(&without(scope))).await;
        let (world, portal, boss) = (&scene.world, &scene.world.portal, scene.boss().await);
        scene
            .place(Order { schedules: vec![(Some(scene.in_days(9)), None)], ..scene.order(500) })
            .await;
        scene.pass().await;
        let found = Coverage::of(portal, &world.db, boss.company().id).await.unwrap();
        assert_eq!(
            (found.orders(), found.balance(), found.spending(Period::Yearly)),
            (orders, balance, yearly)
        );
        assert_eq!(found.spending(Period::Monthly), orders);
        assert_eq!(orders::balance::totals(portal, &boss).await.is_ok(), balance.is_ok());
        assert_eq!(world.count(entity::order::Entity).await, u64::from(orders.is_ok()), "{scope}");
        let progress = progress::get(portal, &world.portal_admin().await).await.unwrap();
        assert_eq!((progress.missing_scopes, progress.trouble), (vec![scope], None));
    }
}

#[tokio::test]
async fn a_standalone_portal_has_no_orders() {
    let world = World::with_companies().await;
    let refusal = orders::balance::totals(&world.portal, &world.in_acme(BOSS).await).await;
    assert!(matches!(refusal, Err(Error::NotAvailable("gap-no-store"))));
}

#[tokio::test]
async fn older_orders_come_in_with_their_scope_and_a_hold_ends_without_it() {
    let scene = Box::pin(Scene::with_scopes(&without("read_all_orders"))).await;
    scene.place(Order { placed_at: Some(scene.in_days(-90)), ..scene.order(700) }).await;
    scene.place(scene.order(500)).await;
    scene.set_credit_limit("1").await;
    assert_eq!(scene.reviewed(), [""; 0]);

    scene.grant(&ORDER_SCOPES).await;
    assert_eq!(scene.open(&scene.boss().await).await, ["12.00 USD"]);
    assert_eq!(scene.reviewed(), ["North", "South"]);
    scene.grant(&without("read_all_orders")).await;
    assert_eq!(scene.reviewed(), [""; 0]);
}

#[tokio::test]
async fn an_order_that_has_only_aged_out_of_the_apps_view_is_kept() {
    let scene = Box::pin(Scene::with_scopes(&without("read_all_orders"))).await;
    scene.place(scene.order(500)).await;
    scene.world.clock.advance(DAY * 61);
    scene.pass().await;
    assert_eq!(scene.listed(&scene.boss().await).await, ["#1001 placed"]);
}

#[tokio::test]
async fn a_scope_that_adds_nothing_to_the_totals_starts_no_load() {
    let scene = Box::pin(Scene::with_scopes(&without("read_products"))).await;
    scene.place(scene.order(500)).await;
    let loads = || scene.store.calls().iter().filter(|it| it.field == "company").count();
    let before = loads();
    scene.grant(&ORDER_SCOPES).await;
    assert_eq!(loads(), before);
    let order = scene.rows(&scene.boss().await, testkit::fields([])).await.remove(0).order;
    let details = orders::details::of(&scene.world.portal, &order).await.unwrap().unwrap();
    assert_eq!(details.lines[0].variant, Some(7));
}
