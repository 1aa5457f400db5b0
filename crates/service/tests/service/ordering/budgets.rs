//! What counts against a budget, and the mails about it.

use domain::Problem;
use orders::budgets;
use platform::{Error, version::VERSION_FIELD};
use store_double::Order;
use testkit::{BOSS, MANAGER, SOUTH_BUYER, fields, order_of};

use super::{DAY, Scene};
use crate::problem;

impl Scene {
    /// At North, and whether orders in another currency are left out.
    async fn spent(&self) -> (String, bool) {
        let (boss, north) = (self.boss().await, self.world.location_id("North").await);
        let row = budgets::find(&self.world.portal, &boss, north).await.unwrap();
        let (progress, portal) = (row.budget.unwrap(), &self.world.portal);
        let total = progress.spent.unwrap();
        let days = budgets::daily(portal, &progress).await.unwrap();
        assert_eq!(days.into_iter().sum::<domain::money::Amount>(), total.amount);
        (total.amount.of(&progress.budget.currency).to_string(), total.is_partial)
    }

    async fn mailed(&self) -> Vec<String> {
        let mails = self.world.mails().await;
        mails.iter().map(|it| format!("{}: {}", it.recipients.join(" "), it.subject)).collect()
    }
}

#[tokio::test]
async fn a_budget_counts_the_locations_placed_orders_in_its_calendar_period() {
    let scene = Box::pin(Scene::set()).await;
    scene.world.clock.advance(DAY * 134);
    assert_eq!(scene.world.portal.today().to_string(), "2030-05-15");
    for (days, cents) in [(-135, 1), (-134, 20), (-44, 300), (-15, 4000), (-14, 50_000)] {
        scene.store.check_out(Order {
            placed_at: Some(scene.in_days(days)),
            paid: cents,
            ..scene.order(cents)
        });
    }
    scene.store.check_out(Order { is_test: true, ..scene.order(7) });
    scene.store.check_out(Order { is_cancelled: true, ..scene.order(7) });
    scene.store.check_out(order_of(&scene.store, SOUTH_BUYER, "South", 7));
    scene.store.add_draft(scene.order(7));
    scene.hear().await;
    for (period, spent) in
        [("monthly", "500.00 USD"), ("quarterly", "543.00 USD"), ("yearly", "543.20 USD")]
    {
        scene.set_budget(period, "1,000", false).await;
        assert_eq!(scene.spent().await, (spent.to_owned(), false), "{period}");
    }
}

#[tokio::test]
async fn another_currency_counts_only_as_the_store_has_converted_it() {
    let scene = Box::pin(Scene::set()).await;
    scene.set_budget("monthly", "1000", false).await;
    scene.place(scene.order(500)).await;
    scene.place(Order { currency: "EUR".to_owned(), rate: 110, ..scene.order(10_000) }).await;
    assert_eq!(scene.spent().await, ("115.00 USD".to_owned(), false));

    let in_euros = fields([("period", "monthly"), ("amount", "1000"), ("currency", "eur")]);
    let (boss, north) = (scene.boss().await, scene.world.location_id("North").await);
    Box::pin(budgets::set(&scene.world.portal, &boss, north, &in_euros.parse())).await.unwrap();
    assert_eq!(scene.spent().await, ("100.00 EUR".to_owned(), true));
}

#[tokio::test]
async fn the_admins_are_mailed_once_at_80_and_once_at_100_percent_of_each_period() {
    let scene = Box::pin(Scene::set()).await;
    scene.set_budget("monthly", "100", false).await;
    let [nearly, all] = ["80%", "all"]
        .map(|it| [format!("{BOSS}: North has spent {it} of its budget at Anteroom")]);
    scene.place(scene.order(7999)).await;
    assert_eq!(scene.mailed().await, [""; 0]);
    let cent = scene.place(scene.order(1)).await;
    assert_eq!(scene.mailed().await, nearly);
    scene.edit(&cent, "orders/cancelled", |it| it.is_cancelled = true).await;
    scene.place(scene.order(2000)).await;
    scene.pass().await;
    assert_eq!(scene.mailed().await, [""; 0]);

    scene.place(scene.order(1)).await;
    let mail = scene.world.mail().await;
    assert!(mail.text.contains("100.00") && !mail.text.contains("review"), "{}", mail.text);
    assert!(
        mail.link().ends_with(&format!("/acme/budgets/{}", scene.world.location_id("North").await))
    );
    scene.place(scene.order(1)).await;
    scene.set_budget("monthly", "100", true).await;
    assert_eq!(scene.mailed().await, [""; 0]);

    // One order that passes both marks brings one mail.
    scene.world.clock.advance(DAY * 31);
    scene.set_budget("monthly", "100", false).await;
    scene.place(scene.order(20_000)).await;
    assert_eq!(scene.mailed().await, all);
}

#[tokio::test]
async fn a_budget_is_refused_if_it_is_malformed_outdated_or_not_the_members_to_set() {
    let scene = Box::pin(Scene::set()).await;
    let (world, boss) = (&scene.world, scene.boss().await);
    let [north, abroad] = [world.location_id("North").await, world.location_id("Abroad").await];
    let good = fields([("period", "monthly"), ("amount", "10")]);
    let set = async |member, location, input: domain::Fields| {
        Box::pin(budgets::set(&world.portal, member, location, &input.parse())).await
    };
    for (field, value, expected) in [
        ("amount", "ten", Problem::MalformedAmount),
        ("amount", "-5", Problem::MalformedAmount),
        ("amount", "0", Problem::ZeroAmount),
        ("currency", "dollars", Problem::UnknownCurrency),
    ] {
        assert_eq!(
            problem(&set(&boss, north, good.clone().with(field, value)).await, field),
            expected
        );
    }
    assert!(matches!(set(&boss, abroad, good.clone()).await, Err(Error::NotFound)));
    let manager = world.in_acme(MANAGER).await;
    assert!(matches!(set(&manager, north, good.clone()).await, Err(Error::Forbidden)));

    let opened = budgets::version(&world.portal, None).to_string();
    set(&boss, north, good.clone().with("amount", "20")).await.unwrap();
    assert!(matches!(
        set(&boss, north, good.with(VERSION_FIELD, opened)).await,
        Err(Error::Stale(_))
    ));
}
