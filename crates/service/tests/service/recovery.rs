use accounts::{
    access::{AuthState, Identity},
    login::{link::Dead, recovery},
};
use futures_util::future::join_all;
use platform::{CodeError, Error, Limit, Result, config::Count, secrets::Token};
use testkit::{BOSS, HOUR, MINUTE, PASSWORD, World, caller, fields, new_password, other_than};

use crate::{links, login};

const NEW: &str = "ledger mango copper drizzle";

async fn request(world: &World, email: &str) -> Result<std::time::Duration> {
    Ok(recovery::request(&world.portal, &caller(), &fields([("email", email)]).parse())
        .await?
        .resend_in)
}

async fn code(world: &World) -> String {
    request(world, BOSS).await.unwrap();
    world.mail().await.code()
}

async fn verify(world: &World, email: &str, code: &str) -> Result<Token> {
    recovery::verify(&world.portal, &caller(), &fields([("email", email), ("code", code)]).parse())
        .await
}

#[tokio::test]
async fn a_reset_ends_every_code_link_login_and_token_and_says_so() {
    let world = World::with_companies().await;
    world.give_password(BOSS).await;
    let (token, link) = (world.token(BOSS).await, links::issue(&world, BOSS, []).await);
    let login_code = world.code(BOSS).await;
    let proof = verify(&world, BOSS, &code(&world).await).await.unwrap();
    recovery::reset(&world.portal, &caller(), &proof, &new_password("too short").parse())
        .await
        .unwrap_err();
    recovery::reset(&world.portal, &caller(), &proof, &new_password(NEW).parse()).await.unwrap();

    assert_eq!(world.mail().await.subject, "Your Anteroom password was reset");
    Identity::of_token(&world.portal, caller(), &token).await.unwrap_err();
    assert_eq!(links::follow(&world, &link).await, Err(Dead::Revoked));
    login::verify(&world, BOSS, &login_code).await.unwrap_err();
    world.try_password(BOSS, PASSWORD).await.unwrap_err();
    assert_eq!(world.count(entity::login::Entity).await, 0);
    world.try_password(BOSS, NEW).await.unwrap();
}

#[tokio::test]
async fn a_proof_works_once_and_briefly() {
    let world = World::with_companies().await;
    let (form, from) = (new_password(NEW), caller());
    let late = verify(&world, BOSS, &code(&world).await).await.unwrap();
    world.clock.advance(10 * MINUTE);
    assert!(matches!(
        recovery::reset(&world.portal, &from, &late, &form.parse()).await,
        Err(Error::DeadLink)
    ));

    let proof = verify(&world, BOSS, &code(&world).await).await.unwrap();
    let resets = join_all(
        (0..5).map(async |_| recovery::reset(&world.portal, &from, &proof, &form.parse()).await),
    )
    .await;
    assert_eq!(resets.iter().filter(|reset| reset.is_ok()).count(), 1);
}

#[tokio::test]
async fn login_codes_and_reset_codes_are_not_interchangeable() {
    let world = World::with_companies().await;
    let (for_login, for_reset) = (world.code(BOSS).await, code(&world).await);
    assert!(matches!(
        verify(&world, BOSS, &for_login).await,
        Err(Error::Code(CodeError::Wrong { guesses_left: 2 }))
    ));
    assert!(matches!(
        login::verify(&world, BOSS, &for_reset).await,
        Err(Error::Code(CodeError::Wrong { guesses_left: 4 }))
    ));
    login::verify(&world, BOSS, &for_login).await.unwrap();
    verify(&world, BOSS, &for_reset).await.unwrap();
    verify(&world, BOSS, &for_reset).await.unwrap_err();
}

#[tokio::test]
async fn three_guesses_end_a_code_and_nine_lock_recovery_alike_for_any_address() {
    let mut transcripts = Vec::new();
    for email in [BOSS, "nobody@example.com"] {
        let (world, mut said) = (World::with_companies().await, Vec::new());
        let words = |error: Error| error.explain(world.portal.catalogue()).message;
        for _ in 0..3 {
            world.clock.advance(MINUTE);
            request(&world, email).await.unwrap();
            let sent = world.mails().await.pop().map(|mail| mail.code()).unwrap_or_default();
            for _ in 0..3 {
                said.push(words(verify(&world, email, other_than(&sent)).await.unwrap_err()));
            }
            let right = if sent.is_empty() { "123456" } else { &sent };
            said.push(words(verify(&world, email, right).await.unwrap_err()));
        }
        said.push(words(request(&world, email).await.unwrap_err()));
        world.token(BOSS).await;
        transcripts.push(said);
    }
    assert_eq!(transcripts[0], transcripts[1]);
    let (void, locked) = (
        "No attempts are left for this code. Ask for a new one.",
        "Too many wrong reset codes were entered. Try again in 15 minutes.",
    );
    assert_eq!(
        transcripts[0][..4],
        [
            "That code is not right. 2 attempts left.",
            "That code is not right. 1 attempt left.",
            void,
            void
        ]
    );
    assert_eq!(transcripts[0][11..], [locked, locked]);
}

#[tokio::test]
async fn reset_codes_are_limited_per_minute_address_and_ip() {
    let world =
        World::with(|config| config.limits.sends_per_address_per_minute = Count::of(100)).await;
    assert_eq!(request(&world, BOSS).await.unwrap(), MINUTE);
    assert!(
        matches!(request(&world, BOSS).await, Err(Error::Limited { wait, .. }) if wait == MINUTE)
    );
    for expected in [MINUTE, HOUR.saturating_sub(2 * MINUTE)] {
        world.clock.advance(MINUTE);
        assert_eq!(request(&world, BOSS).await.unwrap(), expected);
    }
    world.clock.advance(MINUTE);
    assert!(matches!(request(&world, BOSS).await, Err(Error::Limited { limit: Limit::Sends, .. })));
    for email in ["a@example.com", "b@example.com"] {
        request(&world, email).await.unwrap();
    }
    assert!(matches!(
        request(&world, "c@example.com").await,
        Err(Error::Limited { limit: Limit::Requests, .. })
    ));
}

#[tokio::test]
async fn setting_a_password_ends_a_reset_under_way() {
    let world = World::with_companies().await;
    let proof = verify(&world, BOSS, &code(&world).await).await.unwrap();
    world.give_password(BOSS).await;
    assert!(matches!(recovery::holder(&world.portal, &proof).await, Err(Error::DeadLink)));
}

#[tokio::test]
async fn an_invited_person_joins_a_panel_of_passwords_by_a_reset() {
    let (world, guest) = (World::with_companies().await, "guest@example.com");
    let offer = world.assignment("buyer", &["North"]).await.with("email", guest);
    accounts::companies::invitations::invite(
        &world.portal,
        &world.in_acme(BOSS).await,
        &offer.parse(),
    )
    .await
    .unwrap();
    world.mail().await;
    let world = world
        .restarted(|config| {
            (config.methods.company.code, config.methods.company.link) = (false, false);
        })
        .await;
    let next = accounts::login::request_next(
        &world.portal,
        &caller(),
        &fields([("email", guest)]).parse(),
    )
    .await;
    assert_eq!(next.unwrap(), accounts::login::Next::Password);

    request(&world, guest).await.unwrap();
    let proof = verify(&world, guest, &world.mail().await.code()).await.unwrap();
    recovery::reset(&world.portal, &caller(), &proof, &new_password(NEW).parse()).await.unwrap();
    assert_eq!(world.try_password(guest, NEW).await.unwrap().auth_state, AuthState::Full);
}

#[tokio::test]
async fn a_reset_code_lasts_ten_minutes() {
    let world = World::with_companies().await;
    let code = code(&world).await;
    world.clock.advance(10 * MINUTE);
    assert!(matches!(verify(&world, BOSS, &code).await, Err(Error::Code(CodeError::Expired))));
}
