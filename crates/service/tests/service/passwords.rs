use accounts::{
    access::Identity,
    admin::manage,
    login::{
        self, Next, SessionKind,
        password::{self, Strength},
    },
    profile::{self, email_proof},
};
use domain::{Fields, Panel, Problem};
use entity::user;
use futures_util::future::join_all;
use platform::{Error, Limit, Rule, config::Count, secrets::Token};
use sea_orm::EntityTrait;
use service::dashboard::Dashboard;
use testkit::{
    BOSS, MANAGER, MINUTE, NORTH_BUYER, PASSWORD, PORTAL_ADMIN, World, application, caller, fields,
    new_password, without_send_limits,
};

use crate::{problem, rule};

const OTHER: &str = "ledger mango copper drizzle";

async fn world() -> World {
    let world = World::with_companies().await;
    world.give_password(BOSS).await;
    world
}

#[tokio::test]
async fn a_password_is_taken_exactly_as_typed_and_stored_as_argon2id() {
    let world = World::with_companies().await;
    let typed = " Fjörd émile ランプ 42 ";
    password::set(&world.portal, &world.identity(BOSS).await, &new_password(typed).parse())
        .await
        .unwrap();
    assert!(world.mail().await.subject.starts_with("A password was set"));
    let stored = entity::password::Entity::find().one(&world.db).await.unwrap().unwrap();
    assert!(stored.hash.starts_with("$argon2id$v=19$m=19456,t=2,p=1$"), "{}", stored.hash);

    world.try_password(BOSS, &typed.replace('é', "e\u{301}")).await.unwrap();
    for near in [typed.trim(), &typed.to_lowercase()] {
        assert!(matches!(world.try_password(BOSS, near).await, Err(Error::WrongPassword { .. })));
    }
}

#[tokio::test]
async fn short_common_and_guessable_passwords_are_refused_with_their_reason() {
    let world = World::with_companies().await;
    let identity = world.identity(BOSS).await;
    let set = async |form: Fields| password::set(&world.portal, &identity, &form.parse()).await;
    assert_eq!(
        problem(&set(new_password("k9#Tq!zW4m&xL2")).await, "password"),
        Problem::TooShort { min: 15 }
    );
    assert_eq!(
        problem(&set(new_password(&"é".repeat(129))).await, "password"),
        Problem::TooLong { max: 128 }
    );
    for guessable in [
        "passwordpassword",
        "123456789012345",
        "qwertyuiopasdfgh",
        "aaaaaaaaaaaaaaaaaaaa",
        "Correct Horse Battery Staple",
        BOSS,
        "Anteroom20302030",
        "1qaz2wsx3edc4rfv",
        "1 2 3 4 5 6 7 8 9",
        "the quick brown fox jumps over the lazy dog",
        "                ",
    ] {
        assert_eq!(
            problem(&set(new_password(guessable)).await, "password"),
            Problem::GuessablePassword,
            "{guessable}"
        );
    }
    let mistyped = new_password(PASSWORD).with("password_confirmation", OTHER);
    assert_eq!(problem(&set(mistyped).await, "password_confirmation"), Problem::PasswordsDiffer);

    for (typed, expected) in [
        ("", Strength::TooShort),
        ("passwordpassword", Strength::Guessable),
        ("k9#Tq!zW4m&xL2p-Rb7vH", Strength::Strong),
    ] {
        assert_eq!(
            password::strength(
                &world.portal,
                identity.user(),
                &fields([("password", typed)]).parse()
            )
            .await
            .unwrap(),
            expected
        );
    }
    let longest: String = format!("{PASSWORD} {OTHER} ").chars().cycle().take(128).collect();
    set(new_password(&longest)).await.unwrap();
    world.try_password(BOSS, &longest).await.unwrap();
}

#[tokio::test]
async fn no_answer_tells_who_has_a_password_or_an_account() {
    let world = Box::pin(world()).await;
    for email in [MANAGER, PORTAL_ADMIN] {
        world.give_password(email).await;
    }
    world.set_now(MANAGER, user::Column::DisabledAt).await;
    let answers = async |email: &str, password: &str| {
        let (mut answers, session_kind) = (
            Vec::new(),
            SessionKind::Browser { panel: Panel::Company, remember: false, replaces: None },
        );
        for _ in 0..11 {
            let proof = fields([("email", email), ("password", password)]);
            answers.push(
                password::login(&world.portal, &caller(), session_kind, &proof.parse())
                    .await
                    .unwrap_err()
                    .explain(world.portal.catalogue()),
            );
        }
        answers
    };
    let expected = answers(BOSS, OTHER).await;
    assert_eq!((expected[9].code, expected[10].code), ("wrong_password", "locked"));
    for email in [NORTH_BUYER, "nobody@example.com", MANAGER, PORTAL_ADMIN] {
        assert_eq!(answers(email, PASSWORD).await, expected, "{email}");
    }
}

#[tokio::test]
async fn wrong_passwords_block_no_code_and_end_no_login() {
    let world = Box::pin(world()).await;
    let token = world.token(BOSS).await;
    let burst = join_all((0..30).map(|_| world.try_password(BOSS, OTHER))).await;
    assert_eq!(
        burst.iter().filter(|it| matches!(it, Err(Error::WrongPassword { .. }))).count(),
        10
    );
    let locked = world.try_password(BOSS, PASSWORD).await;
    assert!(
        matches!(locked, Err(Error::Limited { limit: Limit::PasswordGuesses, wait }) if wait == 15 * MINUTE)
    );

    Identity::of_token(&world.portal, caller(), &token).await.unwrap();
    world.token(BOSS).await;
    world.clock.advance(15 * MINUTE);
    world.try_password(BOSS, PASSWORD).await.unwrap();
}

#[tokio::test]
async fn wrong_codes_block_no_password() {
    let world = Box::pin(world()).await;
    let code = world.code(BOSS).await;
    for _ in 0..6 {
        crate::login::verify(&world, BOSS, testkit::other_than(&code)).await.unwrap_err();
    }
    world.try_password(BOSS, PASSWORD).await.unwrap();
}

#[tokio::test]
async fn a_flood_is_turned_away_beyond_the_queue_and_a_code_login_passes_it() {
    let world = World::with(|config| {
        without_send_limits(config);
        (config.passwords.parallel_hashes, config.passwords.waiting_hashes) =
            (Count::of(1), Count::of(99));
        config.passwords.guesses = Count::of(1);
    })
    .await;
    world.populate().await;
    let emails: Vec<String> = (0..300).map(|n| format!("flood{n}@example.com")).collect();
    let mut flood = Box::pin(join_all(emails.iter().map(|email| world.try_password(email, OTHER))));
    tokio::select! {
        _ = &mut flood => panic!("the code login waited for the flood"),
        _ = world.token(BOSS) => {}
    }
    let busy = flood
        .await
        .into_iter()
        .filter(|it| matches!(it, Err(Error::Limited { limit: Limit::Busy, .. })))
        .count();
    assert!((1..=200).contains(&busy), "{busy}");
    // One guess locks here, so the locks tell which attempts were counted.
    let dashboard = Dashboard::load(&world.portal, &world.portal_admin().await).await.unwrap();
    assert_eq!(dashboard.locks, 300 - busy as u64);
}

#[tokio::test]
async fn the_api_is_told_of_a_password_unless_a_code_is_asked_for_or_accounts_are_hidden() {
    let world = Box::pin(world()).await;
    let ask = async |world: &World, form: Fields| {
        (
            login::request_next(&world.portal, &caller(), &form.parse()).await.unwrap(),
            world.mails().await.len(),
        )
    };
    assert_eq!(ask(&world, fields([("email", BOSS)])).await, (Next::Password, 0));
    assert_eq!(ask(&world, fields([("email", BOSS), ("method", "otp")])).await, (Next::Code, 1));
    assert_eq!(ask(&world, fields([("email", MANAGER)])).await, (Next::Code, 1));
    assert_eq!(ask(&world, fields([("email", "nobody@example.com")])).await, (Next::Code, 0));
    let world = world.restarted(|config| config.hide_accounts = true).await;
    assert_eq!(ask(&world, fields([("email", BOSS)])).await, (Next::Code, 1));
}

#[tokio::test]
async fn changing_and_removing_need_the_password_and_a_recent_login() {
    let world = Box::pin(world()).await;
    let (portal, identity, elsewhere) =
        (&world.portal, world.identity(BOSS).await, world.token(BOSS).await);
    let change = |current: &str| {
        new_password(OTHER).with("current_password", current).with("sign_out_others", "true")
    };
    assert_eq!(
        problem(&password::set(portal, &identity, &change("").parse()).await, "current_password"),
        Problem::Missing
    );
    assert_eq!(
        problem(
            &password::set(portal, &identity, &change(OTHER).parse()).await,
            "current_password"
        ),
        Problem::WrongPassword
    );
    assert_eq!(
        problem(
            &password::remove(portal, &identity, &change(OTHER).parse()).await,
            "current_password"
        ),
        Problem::WrongPassword
    );
    password::set(portal, &identity, &change(PASSWORD).parse()).await.unwrap();
    world.mail().await;
    Identity::of_token(portal, caller(), &elsewhere).await.unwrap_err();
    world.try_password(BOSS, PASSWORD).await.unwrap_err();

    world.clock.advance(10 * MINUTE);
    assert_eq!(
        rule(&password::set(portal, &identity, &change(OTHER).parse()).await),
        Rule::StaleLogin
    );
    assert_eq!(
        rule(&password::remove(portal, &identity, &change(OTHER).parse()).await),
        Rule::StaleLogin
    );
    password::remove(portal, &world.identity(BOSS).await, &change(OTHER).parse()).await.unwrap();
    assert_eq!(world.mail().await.subject, "Your Anteroom password was removed");
    world.try_password(BOSS, OTHER).await.unwrap_err();
}

#[tokio::test]
async fn an_unverified_user_cannot_hold_a_password() {
    let world = World::new().await;
    world.apply(&application("Acme", BOSS)).await;
    let refused =
        password::set(&world.portal, &world.identity(BOSS).await, &new_password(PASSWORD).parse())
            .await;
    assert!(matches!(refused, Err(Error::Unverified)));
    login::recovery::request(&world.portal, &caller(), &fields([("email", BOSS)]).parse())
        .await
        .unwrap();
    assert!(world.mail().await.subject.starts_with("Verify your address before"));
}

#[tokio::test]
async fn an_admin_can_remove_a_password_and_erasing_does() {
    let world = Box::pin(world()).await;
    world.give_password(MANAGER).await;
    let admin = world.portal_admin().await;
    for (email, action) in
        [(BOSS, manage::Action::RemovePassword), (MANAGER, manage::Action::Erase)]
    {
        manage::apply(&world.portal, &admin, world.user(email).await.id, action).await.unwrap();
    }
    assert_eq!(world.mail().await.recipients, [BOSS]);
    assert_eq!(world.count(entity::password::Entity).await, 0);
}

#[tokio::test]
async fn a_password_moves_to_a_new_address_only_with_its_own_browser() {
    let world = Box::pin(world()).await;
    for (from, to, is_own) in
        [(BOSS, "own@example.com", true), ("own@example.com", "victim@example.com", false)]
    {
        let (identity, other) = (world.identity(from).await, world.identity(MANAGER).await);
        profile::request_email_change(&world.portal, &identity, &fields([("email", to)]).parse())
            .await
            .unwrap();
        let (token, confirming) =
            (Token::presented(&world.mail().await.token()), if is_own { identity } else { other });
        email_proof::confirm(&world.portal, &caller(), &token, Some(confirming.login_id()))
            .await
            .unwrap();
        assert_eq!(world.try_password(to, PASSWORD).await.is_ok(), is_own);
        assert_eq!(
            world.mails().await.iter().any(|mail| mail.subject.contains("password was removed")),
            !is_own
        );
    }
}

#[tokio::test]
async fn a_password_does_not_expire() {
    let world = World::with_companies().await;
    world.give_password(BOSS).await;
    world.clock.advance(10 * 365 * 24 * 60 * MINUTE);
    world.try_password(BOSS, PASSWORD).await.unwrap();
}
