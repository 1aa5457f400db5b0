//! What codes, counters and locks must do in either store. `./dev test` runs this, with the suites
//! of limits and sign-in, on SQLite, on PostgreSQL and on Redis.

use std::time::Duration;

use accounts::admin::{diagnosis::Diagnosis, manage};
use entity::{code, counter, lockout};
use futures_util::future::join_all;
use platform::{
    CodeError, Error, Limit,
    config::Count,
    limits::{self, LockoutStatus},
};
use service::dashboard::Dashboard;
use testkit::{BOSS, HOUR, MANAGER, MINUTE, World, caller, fields, other_than};

use crate::login::{request, verify};

async fn status(world: &World, email: &str) -> LockoutStatus {
    let (admin, id) = (world.portal_admin().await, world.user(email).await.id);
    Diagnosis::of(&world.portal, &admin, id).await.unwrap().limits
}

async fn locked(world: &World) -> u64 {
    Dashboard::load(&world.portal, &world.portal_admin().await).await.unwrap().locks
}

async fn lock_out(world: &World, email: &str) {
    let wrong = other_than(&world.code(email).await);
    for _ in 0..5 {
        verify(world, email, wrong).await.unwrap_err();
    }
}

#[tokio::test]
async fn with_redis_the_tables_stay_empty() {
    let world = World::with_companies().await;
    verify(&world, BOSS, other_than(&world.code(BOSS).await)).await.unwrap_err();
    let rows = [
        world.count(code::Entity).await,
        world.count(counter::Entity).await,
        world.count(lockout::Entity).await,
    ];
    assert_eq!(rows, if world.portal.config().redis_url.is_some() { [0; 3] } else { [1, 2, 1] });
}

#[tokio::test]
async fn a_window_takes_exactly_its_hits_from_parallel_requests_and_then_opens_anew() {
    let world = World::with(|config| config.limits.per_ip_per_minute = Count::of(7)).await;
    let caller = caller();
    for _ in 0..2 {
        let hits = join_all((0..40).map(|_| limits::admit_anonymous(&world.portal, &caller))).await;
        assert_eq!(hits.iter().filter(|hit| hit.is_ok()).count(), 7);
        world.clock.advance(Duration::from_millis(59_999));
        let late = limits::admit_anonymous(&world.portal, &caller).await;
        assert!(matches!(late, Err(Error::Limited { wait, .. }) if wait.as_millis() == 1));
        world.clock.advance(Duration::from_millis(1));
    }
}

#[tokio::test]
async fn a_send_that_one_window_refuses_is_not_counted_in_the_other() {
    let world = World::new().await;
    world.populate().await;
    for sent in [true, true, false, false] {
        assert_eq!(request(&world, None, BOSS).await.is_ok(), sent);
    }
    assert_eq!(world.mails().await.len(), 2);
    let status = status(&world, BOSS).await;
    assert_eq!(status.codes_this_hour, 2);
    assert_eq!(status.sends_blocked_until, Some(world.portal.now() + MINUTE));
}

#[tokio::test]
async fn a_dead_code_is_explained_and_is_no_guess() {
    let world = World::with_companies().await;
    let (replaced, spent) = (world.code(BOSS).await, world.code(BOSS).await);
    verify(&world, BOSS, &spent).await.unwrap();
    let expired = world.code(BOSS).await;
    let newer_sent_at = world.portal.now();
    world.clock.advance(10 * MINUTE);
    for (code, reason) in [
        (replaced, CodeError::Replaced { newer_sent_at }),
        (spent, CodeError::Spent),
        (expired, CodeError::Expired),
    ] {
        for _ in 0..6 {
            assert!(
                matches!(verify(&world, BOSS, &code).await, Err(Error::Code(it)) if it == reason)
            );
        }
    }
    assert_eq!(status(&world, BOSS).await.wrong_codes, 0);
}

#[tokio::test]
async fn a_login_that_cannot_be_stored_leaves_the_code_and_the_guesses_as_they_were() {
    let world = World::with_companies().await;
    let (admin, id) = (world.portal_admin().await, world.user(BOSS).await.id);
    let code = world.code(BOSS).await;
    verify(&world, BOSS, other_than(&code)).await.unwrap_err();
    world.break_table("logins").await;
    assert!(matches!(verify(&world, BOSS, &code).await, Err(Error::Internal(_))));
    world.mend_table("logins").await;
    let guesses =
        async || Diagnosis::of(&world.portal, &admin, id).await.unwrap().limits.wrong_codes;
    world.until(async || guesses().await == 1).await;
    world.until(async || verify(&world, BOSS, &code).await.is_ok()).await;
}

#[tokio::test]
async fn locks_are_counted_until_they_end_or_are_cleared_and_each_address_apart() {
    let world = World::with_companies().await;
    lock_out(&world, BOSS).await;
    world.clock.advance(MINUTE);
    lock_out(&world, MANAGER).await;
    assert_eq!(locked(&world).await, 2);

    manage::unlock(&world.portal, &fields([("email", BOSS)]).parse()).await.unwrap();
    assert_eq!((locked(&world).await, status(&world, BOSS).await), (1, LockoutStatus::default()));
    let refused = verify(&world, MANAGER, "000000").await;
    assert!(
        matches!(refused, Err(Error::Limited { limit: Limit::Guesses, wait }) if wait == 15 * MINUTE)
    );
    world.clock.advance(15 * MINUTE);
    assert_eq!((locked(&world).await, status(&world, MANAGER).await.wrong_codes), (0, 5));
}

#[tokio::test]
async fn guesses_are_forgotten_after_their_retention() {
    let world = World::with_companies().await;
    verify(&world, BOSS, other_than(&world.code(BOSS).await)).await.unwrap_err();
    for (hours, guesses) in [(719, 1), (1, 0)] {
        world.clock.advance(hours * HOUR);
        platform::housekeeping::run(&world.portal).await.unwrap();
        assert_eq!(status(&world, BOSS).await.wrong_codes, guesses);
    }
}
