//! Signing out at an application's request.

use serde_json::json;
use testkit::{BOSS, MINUTE, RIVAL, fields};

use super::app::{App, CALLBACK, Changes, GOODBYE, SILENT, part, query, with_part};
use crate::client::{Server, send};

const HINT: &str = "id_token_hint";
const URI: &str = "post_logout_redirect_uri";

fn url(parameters: Changes<'_>) -> String {
    format!("/oidc/logout?{}", query(parameters.iter().copied()))
}

#[tokio::test]
async fn a_good_request_ends_both_sessions_and_leads_back_with_its_state() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let with_state = format!("{GOODBYE}?state=a+b");
    for (state, target, is_posted) in
        [("a b", with_state.as_str(), false), ("", GOODBYE, false), ("a b", &with_state, true)]
    {
        let (mut browser, tokens) = app.session(BOSS).await;
        let mut with_old_cookie = browser.clone();
        // The hint has expired by then.
        server.clock.advance(11 * MINUTE);
        let request =
            [(HINT, tokens.id.as_str()), (URI, GOODBYE), ("state", state), ("client_id", &app.id)];
        let answer = if is_posted {
            let post = server.post("/oidc/logout").header("sec-fetch-site", "cross-site");
            browser.follow_here(send(post.form(&fields(request))).await).await
        } else {
            browser.get(&url(&request)).await
        };
        assert_eq!((answer.status, answer.location()), (303, target));
        assert!(!app.accepts(&tokens).await);
        assert_eq!(app.error(&mut with_old_cookie, &[SILENT]).await, "login_required");
        assert_eq!(browser.get(&url(&request)).await.location(), target);
    }

    let (mut browser, tokens) = app.session(BOSS).await;
    browser.get(&url(&[(HINT, &tokens.id)])).await.assert_page(200, "You are signed out");
    assert_eq!(app.error(&mut browser, &[SILENT]).await, "login_required");
}

#[tokio::test]
async fn a_faulty_request_ends_nothing_and_leads_nowhere() {
    let (server, foreign) = (Server::with_companies().await, Server::with_companies().await);
    let (_, foreign) = App::register(&foreign, &[]).await.session(BOSS).await;
    let app = App::register(&server, &[]).await;
    let other = App::register(&server, &[("logout_uris", "https://other.example/bye")]).await;
    let (mut browser, tokens) = app.session(BOSS).await;
    let (hint, mut header) = (tokens.id.as_str(), part(&tokens.id, 0));
    header["alg"] = json!("none");
    let unsigned = with_part(&with_part(hint, 0, header.to_string().as_bytes()), 2, b"");
    let [(message, _), (_, signature)] = [hint, &foreign.id].map(|it| it.rsplit_once('.').unwrap());
    let (missigned, with_query) = (format!("{message}.{signature}"), format!("{GOODBYE}?foo=bar"));
    let cases: [&[_]; 12] = [
        &[(HINT, hint), (URI, "https://evil.example/goodbye")],
        &[(HINT, hint), (URI, "https://other.example/bye")],
        &[(HINT, hint), (URI, CALLBACK)],
        &[(HINT, hint), (URI, &with_query)],
        &[(HINT, hint), (URI, GOODBYE), (URI, "https://evil.example")],
        &[(HINT, hint), (URI, GOODBYE), ("client_id", &other.id)],
        &[(URI, GOODBYE)],
        &[(URI, GOODBYE), ("client_id", &app.id)],
        &[(HINT, &unsigned), (URI, GOODBYE)],
        &[(HINT, &foreign.id), (URI, GOODBYE)],
        &[(HINT, &missigned), (URI, GOODBYE)],
        &[(HINT, &tokens.access), (URI, GOODBYE)],
    ];
    for request in cases {
        browser.get(&url(request)).await.assert_page(400, "could not be verified");
        assert!(app.accepts(&tokens).await, "{request:?}");
    }
    app.code(&mut browser, &[SILENT]).await;
}

#[tokio::test]
async fn without_a_hint_the_user_is_asked_first() {
    let server = Server::with_companies().await;
    let (app, action) = (App::register(&server, &[]).await, "signed-in/oidc/sign-out");
    for path in ["/oidc/logout", "/oidc/logout?state=a"] {
        let (mut browser, tokens) = app.session(BOSS).await;
        let form = browser.get(path).await.form(action);
        assert!(app.accepts(&tokens).await);
        browser.submit(action, &form).await.assert_page(200, "You are signed out");
        assert!(!app.accepts(&tokens).await);
        assert_eq!(app.error(&mut browser, &[SILENT]).await, "login_required");
    }
}

#[tokio::test]
async fn someone_else_s_hint_does_not_sign_this_browser_out() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let ((mut browser, own), (_, rivals)) = (app.session(BOSS).await, app.session(RIVAL).await);
    assert_eq!(browser.get(&url(&[(HINT, &rivals.id), (URI, GOODBYE)])).await.location(), GOODBYE);
    assert!(!app.accepts(&rivals).await && app.accepts(&own).await);
    app.code(&mut browser, &[SILENT]).await;
}
