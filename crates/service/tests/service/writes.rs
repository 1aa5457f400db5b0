//! The one way to start a write, and what every feature must declare.

use accounts::users;
use domain::{Name, Role};
use entity::{event::Kind, user};
use platform::{
    Actor, ActorRole, Error, Operator, Permission, Rule, Scope, System, Visitor, events::Event,
};
use sea_orm::{ConnectionTrait, DbBackend, Statement};
use strum::IntoEnumIterator;
use testkit::{BOSS, HOUR, World, caller};

use crate::rule;

async fn world() -> World {
    let world = World::new().await;
    world.members(&format!("{BOSS},Acme,company_admin,,,\nbuyer@example.com,Acme,buyer,,,\nother@example.com,Globex,company_admin,,,")).await;
    world
}

async fn member(world: &World, email: &str, slug: &str) -> accounts::access::Member {
    use accounts::access::{CompanyKey, Member};
    Member::check(&world.portal, world.identity(email).await, CompanyKey::Slug(slug)).await.unwrap()
}

#[test]
fn these_permissions_need_a_recent_sign_in() {
    use Permission::{
        AddSecondFactor, ChangeCredentials, ConfigureWebhooks, ConnectStore, EndSessions,
        ManageApiKeys, ManageOidcClients, ManageSignInSettings, ManageStaff, RecoverAccounts,
        RequireSecondFactor,
    };
    let recent: Vec<_> = Permission::iter().filter(|it| it.needs_recent_sign_in()).collect();
    assert_eq!(
        recent,
        [
            ChangeCredentials,
            AddSecondFactor,
            EndSessions,
            RequireSecondFactor,
            RecoverAccounts,
            ManageStaff,
            ConfigureWebhooks,
            ConnectStore,
            ManageSignInSettings,
            ManageApiKeys,
            ManageOidcClients
        ]
    );
}

#[test]
fn a_buyer_may_only_leave_their_company_and_see_orders() {
    let held: Vec<_> =
        Permission::iter().filter(|it| it.is_held_by(ActorRole::Member(Role::Buyer))).collect();
    assert_eq!(held, [Permission::LeaveCompany, Permission::ViewOrders]);
}

#[tokio::test]
async fn a_write_needs_the_permission_and_a_scope_that_the_actor_reaches() {
    let world = world().await;
    let (portal, boss) = (&world.portal, member(&world, BOSS, "acme").await);
    let (buyer, other) = (
        member(&world, "buyer@example.com", "acme").await,
        member(&world, "other@example.com", "globex").await,
    );

    portal.write(&boss, Permission::EditCompany, boss.scope()).await.map(drop).unwrap();
    for refused in [
        portal.write(&buyer, Permission::EditCompany, buyer.scope()).await.map(drop),
        portal.write(&boss, Permission::ManageCompanies, boss.scope()).await.map(drop),
        portal.write(&boss, Permission::EditCompany, other.scope()).await.map(drop),
        portal.write(&boss, Permission::EditCompany, Scope::Portal).await.map(drop),
        portal
            .write(
                boss.identity().unwrap(),
                Permission::EditProfile,
                buyer.identity().unwrap().scope(),
            )
            .await
            .map(drop),
        portal.write(&Visitor(&caller()), Permission::EditProfile, Scope::Portal).await.map(drop),
        portal.write(&System, Permission::ManageStaff, Scope::Portal).await.map(drop),
    ] {
        assert!(matches!(refused, Err(Error::Forbidden)), "{refused:?}");
    }
}

#[tokio::test]
async fn the_table_asks_for_the_recent_sign_in() {
    let world = world().await;
    let boss = member(&world, BOSS, "acme").await;
    let write =
        async |permission| world.portal.write(&boss, permission, boss.scope()).await.map(drop);
    write(Permission::RequireSecondFactor).await.unwrap();

    world.clock.advance(HOUR);

    assert_eq!(rule(&write(Permission::RequireSecondFactor).await), Rule::StaleLogin);
    write(Permission::EditCompany).await.unwrap();
}

#[tokio::test]
async fn an_event_gets_its_actor_and_company_from_the_write() {
    let world = world().await;
    let boss = member(&world, BOSS, "acme").await;

    let tx = world.portal.write(&boss, Permission::EditCompany, boss.scope()).await.unwrap();
    tx.succeed(Event::new(Kind::CompanyRenamed)).await.unwrap();

    let event =
        world.events().await.into_iter().find(|it| it.kind == Kind::CompanyRenamed).unwrap();
    assert_eq!((event.actor_id, event.company_id), (boss.user_id(), Some(boss.company().id)));
    assert_eq!(event.user_agent, caller().user_agent);
}

#[tokio::test]
async fn a_write_inside_another_fails_instead_of_waiting() {
    let world = World::new().await;
    let portal = world.portal.clone();
    let task = tokio::spawn(async move {
        let write = || portal.write(&System, Permission::RunBackgroundWork, Scope::Portal);
        let outer = write().await.unwrap();
        for inner in [write().await.map(drop), portal.set_installation_value("inner", &1).await] {
            assert!(inner.unwrap_err().to_string().contains("inside another"));
        }
        outer.commit().await.unwrap();
        write().await.unwrap().commit().await.unwrap();
    });
    task.await.unwrap();
}

#[tokio::test]
async fn an_update_keeps_the_columns_that_it_does_not_change() {
    let world = world().await;
    let stale = world.user(BOSS).await;
    world.set_now(BOSS, user::Column::PasskeyOfferedAt).await;

    let tx = world
        .portal
        .write(&Operator, Permission::ManageUsers, Scope::User(stale.id))
        .await
        .unwrap();
    let first_name = Name::parse("Renamed").ok();
    users::save(&tx, &stale, user::Model { first_name: first_name.clone(), ..stale.clone() })
        .await
        .unwrap();
    tx.commit().await.unwrap();

    let stored = world.user(BOSS).await;
    assert_eq!(
        (stored.first_name, stored.passkey_offered_at),
        (first_name, Some(world.portal.now()))
    );
}

#[tokio::test]
async fn every_table_is_claimed_by_exactly_one_crate() {
    let world = World::new().await;
    let backend = world.db.get_database_backend();
    let sql = if backend == DbBackend::Sqlite {
        "SELECT name FROM sqlite_master WHERE type = 'table'"
    } else {
        "SELECT tablename::text FROM pg_tables WHERE schemaname = 'public'"
    };
    let rows = world.db.query_all_raw(Statement::from_string(backend, sql)).await.unwrap();
    let mut tables: Vec<String> = rows.iter().map(|row| row.try_get_by_index(0).unwrap()).collect();
    tables.retain(|name| !["sqlite_sequence", "seaql_migrations"].contains(&name.as_str()));
    // A search index follows the table that it belongs to.
    tables.retain(|name| !db::is_search_table(name));
    let mut claimed: Vec<_> = service::STORAGE.iter().flat_map(|it| it.tables()).collect();

    tables.sort();
    claimed.sort_unstable();
    assert_eq!(tables, claimed);
}
