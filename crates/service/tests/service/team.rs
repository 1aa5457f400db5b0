use accounts::{
    access::{CompanyKey, Member},
    admin::manage::{self, Action},
    companies::{self, main_contact, team},
};
use domain::{Problem, Role};
use entity::{company::Status, membership, user};
use platform::{Error, Result, Rule};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};
use service::dashboard::Dashboard;
use testkit::{BOSS, MANAGER, NORTH_BUYER, PORTAL_ADMIN, RIVAL, SOUTH_BUYER, World, fields};

use crate::{problem, rule};

async fn change(
    world: &World,
    actor: &Member,
    email: &str,
    role: &str,
    locations: &[&str],
) -> Result<()> {
    team::change(
        &world.portal,
        actor,
        world.user(email).await.id,
        &world.assignment(role, locations).await.parse(),
    )
    .await
}

async fn remove(world: &World, actor: &Member, email: &str) -> Result<()> {
    team::remove(&world.portal, actor, world.user(email).await.id).await
}

#[tokio::test]
async fn the_last_admin_can_neither_leave_nor_be_removed_nor_be_demoted() {
    let world = World::with_companies().await;
    let boss = world.in_acme(BOSS).await;
    assert_eq!(rule(&team::leave(&world.portal, &boss).await), Rule::LastCompanyAdmin);
    assert_eq!(rule(&remove(&world, &boss, BOSS).await), Rule::LastCompanyAdmin);
    assert_eq!(
        rule(&change(&world, &boss, BOSS, "buyer", &["North"]).await),
        Rule::LastCompanyAdmin
    );

    change(&world, &boss, MANAGER, "company_admin", &[]).await.unwrap();
    team::leave(&world.portal, &boss).await.unwrap();
}

#[tokio::test]
async fn only_an_active_and_verified_admin_counts() {
    for column in [user::Column::DisabledAt, user::Column::DeletedAt, user::Column::VerifiedAt] {
        let world = World::with_companies().await;
        let boss = world.in_acme(BOSS).await;
        change(&world, &boss, MANAGER, "company_admin", &[]).await.unwrap();
        let value = (!matches!(column, user::Column::VerifiedAt)).then(|| world.portal.now());
        let spoil = user::Entity::update_many()
            .col_expr(column, value.into())
            .filter(user::Column::Email.eq(MANAGER));
        spoil.exec(&world.db).await.unwrap();
        assert_eq!(rule(&team::leave(&world.portal, &boss).await), Rule::LastCompanyAdmin);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn two_admins_acting_at_once_leave_one() {
    for way in ["leave", "remove", "demote"] {
        let world = World::with_companies().await;
        change(&world, &world.in_acme(BOSS).await, MANAGER, "company_admin", &[]).await.unwrap();
        let (first, second) = (world.in_acme(BOSS).await, world.in_acme(MANAGER).await);
        let act = async |actor: &Member, other: &str| match way {
            "leave" => team::leave(&world.portal, actor).await,
            "remove" => remove(&world, actor, other).await,
            _ => change(&world, actor, other, "buyer", &["North"]).await,
        };
        let results = tokio::join!(act(&first, MANAGER), act(&second, BOSS));
        assert!(results.0.is_ok() != results.1.is_ok(), "{way}: {results:?}");
        let admins = membership::Entity::find()
            .filter(membership::Column::CompanyId.eq(first.company().id))
            .filter(membership::Column::Role.eq(Role::CompanyAdmin));
        assert_eq!(admins.count(&world.db).await.unwrap(), 1);
    }
}

#[tokio::test]
async fn a_location_admin_reaches_neither_upward_nor_sideways() {
    let world = World::with_companies().await;
    let manager = world.in_acme(MANAGER).await;
    for refused in [
        change(&world, &manager, BOSS, "buyer", &["North"]).await,
        remove(&world, &manager, BOSS).await,
        remove(&world, &manager, SOUTH_BUYER).await,
        change(&world, &manager, SOUTH_BUYER, "buyer", &["North"]).await,
        change(&world, &manager, NORTH_BUYER, "company_admin", &["North"]).await,
        change(&world, &manager, NORTH_BUYER, "buyer", &["North", "South"]).await,
        change(&world, &manager, MANAGER, "location_admin", &["North", "South"]).await,
    ] {
        assert!(matches!(refused, Err(Error::Forbidden)), "{refused:?}");
    }
    change(&world, &manager, NORTH_BUYER, "location_admin", &["North"]).await.unwrap();
    remove(&world, &manager, NORTH_BUYER).await.unwrap();
}

#[tokio::test]
async fn a_member_needs_locations_of_its_own_company() {
    let world = World::with_companies().await;
    let boss = world.in_acme(BOSS).await;
    assert_eq!(
        problem(&change(&world, &boss, MANAGER, "buyer", &[]).await, "locations"),
        Problem::NoLocationChosen
    );
    assert_eq!(
        problem(&change(&world, &boss, MANAGER, "buyer", &["North", "Abroad"]).await, "locations"),
        Problem::UnknownChoice
    );
    assert!(matches!(remove(&world, &boss, RIVAL).await, Err(Error::NotFound)));
}

#[tokio::test]
async fn access_checked_before_a_demotion_is_worthless_after_it() {
    let world = World::with_companies().await;
    let manager = world.in_acme(MANAGER).await;
    change(&world, &world.in_acme(BOSS).await, MANAGER, "buyer", &["North"]).await.unwrap();
    assert!(matches!(remove(&world, &manager, NORTH_BUYER).await, Err(Error::Forbidden)));
}

#[tokio::test]
async fn a_portal_admin_may_disable_the_last_admin_and_the_company_is_flagged() {
    let world = World::with_companies().await;
    let admin = world.portal_admin().await;
    assert_eq!(Dashboard::load(&world.portal, &admin).await.unwrap().companies_without_admin, 0);
    manage::apply(&world.portal, &admin, world.user(BOSS).await.id, Action::Disable).await.unwrap();
    assert_eq!(Dashboard::load(&world.portal, &admin).await.unwrap().companies_without_admin, 1);

    let overseer = world.in_acme(PORTAL_ADMIN).await;
    assert!(!team::has_able_admin(&world.portal, &overseer).await.unwrap());
    team::add(
        &world.portal,
        &overseer,
        &world.assignment("company_admin", &[]).await.with("email", RIVAL).parse(),
    )
    .await
    .unwrap();
    assert!(team::has_able_admin(&world.portal, &overseer).await.unwrap());
}

#[tokio::test]
async fn a_suspended_company_refuses_its_members_and_an_archived_one_is_gone() {
    let world = World::with_companies().await;
    let (overseer, boss) = (world.in_acme(PORTAL_ADMIN).await, world.identity(BOSS).await);
    let enter = async |status| {
        companies::status::set(&world.portal, &overseer, status).await.unwrap();
        let listed = companies::of_user(&world.portal, &boss).await.unwrap().len();
        (Member::check(&world.portal, boss.clone(), CompanyKey::Slug("acme")).await, listed)
    };
    assert!(matches!(enter(Status::Suspended).await, (Err(Error::Suspended), 0)));
    assert!(matches!(enter(Status::Archived).await, (Err(Error::NotFound), 0)));
    assert!(matches!(enter(Status::Active).await, (Ok(_), 1)));
}

#[tokio::test]
async fn a_rename_keeps_the_slug_and_names_stay_unique() {
    let world = World::with_companies().await;
    let boss = world.in_acme(BOSS).await;
    let rename = async |name: &str| {
        companies::rename(&world.portal, &boss, &fields([("company_name", name)]).parse()).await
    };
    assert_eq!(problem(&rename("RIVAL").await, "company_name"), Problem::CompanyNameTaken);
    rename("ACME").await.unwrap();
    rename("Acme Trading").await.unwrap();
    assert_eq!(world.in_acme(BOSS).await.company().name.as_str(), "Acme Trading");
}

#[tokio::test]
async fn a_company_admin_names_the_one_main_contact() {
    let world = World::with_companies().await;
    let (portal, boss) = (&world.portal, world.in_acme(BOSS).await);
    let buyer = world.user(NORTH_BUYER).await.id;
    let by_manager = main_contact::set(portal, &world.in_acme(MANAGER).await, buyer).await;
    assert!(matches!(by_manager, Err(Error::Forbidden)));

    main_contact::set(portal, &boss, buyer).await.unwrap();
    let team = team::page(portal, &boss, &fields([]).parse(), 1).await.unwrap().rows;
    let named: Vec<_> = team.iter().filter(|it| it.is_main_contact).map(|it| it.user.id).collect();
    assert_eq!(named, [buyer]);
    assert!(main_contact::find(portal, &boss).await.unwrap().is_some());
    remove(&world, &boss, NORTH_BUYER).await.unwrap();
    assert!(main_contact::find(portal, &boss).await.unwrap().is_none());
}
