//! No application gets round a second factor.

use accounts::companies::require_second_factor;
use domain::Timestamp;
use testkit::{BOSS, MINUTE, NORTH_BUYER, other_than};
use totp_rs::Totp;

use super::app::{App, SILENT};
use crate::client::{Answer, Browser, Server};

fn code_of(server: &Server, authenticator: &Totp) -> String {
    authenticator.generate(Timestamp::EPOCH.until(server.portal.now()).as_secs()).to_string()
}

/// Sets up the authenticator app that `page` offers, and returns it with the page that follows.
async fn enrol(server: &Server, browser: &mut Browser<'_>, page: &Answer) -> (Totp, Answer) {
    let action = "signed-in/authenticator/confirm";
    let (_, key) = page.text.split_once("<code").unwrap().1.split_once('>').unwrap();
    let key = totp_rs::Secret::try_from_base32(key.split('<').next().unwrap().replace(' ', ""));
    let authenticator = totp_rs::Builder::new().with_secret(key.unwrap()).build().unwrap();
    let form = page.form(action).with("code", code_of(server, &authenticator));
    let next = browser.submit(action, &form).await;
    server.mails().await;
    (authenticator, next)
}

#[tokio::test]
async fn a_code_is_issued_only_after_the_second_factor() {
    let server = Server::with_companies().await;
    let (app, mut first) = (App::register(&server, &[]).await, server.signed_in(BOSS).await);
    let setup = first.get("/account/authenticator").await;
    let (authenticator, _) = enrol(&server, &mut first, &setup).await;
    server.clock.advance(MINUTE);

    let (mut browser, action) = (server.browser(), "login/second-factor");
    let login = app.authorize(&mut browser, &[]).await;
    let form = browser.log_in_at(&server, &login, BOSS).await.form(action);
    let code = code_of(&server, &authenticator);
    browser.post(action, &form.clone().with("code", other_than(&code))).await;
    assert_eq!(app.error(&mut browser, &[SILENT]).await, "interaction_required");
    for path in [&app.url(&[]), form.get("next")] {
        assert!(browser.get(path).await.location().starts_with("/account/second-factor"));
    }

    let back = browser.submit_here(action, &form.with("code", code)).await;
    assert!(app.accepts(&app.redeem(&back.returned("code"), &[]).await.tokens()).await);
}

#[tokio::test]
async fn a_company_s_new_rule_stops_refreshes_until_the_buyer_has_set_one_up() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let (mut browser, tokens) = app.session(NORTH_BUYER).await;
    let code = app.code(&mut browser, &[]).await;
    require_second_factor(&server.portal, &server.in_acme(BOSS).await, true).await.unwrap();
    assert!(!app.accepts(&tokens).await);
    app.redeem(&code, &[]).await.assert_refused(400, "invalid_grant");
    assert_eq!(app.error(&mut browser, &[SILENT]).await, "interaction_required");

    let page = app.authorize(&mut browser, &[]).await;
    page.assert_page(200, "Acme requires a second factor");
    let (_, link) = page.text.split_once(r#"href="/account/authenticator"#).unwrap();
    let link = format!("/account/authenticator{}", link.split('"').next().unwrap());
    let setup = browser.get(&link).await;
    let (_, recovery_codes) = enrol(&server, &mut browser, &setup).await;
    let action = "signed-in/authenticator/acknowledge";
    let back = browser.submit_here(action, &recovery_codes.form(action)).await;

    assert!(app.accepts(&app.redeem(&back.returned("code"), &[]).await.tokens()).await);
    assert!(!app.accepts(&tokens).await);
}
