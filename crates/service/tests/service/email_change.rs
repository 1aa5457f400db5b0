use accounts::{
    admin::manage::{self, Action},
    profile::{self, email_change, email_proof, security},
};
use entity::event::Kind;
use platform::{Error, Limit, Rule, secrets::Token};
use testkit::{BOSS, PASSWORD, World, fields, other_than};

use crate::rule;

const NEW: &str = "new@example.com";

#[tokio::test]
async fn the_code_works_only_in_the_login_that_asked_and_keeps_password_and_history() {
    let world = World::with_companies().await;
    world.give_password(BOSS).await;
    let (portal, here, elsewhere) =
        (&world.portal, world.identity(BOSS).await, world.identity(BOSS).await);
    profile::request_email_change(portal, &here, &fields([("email", NEW)]).parse()).await.unwrap();
    let mail = world.mail().await;
    assert_eq!(email_change::pending(portal, &here).await.unwrap().unwrap().as_str(), NEW);

    let proof = email_proof::inspect(portal, &Token::presented(&mail.token())).await.unwrap();
    for (login, removes) in [(None, true), (Some(here.login_id()), false)] {
        assert_eq!(email_proof::removes_credentials(portal, &proof, login).await.unwrap(), removes);
    }

    let code = mail.code();
    for (identity, code) in [(&elsewhere, code.as_str()), (&here, other_than(&code))] {
        let refused =
            email_change::confirm_by_code(portal, identity, &fields([("code", code)]).parse())
                .await;
        assert!(matches!(refused, Err(Error::Code(_))), "{refused:?}");
    }
    email_change::confirm_by_code(portal, &here, &fields([("code", &code)]).parse()).await.unwrap();
    assert_eq!(world.mail().await.recipients, [BOSS]);
    world.try_password(NEW, PASSWORD).await.unwrap();

    let moved = world.identity(NEW).await;
    assert_eq!(email_change::pending(portal, &moved).await.unwrap(), None);
    let activity = security::overview(portal, &moved).await.unwrap().activity;
    assert!(activity.iter().any(|event| event.kind == Kind::PasswordSet));
}

#[tokio::test]
async fn cancelling_ends_the_link_and_the_code() {
    let world = World::with_companies().await;
    let (portal, boss) = (&world.portal, world.identity(BOSS).await);
    profile::request_email_change(portal, &boss, &fields([("email", NEW)]).parse()).await.unwrap();
    let mail = world.mail().await;
    email_change::cancel(portal, &boss).await.unwrap();

    let link = email_proof::inspect(portal, &Token::presented(&mail.token())).await;
    assert!(matches!(link, Err(Error::DeadLink)));
    let code = fields([("code", &mail.code())]);
    assert_eq!(
        rule(&email_change::confirm_by_code(portal, &boss, &code.parse()).await),
        Rule::Outdated
    );
}

#[tokio::test]
async fn no_new_code_is_sent_while_none_would_be_accepted() {
    let world = World::with_companies().await;
    let (portal, boss, new) = (&world.portal, world.identity(BOSS).await, fields([("email", NEW)]));
    profile::request_email_change(portal, &boss, &new.parse()).await.unwrap();
    let mail = world.mail().await;
    let wrong = fields([("code", other_than(&mail.code()))]);
    for _ in 0..5 {
        email_change::confirm_by_code(portal, &boss, &wrong.parse()).await.unwrap_err();
    }
    let again = profile::request_email_change(portal, &boss, &new.parse()).await;
    assert!(matches!(again, Err(Error::Limited { limit: Limit::Guesses, .. })), "{again:?}");
    assert!(world.mails().await.is_empty());
    email_proof::inspect(portal, &Token::presented(&mail.token())).await.unwrap();
}

#[tokio::test]
async fn erasing_the_next_holder_of_an_address_takes_only_it_from_the_first_one_s_history() {
    let world = World::with_companies().await;
    let (portal, boss) = (&world.portal, world.identity(BOSS).await);
    profile::request_email_change(portal, &boss, &fields([("email", NEW)]).parse()).await.unwrap();
    let code = fields([("code", &world.mail().await.code())]);
    email_change::confirm_by_code(portal, &boss, &code.parse()).await.unwrap();
    world.mails().await;
    let history = async || {
        let events = world.events().await.into_iter();
        events.filter(|event| event.user_id == Some(boss.user().id)).collect::<Vec<_>>()
    };
    let mut expected = history().await;
    let taken = expected.iter_mut().filter_map(|it| it.address.take_if(|it| it.as_str() == BOSS));
    assert!(taken.count() > 0);

    world.members(&format!("{BOSS},Acme,buyer,North")).await;
    let (admin, next) = (world.portal_admin().await, world.user(BOSS).await.id);
    manage::apply(portal, &admin, next, Action::Erase).await.unwrap();
    assert_eq!(history().await, expected);
}
