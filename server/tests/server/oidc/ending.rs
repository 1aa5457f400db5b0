//! What a user does in the portal to end an application's tokens.

use testkit::{BOSS, MINUTE, PASSWORD, RIVAL, fields, new_password};

use super::app::{App, SILENT};
use crate::client::Server;

#[tokio::test]
async fn signing_out_ends_that_browser_s_tokens_even_from_before_it_signed_in_again() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let ((mut browser, tokens), (_, elsewhere)) =
        (app.session(BOSS).await, app.session(BOSS).await);
    server.clock.advance(MINUTE);
    browser.log_in_with(fields([("email", BOSS), ("again", "1")])).await;
    assert!(app.accepts(&tokens).await);
    let code = app.code(&mut browser, &[]).await;

    browser.post("signed-in/sign-out", &fields([])).await;
    assert!(!app.accepts(&tokens).await && app.accepts(&elsewhere).await);
    app.redeem(&code, &[]).await.assert_refused(400, "invalid_grant");
}

#[tokio::test]
async fn a_colleague_who_signs_in_at_the_same_browser_ends_the_first_user_s_tokens() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let ((mut browser, tokens), (_, elsewhere)) =
        (app.session(BOSS).await, app.session(BOSS).await);
    browser.log_in(RIVAL).await;
    assert!(!app.accepts(&tokens).await && app.accepts(&elsewhere).await);
}

#[tokio::test]
async fn ending_one_login_or_all_others_or_resetting_the_password_ends_their_tokens() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let ((mut browser, own), (_, rivals)) = (app.session(BOSS).await, app.session(RIVAL).await);
    for action in ["signed-in/security/end-login", "signed-in/security/end-others"] {
        let (_, other) = app.session(BOSS).await;
        let form = browser.get("/account/security").await.form(action);
        browser.post(action, &form).await;
        server.mails().await;
        assert!(!app.accepts(&other).await && app.accepts(&own).await, "{action}");
    }

    let (mut resetting, address) = (server.browser(), fields([("email", BOSS)]));
    resetting.post("recover/request", &address).await;
    resetting.post("recover/verify", &address.with("code", server.mail().await.code())).await;
    resetting.post("recover/reset", &new_password(PASSWORD)).await;
    assert!(!app.accepts(&own).await && app.accepts(&rivals).await);
}

#[tokio::test]
async fn the_security_page_lists_an_application_and_disconnects_it_in_every_browser() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let wiki = App::register(&server, &[("name", "Wiki")]).await;
    let ((mut browser, here), (_, there)) = (app.session(BOSS).await, app.session(BOSS).await);
    let ((_, rivals), action) = (app.session(RIVAL).await, "signed-in/security/disconnect");
    let page = browser.get("/account/security").await;
    assert!(page.text.contains("Web shop") && !page.text.contains("Wiki"));
    let data = browser.get("/account/data.json").await.json();
    assert_eq!(data["connected_applications"][0]["name"], "Web shop");
    let kept = wiki.tokens(&mut browser, &[]).await;

    let page = browser.submit(action, &page.form(action)).await;
    assert!(page.text.contains("is disconnected") && page.form(action).get("id") == wiki.id);
    assert!(!app.accepts(&here).await && !app.accepts(&there).await);
    assert!(wiki.accepts(&kept).await && app.accepts(&rivals).await);
    assert!(app.accepts(&app.tokens(&mut browser, &[SILENT]).await).await);
}

#[tokio::test]
async fn a_user_keeps_only_the_latest_hundred_sign_ins_to_an_application() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let ((_, rivals), (mut browser, oldest)) = (app.session(RIVAL).await, app.session(BOSS).await);
    for _ in 1..100 {
        app.code(&mut browser, &[]).await;
    }
    assert!(app.accepts(&oldest).await);
    app.code(&mut browser, &[]).await;
    assert!(!app.accepts(&oldest).await && app.accepts(&rivals).await);
    assert_eq!(server.count(entity::oidc_grant::Entity).await, 101);
}
