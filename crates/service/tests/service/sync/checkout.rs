//! Payment terms, and the checkout settings that go with them.

use accounts::{companies::locations, payment_terms};
use domain::Language;
use entity::sync::State;
use service::dashboard::Dashboard;
use store_double::Location;
use testkit::{BOSS, PORTAL_ADMIN, World, application, caller, fields};

use super::{NET_30, Scene, depot, status};

/// The terms, deposit, order review and free choice of address.
fn checkout(scene: &Scene, name: &str) -> (Option<String>, Option<f64>, bool, bool) {
    let it = scene.acme().locations.into_iter().find(|it| it.name == name).unwrap();
    (it.terms, it.deposit, it.checkout_to_draft, it.editable_shipping_address)
}

fn restrict(location: &mut Location) {
    location.deposit = Some(25.5);
    (location.checkout_to_draft, location.editable_shipping_address) = (true, true);
}

#[tokio::test]
async fn paying_at_checkout_sends_no_terms_and_receipt_is_accepted_but_not_offered() {
    let (world, store) = World::with_store().await;
    for (name, terms) in [("Cash", "pay-at-checkout"), ("Receipt", "receipt")] {
        let form = application(name, &format!("{name}@example.com"));
        let token = world.apply(&form.with("payment_terms_id", terms)).await;
        applications::confirm(&world.portal, &caller(), &fields([("token", &token)]).parse())
            .await
            .unwrap();
        world.settle_syncs().await;
        assert_eq!(status(&world, name).await, (State::Synced, vec![]));
    }
    let has_terms = store.companies().into_iter().map(|it| it.locations[0].terms.is_some());
    assert_eq!(has_terms.collect::<Vec<_>>(), [false, true]);
    let offers_receipt = |current| {
        payment_terms::choices(&world.portal, current).iter().any(|terms| terms.id == "receipt")
    };
    assert_eq!(["", "net-30", "receipt"].map(offers_receipt), [false, false, true]);
}

#[tokio::test]
async fn the_stores_terms_are_named_in_the_readers_language() {
    let (world, _store) = World::with_store().await;
    let german = world.portal.speaking(Some(Language::DE));
    let names: Vec<_> = payment_terms::known(&german).into_iter().map(|it| it.name).collect();
    assert_eq!(names[..3], ["Zahlung bei Bestellung", "Fällig bei Versand", "7 Tage netto"]);
    assert_eq!(payment_terms::label(&german, "net-30"), "30 Tage netto");
}

#[tokio::test]
async fn changing_the_terms_keeps_the_other_settings_and_clearing_them_drops_only_the_deposit() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, admin } = &scene;
    store.edit_location(&scene.location("Depot"), restrict);
    let net_60 = Some("gid://shopify/PaymentTermsTemplate/5".to_owned());
    for (terms, expected) in [
        ("net-60", (net_60, Some(25.5), true, true)),
        ("pay-at-checkout", (None, None, true, true)),
    ] {
        let edit = depot().with("payment_terms_id", terms);
        locations::edit(&world.portal, admin, world.location_id("Depot").await, &edit.parse())
            .await
            .unwrap();
        world.settle_syncs().await;
        scene.hear_without_echo().await;
        assert_eq!(checkout(&scene, "Depot"), expected);
        assert_eq!(world.location("Depot").await.payment_terms_id.as_deref(), Some(terms));
    }
}

#[tokio::test]
async fn a_location_without_terms_in_the_store_comes_in_as_paying_at_checkout() {
    let scene = Box::pin(Scene::set()).await;
    scene.store.edit_location(&scene.location("Depot"), |depot| depot.terms = None);
    scene.store.add_location(&scene.acme().id, "Annex");
    scene.hear_without_echo().await;
    for name in ["Depot", "Annex"] {
        let terms = scene.world.location(name).await.payment_terms_id;
        assert_eq!(terms.as_deref(), Some("pay-at-checkout"), "{name}");
    }
}

#[tokio::test]
async fn a_new_location_inherits_order_review_and_the_deposit_even_if_its_address_is_refused() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, store, .. } = &scene;
    store.edit_location(&scene.location("Head office"), restrict);
    store.refuse_zip("H2X 1Y5");
    let boss = world.in_acme(BOSS).await;
    for (name, zip) in [("Yard", "H2X 1Y4"), ("Nowhere", "H2X 1Y5")] {
        let new = depot().with("location_name", name).with("shipping_postal_code", zip);
        locations::add(&world.portal, &boss, &new.parse()).await.unwrap();
        world.settle_syncs().await;
        assert_eq!(checkout(&scene, name), (Some(NET_30.to_owned()), Some(25.5), true, true));
    }
}

#[tokio::test]
async fn the_dashboard_warns_of_unreviewed_credit_only_with_a_store_and_without_approval() {
    let warns = async |world: &World| {
        let dashboard = Dashboard::load(&world.portal, &world.portal_admin().await).await;
        dashboard.unwrap().has_unreviewed_credit
    };
    let (world, _store) = World::with_store().await;
    world.admin(PORTAL_ADMIN).await;
    assert!(warns(&world).await);
    let world = world.restarted(|config| config.require_approval = true).await;
    assert!(!warns(&world).await);
    let standalone = world.restarted(|config| {
        (config.require_approval, config.shopify) = (false, shopify_sync::Settings::default());
    });
    assert!(!warns(&standalone.await).await);
}
