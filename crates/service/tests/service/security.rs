use accounts::{
    access::Identity,
    profile::{self, security},
};
use entity::event::{Kind, Outcome};
use platform::{Error, Rule};
use testkit::{BOSS, MANAGER, MINUTE, PASSWORD, World, caller, fields};

use crate::rule;

#[tokio::test]
async fn a_user_sees_and_ends_their_own_logins_and_nobody_elses() {
    let world = World::with_companies().await;
    let (portal, stranger) = (&world.portal, world.identity(MANAGER).await);
    let (own, second, third) =
        (world.identity(BOSS).await, world.identity(BOSS).await, world.token(BOSS).await);
    for _ in 0..20 {
        world.try_password(BOSS, PASSWORD).await.unwrap_err();
    }
    world.clock.advance(5 * MINUTE);
    Identity::of_token(portal, caller(), &third).await.unwrap();
    let overview = security::overview(portal, &own).await.unwrap();
    assert_eq!((overview.logins.len(), overview.logins[1].last_seen_at), (3, portal.now()));
    let activity: Vec<_> =
        overview.activity.iter().map(|event| (event.kind, event.outcome)).collect();
    assert_eq!(
        activity,
        [&[(Kind::Login, Outcome::Locked); 5][..], &[(Kind::Login, Outcome::Succeeded); 3]]
            .concat()
    );

    assert!(matches!(
        security::end_login(portal, &own, stranger.login_id()).await,
        Err(Error::NotFound)
    ));
    security::end_login(portal, &own, second.login_id()).await.unwrap();
    assert_eq!(security::overview(portal, &own).await.unwrap().logins.len(), 2);
    security::end_others(portal, &own).await.unwrap();
    Identity::of_token(portal, caller(), &third).await.unwrap_err();
    assert_eq!((world.count(entity::login::Entity).await, world.mails().await.len()), (2, 2));
}

#[tokio::test]
async fn sensitive_changes_need_a_recent_login() {
    let world = World::with_companies().await;
    let (portal, own) = (&world.portal, world.identity(BOSS).await);
    world.clock.advance(10 * MINUTE);
    assert_eq!(rule(&security::end_others(portal, &own).await), Rule::StaleLogin);
    assert_eq!(rule(&security::end_login(portal, &own, own.login_id()).await), Rule::StaleLogin);
    let moved = fields([("email", "moved@example.com")]);
    assert_eq!(
        rule(&profile::request_email_change(portal, &own, &moved.parse()).await),
        Rule::StaleLogin
    );
    profile::request_email_change(portal, &world.identity(BOSS).await, &moved.parse())
        .await
        .unwrap();
}

#[tokio::test]
async fn a_token_has_256_bits_and_lasts_thirty_days() {
    let world = World::with_companies().await;
    let token = world.token(BOSS).await;
    assert_eq!(token.expose().strip_prefix("anteroom_").unwrap().len(), 43);
    world.clock.advance(719 * testkit::HOUR);
    Identity::of_token(&world.portal, caller(), &token).await.unwrap();
    world.clock.advance(testkit::HOUR);
    Identity::of_token(&world.portal, caller(), &token).await.unwrap_err();
}
