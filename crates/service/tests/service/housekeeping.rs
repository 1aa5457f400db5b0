use accounts::access::Identity;
use domain::Timestamp;
use entity::{
    code, company, counter, event, job, lockout, login, registration, sign_in_link, user,
};
use platform::{housekeeping, storage::CleanupTask};
use sea_orm::{EntityTrait, IntoActiveModel};
use testkit::{BOSS, HOUR, MANAGER, World, application, caller, fields, other_than};

use crate::{links, login::verify};

async fn cleaned(world: &World) -> Vec<(CleanupTask, u64)> {
    housekeeping::run(&world.portal)
        .await
        .unwrap()
        .into_iter()
        .filter(|(_, count)| *count > 0)
        .collect()
}

#[tokio::test]
async fn each_thing_goes_when_its_time_is_over_and_not_before() {
    let world = World::with_companies().await;
    world.company("Confirmed", "confirmed@example.com").await;
    let late = world.apply(&application("Abandoned", "gone@example.com")).await;
    let token = world.token(BOSS).await;
    links::issue(&world, BOSS, []).await;
    verify(&world, MANAGER, other_than(&world.code(MANAGER).await)).await.unwrap_err();
    world.smtp.refuse_with(Some("550 no"));
    accounts::login::request_code(
        &world.portal,
        &caller(),
        None,
        &fields([("email", BOSS)]).parse(),
    )
    .await
    .unwrap();
    world.settle().await;
    assert_eq!(cleaned(&world).await, []);

    world.clock.advance(2 * HOUR);
    let counters = world.count(counter::Entity).await;
    assert_eq!(cleaned(&world).await, [(CleanupTask::Codes, 3), (CleanupTask::Limits, counters)]);
    world.clock.advance(70 * HOUR);
    assert_eq!(cleaned(&world).await, []);
    world.clock.advance(2 * HOUR);
    assert_eq!(cleaned(&world).await, [(CleanupTask::Links, 3)]);
    world.clock.advance(24 * 26 * HOUR);
    assert_eq!(cleaned(&world).await, [(CleanupTask::Links, 1)]);
    Identity::of_token(&world.portal, caller(), &token).await.unwrap();
    let state =
        applications::inspect(&world.portal, &platform::secrets::Token::presented(&late)).await;
    assert!(matches!(state, Ok(applications::LinkState::Expired)));

    let users = world.count(user::Entity).await;
    world.clock.advance(24 * HOUR);
    assert_eq!(
        cleaned(&world).await,
        [
            (CleanupTask::Logins, 1),
            (CleanupTask::Limits, 1),
            (CleanupTask::Registrations, 1),
            (CleanupTask::Jobs, 1)
        ]
    );
    assert_eq!(
        (world.count(user::Entity).await, world.count(registration::Entity).await),
        (users - 1, 1)
    );
    let rest = [
        world.count(code::Entity).await,
        world.count(sign_in_link::Entity).await,
        world.count(login::Entity).await,
        world.count(lockout::Entity).await,
        world.count(job::Entity).await,
    ];
    assert_eq!(rest, [0; 5]);

    let events = world.count(event::Entity).await;
    world.clock.advance(24 * 365 * HOUR);
    assert_eq!(cleaned(&world).await, [(CleanupTask::Events, events)]);
    assert_eq!(world.count(company::Entity).await, 3);
}

#[tokio::test]
async fn the_server_works_through_a_backlog_of_many_batches() {
    let world = World::new().await;
    let counters = (1..=1700).map(|n| {
        let resets_at = if n > 1600 { world.portal.now() + HOUR } else { Timestamp::EPOCH };
        counter::Model { subject: vec![0], scope: n.to_string(), hits: 1, resets_at }
            .into_active_model()
    });
    counter::Entity::insert_many(counters).exec_without_returning(&world.db).await.unwrap();
    tokio::spawn(housekeeping::keep(world.portal.clone(), world.stop.clone()));
    world.until(async || world.count(counter::Entity).await == 100).await;
    assert_eq!(cleaned(&world).await, []);
}
