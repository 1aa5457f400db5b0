use std::time::Duration;

use entity::{
    event::{Kind, Outcome},
    job,
};
use platform::Rule;
use sea_orm::EntityTrait;
use testkit::{BOSS, MINUTE, PORTAL_ADMIN, World};

use crate::{
    login::{BUYER, request, verify, world},
    rule,
};

async fn request_while_refused(reply: &'static str) -> World {
    let world = world().await;
    world.smtp.refuse_with(Some(reply));
    request(&world, None, BUYER).await.unwrap();
    assert!(world.mails().await.is_empty());
    world.smtp.refuse_with(None);
    world
}

#[tokio::test]
async fn a_passing_refusal_is_retried() {
    let world = Box::pin(request_while_refused("451 try later")).await;
    world.clock.advance(Duration::from_secs(2));
    verify(&world, BUYER, &world.mail().await.code()).await.unwrap();
    assert_eq!(world.count(job::Entity).await, 0);
}

#[tokio::test]
async fn a_restart_tries_waiting_mail_at_once() {
    let world = Box::pin(request_while_refused("451 try later")).await.restarted(|_| {}).await;
    world.until(async || world.count(job::Entity).await == 0).await;
    assert_eq!(world.mail().await.recipients, [BUYER]);
}

#[tokio::test]
async fn a_final_refusal_stays_visible_with_its_reason() {
    let world = Box::pin(request_while_refused("550 no such mailbox")).await;
    let job = job::Entity::find().one(&world.db).await.unwrap().unwrap();
    assert!(job.failed_at.is_some() && job.last_error.unwrap().contains("no such mailbox"));
    let event = world.events().await.pop().unwrap();
    assert_eq!((event.kind, event.outcome), (Kind::Mail, Outcome::Failed));
}

#[tokio::test]
async fn a_code_that_expired_in_the_queue_is_dropped() {
    let world = Box::pin(request_while_refused("451 try later")).await;
    world.clock.advance(10 * MINUTE);
    assert!(world.mails().await.is_empty());
    assert_eq!(world.count(job::Entity).await, 0);
    assert!(world.events().await.pop().unwrap().detail.unwrap().contains("try later"));
}

#[tokio::test]
async fn a_job_is_taken_over_when_its_worker_s_lease_ends() {
    let world = Box::pin(request_while_refused("451 try later")).await;
    let leased_until = world.portal.now() + MINUTE;
    job::Entity::update_many()
        .col_expr(job::Column::LeasedUntil, leased_until.into())
        .exec(&world.db)
        .await
        .unwrap();
    world.clock.advance(MINUTE);
    assert_eq!(world.mail().await.recipients, [BUYER]);
}

async fn only_job(world: &World) -> job::Model {
    job::Entity::find().one(&world.db).await.unwrap().unwrap()
}

#[tokio::test]
async fn jobs_that_fail_together_are_retried_apart() {
    let world = World::with_companies().await;
    world.smtp.refuse_with(Some("451 try later"));
    for _ in 0..10 {
        request(&world, None, BOSS).await.unwrap();
    }
    world.settle().await;
    let jobs = job::Entity::find().all(&world.db).await.unwrap();
    let waits: Vec<_> = jobs.iter().map(|job| world.portal.now().until(job.run_at)).collect();
    assert!(waits.iter().all(|wait| (1000..=2000).contains(&wait.as_millis())), "{waits:?}");
    assert!(waits.iter().any(|wait| *wait != waits[0]), "{waits:?}");
}

#[tokio::test]
async fn a_long_job_keeps_its_lease_and_runs_once() {
    let world = world().await;
    let closed = world.smtp.gate.write().await;
    request(&world, None, BUYER).await.unwrap();
    world.until(async || world.smtp.held() == 1).await;
    // The second step is longer than the lease, as when a long write holds up its renewal.
    for seconds in [30, 120] {
        world.clock.advance(Duration::from_secs(seconds));
        let renewed = world.portal.now() + Duration::from_secs(45);
        world.until(async || only_job(&world).await.leased_until == renewed).await;
    }
    assert_eq!((only_job(&world).await.attempts, world.smtp.held()), (1, 1));
    drop(closed);
    assert_eq!(world.mail().await.recipients, [BUYER]);
}

#[tokio::test]
async fn a_worker_whose_job_was_taken_over_stops_and_stores_nothing() {
    let world = world().await;
    let _closed = world.smtp.gate.write().await;
    request(&world, None, BUYER).await.unwrap();
    world.until(async || world.smtp.held() == 1).await;
    job::Entity::update_many()
        .col_expr(job::Column::Lease, (-1).into())
        .col_expr(job::Column::LeasedUntil, (world.portal.now() + 5 * MINUTE).into())
        .exec(&world.db)
        .await
        .unwrap();
    let taken_over = only_job(&world).await;
    world.clock.advance(MINUTE);
    // This would wait for the mail if the worker went on with it.
    tokio::time::timeout(Duration::from_secs(20), world.stop_workers()).await.unwrap();
    assert_eq!(only_job(&world).await, taken_over);
}

#[tokio::test]
async fn retrying_an_expired_job_says_so_and_logs_nothing() {
    let world = Box::pin(request_while_refused("550 no such mailbox")).await;
    world.clock.advance(10 * MINUTE);
    world.admin(PORTAL_ADMIN).await;
    let admin = world.portal_admin().await;
    let (job, events) = (only_job(&world).await, world.events().await.len());
    assert_eq!(
        rule(&back_office::jobs::retry(&world.portal, &admin, job.id).await),
        Rule::JobExpired
    );
    assert!(world.mails().await.is_empty());
    assert_eq!((only_job(&world).await, world.events().await.len()), (job, events));
}

#[tokio::test]
async fn no_code_or_token_is_readable_in_the_database() {
    let world = World::new().await;
    let link = world.apply(&testkit::application("Acme", BUYER)).await;
    let code = world.code(BUYER).await;
    let token = verify(&world, BUYER, &code).await.unwrap().token;

    // The write-ahead log still holds the jobs that carried them.
    let files = std::fs::read_dir(world.folder())
        .unwrap()
        .flat_map(|file| std::fs::read(file.unwrap().path()).unwrap());
    let mut stored = String::from_utf8_lossy(&files.collect::<Vec<u8>>()).into_owned();
    stored.extend(world.snapshot().await.rows().await);
    assert!(stored.contains(BUYER));
    for secret in [&link, &code, token.expose()] {
        assert!(!stored.contains(secret), "{secret}");
    }
}
