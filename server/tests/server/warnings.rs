//! What pages say before a step that has consequences, and about mail that did not arrive.

use accounts::{
    admin::manage::{self, Action},
    companies::{invitations, team},
    profile::email_proof,
};
use entity::registration;
use sea_orm::EntityTrait;
use testkit::{BOSS, MANAGER, PASSWORD, PORTAL_ADMIN, RIVAL, World, application, fields};

use crate::client::Server;

const GUEST: &str = "guest@example.com";

async fn invite(server: &Server, sender: &str) {
    let offer = server.assignment("buyer", &["North"]).await.with("email", GUEST);
    invitations::invite(&server.portal, &server.in_acme(sender).await, &offer.parse())
        .await
        .unwrap();
    server.mails().await;
}

async fn registration_page(server: &Server) -> String {
    let registration = registration::Entity::find().one(&server.db).await.unwrap().unwrap();
    format!("/admin/registrations/{}", registration.id)
}

#[tokio::test]
async fn each_step_that_withdraws_invitations_says_so_first() {
    let server = Server::with_companies().await;
    let id = server.user(MANAGER).await.id;
    let mut pages = [
        (
            server.signed_in(MANAGER).await,
            "/app/acme/team".to_owned(),
            "you have sent are withdrawn",
        ),
        (server.signed_in(BOSS).await, format!("/app/acme/team/{id}"), "this member has sent: 1."),
        (server.signed_in(PORTAL_ADMIN).await, format!("/admin/users/{id}"), "are withdrawn: 1."),
    ];
    for (browser, path, _) in &mut pages {
        assert!(!browser.get(path).await.text.contains("invitations that"), "{path}");
    }
    invite(&server, MANAGER).await;
    for (browser, path, warning) in &mut pages {
        assert!(browser.get(path).await.text.contains(*warning), "{path}");
    }
}

#[tokio::test]
async fn an_invitation_to_a_lesser_role_says_which_invitations_accepting_withdraws() {
    let server = Server::with_companies().await;
    let offer = server.assignment("buyer", &["North"]).await.with("email", RIVAL);
    invitations::invite(&server.portal, &server.in_acme(BOSS).await, &offer.parse()).await.unwrap();
    let path = server.mail().await.link().replace("http://localhost:3000", "");
    let (mut browser, warning) = (server.signed_in(RIVAL).await, "are then withdrawn");
    assert!(!browser.get(&path).await.text.contains(warning));

    server.members(&format!("{RIVAL},Acme,company_admin,North")).await;
    invite(&server, RIVAL).await;
    assert!(browser.get(&path).await.text.contains(&format!("{warning}: 1.")));
}

#[tokio::test]
async fn the_team_page_shows_an_invitation_that_bounced() {
    let server = Server::with_companies().await;
    let (mut browser, boss) = (server.signed_in(BOSS).await, server.in_acme(BOSS).await);
    invite(&server, BOSS).await;
    assert!(!browser.get("/app/acme/team").await.text.contains("Could not be delivered"));

    server.smtp.refuse_with(Some("550 5.1.1 no such user"));
    let id = invitations::page(&server.portal, &boss, "", 1).await.unwrap().rows[0].id;
    invitations::resend(&server.portal, &boss, id).await.unwrap();
    server.settle().await;
    assert!(browser.get("/app/acme/team").await.text.contains("Could not be delivered"));
}

#[tokio::test]
async fn a_registration_shows_a_bounced_link_and_a_disabled_applicant() {
    let server = Server::with_companies().await;
    let mut panel = server.signed_in(PORTAL_ADMIN).await;
    server.smtp.refuse_with(Some("550 5.1.1 no such user"));
    server.browser().post("register", &application("Deli", GUEST)).await;
    server.settle().await;
    server.smtp.refuse_with(None);

    let (path, bounced) = (registration_page(&server).await, "link could not be delivered");
    let mut applicant = server.signed_in(GUEST).await;
    assert!(applicant.get("/app/email-verification/prompt").await.text.contains(bounced));
    let page = panel.get(&path).await.text;
    assert!(page.contains(bounced) && page.contains("registration/resend"));

    let (admin, id) = (server.portal_admin().await, server.user(GUEST).await.id);
    manage::apply(&server.portal, &admin, id, Action::Disable).await.unwrap();
    let page = panel.get(&path).await.text;
    assert!(
        page.contains("account is disabled or deleted") && !page.contains("registration/resend")
    );
}

#[tokio::test]
async fn the_erase_dialog_links_to_what_stays() {
    let (world, _store) = World::with_store().await;
    let server = Server::serving(world, "").await;
    server.admin(PORTAL_ADMIN).await;
    let application = application("Deli", GUEST).with("shipping_last_name", "Contact");
    let token = fields([("token", &server.apply(&application).await)]);
    server.browser().post("verification/confirm", &token).await;
    server.mails().await;
    server.settle_syncs().await;
    let path = format!("/admin/users/{}", server.user(GUEST).await.id);
    let page = server.signed_in(PORTAL_ADMIN).await.get(&path).await.text;
    let list = page.split_once("This stays").unwrap().1.split_once("</ul>").unwrap().0;
    assert!(list.contains(r#"href="/admin/companies/deli/locations/"#), "{list}");
    assert!(list.contains("/customers/") && list.contains("orders in Shopify"), "{list}");
}

#[tokio::test]
async fn the_erase_dialog_finds_the_customer_of_someone_who_has_left() {
    let (world, _store) = World::with_store().await;
    let server = Server::serving(world, "").await;
    server.populate().await;
    let id = server.user(MANAGER).await.id;
    team::remove(&server.portal, &server.in_acme(BOSS).await, id).await.unwrap();
    server.mails().await;
    server.settle_syncs().await;
    let page = server.signed_in(PORTAL_ADMIN).await.get(&format!("/admin/users/{id}")).await;
    assert!(page.text.contains(&format!("/customers?query={}", MANAGER.replace('@', "%40"))));
}

#[tokio::test]
async fn confirming_an_address_in_another_browser_warns_of_what_is_removed() {
    let server = Server::with_companies().await;
    server.give_password(BOSS).await;
    let mut laptop = server.signed_in(BOSS).await;
    let profile = laptop.submit("profile/change-email", &fields([("email", GUEST)])).await.text;
    assert!(profile.contains("New address awaiting confirmation") && profile.contains(GUEST));

    let mail = server.mails().await.into_iter().find(|it| it.recipients == [GUEST]).unwrap();
    let path = &format!("{}?token={}", email_proof::PATH, mail.token());
    for (mut browser, is_warned) in [(server.browser(), true), (laptop.clone(), false)] {
        let page = browser.get(path).await;
        assert_eq!((page.status, page.text.contains("passkeys and sign-in")), (200, is_warned));
    }

    // The page had no warning, and the browser has signed out since.
    let form = laptop.get(path).await.form("verification/address");
    laptop.post("signed-in/sign-out", &fields([])).await;
    let page = laptop.submit("verification/address", &form).await;
    assert!(page.text.contains("passkeys and sign-in"));
    server.try_password(BOSS, PASSWORD).await.unwrap();
    laptop.post("verification/address", &page.form("verification/address")).await;
    assert!(server.user(GUEST).await.is_able());
}
