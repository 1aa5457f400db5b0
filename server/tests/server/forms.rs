//! Forms and sessions as a browser without JavaScript meets them.

use entity::company;
use reqwest::Method;
use serde_json::json;
use testkit::{MINUTE, application, fields};

use crate::client::{Server, send};

const OWNER: &str = "owner@example.com";
const SESSION: &str = "anteroom_session";

#[tokio::test]
async fn a_mail_scanner_spends_nothing_and_is_not_signed_in() {
    let server = Server::start().await;
    let token = server.apply(&application("Acme", OWNER)).await;
    for method in [Method::GET, Method::HEAD] {
        let answer =
            send(server.request(method, &format!("/app/email-verification/confirm?token={token}")))
                .await;
        assert_eq!((answer.status, answer.set_cookies().len()), (200, 0));
    }
    assert_eq!(
        send(server.get(&format!("/forms/verification/confirm?token={token}"))).await.status,
        405
    );
    assert_eq!(server.count(company::Entity).await, 0);

    let mut browser = server.browser();
    browser.post("verification/confirm", &fields([("token", &token)])).await;
    assert_eq!(server.count(company::Entity).await, 1);
    assert_eq!(browser.get("/app/acme").await.location(), "/app/login?next=%2Fapp%2Facme");
}

#[tokio::test]
async fn a_refused_post_comes_back_once_with_its_text_and_nothing_in_the_url() {
    let server = Server::start().await;
    let mut browser = server.browser();
    let typed =
        application("\"><script>x</script>", "not an address").with("_page", "/app/register");
    assert_eq!(browser.post("register", &typed).await.location(), "/app/register");

    let page = browser.get("/app/register").await.text;
    assert!(
        page.contains(r#"value="not an address""#)
            && page.contains("E-mail address must be a single address")
    );
    assert!(!page.contains("<script>x"));
    assert!(!browser.get("/app/register").await.text.contains("not an address"));
}

#[tokio::test]
async fn a_malformed_post_is_refused_in_words() {
    let server = Server::start().await;
    for body in [&b""[..], b"email=a&email=b", b"a[b=%ff&=&\xff\xfe", b"_page=//evil.example"] {
        let request =
            server.post("/forms/register").header("sec-fetch-site", "same-origin").body(body);
        let answer = server.browser().send(request).await;
        assert!(
            answer.status == 422 && answer.text.contains("Company name is required."),
            "{answer:?}"
        );
    }
}

#[tokio::test]
async fn login_returns_only_to_this_site() {
    let server = Server::start().await;
    server.company("Acme", OWNER).await;
    for (next, expected) in [
        ("/app/acme/team?page=2", "/app/acme/team?page=2"),
        ("//evil.example", "/app"),
        ("/\\evil.example", "/app"),
        ("https://evil.example/app", "/app"),
        ("/admin/users", "/app"),
    ] {
        server.clock.advance(MINUTE);
        assert_eq!(
            server
                .browser()
                .log_in_with(fields([("email", OWNER), ("next", next)]))
                .await
                .location(),
            expected
        );
    }
}

#[tokio::test]
async fn a_session_id_is_new_at_login_and_dead_after_sign_out() {
    let server = Server::start().await;
    server.company("Acme", OWNER).await;
    let mut browser = server.browser();
    browser.post("login/request", &fields([("email", OWNER)])).await;
    let mut before_login = browser.clone();
    browser
        .post("login/verify", &fields([("email", OWNER), ("code", &server.mail().await.code())]))
        .await;
    assert_ne!(browser.cookies[SESSION], before_login.cookies[SESSION]);
    assert_eq!(
        (browser.get("/app/acme").await.status, before_login.get("/app/acme").await.status),
        (200, 303)
    );
    assert_eq!(browser.get("/api/v1/me").await.status, 401);

    let mut before_sign_out = browser.clone();
    browser.post("signed-in/sign-out", &fields([])).await;
    assert_eq!(before_sign_out.get("/app/acme").await.status, 303);
}

#[tokio::test]
async fn an_expired_flow_restarts_with_a_message() {
    let server = Server::start().await;
    server.company("Acme", OWNER).await;
    let mut browser = server.browser();
    browser.post("login/request", &fields([("email", OWNER)])).await;
    let code = server.mail().await.code();
    server.clock.advance(10 * MINUTE);
    assert_eq!(
        browser.post("login/verify", &fields([("email", OWNER), ("code", &code)])).await.location(),
        "/app/login"
    );
    let page = browser.get("/app/login").await.text;
    assert!(
        page.contains(r#"warning">This sign-in has expired"#) && !page.contains(r#"name="code""#)
    );
}

#[tokio::test]
async fn an_unverified_user_reaches_only_the_prompt() {
    let server = Server::start().await;
    server.company("Other", "other@example.com").await;
    server.apply(&application("Acme", OWNER)).await;
    let mut browser = server.browser();
    browser.log_in(OWNER).await;
    for path in ["/app", "/app/other", "/app/acme/team", "/app/register", "/admin"] {
        assert_eq!(browser.get(path).await.location(), "/app/email-verification/prompt", "{path}");
    }
    assert_eq!(browser.get("/app/email-verification/prompt").await.status, 200);
}

#[tokio::test]
async fn an_error_shows_even_when_its_field_is_not_in_the_form() {
    let server = Server::start().await;
    server.company("Acme", OWNER).await;
    let mut browser = server.browser();
    browser.log_in(OWNER).await;
    browser.post("profile/change-email", &fields([("email", "new@example.com")])).await;
    let token = server.mail().await.token();
    server.admin("new@example.com").await;

    let page = format!("/account/confirm-email?token={token}");
    browser.post("verification/address", &fields([("token", &token), ("_page", &page)])).await;
    assert!(
        browser.get(&page).await.text.contains(">This e-mail address already has an account.<")
    );
}

/// `#[server]` takes only a literal, so these paths are written twice.
#[test]
fn every_server_function_that_is_named_by_its_path_exists() {
    let routes = app::routes();
    for path in [
        app::REMOVE_MEMBER,
        app::SIGN_OUT,
        island_kit::paths::BEGIN_ADDING_PASSKEY,
        island_kit::paths::BEGIN_PASSKEY_LOGIN,
        island_kit::paths::CHECK_PASSWORD,
        island_kit::paths::CHECK_REGISTRATION,
        island_kit::paths::DESCRIBE_COUNTRY,
        island_kit::paths::FORGOT_PASSWORD,
    ] {
        assert!(routes.iter().any(|(served, _)| served == path), "{path}");
    }
}

#[tokio::test]
async fn the_countries_served_limit_an_application_but_not_a_customers_location() {
    let server = Server::with_companies().await;
    server.design_form(json!({ "countries": ["DE"] })).await;
    let (mut browser, in_canada) = (server.browser(), application("Newco", OWNER));
    let design = browser.get("/app/register").await.form("register").get("_design").to_owned();
    for (form, is_refused) in
        [(in_canada.clone().with("_design", design), true), (in_canada, false)]
    {
        let checked = browser.post_hydrated("check/registration", &form).await;
        assert_eq!(checked.status, 200);
        assert_eq!(checked.text.contains("shipping_country_code"), is_refused, "{checked:?}");
    }
}
