use std::time::Duration;

use accounts::login::{self, SessionKind};
use domain::Panel;
use entity::event::Channel;
use futures_util::future::join_all;
use platform::{Caller, CodeError, Error, Limit, Result, config::Count, limits};
use testkit::{
    BOSS, HOUR, MINUTE, TestConfig, World, application, caller, fields, other_than,
    without_send_limits,
};

use crate::login::{BUYER, request, verify, world};

#[track_caller]
fn wait<T: std::fmt::Debug>(result: Result<T>, expected: Limit) -> Duration {
    match result {
        Err(Error::Limited { limit, wait }) if limit == expected => wait,
        other => panic!("expected the {expected:?} limit, got {other:?}"),
    }
}

async fn guess_wrong(world: &World, code: &str, times: usize) {
    for _ in 0..times {
        assert!(matches!(verify(world, BUYER, other_than(code)).await, Err(Error::Code(_))));
    }
}

#[tokio::test]
async fn a_resend_delivers_or_states_the_wait() {
    let world = world().await;
    assert_eq!(request(&world, None, BUYER).await.unwrap().as_secs(), 30);
    world.clock.advance(Duration::from_secs(10));
    assert_eq!(request(&world, None, "MIKE@example.com").await.unwrap().as_secs(), 50);
    assert_eq!(wait(request(&world, None, BUYER).await, Limit::Sends).as_secs(), 50);
    assert_eq!(world.mails().await.len(), 2);

    world.clock.advance(Duration::from_secs(50));
    request(&world, None, BUYER).await.unwrap();
    assert_eq!(world.mails().await.len(), 1);
}

#[tokio::test]
async fn an_address_gets_twenty_codes_an_hour_and_refusals_do_not_count() {
    let world = world().await;
    for _ in 0..10 {
        request(&world, None, BUYER).await.unwrap();
        request(&world, None, BUYER).await.unwrap();
        request(&world, None, BUYER).await.unwrap_err();
        assert_eq!(world.mails().await.len(), 2);
        world.clock.advance(MINUTE);
    }
    assert_eq!(wait(request(&world, None, BUYER).await, Limit::Sends), 50 * MINUTE);
}

#[tokio::test(flavor = "multi_thread")]
async fn parallel_requests_send_two_codes() {
    let world = world().await;
    join_all((0..20).map(|_| request(&world, None, BUYER))).await;
    assert_eq!(world.mails().await.len(), 2);
}

#[tokio::test]
async fn failures_add_up_across_resends_and_the_fifth_voids_the_code() {
    let world =
        World::with(|config| config.codes.mail_seconds = platform::config::Seconds::of(3600)).await;
    world.company("Acme", BUYER).await;
    guess_wrong(&world, &world.code(BUYER).await, 3).await;
    let code = world.code(BUYER).await;
    guess_wrong(&world, &code, 2).await;
    assert_eq!(wait(verify(&world, BUYER, &code).await, Limit::Guesses), 15 * MINUTE);

    world.clock.advance(15 * MINUTE);
    assert!(matches!(
        verify(&world, BUYER, &code).await,
        Err(Error::Code(CodeError::Wrong { guesses_left: 4 }))
    ));
}

#[tokio::test]
async fn the_lock_doubles_up_to_a_day_and_a_success_resets_it() {
    let world = world().await;
    for minutes in [15, 30, 60, 120, 240, 480, 960, 1440, 1440] {
        guess_wrong(&world, "", 5).await;
        assert_eq!(wait(verify(&world, BUYER, "123456").await, Limit::Guesses), minutes * MINUTE);
        world.clock.advance(minutes * MINUTE);
    }
    let code = world.code(BUYER).await;
    guess_wrong(&world, &code, 4).await;
    verify(&world, BUYER, &code).await.unwrap();
    guess_wrong(&world, &code, 5).await;
    assert_eq!(wait(verify(&world, BUYER, "123456").await, Limit::Guesses), 15 * MINUTE);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_burst_of_guesses_gets_five_comparisons() {
    let world = world().await;
    let wrong = other_than(&world.code(BUYER).await);
    let results = join_all((0..50).map(|_| verify(&world, BUYER, wrong))).await;
    assert_eq!(results.iter().filter(|result| matches!(result, Err(Error::Code(_)))).count(), 5);
    assert_eq!(
        results.iter().filter(|result| matches!(result, Err(Error::Limited { .. }))).count(),
        45
    );
}

#[tokio::test]
async fn strangers_cannot_lock_out_a_known_browser_or_end_a_login() {
    let world = world().await;
    world.company("Other", "other@example.com").await;
    let sign_in = async |caller: &Caller, email: &str| {
        login::request_code(&world.portal, caller, None, &fields([("email", email)]).parse())
            .await?;
        let proof = fields([("email", email), ("code", &world.mail().await.code())]);
        let session_kind =
            SessionKind::Browser { panel: Panel::Company, remember: false, replaces: None };
        login::verify_code(&world.portal, caller, session_kind, &proof.parse()).await
    };
    let first = sign_in(&caller(), BUYER).await.unwrap();
    let strangers = sign_in(&caller(), "other@example.com").await.unwrap();
    guess_wrong(&world, &world.code(BUYER).await, 5).await;

    let known_elsewhere = Caller { browser_token: Some(strangers.token), ..caller() };
    wait(sign_in(&known_elsewhere, BUYER).await, Limit::Sends);
    accounts::access::Identity::of_login(&world.portal, caller(), first.login_id).await.unwrap();
    sign_in(&Caller { browser_token: Some(first.token), ..caller() }, BUYER).await.unwrap();
    wait(verify(&world, BUYER, "123456").await, Limit::Guesses);
}

#[tokio::test]
async fn an_ipv6_subscriber_has_one_rate_limit() {
    let world = World::with(|config| config.limits.per_ip_per_minute = Count::of(1)).await;
    let post = async |ip: &str| {
        limits::admit_anonymous(
            &world.portal,
            &Caller::remote(Channel::Api, ip.parse().unwrap(), None),
        )
        .await
    };
    post("2001:db8::1").await.unwrap();
    assert_eq!(wait(post("2001:db8::2").await, Limit::Requests), MINUTE);
    post("2001:db8:0:1::1").await.unwrap();
}

#[tokio::test]
async fn only_stored_registrations_count_against_the_hourly_limit() {
    let world =
        World::with(|config| config.limits.registrations_per_ip_per_hour = Count::of(1)).await;
    let submit = async |name: &str| {
        applications::submit(&world.portal, &caller(), &application(name, BUYER).parse()).await
    };
    submit("").await.unwrap_err();
    submit("First").await.unwrap();
    assert_eq!(wait(submit("Second").await, Limit::Registrations), HOUR);
}

#[tokio::test]
async fn during_a_lock_no_mail_is_sent_that_holds_nothing_usable() {
    let adjustments: [fn(&mut TestConfig); 2] = [
        |config| config.methods.company.link = false,
        |config| config.limits.sends_per_address_per_minute = Count::of(1),
    ];
    for adjust in adjustments {
        let world = World::with(|config| {
            without_send_limits(config);
            adjust(config);
        })
        .await;
        world.populate().await;
        let wrong = other_than(&world.code(BOSS).await);
        for _ in 0..5 {
            verify(&world, BOSS, wrong).await.unwrap_err();
        }
        let (caller, address) = (caller(), fields([("email", BOSS)]).parse());
        let asked = login::request_code(&world.portal, &caller, Some(Panel::Company), &address);
        assert!(matches!(asked.await, Err(Error::Limited { limit: Limit::Guesses, .. })));
        assert!(world.mails().await.is_empty());
    }
}
