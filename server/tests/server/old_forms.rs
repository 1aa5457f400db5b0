//! Forms that are sent after the world has moved on.

use accounts::companies::team;
use applications::applicant;
use back_office::brand;
use entity::registration::Stage;
use platform::brand::Design;
use sea_orm::{ConnectionTrait, TransactionTrait};
use serde_json::json;
use testkit::{BOSS, MANAGER, MINUTE, NORTH_BUYER, PDF, PORTAL_ADMIN, RIVAL, application, fields};

use crate::client::Server;

#[tokio::test]
async fn a_form_acts_only_for_the_user_it_was_shown_to() {
    let server = Server::with_companies().await;
    let (mut browser, action) = (server.signed_in(BOSS).await, "signed-in/profile/details");
    let form = browser.get("/app/profile").await.form(action).with("first_name", "Renamed");
    browser.log_in(RIVAL).await;
    let refused = browser.post(action, &form).await;
    assert!(refused.status == 409 && refused.text.contains("someone else has signed in"));
    assert!(!browser.get("/app/profile").await.text.contains("Renamed"));

    browser.log_in(BOSS).await;
    browser.post(action, &form).await;
    assert_eq!(server.user(BOSS).await.display_name(), "Renamed");
}

#[tokio::test]
async fn a_stale_form_shows_what_changed_keeps_its_entries_and_can_then_be_saved() {
    let server = Server::with_companies().await;
    let (mut browser, action) = (server.signed_in(BOSS).await, "signed-in/member/change");
    let (id, south) = (server.user(MANAGER).await.id, server.location_id("South").await);
    let typed = |form: domain::Fields| {
        form.with("role", "location_admin").with(format!("locations.{south}"), "true")
    };
    let old = typed(browser.get(&format!("/app/acme/team/{id}")).await.form(action));
    let overseer = server.in_acme(PORTAL_ADMIN).await;
    team::change(
        &server.portal,
        &overseer,
        id,
        &server.assignment("buyer", &["North"]).await.parse(),
    )
    .await
    .unwrap();
    let role = async || team::to_edit(&server.portal, &overseer, id).await.unwrap().assignment.role;

    let page = browser.submit(action, &old).await;
    assert!(page.text.contains("Role: now “Buyer”. Your entries are still here"));
    assert!(page.text.contains(r#"value="location_admin" selected"#));
    assert_eq!(role().await, domain::Role::Buyer);
    browser.post(action, &typed(page.form(action))).await;
    assert_eq!(role().await, domain::Role::LocationAdmin);
}

#[tokio::test]
async fn a_removed_member_is_told_by_mail_and_on_the_page_they_had_open() {
    let server = Server::with_companies().await;
    let (mut browser, action) = (server.signed_in(NORTH_BUYER).await, "signed-in/member/leave");
    let form = browser.get("/app/acme/team").await.form(action);
    let (boss, id) = (server.in_acme(BOSS).await, server.user(NORTH_BUYER).await.id);
    team::remove(&server.portal, &boss, id).await.unwrap();
    assert_eq!(server.mail().await.subject, "You are no longer a member of Acme at Anteroom");
    for (path, is_told) in [("/app/acme/team", true), ("/app/rival/team", false)] {
        let page = browser.get(path).await;
        assert_eq!((page.status, page.text.contains("no longer a member")), (404, is_told));
    }
    let answer = browser.post_hydrated(action, &form).await;
    assert!(answer.status == 404 && answer.text.contains("no longer a member"), "{answer:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_page_does_not_wait_for_a_long_write_to_note_its_visit() {
    let server = Server::with_companies().await;
    let mut browser = server.signed_in(BOSS).await;
    // The first page after a sign-in takes its notices out of the session, which is a real write.
    browser.get("/app/companies").await;
    server.clock.advance(2 * MINUTE);
    let long_write = server.db.begin().await.unwrap();
    long_write.execute_unprepared("UPDATE users SET search_key = search_key").await.unwrap();
    let page = browser.get("/app/acme/team").await;
    assert!(page.text.contains(r#"href="/app/acme" class="brand""#), "{}", page.text);
    long_write.commit().await.unwrap();

    for _ in 0..500 {
        if server.user(BOSS).await.last_company_id.is_some() {
            return;
        }
        tokio::time::sleep(std::time::Duration::from_millis(10)).await;
    }
    panic!("the visit was never noted");
}

#[tokio::test]
async fn every_other_edit_form_is_refused_when_stale_too() {
    let server = Server::with_companies().await;
    let mut browser = server.signed_in(PORTAL_ADMIN).await;
    let hook = fields([("url", "https://hooks.example.com/a"), ("topics.logout", "true")]);
    let webhook = browser.post("signed-in/admin/webhook/add", &hook).await.location().to_owned();
    let user = server.user(BOSS).await.id;
    for (page, action, name) in [
        ("/admin/profile".to_owned(), "signed-in/profile/details", "first_name"),
        (format!("/admin/users/{user}/edit"), "signed-in/admin/user/edit", "first_name"),
        ("/admin/companies/acme/details".to_owned(), "signed-in/company/rename", "company_name"),
        (format!("{webhook}/edit"), "signed-in/admin/webhook/edit", "description"),
    ] {
        let form = browser.get(&page).await.form(action);
        let form = form.with("url", hook.get("url")).with("topics.logout", "true");
        browser.submit(action, &form.clone().with(name, "Theirs")).await;
        let refused = browser.submit(action, &form.with(name, "Ours")).await.text;
        assert!(refused.contains("now “Theirs”") && refused.contains(r#"value="Ours""#), "{page}");
    }

    let (portal, admin) = (&server.portal, server.portal_admin().await);
    let version = brand::version(&Design::default()).to_string();
    let save = async |name| {
        brand::edit(portal, &admin, &fields([("brand_name", name), ("_version", &version)]).parse())
            .await
    };
    assert!(save("Theirs").await.is_ok() && save("Theirs").await.is_ok());
    assert!(matches!(save("Ours").await, Err(platform::Error::Stale(_))));
}

#[tokio::test]
async fn a_stale_brand_form_changes_nothing_even_after_another_refusal() {
    const SVG: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"/>"#;
    let server = Server::with_companies().await;
    let (mut browser, action) = (server.signed_in(PORTAL_ADMIN).await, "/admin/brand/logo");
    let (portal, admin) = (&server.portal, server.portal_admin().await);
    let mut form = browser.get("/admin/brand").await.form_to(action);
    brand::edit(portal, &admin, &fields([("brand_name", "Theirs")]).parse()).await.unwrap();

    for (typed, answer, stored) in [
        (("accent", "no colour"), r#"value="no colour""#, ("Theirs", false)),
        (("logo", SVG), "now “Theirs”", ("Theirs", false)),
        (("logo", SVG), r#"value="Ours""#, ("Ours", true)),
    ] {
        let sent = form.with("brand_name", "Ours").with(typed.0, typed.1);
        let page = browser.post_multipart(action, &sent).await;
        let page = browser.follow(page).await;
        let (draft, _) = brand::draft(portal, &admin).await.unwrap();
        assert_eq!((draft.name.as_str(), draft.design.logo.is_some()), stored);
        assert!(page.text.contains(answer), "{answer}");
        form = page.form_to(action);
    }
}

#[tokio::test]
async fn an_upload_acts_only_for_the_admin_it_was_shown_to() {
    let server = Server::with_companies().await;
    server.admin("second@example.com").await;
    for (page, action) in
        [("/admin/brand", "/admin/brand/logo"), ("/admin/users/import", "/admin/users/import")]
    {
        let mut browser = server.signed_in(PORTAL_ADMIN).await;
        let form = browser.get(page).await.form_to(action);
        browser.log_in("second@example.com").await;
        let refused = browser.post_multipart(action, &form).await;
        assert!(refused.status == 409 && refused.text.contains("someone else has signed in"));
    }
}

#[tokio::test]
async fn a_form_whose_record_was_deleted_says_so() {
    let server = Server::with_companies().await;
    let question = json!({ "key": "trade", "label": "Trade", "type": "text" });
    server.design_form(json!({ "questions": [question] })).await;
    let (mut browser, action) =
        (server.signed_in(PORTAL_ADMIN).await, "signed-in/admin/application-form/question");
    let form = browser.get("/admin/application-form/question?key=trade").await.form(action);
    server.design_form(json!({ "questions": [] })).await;
    let form = form.with("label", "Sector");
    for answer in [browser.post_hydrated(action, &form).await, browser.submit(action, &form).await]
    {
        assert!(answer.status == 404 && answer.text.contains("no longer exists"), "{answer:?}");
    }
    for page in ["/admin/application-form/question?key=trade", "/admin/application-form"] {
        assert!(!browser.get(page).await.text.contains("no longer exists"), "{page}");
    }
}

#[tokio::test]
async fn an_approval_waits_until_a_document_that_came_meanwhile_has_been_shown() {
    let server = Server::with("", |config| config.require_approval = true).await;
    server.admin(PORTAL_ADMIN).await;
    server.add_preset(json!({ "name": "Trade", "payment_terms_id": "net-7" })).await;
    let mut browser = server.signed_in(PORTAL_ADMIN).await;
    for (action, name) in [("approve", "Brot"), ("preset", "Wein")] {
        let (action, email) = (
            format!("signed-in/admin/registration/{action}"),
            format!("a@{name}.example").to_lowercase(),
        );
        let (id, _) = server.apply_and_confirm(&application(name, &email)).await;
        let old = browser.get(&format!("/admin/registrations/{id}")).await.form(&action);
        let reply = fields([("file", &server.upload("late.pdf", PDF).await.unwrap())]);
        applicant::reply(&server.portal, &server.identity(&email).await, id, &reply.parse())
            .await
            .unwrap();

        let page = browser.submit(&action, &old.with("tags", "Typed")).await;
        assert!(page.text.contains("has added a document") && page.text.contains("late.pdf"));
        assert_eq!(page.text.contains(r#"value="Typed""#), action.ends_with("approve"));
        assert_eq!(server.registration(id).await.stage, Stage::AwaitingApproval);
        browser.post(&action, &page.form(&action)).await;
        assert_eq!(server.registration(id).await.stage, Stage::Confirmed);
        server.mails().await;
    }
}
