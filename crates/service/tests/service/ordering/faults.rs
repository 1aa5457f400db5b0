//! A failure at every call from an order to its hold, and from the payment to the release.

use orders::{coverage::Coverage, mirror::progress};
use store_double::{Fault, Order};
use testkit::{HOUR, MINUTE, ORDER_SCOPES};

use super::Scene;

impl Scene {
    /// Delivers the pending webhooks, with a fault in the given call. Gives the number of calls.
    async fn hear_with(&self, fault: Option<(usize, Fault)>, reviewed: &[&str]) -> usize {
        let before = self.store.calls().len();
        if let Some((call, fault)) = fault {
            self.store.fail_call(call, fault);
        }
        self.world.hear(self.store.take_webhooks()).await;
        let has_arrived = async || {
            let has_trouble = entity::sync::State::Synced != self.world.sync_of("Acme").await.state;
            let is_busy = orders::mirror::is_busy(&self.world.portal).await.unwrap();
            let is_done = !has_trouble && !is_busy && self.reviewed() == reviewed;
            // Lets the pause before a retry go by, but not a lease.
            if !is_done {
                self.world.clock.advance(MINUTE / 1000);
            }
            is_done
        };
        self.world.until(has_arrived).await;
        self.world.settle_orders().await;
        self.store.calls().len() - before
    }
}

async fn trial(fault: Fault) {
    let scene = Box::pin(Scene::set()).await;
    let boss = scene.boss().await;
    scene.set_credit_limit("1").await;
    let round = async |hit: Option<usize>| {
        let fault = hit.map(|call| (call, fault));
        let id = scene.store.check_out(scene.order(500));
        let calls = scene.hear_with(fault, &["North", "South"]).await;
        assert_eq!(scene.open(&boss).await, ["5.00 USD"], "{hit:?}");
        scene.hear().await;
        scene.store.edit_order(&id, "orders/paid", |it| it.paid = 500);
        scene.hear_with(fault, &[]).await;
        scene.hear().await;
        assert!(scene.open(&boss).await.is_empty() && scene.reviewed().is_empty(), "{hit:?}");
        calls
    };
    let calls = Box::pin(round(None)).await;
    assert!(calls >= 5, "{calls}");
    for call in 0..calls {
        Box::pin(round(Some(call))).await;
    }
    assert_eq!(scene.store.invalid_requests(), [""; 0]);
}

#[tokio::test]
async fn a_lost_reply_at_any_call_leaves_no_hold_behind() {
    Box::pin(trial(Fault::LostReply)).await;
}

#[tokio::test]
async fn an_error_at_any_call_leaves_no_hold_behind() {
    Box::pin(trial(Fault::ErrorBefore)).await;
}

#[tokio::test]
async fn an_outage_is_shown_and_then_caught_up_on() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store } = &scene;
    let (admin, boss) = (world.portal_admin().await, scene.boss().await);
    let stale_since = async || {
        Coverage::of(&world.portal, &world.db, boss.company().id).await.unwrap().stale_since
    };
    let began = world.portal.now();
    store.check_out(scene.order(500));
    store.fail_all(Some(Fault::InternalError));
    world.hear(store.take_webhooks()).await;
    let trouble = async || progress::get(&world.portal, &admin).await.unwrap().trouble;
    world.until(async || trouble().await.is_some()).await;
    assert_eq!(stale_since().await, None);
    world.clock.advance(HOUR * 2);
    assert_eq!(stale_since().await, Some(began));

    store.fail_all(None);
    world
        .until(async || {
            world.clock.advance(MINUTE / 60);
            scene.open(&boss).await == ["5.00 USD"] && stale_since().await.is_none()
        })
        .await;
    assert_eq!(trouble().await, None);
}

#[tokio::test]
async fn after_a_crash_the_copying_goes_on_once_the_lease_has_run_out() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store } = &scene;
    let (boss, before) = (scene.boss().await, store.calls().len());
    store.check_out(scene.order(500));
    store.fail_call(0, Fault::HangAfter);
    world.hear(store.take_webhooks()).await;
    world.until(async || store.calls().len() > before).await;
    world.kill_workers().await;
    world.start_workers();
    world.clock.advance(MINUTE * 2);
    world.settle_orders().await;
    assert_eq!(scene.open(&boss).await, ["5.00 USD"]);
}

/// Its total is too large to be read.
fn unreadable(scene: &Scene) -> Order {
    Order { rate: 1, ..scene.order(10_i64.pow(18)) }
}

#[tokio::test]
async fn an_order_that_cannot_be_read_is_reported_and_holds_up_no_other() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store } = &scene;
    let (admin, boss) = (world.portal_admin().await, scene.boss().await);
    let trouble = async || progress::get(&world.portal, &admin).await.unwrap().trouble;
    let bad = store.check_out(unreadable(&scene));
    world.hear(store.take_webhooks()).await;
    world.until(async || trouble().await.is_some()).await;
    store.check_out(scene.order(500));
    scene.pass().await;
    assert_eq!(scene.open(&boss).await, ["5.00 USD"]);
    assert!(trouble().await.unwrap().contains("cannot be read"));

    store.edit_order(&bad, "orders/edited", |it| it.lines[0].price = 100);
    scene.pass().await;
    assert_eq!((scene.open(&boss).await, trouble().await), (vec!["6.00 USD".to_owned()], None));
}

#[tokio::test]
async fn a_load_waits_at_a_page_that_cannot_be_read() {
    let scene = Box::pin(Scene::with_scopes(&ORDER_SCOPES[..2])).await;
    let Scene { world, store } = &scene;
    let (order, admin) = (Order { paid: 100, ..scene.order(100) }, world.portal_admin().await);
    for _ in 0..60 {
        store.check_out(order.clone());
    }
    store.check_out(unreadable(&scene));
    store.set_scopes(&ORDER_SCOPES);
    shopify_sync::admin::check_now(&world.portal, &admin).await.unwrap();
    let progress = async || progress::get(&world.portal, &admin).await.unwrap();
    world.until(async || progress().await.trouble.is_some()).await;
    for _ in 0..2 {
        let before = store.calls().len();
        world.clock.advance(MINUTE);
        world.settle_orders().await;
        assert!(store.calls().len() > before);
    }
    let before = store.calls().len();
    world.clock.advance(MINUTE);
    world.settle_orders().await;
    let progress = progress().await;
    assert_eq!((store.calls().len() - before, progress.loaded), (1, 1));
    assert!(progress.trouble.is_some());
}
