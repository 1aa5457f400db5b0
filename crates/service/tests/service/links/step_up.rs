//! Links that also take a code.

use accounts::{login::link::Redeemed, profile::security};
use platform::{CodeError, Error, Limit};
use testkit::{BOSS, World, fields, other_than, without_send_limits};

use super::{Browser, follow, issue};
use crate::login::verify;

async fn scene() -> World {
    let world = World::with(|config| {
        without_send_limits(config);
        config.links.step_up = true;
    })
    .await;
    Box::pin(world.populate()).await;
    world
}

#[tokio::test]
async fn a_step_up_asks_for_its_own_code_until_the_device_is_trusted() {
    let world = scene().await;
    let (mut browser, token) = (Browser::new(), issue(&world, BOSS, [("uses", "9")]).await);
    let with = |code: &str| fields([("token", &token), ("code", code), ("trust", "true")]);
    let login_code = world.code(BOSS).await;
    assert_eq!(browser.follow(&world, &token).await.unwrap(), "a code");
    let code = world.mail().await.code();
    assert_eq!(world.count(entity::login::Entity).await, 0);
    assert!(matches!(
        browser.post(&world, with(&login_code)).await,
        Err(Error::Code(CodeError::Wrong { .. }))
    ));
    assert!(matches!(verify(&world, BOSS, &code).await, Err(Error::Code(CodeError::Wrong { .. }))));

    assert!(matches!(browser.post(&world, with(&code)).await, Ok(Redeemed::SignedIn { .. })));
    assert!(world.mail().await.subject.starts_with("A device is now trusted"));
    assert_eq!(browser.follow(&world, &token).await.unwrap(), "/app");
    assert_eq!(follow(&world, &token).await.unwrap(), "a code");

    let identity = browser.1.clone().unwrap();
    let [device] = &security::overview(&world.portal, &identity).await.unwrap().devices[..] else {
        panic!()
    };
    security::distrust(&world.portal, &identity, device.device_id.unwrap()).await.unwrap();
    assert_eq!(browser.follow(&world, &token).await.unwrap(), "a code");
}

#[tokio::test]
async fn a_step_up_sends_no_code_while_codes_are_locked() {
    let world = scene().await;
    let (mut browser, token) = (Browser::new(), issue(&world, BOSS, []).await);
    browser.follow(&world, &token).await.unwrap();
    let link = fields([("token", &token)]);
    let wrong = link.clone().with("code", other_than(&world.mail().await.code()));
    for _ in 0..5 {
        assert!(browser.post(&world, wrong.clone()).await.is_err());
    }
    let again = browser.post(&world, link).await;
    assert!(matches!(again, Err(Error::Limited { limit: Limit::Guesses, .. })));
    assert!(world.mails().await.is_empty());
}
