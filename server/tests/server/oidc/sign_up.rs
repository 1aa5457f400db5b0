//! Signing up on the way to an application that admits anyone.

use domain::Fields;
use entity::{membership, user};
use oidc::clients;
use platform::Operator;
use serde_json::json;
use testkit::{NORTH_BUYER, PORTAL_ADMIN, application, fields};

use super::app::{ANYONE, App};
use crate::client::Server;

const SHOPPER: &str = "shopper@example.com";

/// The form that asks for a code, on the login page that the application leads to.
async fn login_form(app: &App<'_>, email: &str) -> Fields {
    app.authorize(&mut app.server.browser(), &[]).await.form("login/request").with("email", email)
}

#[tokio::test]
async fn a_stranger_signs_up_by_code_and_can_apply_for_a_company_later() {
    let server = Server::with_companies().await;
    let (open, closed) =
        (App::register(&server, &[ANYONE]).await, App::register(&server, &[]).await);
    let (mut browser, members) = (server.browser(), server.count(membership::Entity).await);
    let page = open.authorize(&mut browser, &[]).await;
    page.assert_page(200, "If you are new");
    let claims = open.claims_after(&browser.log_in_at(&server, &page, SHOPPER).await).await;
    assert_eq!(json!([claims["email"], claims["email_verified"]]), json!([SHOPPER, true]));
    assert_eq!(server.count(membership::Entity).await, members);
    closed.authorize(&mut browser, &[]).await.assert_page(403, "does not belong to an approved");

    assert_eq!(browser.get("/app/register").await.status, 200);
    browser.post("signed-in/register", &application("Newco", "")).await;
    let tokens = closed.tokens(&mut browser, &[("scope", "openid companies")]).await;
    let later = closed.claims(&tokens).await;
    assert!(later["sub"] == claims["sub"] && later["companies"][0]["name"] == "Newco");
}

#[tokio::test]
async fn a_stranger_signs_up_by_the_mailed_link_and_has_no_account_before() {
    let server = Server::with_companies().await;
    let (app, users) = (App::register(&server, &[ANYONE]).await, server.count(user::Entity).await);
    server.browser().post("login/request", &login_form(&app, SHOPPER).await).await;
    let (mut phone, token) = (server.browser(), server.mail().await.token());
    let form = phone.get(&format!("/login/magic?token={token}")).await.form("login/link");
    assert_eq!(server.count(user::Entity).await, users);

    let back = phone.submit_here("login/link", &form).await;
    assert_eq!(app.claims_after(&back).await["email"], SHOPPER);
}

#[tokio::test]
async fn a_stranger_s_unconfirmed_application_lends_the_shopper_neither_name_nor_company() {
    let server = Server::with_companies().await;
    let (app, mut browser) = (App::register(&server, &[ANYONE]).await, server.browser());
    server.apply(&application("Pending", SHOPPER)).await;
    let page = app.authorize(&mut browser, &[("scope", "openid email profile companies")]).await;
    let claims = app.claims_after(&browser.log_in_at(&server, &page, SHOPPER).await).await;
    assert_eq!(
        json!([claims["email"], claims["name"], claims["companies"]]),
        json!([SHOPPER, null, []])
    );
}

#[tokio::test]
async fn an_account_source_places_those_it_knows_and_lets_the_others_sign_up() {
    const KNOWN: &str = "known@example.com";
    let source = json!({ "driver": "list", "accounts": [{ "email": KNOWN }], "company": "acme" });
    let server = Server::with("", |config| {
        config.sources = serde_json::from_value(json!({ "crm": source })).unwrap();
    })
    .await;
    server.populate().await;
    let app = App::register(&server, &[ANYONE]).await;
    for (email, company) in [(KNOWN, Some("acme")), (SHOPPER, None)] {
        let mut browser = server.browser();
        let page = app.authorize(&mut browser, &[("scope", "openid companies")]).await;
        let claims = app.claims_after(&browser.log_in_at(&server, &page, email).await).await;
        assert_eq!(claims["companies"][0]["slug"].as_str(), company);
    }
}

#[tokio::test]
async fn no_other_way_in_is_opened_by_such_an_application() {
    let server = Server::with_companies().await;
    let (open, closed) =
        (App::register(&server, &[ANYONE]).await, App::register(&server, &[]).await);
    let (users, form) = (server.count(user::Entity).await, login_form(&open, SHOPPER).await);
    server.set_now(NORTH_BUYER, user::Column::DisabledAt).await;
    for refused in [
        fields([("email", SHOPPER)]),
        fields([("email", SHOPPER), ("next", &open.url(&[]))]),
        fields([("email", SHOPPER), ("next", "/oidc/continue?request=AAAA")]),
        login_form(&closed, SHOPPER).await,
        login_form(&open, SHOPPER).await.with("panel", "admin"),
        login_form(&open, NORTH_BUYER).await,
        login_form(&open, PORTAL_ADMIN).await,
    ] {
        assert_eq!(server.browser().post("login/request", &refused).await.status, 303);
        assert!(server.mails().await.is_empty(), "{refused:?}");
    }
    let by_api = fields([("email", SHOPPER), ("next", form.get("next"))]);
    server.api("auth/request", &by_api).await;
    assert!(server.mails().await.is_empty());

    // Nor does a mail that was sent for the application work without it.
    let mut browser = server.browser();
    browser.post("login/request", &form).await;
    let mail = server.mail().await;
    let proof = by_api.with("code", mail.code());
    assert!(server.api("auth/verify-otp", &proof).await.json().get("token").is_none());
    browser.post("login/verify", &proof.clone().with("next", "/app")).await;
    clients::remove(&server.portal, &Operator, open.id.parse().unwrap()).await.unwrap();
    browser.post("login/verify", &proof).await;
    browser.post("login/link", &fields([("token", &mail.token())])).await;
    assert_eq!(server.count(user::Entity).await, users);
}
