//! What stands between the network and the use cases.

use platform::config::Count;
use sea_orm::ConnectionTrait;
use serde_json::json;
use testkit::{application, fields};

use crate::client::{Server, send};

const OWNER: &str = "owner@example.com";

#[tokio::test]
async fn a_post_from_another_origin_is_refused() {
    let server = Server::start().await;
    server.company("Acme", OWNER).await;
    let mut browser = server.browser();
    browser.log_in(OWNER).await;
    let sign_out =
        |name: &str, value: &str| server.post("/forms/signed-in/sign-out").header(name, value);
    for (name, value) in [
        ("sec-fetch-site", "cross-site"),
        ("sec-fetch-site", "same-site"),
        ("origin", "http://localhost:3000.evil.example"),
        ("origin", "null"),
        ("x-no-evidence", "1"),
    ] {
        assert_eq!(browser.send(sign_out(name, value)).await.status, 403, "{name}: {value}");
    }
    assert_eq!(browser.get("/app/acme").await.status, 200);
    browser.send(sign_out("origin", "http://localhost:3000")).await;
    assert_eq!(browser.get("/app/acme").await.status, 303);
}

#[tokio::test]
async fn forwarded_addresses_count_only_from_a_listed_proxy() {
    for (proxies, second_status) in [("", 429), ("127.0.0.1", 200)] {
        let server =
            Server::with(proxies, |config| config.limits.per_ip_per_minute = Count::of(1)).await;
        let post = async |forwarded: &str| {
            let request = server.post("/api/v1/auth/request").header("x-forwarded-for", forwarded);
            send(request.json(&json!({"email": OWNER}))).await.status
        };
        assert_eq!((post("192.0.2.1").await, post("192.0.2.2").await), (200, second_status));
        assert_eq!(post("198.51.100.7, 192.0.2.1").await, 429);
    }
}

#[tokio::test]
async fn forms_share_the_ip_limit_but_field_checks_have_their_own() {
    let server = Server::with("", |config| config.limits.per_ip_per_minute = Count::of(1)).await;
    let mut browser = server.browser();
    let check =
        || send(server.post("/forms/check/registration").header("sec-fetch-site", "same-origin"));
    assert_eq!((check().await.status, check().await.status), (200, 200));
    assert_eq!(server.api("auth/request", &json!({"email": OWNER})).await.status, 200);
    let refused = browser.post("login/request", &fields([("email", OWNER)])).await;
    assert_eq!((refused.status, refused.header("retry-after")), (429, "60"));
}

#[tokio::test]
async fn links_come_from_the_public_url_whatever_the_request_says() {
    let server = Server::with("127.0.0.1", |_| {}).await;
    let request = ["host", "x-forwarded-host", "origin"]
        .into_iter()
        .fold(server.post("/api/v1/registrations"), |request, name| {
            request.header(name, "evil.example")
        });
    send(request.json(&application("Acme", OWNER))).await;
    let mail = server.mail().await;
    assert!(mail.link().starts_with("http://localhost:3000/app/email-verification/confirm?token="));
    assert!(mail.html.contains(mail.link()) && !mail.html.contains("evil.example"));
}

#[tokio::test]
async fn over_https_cookies_are_locked_down() {
    let server = Server::with("", |config| {
        config.public_url = "https://b2b.example".to_owned().try_into().unwrap();
    })
    .await;
    server.company("Acme", OWNER).await;
    let answer = server.browser().log_in(OWNER).await;
    assert_eq!(answer.set_cookies().len(), 2);
    for cookie in answer.set_cookies() {
        assert!(
            ["__Host-", "; Secure", "; HttpOnly", "; SameSite=", "; Path=/"]
                .iter()
                .all(|part| cookie.contains(part)),
            "{cookie}"
        );
    }
    assert_eq!(answer.header("strict-transport-security"), "max-age=31536000; includeSubDomains");
}

#[tokio::test]
async fn each_page_has_its_own_nonce_and_is_never_cached() {
    let server = Server::start().await;
    let nonce = async || {
        let page = send(server.get("/app/login")).await;
        let policy = page.header("content-security-policy");
        let nonce = policy.split_once("'nonce-").unwrap().1.split('\'').next().unwrap().to_owned();
        assert!(page.text.contains(&format!(r#"nonce="{nonce}""#)) && !policy.contains("'unsafe-"));
        assert_eq!(
            (page.header("cache-control"), page.header("x-content-type-options")),
            ("no-store", "nosniff")
        );
        for rule in ["object-src 'none'", "base-uri 'none'", "frame-ancestors 'none'"] {
            assert!(policy.contains(rule), "{policy}");
        }
        nonce
    };
    assert_ne!(nonce().await, nonce().await);
    let other = send(server.get("/api/v1/payment-terms")).await;
    assert_eq!(
        other.header("content-security-policy"),
        "default-src 'none'; frame-ancestors 'none'"
    );
}

#[tokio::test]
async fn assets_are_precompressed_and_cached_for_good() {
    let server = Server::start().await;
    let page = send(server.get("/app/login")).await.text;
    let paths: Vec<&str> = page.split('"').filter(|part| part.starts_with("/assets/")).collect();
    assert_eq!(paths.len(), 4);
    for path in paths {
        for (offered, used) in [("gzip, br", "br"), ("gzip, br;q=0", "gzip"), ("identity", "")] {
            let asset = send(
                server.request(reqwest::Method::HEAD, path).header("accept-encoding", offered),
            )
            .await;
            assert_eq!((asset.status, asset.header("content-encoding")), (200, used));
            assert!(asset.header("cache-control").contains("immutable"));
        }
    }
}

#[tokio::test]
async fn failures_are_real_pages_that_give_nothing_away() {
    let server = Server::start().await;
    server.company("Acme", OWNER).await;
    let mut browser = server.browser();
    browser.log_in(OWNER).await;
    let missing = browser.get("/nowhere").await;
    assert!(missing.status == 404 && missing.text.contains("<h1>Page not found</h1>"));
    assert_eq!(browser.get("/app/acme/").await.location(), "/app/acme");

    server.db.execute_unprepared("ALTER TABLE locations RENAME TO lost").await.unwrap();
    let broken = browser.get("/app/acme").await;
    assert!(
        broken.status == 500 && broken.text.contains("<h1>Something went wrong</h1>"),
        "{broken:?}"
    );
    assert!(!broken.text.contains("locations"));
}
