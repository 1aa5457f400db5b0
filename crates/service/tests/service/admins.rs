use domain::{Problem, UserKind};
use entity::{registration, user};
use futures_util::future::join_all;
use service::{Error, admins};
use testkit::{World, application, caller, fields};

use crate::problem;

async fn setup_token(world: &World) -> String {
    let link = admins::issue_setup_link(&world.portal).await.unwrap().unwrap();
    link.split_once("token=").unwrap().1.to_owned()
}

async fn set_up(world: &World, token: &str, email: &str) -> service::Result<user::Model> {
    admins::complete_setup(&world.portal, &caller(), &fields([("token", token), ("email", email)]))
        .await
}

#[tokio::test(flavor = "multi_thread")]
async fn the_setup_link_survives_a_typo_and_makes_one_admin() {
    let world = World::new().await;
    let token = setup_token(&world).await;
    assert_eq!(problem(&set_up(&world, &token, "admin").await, "email"), Problem::MalformedEmail);

    let emails: Vec<String> = (0..10).map(|n| format!("admin{n}@example.com")).collect();
    join_all(emails.iter().map(|email| set_up(&world, &token, email))).await;
    assert_eq!(world.count(user::Entity).await, 1);
    assert_eq!(admins::issue_setup_link(&world.portal).await.unwrap(), None);
}

#[tokio::test]
async fn a_newer_link_or_any_admin_ends_a_setup_link() {
    let world = World::new().await;
    let (old, new) = (setup_token(&world).await, setup_token(&world).await);
    assert!(matches!(set_up(&world, &old, "a@example.com").await, Err(Error::DeadLink)));
    world.admin("admin@example.com").await;
    assert!(matches!(set_up(&world, &new, "a@example.com").await, Err(Error::DeadLink)));
}

#[tokio::test]
async fn only_a_verified_account_keeps_an_address_from_becoming_an_admin() {
    let world = World::new().await;
    world.apply(&application("Squatter", "admin@example.com")).await;
    world.admin("admin@example.com").await;
    assert_eq!(world.user("admin@example.com").await.kind, UserKind::Admin);
    assert_eq!(world.count(registration::Entity).await, 0);

    let again = admins::create(&world.portal, &fields([("email", "ADMIN@example.com")])).await;
    assert_eq!(problem(&again, "email"), Problem::EmailTaken);
}
