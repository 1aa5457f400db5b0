//! Replacing the signing key, and keeping it through maintenance.

use std::time::Duration;

use entity::oidc_key;
use oidc::keys::{self, FormerKeys};
use platform::{
    Operator, housekeeping, maintenance,
    secrets::{AppKey, Token},
};
use serde_json::{Value, json};
use testkit::{BOSS, MINUTE, PORTAL_ADMIN, Scratch, fields};

use super::app::{App, SILENT, Tokens, part, published_keys, verified};
use crate::client::Server;

const DAY: Duration = Duration::from_hours(24);

fn key_of(tokens: &Tokens) -> Value {
    part(&tokens.id, 0)["kid"].clone()
}

/// The ids of the keys that are published once the time has passed.
async fn published_after(server: &Server, time: Duration) -> Vec<Value> {
    server.clock.advance(time);
    housekeeping::run(&server.portal).await.unwrap();
    published_keys(server).await.iter().map(|key| key["kid"].clone()).collect()
}

#[tokio::test]
async fn a_scheduled_key_is_published_before_it_signs_and_the_old_one_retires_in_steps() {
    let server = Server::with_companies().await;
    housekeeping::run(&server.portal).await.unwrap();
    assert_eq!(server.count(oidc_key::Entity).await, 0);
    let app = App::register(&server, &[]).await;
    let first = published_after(&server, 87 * DAY).await;
    let announced = published_after(&server, DAY).await;
    assert!(first.len() == 1 && announced.len() == 2 && announced[1] == first[0]);
    assert_eq!(published_after(&server, DAY).await, announced);
    let (_, old) = app.session(BOSS).await;
    assert_eq!(key_of(&old), first[0]);

    assert_eq!(published_after(&server, DAY).await, announced);
    let new = app.refresh(&old).await.tokens();
    assert_eq!(key_of(&new), announced[0]);
    assert_eq!(app.claims(&new).await["sub"], app.claims(&old).await["sub"]);

    assert_eq!(published_after(&server, 7 * DAY).await, announced);
    assert_eq!(published_after(&server, DAY).await, announced[..1]);
    let logout = format!("/oidc/logout?id_token_hint={}", old.id);
    assert_eq!(server.browser().get(&logout).await.status, 200);
    assert!(!app.accepts(&new).await);

    // The first is deleted, and the third is announced.
    assert_eq!(published_after(&server, 83 * DAY).await[1], announced[0]);
    assert_eq!(server.count(oidc_key::Entity).await, 2);
    assert_eq!(server.browser().get(&logout).await.status, 400);
}

#[tokio::test]
async fn a_key_that_is_replaced_by_hand_stays_published_unless_it_has_leaked() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let (mut browser, first) = app.session(BOSS).await;
    server.clock.advance(MINUTE);
    server.signed_in(PORTAL_ADMIN).await.post("signed-in/admin/oidc/rotate", &fields([])).await;
    let second = app.refresh(&first).await.tokens();
    assert_ne!(key_of(&first), key_of(&second));
    assert_eq!(app.claims(&first).await["sub"], app.claims(&second).await["sub"]);

    keys::rotate(&server.portal, &Operator, FormerKeys::Deleted).await.unwrap();
    assert_eq!(app.claims(&app.refresh(&first).await.tokens()).await["email"], BOSS);
    for former in [&first.id, &second.id] {
        assert_eq!(verified(&server, former).await, None);
        let hinted = [SILENT, ("id_token_hint", former)];
        assert_eq!(app.error(&mut browser, &hinted).await, "invalid_request");
    }
}

#[tokio::test]
async fn a_key_that_is_made_by_hand_takes_the_place_of_an_announced_one() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let announced = published_after(&server, 88 * DAY).await;
    let id = keys::rotate(&server.portal, &Operator, FormerKeys::StayPublished).await.unwrap();
    assert_eq!(published_after(&server, 3 * DAY).await, [json!(id), announced[1].clone()]);
    assert_eq!(key_of(&app.session(BOSS).await.1), json!(id));
}

#[tokio::test]
async fn refresh_tokens_and_the_signing_key_survive_a_backup_and_a_new_app_key() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let (_, tokens) = app.session(BOSS).await;
    let (App { id, secret, .. }, published) = (app, published_keys(&server).await);

    let (backup, target) = (server.snapshot().await, Scratch::new().await);
    let (file, aside) = (backup.folder().join("test.db"), target.folder().join("aside.db"));
    let (files, key) = (server.portal.files(), &server.key);
    Box::pin(maintenance::restore(&target.url, key, files, &file, &aside)).await.unwrap();
    let new = AppKey::new(Token::generate().expose()).unwrap();
    Box::pin(maintenance::rotate_key(&target.url, key, &new, &service::STORAGE)).await.unwrap();
    let mut world = server.into_world();
    world.key = new;
    let server = Server::serving(Box::pin(world.moved(target)).await, "").await;

    let app = App { server: &server, id, secret };
    let renewed = app.refresh(&tokens).await.tokens();
    assert_eq!(published_keys(&server).await, published);
    assert_eq!(app.claims(&renewed).await["email"], BOSS);
    assert!(app.accepts(&renewed).await);
}
