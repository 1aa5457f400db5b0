//! A location holds 50 contacts in the store.

use accounts::{
    admin::manage::{self, Action},
    companies::{invitations, team},
};
use domain::Problem;
use entity::sync::State;
use platform::Rule;
use testkit::{BOSS, NORTH_BUYER, World, fields};

use super::{Scene, status};
use crate::{problem, rule};

const OUTSIDER: &str = "outsider@other.example";

fn buyers(count: usize) -> String {
    (0..count)
        .map(|n| format!("buyer{n}@acme.example,Acme,buyer,Head office\n"))
        .collect::<Vec<_>>()
        .concat()
}

#[tokio::test]
async fn the_51st_member_of_a_location_is_refused_in_every_way_of_getting_there() {
    let scene = Box::pin(Scene::set()).await;
    let Scene { world, admin, .. } = &scene;
    let (portal, full) = (&world.portal, Problem::LocationFull { location: "Head office".into() });
    let new = fields([("email", OUTSIDER), ("type", "company"), ("verified", "true")]);
    manage::create(portal, &world.portal_admin().await, &new.parse()).await.unwrap();
    let assignment = world.assignment("buyer", &["Head office"]).await.with("email", OUTSIDER);
    invitations::invite(portal, admin, &assignment.parse()).await.unwrap();
    world.mail().await;
    world.members(&buyers(49)).await;

    let north = world.user(NORTH_BUYER).await.id;
    assert_eq!(problem(&team::add(portal, admin, &assignment.parse()).await, "locations"), full);
    assert_eq!(
        problem(&team::change(portal, admin, north, &assignment.parse()).await, "locations"),
        full
    );
    assert_eq!(
        problem(&invitations::invite(portal, admin, &assignment.parse()).await, "locations"),
        full
    );
    let promotion = world.assignment("company_admin", &[]).await;
    assert_eq!(
        problem(&team::change(portal, admin, north, &promotion.parse()).await, "role"),
        full
    );
    let invitation = invitations::page(portal, admin, "", 1).await.unwrap().rows[0].id;
    let outsider = world.identity(OUTSIDER).await;
    let accept =
        async || invitations::accept(portal, &outsider, invitation, &fields([]).parse()).await;
    assert_eq!(rule(&accept().await), Rule::LocationFull);

    let first = world.user("buyer0@acme.example").await.id;
    team::change(portal, admin, first, &promotion.parse()).await.unwrap();
    manage::apply(portal, &world.portal_admin().await, first, Action::Delete).await.unwrap();
    accept().await.unwrap();
    world.settle_syncs().await;
    assert_eq!(status(world, "Acme").await, (State::Synced, vec![]));
}

#[tokio::test]
async fn an_import_names_the_rows_that_do_not_fit() {
    let scene = Box::pin(Scene::set()).await;
    let rows = format!("{}admin@acme.example,Acme,company_admin,Depot\n", buyers(50));
    let file = format!("email,company,role,location,first_name,last_name\n{rows}");
    let options = import::Options {
        verified: true,
        create_companies: false,
        confirmed_companies: vec!["Acme".to_owned()],
        ..import::Options::default()
    };
    let report = import::preview(&scene.world.portal, file.into(), &options).await.unwrap();
    let faults: Vec<_> =
        report.faults.iter().map(|it| (it.line, it.cause.split(':').next())).collect();
    assert_eq!(faults, [51, 52].map(|line| (Some(line), Some("Head office has no room"))));
}

#[tokio::test]
async fn a_standalone_portal_has_no_such_limit() {
    let world = World::new().await;
    world.company("Acme", BOSS).await;
    world.members(&buyers(60)).await;
    assert_eq!(world.count(entity::membership::Entity).await, 61);
}
