use accounts::{
    companies::team,
    join_requests::{self, Asked},
};
use domain::Role;
use entity::user;
use platform::{Error, housekeeping};
use testkit::{BOSS, HOUR, MANAGER, PORTAL_ADMIN, World, caller, fields};

const ASKER: &str = "asker@acme.example";

async fn request_link(world: &World, email: &str) -> Option<String> {
    let request = fields([("company_name", "acme"), ("first_name", "New"), ("email", email)]);
    join_requests::ask(&world.portal, &caller(), &request.parse()).await.unwrap();
    world.mails().await.first().map(testkit::Mail::token)
}

async fn confirm(world: &World, token: &str) -> platform::Result<Asked> {
    Ok(join_requests::confirm(&world.portal, &caller(), &fields([("token", token)]).parse())
        .await?
        .1)
}

#[tokio::test]
async fn the_admins_see_a_request_once_its_address_is_proven_and_can_approve_it() {
    let world = World::with_companies().await;
    let (portal, boss, users) =
        (&world.portal, world.in_acme(BOSS).await, world.count(user::Entity).await);
    let token = request_link(&world, ASKER).await.unwrap();
    assert!(join_requests::list_after(portal, &boss, None, 10).await.unwrap().is_empty());
    assert_eq!(world.count(user::Entity).await, users);

    assert_eq!(confirm(&world, &token).await.unwrap(), Asked::Sent);
    assert_eq!(world.mail().await.recipients, [BOSS]);
    assert!(matches!(confirm(&world, &token).await, Err(Error::DeadLink)));
    assert_eq!(
        confirm(&world, &request_link(&world, ASKER).await.unwrap()).await.unwrap(),
        Asked::Waiting
    );
    assert!(world.mails().await.is_empty());

    let [request] = &join_requests::list_after(portal, &boss, None, 10).await.unwrap()[..] else {
        panic!("not one")
    };
    let role = world.assignment("buyer", &["South"]).await.parse();
    let refused =
        join_requests::approve(portal, &world.in_acme(MANAGER).await, request.id, &role).await;
    assert!(matches!(refused, Err(Error::Forbidden)));
    join_requests::approve(portal, &boss, request.id, &role).await.unwrap();
    assert_eq!(world.mail().await.recipients, [ASKER]);
    assert_eq!(world.in_acme(ASKER).await.assignment().unwrap().role, Role::Buyer);

    // Removing them does not bring the request back.
    team::remove(portal, &boss, world.user(ASKER).await.id).await.unwrap();
    assert!(join_requests::list_after(portal, &boss, None, 10).await.unwrap().is_empty());
}

#[tokio::test]
async fn a_declined_asker_learns_nothing_and_cannot_mail_the_admins_again() {
    let world = World::with_companies().await;
    let (portal, boss) = (&world.portal, world.in_acme(BOSS).await);
    confirm(&world, &request_link(&world, ASKER).await.unwrap()).await.unwrap();
    world.mail().await;
    let id = join_requests::list_after(portal, &boss, None, 10).await.unwrap()[0].id;
    join_requests::decline(portal, &boss, id).await.unwrap();
    let mail = world.mail().await;
    assert!(mail.recipients == [ASKER] && !mail.text.contains(BOSS) && !mail.text.contains("Acme"));
    assert!(matches!(join_requests::decline(portal, &boss, id).await, Err(Error::NotFound)));
    assert_eq!(
        confirm(&world, &request_link(&world, ASKER).await.unwrap()).await.unwrap(),
        Asked::Declined
    );
    assert!(world.mails().await.is_empty());

    world.clock.advance(100 * 24 * HOUR);
    housekeeping::run(portal).await.unwrap();
    assert_eq!(world.count(entity::join_request::Entity).await, 0);
}

#[tokio::test]
async fn the_merchants_staff_get_no_link() {
    assert_eq!(request_link(&World::with_companies().await, PORTAL_ADMIN).await, None);
}
