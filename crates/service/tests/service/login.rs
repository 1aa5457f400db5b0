use std::time::Duration;

use accounts::{
    access::AuthState,
    login::{self, SessionKind, SignedIn},
};
use domain::{Panel, Problem};
use entity::{
    event::{Channel, Kind, Method, Outcome},
    user,
};
use futures_util::future::join_all;
use platform::{CodeError, Error, Result};
use testkit::{MINUTE, World, caller, fields, other_than};

use crate::problem;

pub const BUYER: &str = "mike@example.com";

pub async fn world() -> World {
    let world = World::new().await;
    Box::pin(world.company("Acme", BUYER)).await;
    world
}

pub async fn request(world: &World, panel: Option<Panel>, email: &str) -> Result<Duration> {
    Ok(login::request_code(&world.portal, &caller(), panel, &fields([("email", email)]).parse())
        .await?
        .resend_in)
}

pub async fn verify(world: &World, email: &str, code: &str) -> Result<SignedIn> {
    login::verify_code(
        &world.portal,
        &caller(),
        SessionKind::ApiToken,
        &fields([("email", email), ("code", code)]).parse(),
    )
    .await
}

#[tokio::test]
async fn the_mail_has_the_code_its_expiry_its_time_and_a_warning() {
    let world = world().await;
    request(&world, None, BUYER).await.unwrap();
    let mail = world.mail().await;
    assert_eq!(mail.subject, "Your Anteroom sign-in code");
    for body in [&mail.text, &mail.html] {
        for part in [
            &mail.code(),
            "10 minutes",
            "1 Jan 2030, 00:00:00 UTC",
            "Never share",
            "ignore this e-mail",
        ] {
            assert!(body.contains(part), "{part} in {body}");
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn fifty_parallel_redemptions_give_one_login() {
    let world = world().await;
    let code = world.code(BUYER).await;
    let results = join_all((0..50).map(|_| verify(&world, BUYER, &code))).await;
    assert_eq!(results.iter().filter(|result| result.is_ok()).count(), 1);
    assert_eq!(
        results
            .iter()
            .filter(|result| matches!(result, Err(Error::Code(CodeError::Spent))))
            .count(),
        49
    );
    assert_eq!(world.count(entity::login::Entity).await, 1);
}

#[tokio::test]
async fn a_code_lasts_ten_minutes() {
    let world = world().await;
    let code = world.code(BUYER).await;
    world.clock.advance(10 * MINUTE);
    assert!(matches!(verify(&world, BUYER, &code).await, Err(Error::Code(CodeError::Expired))));

    let code = world.code(BUYER).await;
    world.clock.advance(Duration::from_secs(599));
    assert_eq!(verify(&world, BUYER, &code).await.unwrap().auth_state, AuthState::Full);
}

#[tokio::test]
async fn a_replaced_code_says_when_the_newer_one_was_sent() {
    let world = world().await;
    let first = world.code(BUYER).await;
    world.clock.advance(MINUTE);
    world.code(BUYER).await;
    world.clock.advance(MINUTE);
    let newest = world.code(BUYER).await;

    let refusal =
        verify(&world, BUYER, &first).await.unwrap_err().explain(world.portal.catalogue());
    assert_eq!(
        refusal.message,
        "A newer code was sent at 00:02:00 UTC. Use the one in the latest message."
    );
    verify(&world, BUYER, &newest).await.unwrap();
}

#[tokio::test]
async fn a_code_works_only_for_its_own_address() {
    let world = world().await;
    world.company("Other", "other@example.com").await;
    let code = world.code(BUYER).await;
    assert!(matches!(
        verify(&world, "other@example.com", &code).await,
        Err(Error::Code(CodeError::Wrong { .. }))
    ));
}

#[tokio::test]
async fn addresses_that_may_not_sign_in_get_the_same_answers_and_no_mail() {
    let world = world().await;
    world.admin("admin@example.com").await;
    for (email, column) in [
        ("disabled@example.com", user::Column::DisabledAt),
        ("deleted@example.com", user::Column::DeletedAt),
    ] {
        world.company(email, email).await;
        world.set_now(email, column).await;
    }
    let answers = async |email: &str| {
        let mut answers = Vec::new();
        for _ in 0..3 {
            answers.push(format!("{:?}", request(&world, Some(Panel::Company), email).await));
        }
        let mails = world.mails().await;
        let wrong = other_than(&mails.last().map(testkit::Mail::code).unwrap_or_default());
        let session_kind =
            SessionKind::Browser { panel: Panel::Company, remember: false, replaces: None };
        for _ in 0..6 {
            let proof = fields([("email", email), ("code", wrong)]);
            answers.push(format!(
                "{:?}",
                login::verify_code(&world.portal, &caller(), session_kind, &proof.parse()).await
            ));
        }
        (answers, mails.len())
    };

    let (expected, sent) = answers(BUYER).await;
    assert_eq!(sent, 2);
    for email in
        ["nobody@example.com", "disabled@example.com", "deleted@example.com", "admin@example.com"]
    {
        assert_eq!(answers(email).await, (expected.clone(), 0), "{email}");
    }
}

#[tokio::test]
async fn the_wrong_panel_neither_takes_nor_replaces_a_code() {
    let world = world().await;
    let code = world.code(BUYER).await;
    request(&world, Some(Panel::Admin), BUYER).await.unwrap();
    let session_kind =
        SessionKind::Browser { panel: Panel::Admin, remember: false, replaces: None };
    let at_admin = login::verify_code(
        &world.portal,
        &caller(),
        session_kind,
        &fields([("email", BUYER), ("code", &code)]).parse(),
    )
    .await;
    assert!(matches!(at_admin, Err(Error::Code(CodeError::Wrong { .. }))));
    verify(&world, BUYER, &code).await.unwrap();
}

#[tokio::test]
async fn a_code_dies_with_its_account() {
    let world = world().await;
    let code = world.code(BUYER).await;
    world.set_now(BUYER, user::Column::DisabledAt).await;
    assert!(matches!(
        verify(&world, BUYER, &code).await,
        Err(Error::Code(CodeError::Wrong { .. }))
    ));
}

#[tokio::test]
async fn mail_goes_to_the_stored_address_and_never_for_a_look_alike() {
    let world = world().await;
    request(&world, None, " MIKE@Example.COM ").await.unwrap();
    let mail = world.mail().await;
    assert_eq!(mail.recipients, [BUYER]);
    verify(&world, "Mike@example.com", &mail.code()).await.unwrap();

    for look_alike in ["mıke@example.com", "mi\u{212a}e@example.com", "mike+a@example.com"] {
        request(&world, None, look_alike).await.unwrap();
    }
    assert!(world.mails().await.is_empty());
}

#[tokio::test]
async fn a_unicode_address_gets_its_mail() {
    let world = World::new().await;
    world.admin("Jörg.用户@München.example").await;
    request(&world, None, "jörg.用户@münchen.example").await.unwrap();
    assert_eq!(world.mail().await.recipients, ["jörg.用户@xn--mnchen-3ya.example"]);
}

#[tokio::test]
async fn a_list_of_addresses_is_refused() {
    let world = world().await;
    let result = request(&world, None, "mike@example.com,thief@example.net").await;
    assert_eq!(problem(&result, "email"), Problem::MalformedEmail);
    assert!(world.mails().await.is_empty());
}

#[tokio::test]
async fn every_attempt_is_recorded_with_its_origin_and_result() {
    let world = world().await;
    let before = world.events().await.len();
    request(&world, None, "nobody@example.com").await.unwrap();
    let code = world.code(BUYER).await;
    verify(&world, BUYER, "12").await.unwrap_err();
    verify(&world, BUYER, other_than(&code)).await.unwrap_err();
    verify(&world, BUYER, &code).await.unwrap();

    let mut events = world.events().await.split_off(before);
    events.retain(|event| event.kind != Kind::Mail);
    assert_eq!(
        events.iter().map(|event| (event.kind, event.outcome)).collect::<Vec<_>>(),
        [
            (Kind::CodeRequest, Outcome::UnknownAccount),
            (Kind::CodeRequest, Outcome::Succeeded),
            (Kind::Login, Outcome::InvalidInput),
            (Kind::Login, Outcome::WrongCode),
            (Kind::Login, Outcome::Succeeded),
        ]
    );
    for event in &events {
        assert_eq!(
            (event.ip.as_deref(), event.user_agent.as_deref()),
            (Some("127.0.0.1"), Some("Test client"))
        );
        assert_eq!((event.channel, event.method), (Channel::Api, Some(Method::EmailCode)));
    }
    assert_eq!(events[4].user_id, Some(world.user(BUYER).await.id));
}
