use accounts::{
    access::Member,
    admin::manage::{self, Action},
    companies::{
        self,
        invitations::{self, InvitationStatus},
        locations, team, withdrawal,
    },
};
use domain::{Problem, Role, Timestamp};
use entity::{InvitationId, event::Kind, job, user};
use platform::{Error, Limit, Result, Rule, config::Count};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use testkit::{BOSS, HOUR, MANAGER, NORTH_BUYER, PORTAL_ADMIN, RIVAL, World, application, fields};

use crate::{login::request, problem, rule};

const GUEST: &str = "guest@example.com";

async fn invite(
    world: &World,
    actor: &Member,
    email: &str,
    role: &str,
    at: &[&str],
) -> Result<InvitationId> {
    invitations::invite(
        &world.portal,
        actor,
        &world.assignment(role, at).await.with("email", email).parse(),
    )
    .await?;
    Ok(world.mail().await.link().rsplit('/').next().unwrap().parse().unwrap())
}

async fn accept(world: &World, email: &str, id: InvitationId) -> Result<()> {
    invitations::accept(
        &world.portal,
        &world.identity(email).await,
        id,
        &fields([("first_name", "Guest")]).parse(),
    )
    .await
    .map(drop)
}

#[tokio::test]
async fn someone_without_an_account_proves_the_address_and_joins() {
    let world = World::with_companies().await;
    let (boss, users) = (world.in_acme(BOSS).await, world.count(user::Entity).await);
    let id =
        invite(&world, &boss, "Guest@Example.com", "location_admin", &["South"]).await.unwrap();
    world.code(GUEST).await;
    assert_eq!(world.count(user::Entity).await, users);

    let guest = world.identity(GUEST).await;
    assert!(companies::of_user(&world.portal, &guest).await.unwrap().is_empty());
    assert_eq!(invitations::received(&world.portal, &guest).await.unwrap().len(), 1);
    accept(&world, GUEST, id).await.unwrap();
    assert_eq!(companies::of_user(&world.portal, &guest).await.unwrap()[0].1, Role::LocationAdmin);

    let joined = team::to_edit(&world.portal, &boss, guest.user().id).await.unwrap();
    assert_eq!(
        (joined.user.display_name().as_str(), joined.assignment.locations),
        ("Guest", vec![world.location_id("South").await])
    );
    assert!(matches!(accept(&world, GUEST, id).await, Err(Error::DeadLink)));
}

#[tokio::test]
async fn another_account_cannot_take_it_and_it_stays_open() {
    let world = World::with_companies().await;
    let id = invite(&world, &world.in_acme(BOSS).await, GUEST, "buyer", &["North"]).await.unwrap();
    let rival = world.identity(RIVAL).await;
    assert!(matches!(
        invitations::inspect(&world.portal, &rival, id).await,
        Ok(InvitationStatus::ForAnotherAddress)
    ));
    assert!(matches!(accept(&world, RIVAL, id).await, Err(Error::Forbidden)));
    assert!(matches!(invitations::decline(&world.portal, &rival, id).await, Err(Error::Forbidden)));
    accept(&world, GUEST, id).await.unwrap();
}

#[tokio::test]
async fn it_lasts_seven_days_from_its_last_sending() {
    let world = World::with_companies().await;
    let boss = world.in_acme(BOSS).await;
    let id = invite(&world, &boss, RIVAL, "buyer", &["North"]).await.unwrap();
    world.clock.advance(168 * HOUR);
    assert!(matches!(accept(&world, RIVAL, id).await, Err(Error::DeadLink)));

    invitations::resend(&world.portal, &boss, id).await.unwrap();
    assert!(world.mail().await.text.contains("7 days"));
    world.clock.advance(167 * HOUR);
    accept(&world, RIVAL, id).await.unwrap();
}

#[tokio::test]
async fn a_revoked_invitation_no_longer_earns_a_code() {
    let world = World::with_companies().await;
    let boss = world.in_acme(BOSS).await;
    let id = invite(&world, &boss, GUEST, "buyer", &["North"]).await.unwrap();
    let code = world.code(GUEST).await;
    invitations::revoke(&world.portal, &boss, id).await.unwrap();
    assert!(crate::login::verify(&world, GUEST, &code).await.is_err());
    request(&world, None, GUEST).await.unwrap();
    assert!(world.mails().await.is_empty());
}

#[tokio::test]
async fn a_stranger_s_registration_neither_blocks_nor_colours_the_invited_account() {
    let world = World::with_companies().await;
    world.apply(&application("Trap", GUEST).with("last_name", "Planted")).await;
    let id = invite(&world, &world.in_acme(BOSS).await, GUEST, "buyer", &["North"]).await.unwrap();
    accept(&world, GUEST, id).await.unwrap();
    assert_eq!(world.user(GUEST).await.display_name(), "Guest");
}

#[tokio::test]
async fn a_location_admin_invites_and_sees_only_within_their_locations() {
    let world = World::with_companies().await;
    let (boss, manager) = (world.in_acme(BOSS).await, world.in_acme(MANAGER).await);
    let southern = invite(&world, &boss, GUEST, "buyer", &["South"]).await.unwrap();
    for refused in [
        invite(&world, &manager, "a@example.com", "buyer", &["South"]).await.map(drop),
        invite(&world, &manager, "a@example.com", "company_admin", &["North"]).await.map(drop),
        invite(&world, &manager, GUEST, "buyer", &["North"]).await.map(drop),
        invitations::revoke(&world.portal, &manager, southern).await,
    ] {
        assert!(matches!(refused, Err(Error::Forbidden)), "{refused:?}");
    }
    invite(&world, &manager, "a@example.com", "buyer", &["North"]).await.unwrap();
    assert_eq!(invitations::page(&world.portal, &manager, "", 1).await.unwrap().rows.len(), 1);
    assert_eq!(
        problem(&invite(&world, &manager, NORTH_BUYER, "buyer", &["North"]).await, "email"),
        Problem::AlreadyMember
    );
}

#[tokio::test]
async fn an_invitation_loses_a_removed_location_and_ends_with_its_last() {
    let world = World::with_companies().await;
    let boss = world.in_acme(BOSS).await;
    let id = invite(&world, &boss, GUEST, "buyer", &["North", "South"]).await.unwrap();
    invite(&world, &boss, "a@example.com", "location_admin", &["South"]).await.unwrap();
    invite(&world, &boss, "b@example.com", "company_admin", &["South"]).await.unwrap();
    locations::remove(&world.portal, &boss, world.location_id("South").await).await.unwrap();

    assert_eq!(invited(&world, &boss).await, ["b@example.com", GUEST]);
    assert_eq!(invited(&world, &world.in_acme(MANAGER).await).await, [GUEST]);
    assert_eq!(withdrawn(&world).await, ["a@example.com"]);
    accept(&world, GUEST, id).await.unwrap();
}

async fn invited(world: &World, viewer: &Member) -> Vec<String> {
    let listed = invitations::page(&world.portal, viewer, "", 1).await.unwrap().rows;
    listed.iter().map(|it| it.email.to_string()).collect()
}

async fn withdrawn(world: &World) -> Vec<String> {
    let events = world.events().await.into_iter().filter(|it| it.kind == Kind::InvitationWithdrawn);
    events.map(|it| it.address.unwrap().to_string()).collect()
}

#[tokio::test]
async fn stepping_down_and_leaving_withdraw_just_what_the_sender_could_no_longer_send() {
    let world = World::with_companies().await;
    let (portal, boss) = (&world.portal, world.in_acme(BOSS).await);
    let (admin, own) =
        (world.assignment("company_admin", &[]).await, boss.identity().unwrap().user().id);
    team::change(portal, &boss, world.user(MANAGER).await.id, &admin.parse()).await.unwrap();
    invite(&world, &boss, "north@example.com", "buyer", &["North"]).await.unwrap();
    invite(&world, &boss, "south@example.com", "buyer", &["South"]).await.unwrap();
    assert_eq!(withdrawal::count_sent_in_company(portal, &boss, own).await.unwrap(), 2);

    team::change(portal, &boss, own, &world.assignment("location_admin", &["North"]).await.parse())
        .await
        .unwrap();
    assert_eq!(withdrawn(&world).await, ["south@example.com"]);
    team::leave(portal, &boss).await.unwrap();
    assert_eq!(withdrawn(&world).await, ["south@example.com", "north@example.com"]);
    assert_eq!(invited(&world, &world.in_acme(MANAGER).await).await, [""; 0]);
}

#[tokio::test]
async fn accepting_replaces_a_role_gained_meanwhile_unless_it_is_the_last_admin_s() {
    let world = World::with_companies().await;
    let (portal, boss) = (&world.portal, world.in_acme(BOSS).await);
    let id = invite(&world, &boss, RIVAL, "location_admin", &["South"]).await.unwrap();
    world.members(&format!("{RIVAL},Acme,company_admin,North")).await;
    let boss_id = boss.identity().unwrap().user().id;
    let mark = |at: Option<Timestamp>| {
        let all = user::Entity::update_many().col_expr(user::Column::DisabledAt, at.into());
        all.filter(user::Column::Id.eq(boss_id)).exec(&world.db)
    };
    mark(Some(portal.now())).await.unwrap();
    assert_eq!(rule(&accept(&world, RIVAL, id).await), Rule::LastCompanyAdmin);

    mark(None).await.unwrap();
    accept(&world, RIVAL, id).await.unwrap();
    let assignment =
        team::to_edit(portal, &boss, world.user(RIVAL).await.id).await.unwrap().assignment;
    assert_eq!(
        (assignment.role, assignment.locations),
        (Role::LocationAdmin, vec![world.location_id("South").await])
    );
}

#[tokio::test]
async fn one_that_bounces_or_goes_to_a_portal_admin_is_marked_until_it_gets_through() {
    let world = World::with_companies().await;
    let (portal, boss) = (&world.portal, world.in_acme(BOSS).await);
    let offer = world.assignment("buyer", &["North"]).await;
    invitations::invite(portal, &boss, &offer.clone().with("email", PORTAL_ADMIN).parse())
        .await
        .unwrap();
    assert!(world.mails().await.is_empty());
    world.smtp.refuse_with(Some("550 5.1.1 no such user"));
    invitations::invite(portal, &boss, &offer.with("email", GUEST).parse()).await.unwrap();
    let listed = async || {
        world.settle().await;
        invitations::page(portal, &boss, "", 1).await.unwrap().rows
    };
    let marks = async || listed().await.iter().map(|it| it.is_undeliverable).collect::<Vec<_>>();
    assert_eq!(marks().await, [true, true]);

    world.smtp.refuse_with(None);
    let bounced = job::Entity::find().all(&world.db).await.unwrap().iter().map(|it| it.id).max();
    back_office::jobs::retry(portal, &world.portal_admin().await, bounced.unwrap()).await.unwrap();
    assert_eq!(marks().await, [false, true]);

    for (reply, expected) in [(Some("550 5.1.1 no such user"), true), (None, false)] {
        world.smtp.refuse_with(reply);
        invitations::resend(portal, &boss, listed().await[0].id).await.unwrap();
        assert_eq!(marks().await, [expected, true]);
    }
}

#[tokio::test]
async fn a_company_s_name_stays_text_in_the_mail_and_its_invitations_are_limited() {
    let world =
        World::with(|config| config.limits.invitations_per_company_per_hour = Count::of(1)).await;
    world.populate().await;
    let boss = world.in_acme(BOSS).await;
    companies::rename(
        &world.portal,
        &boss,
        &fields([("company_name", "<b>Acme</b>\r\nBcc: x@example.net")]).parse(),
    )
    .await
    .unwrap();
    invitations::invite(
        &world.portal,
        &boss,
        &world.assignment("company_admin", &[]).await.with("email", GUEST).parse(),
    )
    .await
    .unwrap();
    let mail = world.mail().await;
    assert_eq!(mail.subject, "You are invited to join <b>Acme</b> Bcc: x@example.net at Anteroom");
    assert!(mail.recipients == [GUEST] && !mail.html.contains("<b>Acme"));

    let second = invite(&world, &boss, "a@example.com", "company_admin", &[]).await;
    assert!(matches!(second, Err(Error::Limited { limit: Limit::Invitations, .. })));
}

#[tokio::test]
async fn an_invitation_ends_with_its_sender_s_right_to_send_it() {
    for loss in ["removed", "demoted", "disabled"] {
        let world = World::with_companies().await;
        let id =
            invite(&world, &world.in_acme(BOSS).await, GUEST, "company_admin", &[]).await.unwrap();
        let (guest, overseer, boss) = (
            world.identity(GUEST).await,
            world.in_acme(PORTAL_ADMIN).await,
            world.user(BOSS).await.id,
        );
        match loss {
            "removed" => team::remove(&world.portal, &overseer, boss).await,
            "demoted" => {
                team::change(
                    &world.portal,
                    &overseer,
                    boss,
                    &world.assignment("buyer", &["North"]).await.parse(),
                )
                .await
            }
            _ => {
                manage::apply(&world.portal, &world.portal_admin().await, boss, Action::Disable)
                    .await
            }
        }
        .unwrap();
        assert!(
            matches!(
                invitations::accept(&world.portal, &guest, id, &fields([]).parse()).await,
                Err(Error::DeadLink)
            ),
            "{loss}"
        );
    }
}

#[tokio::test]
async fn a_deleted_member_who_is_invited_again_gets_the_invitations_role() {
    use accounts::admin::manage::{Action, apply};
    let world = World::with_companies().await;
    let (portal, admin, id) =
        (&world.portal, world.portal_admin().await, world.user(MANAGER).await.id);
    apply(portal, &admin, id, Action::Delete).await.unwrap();
    let offer = world.assignment("buyer", &["South"]).await.with("email", MANAGER);
    invitations::invite(portal, &world.in_acme(BOSS).await, &offer.parse()).await.unwrap();
    world.mails().await;
    apply(portal, &admin, id, Action::Restore).await.unwrap();

    let identity = world.identity(MANAGER).await;
    let invitation = invitations::received(portal, &identity).await.unwrap().remove(0).invitation;
    invitations::accept(portal, &identity, invitation.id, &fields([]).parse()).await.unwrap();
    assert_eq!(world.in_acme(MANAGER).await.role(), Some(Role::Buyer));
}
