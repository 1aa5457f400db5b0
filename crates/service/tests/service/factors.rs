//! Authenticator apps, recovery codes and the policy. Passkeys are tested in the browser.

use std::time::Duration;

use accounts::{
    access::{Admin, AuthState, CompanyKey, Identity, Member},
    admin::{
        diagnosis::{Diagnosis, Obstacle},
        manage::{self, Action},
    },
    companies,
    login::{
        self, SessionKind, SignedIn,
        factors::{self, authenticator},
        link::{self, Delivery, Redeemed},
        password, recovery,
    },
    profile::email_proof,
};
use domain::{Fields, Panel, Problem, Timestamp};
use entity::event::Kind;
use futures_util::future::join_all;
use platform::{
    Actor, CodeError, Error, Limit, Operator, Permission, Result, Rule,
    secrets::{AppKey, Token},
};
use testkit::{
    BOSS, MINUTE, MOBILE, NORTH_BUYER, PASSWORD, PORTAL_ADMIN, RIVAL, Receiver, World, caller,
    fields, new_password, other_than, texting, without_send_limits,
};

use crate::{problem, rule};

const STEP: Duration = Duration::from_secs(30);
const BROWSER: SessionKind =
    SessionKind::Browser { panel: Panel::Company, remember: true, replaces: None };

struct App {
    totp: totp_rs::Totp,
    spares: Vec<Token>,
}

impl App {
    async fn enrol(world: &World, identity: &Identity) -> (Self, Identity) {
        let secret = authenticator::Secret::generate();
        let key = authenticator::totp_setup(&world.portal, identity, &secret, &fields([]).parse())
            .unwrap()
            .key;
        let key = totp_rs::Secret::try_from_base32(key).unwrap();
        let mut app = Self {
            totp: totp_rs::Builder::new().with_secret(key).build().unwrap(),
            spares: Vec::new(),
        };
        let confirm = async |code: &str| {
            authenticator::confirm(
                &world.portal,
                identity,
                &secret,
                &fields([("code", code)]).parse(),
            )
            .await
        };
        assert_eq!(
            problem(&confirm(other_than(&app.code(world))).await, "code"),
            Problem::WrongAppCode
        );
        let (signed_in, spares) = confirm(&app.code(world)).await.unwrap();
        app.spares = spares;
        assert!(world.mail().await.subject.contains("new way to confirm"));
        (app, holder(world, &signed_in).await)
    }

    fn code(&self, world: &World) -> String {
        self.totp.generate(Timestamp::EPOCH.until(world.portal.now()).as_secs()).to_string()
    }

    fn next_code(&self, world: &World) -> String {
        world.clock.advance(STEP);
        self.code(world)
    }
}

async fn holder(world: &World, signed_in: &SignedIn) -> Identity {
    Identity::of_login(&world.portal, caller(), signed_in.login_id).await.unwrap()
}

async fn verify(world: &World, identity: &Identity, code: &str) -> Result<SignedIn> {
    factors::verify(&world.portal, identity, &fields([("code", code)]).parse()).await
}

async fn enter_acme(world: &World, identity: &Identity) -> Result<Member> {
    Member::check(&world.portal, identity.clone(), CompanyKey::Slug("acme")).await
}

async fn scene() -> (World, App, Identity) {
    let world = Box::pin(World::with_companies()).await;
    let (app, boss) = Box::pin(App::enrol(&world, &world.identity(BOSS).await)).await;
    (world, app, boss)
}

async fn reset_password(world: &World) {
    let address = fields([("email", BOSS)]);
    recovery::request(&world.portal, &caller(), &address.parse()).await.unwrap();
    let proof = address.with("code", world.mail().await.code());
    let proof = recovery::verify(&world.portal, &caller(), &proof.parse()).await.unwrap();
    recovery::reset(&world.portal, &caller(), &proof, &new_password(PASSWORD).parse())
        .await
        .unwrap();
    world.mail().await;
}

async fn first_factor(
    world: &World,
    gateway: &Receiver,
    way: &str,
    session_kind: SessionKind,
) -> SignedIn {
    let (portal, email, mobile) =
        (&world.portal, fields([("email", BOSS)]), fields([("mobile", MOBILE)]));
    let follow = async |token: &str| match link::redeem(
        portal,
        &caller(),
        None,
        &fields([("token", token)]).parse(),
    )
    .await
    {
        Ok(Redeemed::SignedIn { signed_in, .. }) => Ok(signed_in),
        other => panic!("{other:?}"),
    };
    let ask = async |address: &Fields| {
        login::request_code(portal, &caller(), None, &address.parse()).await.unwrap()
    };
    match way {
        "mailed code" => {
            login::verify_code(
                portal,
                &caller(),
                session_kind,
                &email.with("code", world.code(BOSS).await).parse(),
            )
            .await
        }
        "texted code" => {
            ask(&mobile).await;
            login::verify_code(
                portal,
                &caller(),
                session_kind,
                &mobile.with("code", gateway.text(world).await.code()).parse(),
            )
            .await
        }
        "login mail's link" => {
            ask(&email).await;
            follow(&world.mail().await.token()).await
        }
        "issued link" => {
            link::issue(portal, &Operator, Delivery::Sent, &email.parse()).await.unwrap();
            follow(&world.mail().await.token()).await
        }
        _ => {
            if way == "password after a reset" {
                Box::pin(reset_password(world)).await;
            }
            password::login(
                portal,
                &caller(),
                session_kind,
                &email.with("password", PASSWORD).parse(),
            )
            .await
        }
    }
    .unwrap()
}

#[tokio::test]
async fn no_way_of_signing_in_skips_the_second_factor() {
    let gateway = Receiver::start().await;
    let world = World::with(|config| {
        without_send_limits(config);
        texting(config, &gateway);
    })
    .await;
    Box::pin(world.populate()).await;
    gateway.enrol(&world, &world.identity(BOSS).await, MOBILE).await.unwrap();
    world.give_password(BOSS).await;
    let earlier = world.token(BOSS).await;
    let (app, _) = Box::pin(App::enrol(&world, &world.identity(BOSS).await)).await;
    let earlier = Identity::of_token(&world.portal, caller(), &earlier).await.unwrap();
    assert_eq!(earlier.auth_state(), AuthState::PendingSecondFactor);

    for way in [
        "mailed code",
        "texted code",
        "login mail's link",
        "issued link",
        "password",
        "password after a reset",
    ] {
        for session_kind in [BROWSER, SessionKind::ApiToken] {
            let first = Box::pin(first_factor(&world, &gateway, way, session_kind)).await;
            let limited = holder(&world, &first).await;
            assert_eq!(
                (first.auth_state, first.expires_at),
                (AuthState::PendingSecondFactor, world.portal.now() + 30 * MINUTE),
                "{way}"
            );
            for refusal in [
                enter_acme(&world, &limited).await.map(drop),
                authenticator::remove(&world.portal, &limited).await,
                factors::renew_recovery_codes(&world.portal, &limited).await.map(drop),
                factors::passkeys::begin_adding(&world.portal, &limited).await.map(drop),
            ] {
                assert!(matches!(refusal, Err(Error::SecondFactorMissing)), "{way}");
            }
            let full = verify(&world, &limited, &app.next_code(&world)).await.unwrap();
            assert_eq!(full.is_remembered, first.is_remembered, "{way}");
            enter_acme(&world, &holder(&world, &full).await).await.unwrap();
            Identity::of_login(&world.portal, caller(), first.login_id).await.unwrap_err();
            world.clock.advance(20 * MINUTE);
        }
    }
}

#[tokio::test]
async fn a_code_works_once_even_in_parallel_and_an_earlier_one_no_more() {
    let (world, app, _) = Box::pin(scene()).await;
    let mut limited = Vec::new();
    for _ in 0..8 {
        limited.push(world.identity(BOSS).await);
    }
    let (enrolling, skipped, code) =
        (app.code(&world), app.next_code(&world), app.next_code(&world));
    let tries = join_all(limited.iter().map(|it| verify(&world, it, &code))).await;
    assert_eq!(tries.iter().filter(|it| it.is_ok()).count(), 1);
    let late = world.identity(BOSS).await;
    assert!(matches!(verify(&world, &late, &skipped).await, Err(Error::Code(CodeError::Replayed))));
    assert!(matches!(
        verify(&world, &late, &enrolling).await,
        Err(Error::Code(CodeError::Wrong { .. }))
    ));
}

#[tokio::test]
async fn five_guesses_lock_it_and_the_mailbox_earns_no_more() {
    let (world, app, _) = Box::pin(scene()).await;
    for _ in 0..5 {
        verify(&world, &world.identity(BOSS).await, other_than(&app.code(&world)))
            .await
            .unwrap_err();
    }
    Box::pin(reset_password(&world)).await;
    let (limited, code) = (world.identity(BOSS).await, app.next_code(&world));
    for right in [code.as_str(), app.spares[0].expose()] {
        let refused = verify(&world, &limited, right).await;
        assert!(matches!(refused, Err(Error::Limited { limit: Limit::FactorGuesses, .. })));
    }
    let admin = world.portal_admin().await;
    let diagnosis = Diagnosis::of(&world.portal, &admin, limited.user().id).await.unwrap();
    assert!(matches!(diagnosis.obstacles()[..], [Obstacle::FactorLocked { .. }]));
    manage::unlock(&world.portal, &fields([("email", BOSS)]).parse()).await.unwrap();
    verify(&world, &limited, &code).await.unwrap();
}

#[tokio::test]
async fn ten_recovery_codes_work_once_each_however_typed_until_renewed() {
    let (world, app, boss) = Box::pin(scene()).await;
    assert_eq!(app.spares.len(), 10);
    let typed =
        format!(" {} ", app.spares[0].expose().to_uppercase().replace('-', " ").replace('0', "O"));
    verify(&world, &world.identity(BOSS).await, &typed).await.unwrap();
    assert!(world.mail().await.subject.contains("recovery code was used"));
    verify(&world, &world.identity(BOSS).await, &typed).await.unwrap_err();

    let renewed = factors::renew_recovery_codes(&world.portal, &boss).await.unwrap();
    world.mail().await;
    let limited = world.identity(BOSS).await;
    verify(&world, &limited, app.spares[1].expose()).await.unwrap_err();
    verify(&world, &limited, renewed[1].expose()).await.unwrap();

    let stored = world.snapshot().await.rows().await.concat();
    for secret in [app.totp.secret().to_base32(), renewed[2].expose().replace('-', "")] {
        assert!(!stored.contains(&secret));
    }
}

#[tokio::test]
async fn a_company_s_policy_binds_its_members_at_once_and_nobody_else() {
    let (world, _, boss) = Box::pin(scene()).await;
    let (token, buyer) = (world.token(NORTH_BUYER).await, world.in_acme(NORTH_BUYER).await);
    let refused = companies::require_second_factor(&world.portal, &buyer, true).await;
    assert!(matches!(refused, Err(Error::Forbidden)));
    let acme = enter_acme(&world, &boss).await.unwrap();
    companies::require_second_factor(&world.portal, &acme, true).await.unwrap();

    let buyer = Identity::of_token(&world.portal, caller(), &token).await.unwrap();
    assert!(matches!(enter_acme(&world, &buyer).await, Err(Error::SecondFactorUnenrolled)));
    assert_eq!(world.identity(RIVAL).await.auth_state(), AuthState::Full);
    let (_, buyer) = Box::pin(App::enrol(&world, &buyer)).await;
    enter_acme(&world, &buyer).await.unwrap();
    assert_eq!(rule(&authenticator::remove(&world.portal, &buyer).await), Rule::LastFactor);

    companies::require_second_factor(&world.portal, &acme, false).await.unwrap();
    authenticator::remove(&world.portal, &buyer).await.unwrap();
    world.mail().await;
    assert_eq!(world.identity(NORTH_BUYER).await.auth_state(), AuthState::Full);
}

#[tokio::test]
async fn an_admin_or_the_operator_resets_factors_with_an_event_and_a_mail() {
    let (world, _, boss) = Box::pin(scene()).await;
    let world = world.restarted(|config| config.second_factor.required_of_admins = true).await;
    let admin = world.identity(PORTAL_ADMIN).await;
    assert!(matches!(Admin::check(admin.clone()), Err(Error::SecondFactorUnenrolled)));
    let admin = Admin::check(Box::pin(App::enrol(&world, &admin)).await.1).unwrap();

    manage::apply(&world.portal, &admin, boss.user().id, Action::ResetFactors).await.unwrap();
    manage::rescue(&world.portal, &fields([("email", PORTAL_ADMIN)]).parse()).await.unwrap();
    let mails = world.mails().await;
    assert_eq!(mails.iter().filter(|it| it.subject.contains("were reset")).count(), 2);
    assert_eq!(world.events().await.iter().filter(|it| it.kind == Kind::FactorsReset).count(), 2);
    for (ended, auth_state) in
        [(&boss, AuthState::Full), (admin.identity().unwrap(), AuthState::PendingEnrolment)]
    {
        Identity::of_login(&world.portal, caller(), ended.login_id()).await.unwrap_err();
        assert_eq!(world.identity(&ended.user().handle()).await.auth_state(), auth_state);
    }
}

#[tokio::test]
async fn the_app_and_its_recovery_codes_outlast_a_new_key() {
    let (world, app, _) = Box::pin(scene()).await;
    let new = AppKey::new(Token::generate().expose()).unwrap();
    world.stop_workers().await;
    Box::pin(platform::maintenance::rotate_key(
        &world.scratch.url,
        &world.key,
        &new,
        &service::STORAGE,
    ))
    .await
    .unwrap();
    let world = world.rekeyed(new).await;
    for code in [app.next_code(&world).as_str(), app.spares[0].expose()] {
        verify(&world, &world.identity(BOSS).await, code).await.unwrap();
    }
}

#[tokio::test]
async fn a_factor_that_is_gone_no_longer_vouches_for_other_logins() {
    let (world, app, first) = Box::pin(scene()).await;
    let second = verify(&world, &world.identity(BOSS).await, &app.next_code(&world)).await.unwrap();
    let second = holder(&world, &second).await;
    authenticator::remove(&world.portal, &second).await.unwrap();
    world.mail().await;
    Box::pin(App::enrol(&world, &world.identity(BOSS).await)).await;
    for earlier in [first, second] {
        let now = Identity::of_login(&world.portal, caller(), earlier.login_id()).await.unwrap();
        assert_eq!(now.auth_state(), AuthState::PendingSecondFactor);
    }
}

#[tokio::test]
async fn adding_a_factor_makes_no_login_younger_and_an_old_one_loosens_nothing() {
    let world = Box::pin(World::with_companies()).await;
    let admin = world.identity(PORTAL_ADMIN).await;
    world.clock.advance(9 * MINUTE);
    let (_, admin) = Box::pin(App::enrol(&world, &admin)).await;
    let acme = enter_acme(&world, &admin).await.unwrap();
    companies::require_second_factor(&world.portal, &acme, true).await.unwrap();
    world.clock.advance(2 * MINUTE);
    let (id, checked) = (admin.user().id, Admin::check(admin.clone()).unwrap());
    for refused in [
        authenticator::remove(&world.portal, &admin).await,
        companies::require_second_factor(&world.portal, &acme, false).await,
        manage::apply(&world.portal, &checked, id, Action::ResetFactors).await,
    ] {
        assert_eq!(rule(&refused), Rule::StaleLogin);
    }
}

#[tokio::test]
async fn switching_passkeys_off_does_not_let_the_mailbox_replace_them() {
    let world = Box::pin(World::with_companies()).await;
    world.give_passkey(PORTAL_ADMIN).await;
    let world = world
        .restarted(|config| {
            config.second_factor.required_of_admins = true;
            config.methods.admin.passkey = false;
        })
        .await;
    assert_eq!(world.identity(PORTAL_ADMIN).await.auth_state(), AuthState::PendingSecondFactor);
}

#[tokio::test]
async fn passkeys_stay_with_a_new_address_only_if_the_account_s_own_browser_confirms_it() {
    for is_own in [true, false] {
        let world = Box::pin(World::with_companies()).await;
        world.give_passkey(BOSS).await;
        let boss = world.identity(BOSS).await;
        let new = fields([("email", "new@example.com")]);
        manage::request_email_change(
            &world.portal,
            &world.portal_admin().await,
            boss.user().id,
            &new.parse(),
        )
        .await
        .unwrap();
        let token = Token::presented(&world.mail().await.token());
        let keep = is_own.then(|| boss.login_id());
        email_proof::confirm(&world.portal, &caller(), &token, keep).await.unwrap();
        let left = factors::Factors::own(&world.portal, &boss).await.unwrap().passkeys;
        assert_eq!(left.len(), usize::from(is_own));
    }
}

#[tokio::test]
async fn enrolling_under_a_policy_needs_a_recent_login_and_makes_none_younger() {
    let world = World::with_companies().await;
    let portal = &world.portal;
    let (stale, stale_boss) = (world.identity(NORTH_BUYER).await, world.in_acme(BOSS).await);
    world.clock.advance(6 * MINUTE);
    let ageing = world.identity(NORTH_BUYER).await;
    world.clock.advance(5 * MINUTE);
    let refused = companies::require_second_factor(portal, &stale_boss, true).await;
    assert_eq!(rule(&refused), Rule::StaleLogin);
    companies::require_second_factor(portal, &world.in_acme(BOSS).await, true).await.unwrap();

    let now = async |it: &Identity| Identity::of_login(portal, caller(), it.login_id()).await;
    let stale = now(&stale).await.unwrap();
    assert_eq!(stale.auth_state(), AuthState::PendingEnrolment);
    let (secret, code) = (authenticator::Secret::generate(), fields([("code", "123456")]));
    let refused = authenticator::confirm(portal, &stale, &secret, &code.parse()).await;
    assert_eq!(rule(&refused), Rule::StaleLogin);
    assert_eq!(
        rule(&factors::passkeys::add(portal, &stale, &code.parse()).await),
        Rule::StaleLogin
    );
    assert_eq!(factors::required_by(portal, &stale).await.unwrap()[0].name.as_str(), "Acme");

    let (_, enrolled) = Box::pin(App::enrol(&world, &now(&ageing).await.unwrap())).await;
    enrolled.authorise(portal, Permission::ChangeCredentials).unwrap();
    world.clock.advance(5 * MINUTE);
    assert_eq!(rule(&enrolled.authorise(portal, Permission::ChangeCredentials)), Rule::StaleLogin);
}

#[tokio::test]
async fn a_lost_app_is_replaced_under_a_policy() {
    let (world, old, boss) = Box::pin(scene()).await;
    let portal = &world.portal;
    let member = enter_acme(&world, &boss).await.unwrap();
    companies::require_second_factor(portal, &member, true).await.unwrap();
    let rescued = verify(&world, &world.identity(BOSS).await, old.spares[0].expose()).await;
    let rescued = holder(&world, &rescued.unwrap()).await;
    world.mail().await;

    let (secret, replace) = (authenticator::Secret::generate(), fields([("replace", "true")]));
    let key = authenticator::totp_setup(portal, &rescued, &secret, &replace.parse()).unwrap().key;
    let key = totp_rs::Secret::try_from_base32(key).unwrap();
    let totp = totp_rs::Builder::new().with_secret(key).build().unwrap();
    let new = App { totp, spares: Vec::new() };
    let confirmation = replace.with("code", new.code(&world));
    authenticator::confirm(portal, &rescued, &secret, &confirmation.parse()).await.unwrap();
    world.mail().await;

    let pending = world.identity(BOSS).await;
    for dead in [old.next_code(&world), old.spares[1].expose().to_owned()] {
        assert!(matches!(verify(&world, &pending, &dead).await, Err(Error::Code(_))));
    }
    verify(&world, &pending, &new.code(&world)).await.unwrap();
}

#[tokio::test]
async fn a_short_recovery_code_is_called_one() {
    let (world, ..) = Box::pin(scene()).await;
    let pending = world.identity(BOSS).await;
    let short = verify(&world, &pending, "abcd-efgh-jkmn").await;
    assert_eq!(problem(&short, "code"), Problem::MalformedRecoveryCode { length: 24 });
    let short = verify(&world, &pending, "12345").await;
    assert_eq!(problem(&short, "code"), Problem::MalformedCode { length: 6 });
}
