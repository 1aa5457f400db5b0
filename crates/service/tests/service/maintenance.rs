//! Backups and new keys, on whichever database the tests run on.

use accounts::access::Identity;
use platform::{
    maintenance::{self, Schema},
    secrets::{AppKey, Token},
    sessions,
    signals::Presence,
};
use sea_orm::ConnectionTrait;
use testkit::{BOSS, PASSWORD, Scratch, World, application, caller, fields};
use webhooks::endpoints;

use crate::login::{request, verify};

fn other_key() -> AppKey {
    AppKey::new(Token::generate().expose()).unwrap()
}

#[tokio::test]
async fn a_restored_backup_has_every_row_and_takes_new_ones() {
    let world = World::with_companies().await;
    world.give_password(BOSS).await;
    world.apply(&application("Pending", "zoë@example.com")).await;
    world.stop_workers().await;
    request(&world, None, BOSS).await.unwrap();
    let (backup, target) = (world.snapshot().await, Scratch::new().await);
    let (file, aside) = (backup.folder().join("test.db"), target.folder().join("aside.db"));
    let files = world.portal.files();
    let is_kept =
        Box::pin(maintenance::restore(&target.url, &world.key, files, &file, &aside)).await;
    assert!(!is_kept.unwrap());

    let again = Scratch::sqlite();
    let file = again.folder().join("test.db");
    Box::pin(maintenance::back_up(&target.url, &world.key, files, &file)).await.unwrap();
    assert_eq!(again.rows().await, backup.rows().await);
    let world = world.moved(target).await;
    verify(&world, BOSS, &world.mail().await.code()).await.unwrap();
    world.try_password(BOSS, PASSWORD).await.unwrap();
    world.company("Newco", "new@example.com").await;
}

#[tokio::test]
async fn a_new_key_keeps_jobs_sessions_logins_and_webhook_secrets() {
    let world = World::with_companies().await;
    let (token, session) = (world.token(BOSS).await, Token::generate());
    sessions::create(&world.portal, &session, &"typed").await.unwrap();
    let (admin, hook) = (
        world.portal_admin().await,
        [("url", "https://hooks.example.com"), ("topics.company", "true")],
    );
    let endpoint = endpoints::add(&world.portal, &admin, &fields(hook).parse()).await.unwrap();
    let secret = endpoints::secret(&world.portal, &admin, &endpoint).unwrap();
    world.stop_workers().await;
    request(&world, None, BOSS).await.unwrap();

    let (url, new) = (world.scratch.url.clone(), other_key());
    let rotate =
        async || Box::pin(maintenance::rotate_key(&url, &world.key, &new, &service::STORAGE)).await;
    let server = Presence::announce(&world.portal).await.unwrap();
    assert!(rotate().await.unwrap_err().to_string().contains("server is running"));
    drop(server);
    world.until(async || rotate().await.is_ok()).await;
    rotate().await.unwrap();
    assert!(maintenance::inspect(&url, &world.key).await.is_err());

    let world = world.rekeyed(new).await;
    assert_eq!(world.mail().await.recipients, [BOSS]);
    assert_eq!(
        sessions::load::<String>(&world.portal, &session).await.unwrap().unwrap().0,
        "typed"
    );
    let endpoint = endpoints::get(&world.portal, &admin, endpoint.id).await.unwrap();
    assert_eq!(endpoints::secret(&world.portal, &admin, &endpoint).unwrap(), secret);
    Identity::of_token(&world.portal, caller(), &token).await.unwrap();
}

#[tokio::test]
async fn a_newer_release_s_database_is_refused_by_name() {
    let world = World::new().await;
    let inspect = async || maintenance::inspect(&world.scratch.url, &world.key).await;
    assert_eq!(inspect().await.unwrap(), Schema::Current);
    world
        .db
        .execute_unprepared("INSERT INTO seaql_migrations VALUES ('m9999_later', 1)")
        .await
        .unwrap();
    let refusal = inspect().await.unwrap_err().to_string();
    assert!(refusal.contains("newer release") && refusal.contains("m9999_later"), "{refusal}");
}
