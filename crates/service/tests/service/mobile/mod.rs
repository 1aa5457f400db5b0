//! Signing in by text, and confirming a number for that.

mod gateways;

use accounts::{
    access::Identity,
    admin::manage::{self, Action},
    login::{
        self, Next, SessionKind, SignedIn, enrolment,
        link::{self, Delivery, Redeemed},
        recovery,
    },
    profile::{self, email_proof},
};
use domain::{Panel, Problem};
use entity::{
    event::{Kind, Method, Outcome},
    user,
};
use platform::{CodeError, Error, Limit, Operator, config::Count, secrets::Token};
use service::integrations::Integrations;
use testkit::{
    BOSS, HOUR, MINUTE, MOBILE, NORTH_BUYER, OTHER_MOBILE, PASSWORD, Receiver, TestConfig, World,
    application, caller, fields, new_password, other_than, texting, without_send_limits,
};

use crate::problem;

/// Acme's boss has confirmed [`MOBILE`].
async fn scene(adjust: impl FnOnce(&mut TestConfig)) -> (World, Receiver) {
    let gateway = Receiver::start().await;
    let world = World::with(|config| {
        without_send_limits(config);
        texting(config, &gateway);
        adjust(config);
    })
    .await;
    Box::pin(world.populate()).await;
    gateway.enrol(&world, &world.identity(BOSS).await, MOBILE).await.unwrap();
    (world, gateway)
}

async fn request(world: &World, mobile: &str) -> platform::Result<Next> {
    login::request_next(&world.portal, &caller(), &fields([("mobile", mobile)]).parse()).await
}

async fn verify(world: &World, mobile: &str, code: &str) -> platform::Result<SignedIn> {
    let proof = fields([("mobile", mobile), ("code", code)]);
    login::verify_code(&world.portal, &caller(), SessionKind::ApiToken, &proof.parse()).await
}

async fn code(world: &World, gateway: &Receiver) -> String {
    request(world, MOBILE).await.unwrap();
    gateway.text(world).await.code()
}

#[tokio::test]
async fn a_confirmed_number_signs_in_however_it_is_typed() {
    let (world, gateway) =
        Box::pin(scene(|it| it.phone_region = Some("GB".to_owned().try_into().unwrap()))).await;
    for typed in ["07400 123456", "۰۷۴۰۰۱۲۳۴۵۶", "+44 (0)7400-123456", "０７４００１２３４５６"]
    {
        assert_eq!(request(&world, typed).await.unwrap(), Next::Code);
        let text = gateway.text(&world).await;
        assert!(text.to == MOBILE && text.body.contains("5 minutes"), "{text:?}");
        let token = verify(&world, MOBILE, &text.code()).await.unwrap().token;
        let identity = Identity::of_token(&world.portal, caller(), &token).await.unwrap();
        assert_eq!(identity.user().handle(), BOSS);
    }
    let login = world.events().await.into_iter().rfind(|it| it.kind == Kind::Login).unwrap();
    assert_eq!((login.method, login.address.unwrap().as_str()), (Some(Method::SmsCode), MOBILE));
}

#[tokio::test]
async fn a_number_that_was_only_typed_in_is_no_login_and_reserves_nothing() {
    let (world, gateway) = Box::pin(scene(|_| {})).await;
    let registration = application("Newco", "new@example.com").with("mobile_number", OTHER_MOBILE);
    let token = world.apply(&registration).await;
    applications::confirm(&world.portal, &caller(), &fields([("token", &token)]).parse())
        .await
        .unwrap();

    assert_eq!(request(&world, OTHER_MOBILE).await.unwrap(), Next::Code);
    assert!(gateway.texts(&world).await.is_empty());
    gateway.enrol(&world, &world.identity(NORTH_BUYER).await, OTHER_MOBILE).await.unwrap();
    let late = gateway.enrol(&world, &world.identity("new@example.com").await, OTHER_MOBILE).await;
    assert_eq!(problem(&late, "mobile"), Problem::MobileTaken);
}

#[tokio::test]
async fn a_number_has_the_limits_of_an_address_whether_or_not_it_is_known() {
    let (world, gateway) =
        Box::pin(scene(|it| it.limits.sends_per_address_per_minute = Count::of(2))).await;
    let right = code(&world, &gateway).await;
    request(&world, OTHER_MOBILE).await.unwrap();
    for number in [MOBILE, OTHER_MOBILE] {
        for guesses_left in [4, 3, 2, 1] {
            let refusal = verify(&world, number, other_than(&right)).await.unwrap_err();
            assert!(matches!(refusal, Error::Code(it) if it == CodeError::Wrong { guesses_left }));
        }
        verify(&world, number, other_than(&right)).await.unwrap_err();
        let locked = verify(&world, number, &right).await.unwrap_err();
        assert!(matches!(locked, Error::Limited { limit: Limit::Guesses, .. }), "{locked}");
        request(&world, number).await.unwrap();
        assert!(matches!(
            request(&world, number).await,
            Err(Error::Limited { limit: Limit::Sends, .. })
        ));
    }
    world.identity(BOSS).await;
    manage::unlock(&world.portal, &fields([("email", BOSS)]).parse()).await.unwrap();
    verify(&world, MOBILE, &gateway.text(&world).await.code()).await.unwrap();
}

#[tokio::test]
async fn a_page_texts_no_code_while_codes_are_locked() {
    let (world, gateway) = Box::pin(scene(|_| {})).await;
    let (portal, asker) = (&world.portal, world.identity(NORTH_BUYER).await);
    let (known, new) = (fields([("mobile", MOBILE)]), fields([("mobile", OTHER_MOBILE)]));
    let wrong = other_than(&code(&world, &gateway).await);
    enrolment::request(portal, &asker, &new.parse()).await.unwrap();
    let wrong_proof = new.clone().with("code", other_than(&gateway.text(&world).await.code()));
    for _ in 0..5 {
        verify(&world, MOBILE, wrong).await.unwrap_err();
        enrolment::confirm(portal, &asker, &wrong_proof.parse()).await.unwrap_err();
    }
    for refusal in [
        login::request_code(portal, &caller(), Some(Panel::Company), &known.parse())
            .await
            .unwrap_err(),
        enrolment::request(portal, &asker, &new.parse()).await.unwrap_err(),
    ] {
        assert!(matches!(refusal, Error::Limited { limit: Limit::Guesses, .. }), "{refusal}");
    }
    assert!(gateway.texts(&world).await.is_empty());
}

#[tokio::test]
async fn a_texted_code_lasts_five_minutes() {
    let (world, gateway) = Box::pin(scene(|_| {})).await;
    let code = code(&world, &gateway).await;
    world.clock.advance(5 * MINUTE);
    assert!(matches!(verify(&world, MOBILE, &code).await, Err(Error::Code(CodeError::Expired))));
}

#[tokio::test]
async fn a_bad_number_is_refused_with_its_cause() {
    let (world, gateway) = Box::pin(scene(|it| {
        it.sms.countries = serde_json::from_value("gb, CA".into()).unwrap();
        it.sms.signup = true;
    }))
    .await;
    for (typed, cause) in [
        ("", Problem::Missing),
        ("07400 123456", Problem::MalformedPhone),
        ("+44 20 7946 0958", Problem::NotMobile),
        ("+1 876 210 1234", Problem::CountryNotTexted),
    ] {
        assert_eq!(problem(&request(&world, typed).await, "mobile"), cause, "{typed}");
    }
    let both = login::request_next(
        &world.portal,
        &caller(),
        &fields([("mobile", MOBILE), ("email", BOSS)]).parse(),
    )
    .await;
    assert_eq!(problem(&both, "mobile"), Problem::BothAddresses);
    request(&world, "+1 416 555 0142").await.unwrap();
    assert_eq!(gateway.text(&world).await.to, "+14165550142");

    assert_eq!(problem(&request(&World::new().await, MOBILE).await, "mobile"), Problem::TextsOff);
}

#[tokio::test]
async fn the_daily_cap_counts_real_texts_and_then_refuses_every_number_alike() {
    let (world, gateway) = Box::pin(scene(|it| it.sms.per_day = Count::of(3))).await;
    for number in [OTHER_MOBILE, OTHER_MOBILE, MOBILE, OTHER_MOBILE, MOBILE] {
        request(&world, number).await.unwrap();
    }
    let state = Integrations::load(&world.portal, &world.portal_admin().await).await.unwrap();
    assert!(state.texts_today == 3 && state.nears_text_cap(&world.portal));
    world.clock.advance(MINUTE);
    for number in [MOBILE, OTHER_MOBILE] {
        let refusal = request(&world, number).await.unwrap_err();
        assert!(
            matches!(refusal, Error::Limited { limit: Limit::Texts, wait } if wait == 23 * HOUR + 59 * MINUTE)
        );
    }
    assert_eq!(gateway.texts(&world).await.len(), 2);
    world.clock.advance(23 * HOUR + 59 * MINUTE);
    gateway.sign_in(&world, MOBILE).await;
}

#[tokio::test]
async fn a_gateway_that_asks_for_patience_gets_it_and_a_refusal_shows_in_the_log() {
    let (world, gateway) = Box::pin(scene(|_| {})).await;
    gateway.throttle("60");
    let code = code(&world, &gateway).await;
    gateway.fail(200);
    world.clock.advance(MINUTE / 2);
    assert!(gateway.texts(&world).await.is_empty());
    world.clock.advance(MINUTE / 2);
    assert_eq!(gateway.text(&world).await.code(), code);

    gateway.fail(401);
    request(&world, MOBILE).await.unwrap();
    world.settle().await;
    let last = world.events().await.pop().unwrap();
    assert_eq!((last.kind, last.outcome), (Kind::Mail, Outcome::Failed));
    assert!(last.detail.unwrap().contains("401"));
}

#[tokio::test]
async fn a_number_serves_for_a_password_and_its_reset() {
    let (world, gateway) = Box::pin(scene(|_| {})).await;
    let number = fields([("mobile", MOBILE)]);
    recovery::request(&world.portal, &caller(), &number.parse()).await.unwrap();
    let proof = number.clone().with("code", gateway.text(&world).await.code());
    let proof = recovery::verify(&world.portal, &caller(), &proof.parse()).await.unwrap();
    recovery::reset(&world.portal, &caller(), &proof, &new_password(PASSWORD).parse())
        .await
        .unwrap();

    assert_eq!(request(&world, MOBILE).await.unwrap(), Next::Password);
    assert!(gateway.texts(&world).await.is_empty());
    let proof = number.with("password", PASSWORD);
    login::password::login(&world.portal, &caller(), SessionKind::ApiToken, &proof.parse())
        .await
        .unwrap();
}

#[tokio::test]
async fn a_disabled_user_or_a_panel_without_mobile_gets_no_text() {
    let (world, gateway) = Box::pin(scene(|it| it.sms.signup = true)).await;
    let world = world.restarted(|it| it.methods.company.mobile = Some(false)).await;
    for number in [MOBILE, OTHER_MOBILE] {
        request(&world, number).await.unwrap();
    }
    let world = world.restarted(|it| it.methods.company.mobile = Some(true)).await;
    world.set_now(BOSS, user::Column::DisabledAt).await;
    request(&world, MOBILE).await.unwrap();
    let at_admin_page = Some(Panel::Admin);
    login::request_code(
        &world.portal,
        &caller(),
        at_admin_page,
        &fields([("mobile", OTHER_MOBILE)]).parse(),
    )
    .await
    .unwrap();
    assert!(gateway.texts(&world).await.is_empty());
}

#[tokio::test]
async fn a_code_for_a_new_number_works_only_in_the_login_that_asked_and_signs_nobody_in() {
    let (world, gateway) = Box::pin(scene(|it| it.sms.signup = true)).await;
    let (asker, number) = (world.identity(NORTH_BUYER).await, fields([("mobile", OTHER_MOBILE)]));
    enrolment::request(&world.portal, &asker, &number.parse()).await.unwrap();
    let code = gateway.text(&world).await.code();
    let proof = number.clone().with("code", &code);
    let elsewhere =
        enrolment::confirm(&world.portal, &world.identity(NORTH_BUYER).await, &proof.parse()).await;
    assert!(matches!(elsewhere, Err(Error::Code(CodeError::Wrong { .. }))));
    assert!(matches!(verify(&world, OTHER_MOBILE, &code).await, Err(Error::Code(_))));
    enrolment::confirm(&world.portal, &asker, &proof.parse()).await.unwrap();
    assert!(world.mail().await.text.contains(OTHER_MOBILE));

    world.clock.advance(10 * MINUTE);
    assert_eq!(
        crate::rule(&enrolment::request(&world.portal, &asker, &number.parse()).await),
        platform::Rule::StaleLogin
    );
}

async fn texted_link(world: &World, gateway: &Receiver) -> domain::Fields {
    let options = fields([("email", BOSS), ("via", "sms")]);
    link::issue(&world.portal, &Operator, Delivery::Sent, &options.parse()).await.unwrap();
    fields([("token", gateway.text(world).await.body.split_once("token=").unwrap().1)])
}

#[tokio::test]
async fn a_link_goes_by_text_to_a_confirmed_number_only() {
    let (world, gateway) = Box::pin(scene(|_| {})).await;
    let redeemed =
        link::redeem(&world.portal, &caller(), None, &texted_link(&world, &gateway).await.parse())
            .await;
    assert!(matches!(redeemed, Ok(Redeemed::SignedIn { .. })) && world.mails().await.is_empty());
    let options = fields([("email", NORTH_BUYER), ("via", "sms")]);
    let refused = link::issue(&world.portal, &Operator, Delivery::Sent, &options.parse()).await;
    assert_eq!(problem(&refused, "via"), Problem::NoLoginMobile);
}

#[tokio::test]
async fn whatever_takes_a_number_away_ends_its_codes_and_links() {
    for way in ["replaced", "removed", "edited by an admin", "e-mail moved elsewhere", "erased"] {
        let (world, gateway) = Box::pin(scene(|_| {})).await;
        let (portal, boss) = (&world.portal, world.identity(BOSS).await);
        let (code, link) = (code(&world, &gateway).await, texted_link(&world, &gateway).await);
        match way {
            "replaced" => gateway.enrol(&world, &boss, OTHER_MOBILE).await,
            "removed" => enrolment::remove_mobile(portal, &boss).await,
            "edited by an admin" => {
                let details = fields([("mobile_number", OTHER_MOBILE)]);
                manage::edit(portal, &world.portal_admin().await, boss.user().id, &details.parse())
                    .await
            }
            "erased" => {
                manage::apply(portal, &world.portal_admin().await, boss.user().id, Action::Erase)
                    .await
            }
            _ => {
                profile::request_email_change(
                    portal,
                    &boss,
                    &fields([("email", "b@example.com")]).parse(),
                )
                .await
                .unwrap();
                let token = Token::presented(&world.mail().await.token());
                email_proof::confirm(portal, &caller(), &token, None).await.map(drop)
            }
        }
        .unwrap();
        assert!(verify(&world, MOBILE, &code).await.is_err(), "{way}");
        assert!(
            matches!(
                link::redeem(portal, &caller(), None, &link.parse()).await,
                Ok(Redeemed::Dead(..))
            ),
            "{way}"
        );
        for number in [MOBILE, OTHER_MOBILE] {
            request(&world, number).await.unwrap();
        }
        assert_eq!(gateway.texts(&world).await.len(), usize::from(way == "replaced"), "{way}");
    }
}

#[tokio::test]
async fn saving_other_details_keeps_the_number() {
    let (world, gateway) = Box::pin(scene(|_| {})).await;
    let boss = world.identity(BOSS).await;
    profile::update(&world.portal, &boss, &fields([("first_name", "New")]).parse()).await.unwrap();
    let same = fields([("mobile_number", "+44 7400 123456")]);
    manage::edit(&world.portal, &world.portal_admin().await, boss.user().id, &same.parse())
        .await
        .unwrap();
    request(&world, MOBILE).await.unwrap();
    assert_eq!(gateway.text(&world).await.to, MOBILE);
}

#[tokio::test]
async fn a_panel_without_codes_texts_none_unless_it_asks_for_numbers() {
    let (world, gateway) = Box::pin(scene(|_| {})).await;
    let world = world.restarted(|it| it.methods.company.code = false).await;
    request(&world, MOBILE).await.unwrap();
    assert!(gateway.texts(&world).await.is_empty());
    let world = world.restarted(|it| it.methods.company.mobile = Some(true)).await;
    gateway.sign_in(&world, MOBILE).await;
}

#[tokio::test]
async fn one_ip_address_cannot_use_up_the_day_s_texts() {
    let (world, gateway) = Box::pin(scene(|it| it.sms.per_ip_per_hour = Some(Count::of(2)))).await;
    request(&world, OTHER_MOBILE).await.unwrap();
    let refused = request(&world, MOBILE).await;
    assert!(matches!(refused, Err(Error::Limited { limit: Limit::Requests, wait: HOUR })));
    world.clock.advance(HOUR);
    gateway.sign_in(&world, MOBILE).await;
}
