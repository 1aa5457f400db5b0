use accounts::{
    access::Admin,
    admin::manage::{self, Action},
    admins,
    queries::events,
};
use domain::{Problem, UserKind};
use entity::{UserId, event::Kind, registration, user};
use futures_util::future::join_all;
use platform::{Error, Rule};
use testkit::{MINUTE, NORTH_BUYER, PORTAL_ADMIN, World, application, caller, fields};

use crate::{problem, rule};

async fn setup_token(world: &World) -> String {
    let link = admins::issue_setup_link(&world.portal).await.unwrap().unwrap();
    link.split_once("token=").unwrap().1.to_owned()
}

async fn set_up(world: &World, token: &str, email: &str) -> platform::Result<user::Model> {
    admins::complete_setup(
        &world.portal,
        &caller(),
        &fields([("token", token), ("email", email)]).parse(),
    )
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

    let again =
        admins::create(&world.portal, &fields([("email", "ADMIN@example.com")]).parse()).await;
    assert_eq!(problem(&again, "email"), Problem::EmailTaken);
}

const SECOND: &str = "second@portal.example";
const THIRD: &str = "third@portal.example";

#[tokio::test]
async fn a_stale_login_creates_changes_and_erases_no_admin() {
    let world = World::with_companies().await;
    world.admin(SECOND).await;
    let (portal, admin, second) =
        (&world.portal, world.portal_admin().await, world.user(SECOND).await.id);
    world.clock.advance(10 * MINUTE);
    let new = |kind| fields([("email", THIRD), ("type", kind), ("verified", "true")]);
    assert_eq!(
        rule(&manage::create(portal, &admin, &new("admin").parse()).await),
        Rule::StaleLogin
    );
    assert_eq!(
        rule(&manage::edit(portal, &admin, second, &fields([]).parse()).await),
        Rule::StaleLogin
    );
    for action in [Action::Disable, Action::Delete, Action::Erase, Action::Unlock] {
        assert_eq!(rule(&manage::apply(portal, &admin, second, action).await), Rule::StaleLogin);
    }
    manage::create(portal, &admin, &new("company").parse()).await.unwrap();
    assert!(world.mails().await.is_empty());
}

#[tokio::test]
async fn every_admin_but_the_actor_is_told_of_each_change_to_an_admin() {
    let world = World::with_companies().await;
    world.admin(SECOND).await;
    let (portal, admin) = (&world.portal, world.portal_admin().await);
    let told = async |change: &str, expected: &[&str]| {
        let mut recipients = Vec::new();
        for mail in world.mails().await {
            assert!(
                [change, THIRD, PORTAL_ADMIN].iter().all(|it| mail.text.contains(it)),
                "{mail:?}"
            );
            recipients.extend(mail.recipients);
        }
        recipients.sort();
        assert_eq!(recipients, expected, "{change}");
    };
    let new = fields([("email", THIRD), ("type", "admin"), ("verified", "true")]);
    let third = manage::create(portal, &admin, &new.parse()).await.unwrap().id;
    told("Admin creation", &[SECOND, THIRD]).await;
    manage::edit(portal, &admin, third, &fields([("first_name", "New")]).parse()).await.unwrap();
    told("User changed", &[SECOND, THIRD]).await;
    manage::apply(portal, &admin, third, Action::Erase).await.unwrap();
    told("User erased", &[SECOND]).await;
}

#[tokio::test]
async fn nobody_erases_themselves_and_the_log_keeps_what_belongs_to_others() {
    let world = World::with_companies().await;
    world.admin(SECOND).await;
    let (portal, first) = (&world.portal, world.portal_admin().await);
    let (first_id, buyer) = (first.identity().unwrap().user().id, world.user(NORTH_BUYER).await.id);
    assert_eq!(
        rule(&manage::apply(portal, &first, first_id, Action::Erase).await),
        Rule::SelfErasure
    );

    world.token(NORTH_BUYER).await;
    for action in [Action::Disable, Action::Erase] {
        manage::apply(portal, &first, buyer, action).await.unwrap();
    }
    let has_ip = async |kind: Kind| {
        let mut events = world.events().await.into_iter();
        events.find(|it| it.kind == kind && it.user_id == Some(buyer)).unwrap().ip.is_some()
    };
    assert_eq!((has_ip(Kind::Login).await, has_ip(Kind::UserDisabled).await), (false, true));

    let second = Admin::check(world.identity(SECOND).await).unwrap();
    manage::apply(portal, &second, first_id, Action::Erase).await.unwrap();
    assert!(!has_ip(Kind::UserDisabled).await);
    let log =
        events::audit_log(portal, &second, &fields([("kind", "user_disabled")]).parse()).unwrap();
    let entry = log.page(portal, 1).await.unwrap().rows.remove(0);
    let label = |id: UserId| format!("erased-{}", id.to_string().split_at(28).1);
    assert_eq!(
        (entry.actor.unwrap().handle(), entry.erased_subject.unwrap().handle()),
        (label(first_id), label(buyer))
    );
}
