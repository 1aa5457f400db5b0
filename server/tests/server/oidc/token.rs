//! The token and revocation endpoints.

use std::time::Duration;

use futures_util::future::join_all;
use platform::{Operator, Permission, Scope};
use serde_json::json;
use testkit::{BOSS, MINUTE, fields};

use super::app::{App, CALLBACK, changed, query, redemption, renewal};
use crate::client::{Server, send};

// From RFC 7636, appendix B.
const VERIFIER: &str = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
const CHALLENGE: &str = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";
const SECOND: Duration = Duration::from_secs(1);

#[tokio::test]
async fn the_secret_works_in_the_header_or_the_body_and_nothing_works_without_it() {
    let server = Server::with_companies().await;
    let (app, other) = (App::register(&server, &[]).await, App::register(&server, &[]).await);
    let (mut browser, tokens) = app.session(BOSS).await;
    let code = app.code(&mut browser, &[]).await;
    let own = [("client_id", app.id.as_str()), ("client_secret", &app.secret)];
    for (path, form) in [
        ("/oidc/token", redemption(&code)),
        ("/oidc/token", renewal(&tokens)),
        ("/oidc/revoke", fields([("token", &tokens.refresh)])),
    ] {
        let post = || server.post(path);
        for request in [
            post().form(&form),
            post().form(&changed(&form, &[own[0]])),
            post().form(&changed(&form, &[own[0], ("client_secret", &other.secret)])),
            post().basic_auth(&app.id, Some("")).form(&form),
            post().basic_auth(&app.id, Some(&other.secret)).form(&form),
            post().basic_auth(&other.id, Some(&other.secret)).form(&changed(&form, &[own[0]])),
            post().header("authorization", "Basic !").form(&form),
            server.post(&format!("{path}?{}", query(own))).form(&form),
        ] {
            let answer = send(request).await;
            answer.assert_refused(401, "invalid_client");
            assert!(answer.header("www-authenticate").starts_with("Basic"));
        }
        app.call(path, &changed(&form, &own)).await.assert_refused(400, "invalid_request");

        let answer = send(post().form(&changed(&form, &own))).await;
        assert_eq!((answer.status, answer.header("cache-control")), (200, "no-store"));
    }

    let escaped = App { id: app.id.replace('-', "%2D"), ..app.clone() };
    let body = escaped.redeem(&app.code(&mut browser, &[]).await, &[]).await.json();
    assert_eq!(
        json!([body["token_type"], body["expires_in"], body["scope"]]),
        json!(["Bearer", 600, "openid email"])
    );
}

#[tokio::test]
async fn a_code_needs_its_client_its_address_and_its_minute() {
    let server = Server::with_companies().await;
    let second_uri = format!("{CALLBACK}/second");
    let both = format!("{CALLBACK} {second_uri}");
    let app = App::register(&server, &[("redirect_uris", &both)]).await;
    let other = App::register(&server, &[]).await;
    let mut browser = server.signed_in(BOSS).await;
    let (code, late) = (app.code(&mut browser, &[]).await, app.code(&mut browser, &[]).await);
    other.redeem(&code, &[]).await.assert_refused(400, "invalid_grant");
    for (change, error) in [
        (("redirect_uri", second_uri.as_str()), "invalid_grant"),
        (("redirect_uri", ""), "invalid_grant"),
        (("code", "unknown"), "invalid_grant"),
        (("code", ""), "invalid_request"),
        (("grant_type", ""), "invalid_request"),
        (("grant_type", "password"), "unsupported_grant_type"),
        (("grant_type", "client_credentials"), "unsupported_grant_type"),
    ] {
        app.redeem(&code, &[change]).await.assert_refused(400, error);
    }
    let as_refresh_token = fields([("grant_type", "refresh_token"), ("refresh_token", &code)]);
    app.call("/oidc/token", &as_refresh_token).await.assert_refused(400, "invalid_grant");

    server.clock.advance(59 * SECOND);
    app.redeem(&code, &[]).await.tokens();
    server.clock.advance(SECOND);
    app.redeem(&late, &[]).await.assert_refused(400, "invalid_grant");
}

#[tokio::test]
async fn a_challenge_needs_its_verifier_and_a_verifier_needs_a_challenge() {
    let server = Server::with_companies().await;
    let (app, mut browser) = (App::register(&server, &[]).await, server.signed_in(BOSS).await);
    let pkce = [("code_challenge", CHALLENGE), ("code_challenge_method", "S256")];
    let (with, without) = (app.code(&mut browser, &pkce).await, app.code(&mut browser, &[]).await);
    let wrong = VERIFIER.to_lowercase();
    for (code, verifier) in [(&with, ""), (&with, &wrong), (&with, CHALLENGE), (&without, VERIFIER)]
    {
        app.redeem(code, &[("code_verifier", verifier)]).await.assert_refused(400, "invalid_grant");
    }
    app.redeem(&with, &[("code_verifier", VERIFIER)]).await.tokens();
}

#[tokio::test]
async fn a_code_that_is_used_again_is_refused_and_ends_only_its_own_tokens() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let (mut browser, unrelated) = app.session(BOSS).await;
    for wait in [Duration::ZERO, 30 * SECOND, 5 * MINUTE] {
        let code = app.code(&mut browser, &[]).await;
        let tokens = app.redeem(&code, &[]).await.tokens();
        server.clock.advance(wait);
        assert!(app.accepts(&tokens).await);
        app.redeem(&code, &[]).await.assert_refused(400, "invalid_grant");
        server.until(async || app.refresh(&tokens).await.status != 200).await;
        assert!(!app.accepts(&tokens).await && app.accepts(&unrelated).await);
    }
    let activity = browser.get("/account/security").await.text;
    assert_eq!(activity.matches("its code was used twice").count(), 3);
}

#[tokio::test(flavor = "multi_thread")]
async fn of_parallel_redemptions_one_wins_and_parallel_refreshes_make_no_second_token() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let (mut browser, tokens) = app.session(BOSS).await;
    let code = app.code(&mut browser, &[]).await;
    let answers = join_all((0..8).map(|_| app.redeem(&code, &[]))).await;
    let (won, lost): (Vec<_>, Vec<_>) = answers.iter().partition(|it| it.status == 200);
    assert_eq!(won.len(), 1);
    for answer in lost {
        answer.assert_refused(400, "invalid_grant");
    }

    for answer in join_all((0..8).map(|_| app.refresh(&tokens))).await {
        assert_eq!(answer.tokens().refresh, tokens.refresh);
    }
}

#[tokio::test]
async fn a_refresh_is_for_its_own_client_and_keeps_the_sign_in_s_facts_for_ninety_days() {
    let server = Server::with_companies().await;
    let (app, other) = (App::register(&server, &[]).await, App::register(&server, &[]).await);
    let tokens = app.tokens(&mut server.signed_in(BOSS).await, &[("nonce", "once")]).await;
    let first = app.claims(&tokens).await;
    other.refresh(&tokens).await.assert_refused(400, "invalid_grant");

    server.clock.advance(10 * MINUTE);
    app.userinfo(&tokens).await.assert_refused(401, "invalid_token");
    let renewed = app.refresh(&tokens).await.tokens();
    let claims = app.claims(&renewed).await;
    for name in ["sub", "auth_time", "sid", "email"] {
        assert!(claims[name] == first[name] && !first[name].is_null(), "{name}");
    }
    assert!(claims["iat"] == first["exp"] && claims.get("nonce").is_none());
    assert!(app.accepts(&renewed).await);

    let scoped =
        async |scope| app.call("/oidc/token", &renewal(&tokens).with("scope", scope)).await;
    scoped("openid email profile").await.assert_refused(400, "invalid_scope");
    let narrow = scoped("openid").await.tokens();
    assert_eq!(app.userinfo(&narrow).await.json(), json!({ "sub": first["sub"] }));

    // The portal's own login is long over by then.
    server.clock.advance((24 * 90 * 60 - 11) * MINUTE);
    platform::housekeeping::run(&server.portal).await.unwrap();
    let last = app.refresh(&tokens).await.tokens();
    server.clock.advance(MINUTE);
    assert!(!app.accepts(&last).await);
    platform::housekeeping::run(&server.portal).await.unwrap();
    assert_eq!(server.count(entity::oidc_grant::Entity).await, 0);
}

#[tokio::test]
async fn a_client_revokes_its_own_tokens_by_either_kind_and_nobody_else_s() {
    let server = Server::with_companies().await;
    let (app, other) = (App::register(&server, &[]).await, App::register(&server, &[]).await);
    let (mut browser, first) = app.session(BOSS).await;
    let second = app.tokens(&mut browser, &[]).await;
    for (tokens, token) in [(&first, &first.refresh), (&second, &second.access)] {
        let form = fields([("token", token), ("token_type_hint", "refresh_token")]);
        assert_eq!(other.call("/oidc/revoke", &form).await.status, 200);
        assert!(app.accepts(tokens).await);
        for _ in 0..2 {
            assert_eq!(app.call("/oidc/revoke", &form).await.status, 200);
            assert!(!app.accepts(tokens).await);
        }
    }
    app.call("/oidc/revoke", &fields([])).await.assert_refused(400, "invalid_request");
}

#[tokio::test]
async fn a_client_s_calls_are_answered_while_an_import_holds_the_write_lock() {
    let server = Server::with_companies().await;
    let (app, mut browser) = (App::register(&server, &[]).await, server.signed_in(BOSS).await);
    let code = app.code(&mut browser, &[("scope", "openid email address companies")]).await;
    let importer = server.portal.clone();
    let lock = importer.write(&Operator, Permission::ManageUsers, Scope::Portal).await.unwrap();

    let tokens = app.redeem(&code, &[]).await.tokens();
    assert_eq!(app.claims(&tokens).await["email"], BOSS);
    assert!(app.accepts(&tokens).await);
    assert_eq!(send(server.get("/.well-known/openid-configuration")).await.status, 200);
    app.redeem(&code, &[]).await.assert_refused(400, "invalid_grant");

    lock.commit().await.unwrap();
    server.until(async || app.refresh(&tokens).await.status == 400).await;
}
