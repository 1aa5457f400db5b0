//! Forms that are sent twice. A browser drops the first answer of a double click, with its cookies.

use back_office::brand;
use domain::Timestamp;
use entity::{invitation, location, login};
use platform::brand::Design;
use testkit::{BOSS, NORTH_BUYER, PORTAL_ADMIN, application, fields, other_than};

use crate::client::Server;

const GUEST: &str = "guest@example.com";

#[tokio::test(flavor = "multi_thread")]
async fn a_double_click_acts_once_and_both_clicks_succeed() {
    let server = Server::with_companies().await;
    let mut browser = server.signed_in(BOSS).await;
    let form = browser.get("/app/acme/team/invite").await.form("signed-in/invitation/send");
    let form = form.with("email", GUEST).with("role", "company_admin");
    browser.submit("signed-in/invitation/send", &form).await;
    server.mail().await;

    for (action, notice, mails) in [
        ("signed-in/invitation/resend", "We have sent an invitation", 1),
        ("signed-in/invitation/revoke", "The invitation is revoked.", 0),
        ("signed-in/member/remove", "The member is removed.", 1),
    ] {
        let (form, mut twin) = (browser.get("/app/acme/team").await.form(action), browser.clone());
        let (first, second) = tokio::join!(browser.post(action, &form), twin.post(action, &form));
        assert_eq!([first.location(), second.location()], ["/app/acme/team"; 2]);
        assert!(browser.follow(second).await.text.contains(notice), "{action}");
        assert!(browser.submit(action, &form).await.text.contains(notice), "{action}");
        assert_eq!(server.mails().await.len(), mails, "{action}");
    }
    assert_eq!(server.count(invitation::Entity).await, 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_double_click_sends_one_new_code_and_leaves_a_company_once() {
    let server = Server::with_companies().await;
    let mut browser = server.browser();
    let page = browser.submit("login/request", &fields([("email", NORTH_BUYER)])).await;
    server.mail().await;
    let (form, mut twin) = (page.form("login/resend"), browser.clone());
    tokio::join!(browser.post("login/resend", &form), twin.post("login/resend", &form));
    let proof = page.form("login/verify").with("code", server.mail().await.code());
    browser.post("login/verify", &proof).await;

    let action = "signed-in/member/leave";
    let (form, mut twin) = (browser.get("/app/acme/team").await.form(action), browser.clone());
    let (first, second) = tokio::join!(browser.post(action, &form), twin.post(action, &form));
    assert_eq!([first.location(), second.location()], ["/app"; 2]);
    assert!(browser.follow(second).await.text.contains("You have left the company."));
}

#[tokio::test]
async fn publishing_the_same_brand_again_succeeds() {
    let server = Server::with_companies().await;
    let mut browser = server.signed_in(PORTAL_ADMIN).await;
    let version = brand::version(&Design::default()).to_string();
    let form = fields([("brand_name", "Deli"), ("_version", &version), ("intent", "publish")]);
    for _ in 0..2 {
        let answer = browser.post_multipart("/admin/brand/logo", &form).await;
        assert!(browser.follow(answer).await.text.contains("The brand is published."));
    }
}

#[tokio::test]
async fn a_repeat_is_known_by_its_token_and_its_entries() {
    let server = Server::with_companies().await;
    let (mut browser, action) = (server.signed_in(BOSS).await, "signed-in/location/add");
    let mut new_form = async || {
        let hidden = browser.get("/app/acme/locations/new").await.form(action);
        let hidden = ["_page", "_token", "company"].map(|name| (name, hidden.get(name).to_owned()));
        hidden.into_iter().fold(application("", ""), |form, (name, value)| form.with(name, value))
    };
    let (first, second) = (new_form().await, new_form().await);
    for (form, answer) in [
        (first.clone(), "The location is added."),
        (first.clone(), "The location is added."),
        (second.clone(), "already has a location with this name"),
        (second.with("location_name", "Annex"), "The location is added."),
        (first.with("location_name", "Depot"), "The location is added."),
    ] {
        assert!(browser.submit(action, &form).await.text.contains(answer), "{answer}");
    }
    assert_eq!(server.count(location::Entity).await, 3 + 3);
}

#[tokio::test]
async fn a_wrong_code_that_is_sent_twice_is_one_attempt() {
    let server = Server::with_companies().await;
    let mut browser = server.browser();
    let mut page = browser.submit("login/request", &fields([("email", BOSS)])).await;
    let wrong = other_than(&server.mail().await.code());
    for left in ["4 attempts", "3 attempts"] {
        let form = page.form("login/verify").with("code", wrong);
        browser.post("login/verify", &form).await;
        page = browser.submit("login/verify", &form).await;
        assert!(page.text.contains(left), "{left}");
    }
}

#[tokio::test]
async fn a_right_code_that_is_sent_twice_signs_in_that_browser_and_no_other() {
    let server = Server::with_companies().await;
    let mut browser = server.browser();
    let page = browser.submit("login/request", &fields([("email", BOSS)])).await;
    let form = page.form("login/verify").with("code", server.mail().await.code());
    browser.clone().post("login/verify", &form).await;

    let mut stranger = server.browser();
    for _ in 0..2 {
        stranger.post("login/verify", &form).await;
        assert!(stranger.get("/app").await.location().starts_with("/app/login"));
    }
    assert_eq!(browser.post("login/verify", &form).await.location(), "/app");
    assert_eq!(browser.get("/app/acme").await.status, 200);
    assert!(browser.cookies.contains_key("anteroom_browser"));
    assert_eq!(server.count(login::Entity).await, 1);
}

#[tokio::test]
async fn a_hydrated_sign_in_is_not_repeated_for_the_session_that_it_ended() {
    let server = Server::with_companies().await;
    let mut browser = server.browser();
    let page = browser.submit("login/request", &fields([("email", BOSS)])).await;
    let form = page.form("login/verify").with("code", server.mail().await.code());
    assert_eq!(browser.post_hydrated("login/verify", &form).await.json()["location"], "/app");
    browser.post("login/verify", &form).await;
    assert!(browser.get("/app").await.location().starts_with("/app/login"));
}

#[tokio::test]
async fn a_link_s_button_that_is_pressed_twice_does_not_call_the_link_used() {
    let server = Server::with_companies().await;
    server.browser().post("login/request", &fields([("email", BOSS)])).await;
    let (mut phone, token) = (server.browser(), server.mail().await.token());
    let form = phone.get(&format!("/login/magic?token={token}")).await.form("login/link");
    for _ in 0..2 {
        assert_eq!(phone.post("login/link", &form).await.location(), "/app");
    }
    assert_eq!(server.browser().post("login/link", &form).await.location(), "/app/login?link=used");
}

#[tokio::test]
async fn the_second_click_on_a_language_gets_its_cookie_too() {
    let server = Server::with_companies().await;
    let mut browser = server.signed_in(BOSS).await;
    let form = browser.get("/app/profile").await.form("signed-in/profile/details");
    let form = form.with("language", "de");
    browser.clone().post("signed-in/language", &form).await;
    assert!(browser.submit("signed-in/language", &form).await.text.contains(r#"<html lang="de""#));
}

#[tokio::test]
async fn the_second_click_on_a_new_app_s_form_still_shows_the_recovery_codes() {
    let server = Server::with_companies().await;
    let (mut browser, action) = (server.signed_in(BOSS).await, "signed-in/authenticator/confirm");
    let page = browser.get("/account/authenticator").await;
    let (_, key) = page.text.split_once("<code").unwrap().1.split_once('>').unwrap();
    let key = totp_rs::Secret::try_from_base32(key.split('<').next().unwrap().replace(' ', ""));
    let app = totp_rs::Builder::new().with_secret(key.unwrap()).build().unwrap();
    let code = app.generate(Timestamp::EPOCH.until(server.portal.now()).as_secs());
    let form = page.form(action).with("code", code.to_string());
    let first = browser.clone().post(action, &form).await;
    let second = browser.post(action, &form).await;
    assert!(first.location().contains("recovery-codes") && first.location() == second.location());
    assert_eq!(browser.get(second.location()).await.status, 200);
}
