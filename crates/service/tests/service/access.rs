use std::time::Duration;

use accounts::{
    access::{Admin, CompanyKey, Identity, Member},
    login::{self, SessionKind},
};
use domain::{Panel, Role};
use entity::{LoginId, user};
use platform::Error;
use testkit::{HOUR, MINUTE, World, application, caller, fields};

use crate::login::{BUYER, world};

async fn browser_login(world: &World, email: &str, panel: Panel, remember: bool) -> LoginId {
    let proof = fields([("email", email), ("code", &world.code(email).await)]);
    let session_kind = SessionKind::Browser { panel, remember, replaces: None };
    login::verify_code(&world.portal, &caller(), session_kind, &proof.parse())
        .await
        .unwrap()
        .login_id
}

async fn survives(world: &World, login: LoginId, pause: Duration) -> bool {
    world.clock.advance(pause);
    Identity::of_login(&world.portal, caller(), login).await.is_ok()
}

#[tokio::test]
async fn a_browser_login_ends_when_idle_or_old() {
    let world = world().await;
    let login = browser_login(&world, BUYER, Panel::Company, false).await;
    assert!(!survives(&world, login, 2 * HOUR).await);

    let login = browser_login(&world, BUYER, Panel::Company, false).await;
    for _ in 0..6 {
        assert!(survives(&world, login, 119 * MINUTE).await);
    }
    assert!(!survives(&world, login, 6 * MINUTE).await);
}

#[tokio::test]
async fn an_admin_is_idle_after_half_an_hour() {
    let world = World::new().await;
    world.admin("admin@example.com").await;
    let login = browser_login(&world, "admin@example.com", Panel::Admin, false).await;
    assert!(survives(&world, login, 29 * MINUTE).await);
    assert!(!survives(&world, login, 30 * MINUTE).await);
}

#[tokio::test]
async fn a_remembered_login_lasts_thirty_days() {
    let world = world().await;
    let login = browser_login(&world, BUYER, Panel::Company, true).await;
    assert!(survives(&world, login, 719 * HOUR).await);
    assert!(!survives(&world, login, HOUR).await);
}

#[tokio::test]
async fn disabling_an_account_ends_its_access_at_once() {
    let world = world().await;
    let token = world.token(BUYER).await;
    world.set_now(BUYER, user::Column::DisabledAt).await;
    assert!(matches!(
        Identity::of_token(&world.portal, caller(), &token).await,
        Err(Error::Unauthenticated)
    ));
}

#[tokio::test]
async fn each_kind_of_user_gets_only_their_own_access() {
    let world = world().await;
    world.company("Other", "other@example.com").await;
    world.admin("admin@example.com").await;
    let (buyer, admin) = (world.identity(BUYER).await, world.identity("admin@example.com").await);

    assert_eq!(
        Member::check(&world.portal, buyer.clone(), CompanyKey::Slug("acme")).await.unwrap().role(),
        Some(Role::CompanyAdmin)
    );
    assert!(matches!(
        Member::check(&world.portal, buyer.clone(), CompanyKey::Slug("other")).await,
        Err(Error::NotFound)
    ));
    assert!(matches!(Admin::check(buyer), Err(Error::Forbidden)));
    assert!(
        Member::check(&world.portal, admin.clone(), CompanyKey::Slug("acme"))
            .await
            .unwrap()
            .is_staff()
    );
    Admin::check(admin).unwrap();
}

#[tokio::test]
async fn a_token_from_before_verification_stays_limited_and_short() {
    let world = World::new().await;
    let link = world.apply(&application("Acme", BUYER)).await;
    let token = world.token(BUYER).await;
    applications::confirm(&world.portal, &caller(), &fields([("token", &link)]).parse())
        .await
        .unwrap();

    let identity = Identity::of_token(&world.portal, caller(), &token).await.unwrap();
    assert!(matches!(
        Member::check(&world.portal, identity, CompanyKey::Slug("acme")).await,
        Err(Error::Unverified)
    ));
    world.clock.advance(30 * MINUTE);
    assert!(matches!(
        Identity::of_token(&world.portal, caller(), &token).await,
        Err(Error::Unauthenticated)
    ));
}
