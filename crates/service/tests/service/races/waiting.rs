//! Who waits for an open transaction, and who does not.

use std::time::Duration;

use accounts::{companies, login, profile, users};
use domain::{Email, Name, UserKind};
use entity::user;
use platform::{Error, Permission, Scope, System, Tx};
use sea_orm::DbBackend;
use testkit::{World, caller, fields};
use tokio::time::timeout;

use super::{boss, world_of_firms};

/// A write that is not held up ends well within this.
const A_MOMENT: Duration = Duration::from_millis(300);

/// `None` on SQLite, where every write waits for every other.
async fn on_postgres() -> Option<World> {
    let world = world_of_firms(|_| {}).await;
    (world.db.get_database_backend() == DbBackend::Postgres).then_some(world)
}

async fn open(portal: &platform::Portal, scope: Scope) -> Tx<'_> {
    portal.write(&System, Permission::RunBackgroundWork, scope).await.unwrap()
}

#[tokio::test]
async fn an_open_edit_holds_up_only_its_own_company() {
    let Some(world) = on_postgres().await else { return };
    let (own, other) =
        (world.member(&boss(0), "firm-0").await, world.member(&boss(1), "firm-1").await);
    let (holder, portal) = (world.portal.clone(), &world.portal);
    let rename = async |member, name| {
        companies::rename(portal, member, &fields([("company_name", name)]).parse()).await
    };
    let tx = open(&holder, own.scope()).await;

    rename(&other, "Other").await.unwrap();
    let identity = world.identity(&boss(0)).await;
    profile::update(portal, &identity, &fields([("first_name", "Ada")]).parse()).await.unwrap();
    login::sign_out(portal, identity).await.unwrap();
    let mut waiting = Box::pin(rename(&own, "Own"));
    assert!(timeout(A_MOMENT, &mut waiting).await.is_err());

    tx.commit().await.unwrap();
    waiting.await.unwrap();
}

#[tokio::test]
async fn a_change_to_an_account_holds_up_only_its_own_sign_in() {
    let Some(world) = on_postgres().await else { return };
    let holder = world.portal.clone();
    let tx = open(&holder, Scope::User(world.user(&boss(0)).await.id)).await;

    world.identity(&boss(1)).await;
    let (caller, input) = (caller(), fields([("email", &boss(0))]).parse());
    let mut waiting = Box::pin(login::request_code(&world.portal, &caller, None, &input));
    assert!(timeout(A_MOMENT, &mut waiting).await.is_err());

    tx.commit().await.unwrap();
    waiting.await.unwrap();
}

#[tokio::test]
async fn a_write_gives_up_on_a_lock_that_is_never_released() {
    let Some(world) = on_postgres().await else { return };
    let (boss, holder) = (world.member(&boss(0), "firm-0").await, world.portal.clone());
    let input = fields([("company_name", "Renamed")]).parse();
    let tx = open(&holder, boss.scope()).await;

    let refused = companies::rename(&world.portal, &boss, &input).await;
    assert!(
        matches!(&refused, Err(Error::Unavailable(cause)) if cause.to_string().contains("lock timeout")),
        "{refused:?}"
    );

    drop(tx);
    companies::rename(&world.portal, &boss, &input).await.unwrap();
}

#[tokio::test]
async fn a_write_that_is_abandoned_while_it_waits_keeps_no_lock_or_connection() {
    let Some(world) = on_postgres().await else { return };
    let (boss, holder) = (world.member(&boss(0), "firm-0").await, world.portal.clone());
    let input = fields([("company_name", "Renamed")]).parse();
    for _ in 0..3 {
        let tx = open(&holder, boss.scope()).await;
        for _ in 0..4 {
            let waiting = companies::rename(&world.portal, &boss, &input);
            assert!(timeout(A_MOMENT / 10, Box::pin(waiting)).await.is_err());
        }
        tx.commit().await.unwrap();
    }
    open(&holder, Scope::Portal).await.commit().await.unwrap();
    world.company_named("Firm 0").await;
}

#[tokio::test]
async fn a_write_cannot_change_an_account_that_it_has_not_locked() {
    let world = world_of_firms(|_| {}).await;
    let (user, other) = (world.user(&boss(0)).await, world.user(&boss(1)).await);
    let company = world.company_named("Firm 0").await.id;
    let named = user::Model { first_name: Name::parse("Ada").ok(), ..user.clone() };
    let moved = user::Model { email: Email::parse("ada@example.com").ok(), ..user.clone() };
    for (scope, changed, is_allowed) in [
        (Scope::User(user.id), &named, true),
        (Scope::CompanyAndUsers(company), &named, true),
        (Scope::User(other.id), &named, false),
        (Scope::Company(company), &named, false),
        (Scope::User(user.id), &moved, false),
    ] {
        let saved = users::save(&open(&world.portal, scope).await, &user, changed.clone()).await;
        assert_eq!(
            saved.map_err(|it| it.is_out_of_scope()).map(drop),
            if is_allowed { Ok(()) } else { Err(true) },
            "{scope:?}"
        );
    }
    let new = users::draft(UserKind::Company, moved.email, world.portal.now());
    let added = users::add(&open(&world.portal, Scope::Company(company)).await, new).await;
    assert!(added.unwrap_err().is_out_of_scope());
}
