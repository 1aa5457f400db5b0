use accounts::companies::locations;
use domain::Problem;
use platform::{Change, Error, Rule, version::VERSION_FIELD};
use testkit::{BOSS, MANAGER, PORTAL_ADMIN, World, application};

use crate::{problem, rule};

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
        &form("North", "net-7").parse(),
    )
    .await
    .unwrap();
    locations::edit(&world.portal, &boss, north, &form("North", "net-90").parse()).await.unwrap();
    locations::add(&world.portal, &boss, &form("East", "net-90").parse()).await.unwrap();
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
        locations::edit(
            &world.portal,
            &manager,
            world.location_id(name).await,
            &form(name, "").parse(),
        )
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
    assert_eq!(locations::list_after(&world.portal, &boss, None, 1000).await.unwrap().len(), 1);
}

#[tokio::test]
async fn no_two_locations_of_a_company_share_a_name() {
    let world = World::with_companies().await;
    let (portal, boss) = (&world.portal, world.in_acme(BOSS).await);
    let east = locations::add(portal, &boss, &form("East", "").parse()).await.unwrap().id;
    for refused in [
        locations::add(portal, &boss, &form("EAST", "").parse()).await.map(drop),
        locations::edit(portal, &boss, east, &form("North", "").parse()).await,
    ] {
        assert_eq!(problem(&refused, "location_name"), Problem::LocationNameTaken);
    }
    locations::edit(portal, &boss, east, &form("EAST", "").parse()).await.unwrap();
    locations::add(portal, &boss, &form("Abroad", "").parse()).await.unwrap();
    assert_eq!(locations::list_after(portal, &boss, None, 1000).await.unwrap().len(), 4);
}

#[tokio::test]
async fn a_save_over_someone_else_s_change_is_refused_and_names_it() {
    let world = World::with_companies().await;
    let (portal, boss) = (&world.portal, world.in_acme(BOSS).await);
    let east = locations::add(portal, &boss, &form("East", "").parse()).await.unwrap();
    let version = locations::version(portal, &boss, &east).to_string();
    let save = async |name: &str| {
        locations::edit(
            portal,
            &boss,
            east.id,
            &form(name, "").with(VERSION_FIELD, &version).parse(),
        )
        .await
    };
    save("Eastern").await.unwrap();
    let Err(Error::Stale(changes)) = save("Orient").await else { panic!("it was saved") };
    assert_eq!(changes, [Change { label: "field-location-name", value: "Eastern".to_owned() }]);
}
