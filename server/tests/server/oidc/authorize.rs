//! The authorization endpoint.

use serde_json::json;
use testkit::{BOSS, HOUR, MINUTE, PASSWORD, RIVAL, fields, without_send_limits};

use super::app::{App, CALLBACK, SILENT, STATE, query, with_part};
use crate::client::{Server, send};

const CHALLENGE: &str = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

#[tokio::test]
async fn a_code_a_link_and_a_password_all_lead_back_with_state_and_issuer() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    server.give_password(BOSS).await;
    for way in ["code", "link on another device", "password"] {
        let mut browser = server.browser();
        let page = app.authorize(&mut browser, &[("nonce", way)]).await;
        page.assert_page(200, "Sign in to continue to");
        let form = page.form("login/request").with("email", BOSS);
        let back = match way {
            "code" => browser.log_in_at(&server, &page, BOSS).await,
            "password" => {
                browser.submit_here("login/password", &form.with("password", PASSWORD)).await
            }
            _ => {
                browser.post("login/request", &form).await;
                let link = fields([("token", &server.mail().await.token())]);
                server.browser().submit_here("login/link", &link).await
            }
        };
        assert_eq!(back.returned("state"), STATE);
        assert_eq!(back.returned("iss"), server.portal.config().public_url.origin());
        let claims = app.claims_after(&back).await;
        assert_eq!((&claims["nonce"], &claims["email"]), (&json!(way), &json!(BOSS)));
    }
}

#[tokio::test]
async fn optional_unknown_reordered_and_posted_parameters_are_accepted() {
    let server = Server::with_companies().await;
    let (app, mut browser) = (App::register(&server, &[]).await, server.signed_in(BOSS).await);
    for change in [
        ("nonce", ""),
        ("state", ""),
        ("extra", "foobar"),
        ("acr_values", "1 2"),
        ("display", "page"),
        ("display", "popup"),
        ("login_hint", BOSS),
        ("login_hint", "BOSS@Acme.example"),
        ("login_hint", "not an address"),
        ("ui_locales", "se"),
        ("claims_locales", "se"),
        ("claims", r#"{"userinfo":{"name":{"essential":true}}}"#),
        ("response_mode", "query"),
        ("prompt", "consent"),
        ("scope", "email unknown openid offline_access"),
        ("max_age", "18446744073709551615"),
    ] {
        let back = app.authorize(&mut browser, &[change]).await;
        assert_eq!(back.callback().has("state"), change.0 != "state");
        let claims = app.claims_after(&back).await;
        assert!(claims["email"] == BOSS && claims.get("nonce").is_none(), "{change:?}");
    }

    let request = app.request(&[]);
    let mut reversed: Vec<_> = request.iter().collect();
    reversed.reverse();
    let back = browser.get(&format!("/oidc/authorize?{}", query(reversed))).await;
    assert_eq!(app.claims_after(&back).await["email"], BOSS);

    // Another site's post comes without the session's cookie.
    let post = server.post("/oidc/authorize").header("sec-fetch-site", "cross-site");
    let posted = send(post.form(&request)).await;
    assert_eq!((posted.status, posted.set_cookies().len()), (303, 0));
    assert_eq!(app.claims_after(&browser.follow_here(posted).await).await["email"], BOSS);
}

#[tokio::test]
async fn a_faulty_request_goes_back_with_its_error_and_no_code() {
    let server = Server::with_companies().await;
    let (app, mut browser) = (App::register(&server, &[]).await, server.signed_in(BOSS).await);
    let (too_long, method) = ("n".repeat(1025 - STATE.len()), "code_challenge_method");
    let unsigned = "eyJhbGciOiJub25lIn0.eyJzY29wZSI6Im9wZW5pZCJ9.";
    let cases: [(&[_], _); 18] = [
        (&[("response_type", "")], "invalid_request"),
        (&[("response_type", "token")], "unsupported_response_type"),
        (&[("response_type", "code id_token")], "unsupported_response_type"),
        (&[("response_mode", "fragment")], "invalid_request"),
        (&[("scope", "email")], "invalid_scope"),
        (&[("request", unsigned)], "request_not_supported"),
        (&[("request", unsigned), ("response_type", "")], "request_not_supported"),
        (&[("request_uri", "https://shop.example/request")], "request_uri_not_supported"),
        (&[("code_challenge", CHALLENGE), (method, "plain")], "invalid_request"),
        (&[("code_challenge", CHALLENGE)], "invalid_request"),
        (&[("code_challenge", "short"), (method, "S256")], "invalid_request"),
        (&[(method, "S256")], "invalid_request"),
        (&[("prompt", "none login")], "invalid_request"),
        (&[("max_age", "-1")], "invalid_request"),
        (&[("nonce", &too_long)], "invalid_request"),
        (&[("nonce", "a\0b")], "invalid_request"),
        (&[("id_token_hint", unsigned)], "invalid_request"),
        (&[("id_token_hint", "nonsense")], "invalid_request"),
    ];
    for (changes, error) in cases {
        let back = app.authorize(&mut browser, changes).await.callback();
        let found = (back.get("error"), back.get("state"), back.has("iss"), back.has("code"));
        assert_eq!(found, (error, STATE, true, false), "{changes:?}");
    }
    let repeated = browser.get(&format!("{}&scope=openid", app.url(&[]))).await;
    assert_eq!(repeated.returned("error"), "invalid_request");
    assert_eq!(server.count(entity::oidc_grant::Entity).await, 0);
}

#[tokio::test]
async fn only_an_exactly_registered_address_is_ever_redirected_to() {
    let server = Server::with_companies().await;
    let own = format!("{CALLBACK} {CALLBACK}?shop=1 http://127.0.0.1:8000/callback");
    let app = App::register(&server, &[("redirect_uris", &own)]).await;
    App::register(&server, &[("redirect_uris", "https://other.example/callback")]).await;
    let mut browser = server.signed_in(BOSS).await;
    for uri in [
        "",
        "https://other.example/callback",
        "https://shop.example@evil.example/callback",
        "https://shop.example/callback@evil.example",
        "https://shop.example.evil.example/callback",
        "https://shopxexample/callback",
        "https://shop.example/callback/more",
        "https://shop.example/callback/../callback",
        "https://shop.example/callback?shop=2",
        "https://shop.example/callback#",
        "https://shop.example/",
        "https://SHOP.example/callback",
        "https://shop.example:8443/callback",
        "http://shop.example/callback",
        // Only a native app may vary the port, and every client here has a secret.
        "http://127.0.0.1:8001/callback",
    ] {
        // An error must not be an open redirect either.
        for other in [("state", STATE), SILENT, ("response_type", ""), ("request", "a.b.")] {
            let page = browser.get(&app.url(&[("redirect_uri", uri), other])).await;
            page.assert_page(400, "an address that is not registered");
        }
    }
    let twice = format!("{}&redirect_uri=https://evil.example", app.url(&[]));
    browser.get(&twice).await.assert_page(400, "an address that is not registered");
    for id in ["", "nonsense", "00000000-0000-7000-8000-000000000000"] {
        let page = browser.get(&app.url(&[("client_id", id)])).await;
        page.assert_page(400, "is not registered with us");
    }

    let with_query = format!("{CALLBACK}?shop=1");
    let back = app.authorize(&mut browser, &[("redirect_uri", &with_query)]).await;
    assert_eq!(back.returned("shop"), "1");
    app.redeem(&back.returned("code"), &[("redirect_uri", &with_query)]).await.tokens();
}

#[tokio::test]
async fn a_live_session_answers_without_a_page_and_keeps_its_auth_time() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let silent = server.browser().get(&app.url(&[SILENT])).await;
    assert_eq!([silent.returned("error"), silent.returned("state")], ["login_required", STATE]);

    let (mut browser, tokens) = app.session(BOSS).await;
    let first = app.claims(&tokens).await;
    // By now the hint has expired, which must not matter.
    server.clock.advance(11 * MINUTE);
    let cases: [&[_]; 4] = [
        &[SILENT],
        &[("max_age", "10000")],
        &[SILENT, ("id_token_hint", &tokens.id)],
        &[SILENT, ("login_hint", BOSS)],
    ];
    for changes in cases {
        let claims = app.claims_after(&browser.get(&app.url(changes)).await).await;
        assert_eq!([&claims["sub"], &claims["auth_time"]], [&first["sub"], &first["auth_time"]]);
    }
    assert_eq!(app.error(&mut browser, &[SILENT, ("max_age", "600")]).await, "login_required");
}

#[tokio::test]
async fn prompt_login_and_max_age_need_a_new_sign_in_that_cannot_be_skipped() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let (mut browser, tokens) = app.session(BOSS).await;
    let mut auth_time = app.claims(&tokens).await["auth_time"].as_i64().unwrap();
    for change in [("prompt", "login"), ("max_age", "1"), ("max_age", "0")] {
        server.clock.advance(MINUTE);
        let page = app.authorize(&mut browser, &[change]).await;
        let skipped = browser.get(page.form("login/request").get("next")).await;
        assert!(skipped.location().starts_with("/app/login"), "{change:?}");
        server.clock.advance(MINUTE);
        let back = browser.log_in_at(&server, &page, BOSS).await;
        auth_time += 120;
        assert_eq!(app.claims_after(&back).await["auth_time"], auth_time, "{change:?}");
    }

    let lenient = App::register(&server, &[("reuse_session", "true")]).await;
    server.clock.advance(MINUTE);
    let back = lenient.authorize(&mut browser, &[("prompt", "login")]).await;
    assert_eq!(lenient.claims_after(&back).await["auth_time"], auth_time);
    let too_old = lenient.authorize(&mut browser, &[("prompt", "login"), ("max_age", "1")]).await;
    too_old.assert_page(200, "Sign in to continue to");
}

#[tokio::test]
async fn a_hint_at_someone_else_never_yields_the_signed_in_user() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let ((mut browser, own), (_, rivals)) = (app.session(BOSS).await, app.session(RIVAL).await);
    for hint in [("login_hint", RIVAL), ("id_token_hint", &rivals.id)] {
        assert_eq!(app.error(&mut browser, &[SILENT, hint]).await, "login_required");
    }
    let forged = with_part(&rivals.id, 1, app.claims(&own).await.to_string().as_bytes());
    assert_eq!(app.error(&mut browser, &[("id_token_hint", &forged)]).await, "invalid_request");

    let page = app.authorize(&mut browser, &[("id_token_hint", &rivals.id)]).await;
    assert_eq!(browser.log_in_at(&server, &page, BOSS).await.returned("error"), "login_required");

    let choice = app.authorize(&mut browser, &[("prompt", "select_account")]).await;
    choice.assert_page(200, &format!("signed in as {BOSS}"));
    let page = app.authorize(&mut browser, &[("login_hint", RIVAL)]).await;
    page.assert_page(200, &format!(r#"value="{RIVAL}""#));
    let back = browser.log_in_at(&server, &page, RIVAL).await;
    assert_eq!(app.claims_after(&back).await["email"], RIVAL);
}

#[tokio::test]
async fn the_longest_request_survives_a_sign_in_by_code_and_by_link() {
    let server = Server::with_companies().await;
    let uri = format!("{CALLBACK}/{}", "x".repeat(1900));
    let app = App::register(&server, &[("redirect_uris", &uri)]).await;
    let uri = ("redirect_uri", uri.as_str());
    let code = app.code(&mut server.signed_in(BOSS).await, &[uri]).await;
    let hint = app.redeem(&code, &[uri]).await.tokens().id;
    for (state, nonce, by_link) in
        [("s".repeat(512), "n".repeat(512), false), ("\"".repeat(256), "é".repeat(256), true)]
    {
        let longest = [
            uri,
            ("state", &state),
            ("nonce", &nonce),
            ("scope", "openid email profile phone address companies offline_access"),
            ("code_challenge", CHALLENGE),
            ("code_challenge_method", "S256"),
            ("max_age", "18446744073709551615"),
            ("id_token_hint", &hint),
        ];
        let mut browser = server.browser();
        let login = browser.get(&app.url(&longest)).await;
        let page = browser.get(login.location()).await;
        assert!(page.set_cookies().iter().all(|cookie| cookie.len() <= 4096));
        let back = if by_link {
            browser.post("login/request", &page.form("login/request").with("email", BOSS)).await;
            let link = fields([("token", &server.mail().await.token())]);
            server.browser().submit_here("login/link", &link).await
        } else {
            browser.log_in_at(&server, &page, BOSS).await
        };
        assert_eq!(back.returned("state"), state);
        let proof = [uri, ("code_verifier", "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk")];
        let tokens = app.redeem(&back.returned("code"), &proof).await.tokens();
        assert_eq!(app.claims(&tokens).await["nonce"], nonce);
    }
}

#[tokio::test]
async fn a_waiting_request_cannot_be_altered_and_expires() {
    let server = Server::with_companies().await;
    let (app, mut browser) = (App::register(&server, &[]).await, server.browser());
    let page = app.authorize(&mut browser, &[]).await;
    let next = page.form("login/request").get("next").to_owned();
    browser.log_in(BOSS).await;
    browser.get(&next.replace("request=", "request=AAAA")).await.assert_page(400, "It has expired");
    browser.get(&next).await.returned("code");
    server.clock.advance(2 * HOUR);
    browser.get(&next).await.assert_page(400, "It has expired");
}

#[tokio::test]
async fn no_other_site_can_frame_or_read_the_flow_or_learn_its_urls() {
    const SHOP: &str = "https://shop.example";
    let server = Server::with("", |config| {
        without_send_limits(config);
        config.api.cors_origins = serde_json::from_value(json!([SHOP])).unwrap();
    })
    .await;
    server.populate().await;
    let (app, mut browser) = (App::register(&server, &[]).await, server.signed_in(BOSS).await);
    let redirect = browser.send(server.get(&app.url(&[])).header("origin", SHOP)).await;
    assert!(redirect.callback().has("code"));
    let login = app.authorize(&mut server.browser(), &[]).await;

    // A redirect after one of the portal's forms would break its `form-action` rule.
    let referrer = server.portal.config().public_url.link("/");
    let onward = browser.send(server.get(&app.url(&[])).header("referer", referrer)).await;
    assert_eq!(onward.status, 200);
    assert!(onward.header("refresh").starts_with(&format!("0; url={CALLBACK}?code=")));

    for answer in [redirect, login, onward] {
        assert_eq!(answer.header("access-control-allow-origin"), "");
        assert_eq!(answer.header("x-frame-options"), "DENY");
        assert_eq!(answer.header("referrer-policy"), "strict-origin");
        assert!(answer.header("cache-control").contains("no-store"));
        let policy = answer.header("content-security-policy");
        assert!(policy.contains("frame-ancestors 'none'") && policy.contains("default-src 'none'"));
        assert!(!policy.contains("http") && !answer.text.contains(r#"src="http"#), "{policy}");
    }
}
