use service::{Error, Rule, companies::locations};
use testkit::{BOSS, MANAGER, PORTAL_ADMIN, World, application};

use crate::rule;

fn form(name: &str, terms: &str) -> domain::Fields {
    application("", "").with("location_name", name).with("payment_terms_id", terms)
}

#[tokio::test]
async fn only_a_portal_admin_sets_payment_terms() {
    let world = World::with_companies().await;
    let (boss, north) = (world.in_acme(BOSS).await, world.location_id("North").await);
    locations::edit(
        &world.portal,
        &world.in_acme(PORTAL_ADMIN).await,
        north,
        &form("North", "net-7"),
    )
    .await
    .unwrap();
    locations::edit(&world.portal, &boss, north, &form("North", "net-90")).await.unwrap();
    locations::add(&world.portal, &boss, &form("East", "net-90")).await.unwrap();
    for name in ["North", "East"] {
        let location = world.location(name).await;
        assert_eq!(location.payment_terms_id.as_deref(), Some("net-7"));
        assert_eq!(location.shipping_address.unwrap().postal_code.as_deref(), Some("H2X 1Y4"));
    }
}

#[tokio::test]
async fn a_location_admin_edits_only_their_own() {
    let world = World::with_companies().await;
    let manager = world.in_acme(MANAGER).await;
    let edit = async |name: &str| {
        locations::edit(&world.portal, &manager, world.location_id(name).await, &form(name, ""))
            .await
    };
    edit("North").await.unwrap();
    assert!(matches!(edit("South").await, Err(Error::Forbidden)));
    assert!(matches!(edit("Abroad").await, Err(Error::NotFound)));
}

#[tokio::test(flavor = "multi_thread")]
async fn the_last_location_stays_even_when_two_are_removed_at_once() {
    let world = World::with_companies().await;
    let (boss, north, south) = (
        world.in_acme(BOSS).await,
        world.location_id("North").await,
        world.location_id("South").await,
    );
    let (first, second) = tokio::join!(
        locations::remove(&world.portal, &boss, north),
        locations::remove(&world.portal, &boss, south)
    );
    assert_eq!(rule(&first.and(second)), Rule::LastLocation);
    assert_eq!(locations::list(&world.portal, &boss).await.unwrap().len(), 1);
}

#[tokio::test]
async fn a_double_submit_adds_one_location() {
    let world = World::with_companies().await;
    let boss = world.in_acme(BOSS).await;
    for _ in 0..2 {
        locations::add(&world.portal, &boss, &form("East", "")).await.unwrap();
    }
    assert_eq!(locations::list(&world.portal, &boss).await.unwrap().len(), 3);
}
