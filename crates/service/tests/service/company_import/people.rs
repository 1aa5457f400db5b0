//! Imported people, whose first mailed code proves their address.

use accounts::{admin::diagnosis::Diagnosis, companies::team, login::recovery};
use platform::Error;
use service::{
    dashboard::Dashboard,
    ordering::{self, Obstacle},
};
use testkit::{PASSWORD, PORTAL_ADMIN, World, caller, fields, new_password};

use super::{BOOK, import};

const ANA: &str = "ana@alder.example";

#[tokio::test]
async fn people_who_have_not_signed_in_yet_raise_no_alarm() {
    let world = World::with_companies().await;
    import(&world, BOOK).await;
    let (admin, ana) = (world.portal_admin().await, world.user(ANA).await);
    assert_eq!(ana.verified_at, None);

    assert_eq!(Dashboard::load(&world.portal, &admin).await.unwrap().companies_without_admin, 0);
    assert_eq!(Diagnosis::of(&world.portal, &admin, ana.id).await.unwrap().obstacles(), []);
    let overseer = world.member(PORTAL_ADMIN, "alder-foods").await;
    assert!(team::has_able_admin(&world.portal, &overseer).await.unwrap());
    assert_eq!(ordering::obstacles(&world.portal, &overseer).await.unwrap(), [Obstacle::NoStore]);
}

#[tokio::test]
async fn a_reset_code_proves_the_address_and_sets_a_first_password() {
    let world = World::new().await;
    import(&world, BOOK).await;
    let address = fields([("email", ANA)]);
    recovery::request(&world.portal, &caller(), &address.parse()).await.unwrap();
    let code = world.mail().await.code();

    let wrong = address.clone().with("code", testkit::other_than(&code));
    let refused = recovery::verify(&world.portal, &caller(), &wrong.parse()).await;
    assert!(matches!(refused, Err(Error::Code(_))));
    assert_eq!(world.user(ANA).await.verified_at, None);

    let right = address.with("code", code);
    let proof = recovery::verify(&world.portal, &caller(), &right.parse()).await.unwrap();
    recovery::reset(&world.portal, &caller(), &proof, &new_password(PASSWORD).parse())
        .await
        .unwrap();
    assert!(world.user(ANA).await.is_able());
    world.try_password(ANA, PASSWORD).await.unwrap();
}
