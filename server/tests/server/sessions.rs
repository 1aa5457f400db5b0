//! The session's cookie. An answer that arrives late must not replace a newer one.

use testkit::{BOSS, PASSWORD, fields, new_password};

use crate::client::{Answer, Server};

const SESSION: &str = "anteroom_session";

fn session_cookie(answer: &Answer) -> Option<&str> {
    answer.set_cookies().into_iter().find(|cookie| cookie.starts_with(SESSION))
}

#[tokio::test]
async fn a_password_check_that_a_reset_overtakes_leaves_the_new_cookie() {
    let server = Server::with_companies().await;
    let (mut browser, address) = (server.browser(), fields([("email", BOSS)]));
    browser.post("recover/request", &address).await;
    browser.post("recover/verify", &address.with("code", server.mail().await.code())).await;
    let before_reset = browser.clone();
    browser.post("recover/reset", &new_password(PASSWORD)).await;

    let late = before_reset.post_hydrated("check/password", &new_password(PASSWORD)).await;
    assert_eq!((late.status, session_cookie(&late)), (401, None));
}

#[tokio::test]
async fn a_page_that_a_sign_in_overtakes_leaves_the_new_cookie() {
    let server = Server::with_companies().await;
    let mut browser = server.browser();
    let page = browser.submit("login/request", &fields([("email", BOSS)])).await;
    let mut other_tab = browser.clone();
    let proof = page.form("login/verify").with("code", server.mail().await.code());
    browser.post("login/verify", &proof).await;

    for (path, status) in [("/app/login", 200), ("/app/acme", 303)] {
        let late = other_tab.get(path).await;
        assert_eq!((late.status, session_cookie(&late)), (status, None), "{path}");
    }
}

#[tokio::test]
async fn the_cookie_is_sent_only_with_a_new_id() {
    let server = Server::with_companies().await;
    let mut browser = server.browser();
    let signed_in = browser.log_in_with(fields([("email", BOSS), ("remember", "on")])).await;
    assert!(session_cookie(&signed_in).unwrap().contains("Max-Age="));

    // The post stores a notice in the session, and the page takes it out.
    let action = "signed-in/profile/details";
    let form = browser.get("/app/profile").await.form(action);
    let saved =
        browser.post(action, &form.with("first_name", "Ada").with("last_name", "Roe")).await;
    let page = browser.get(saved.location()).await;
    assert!(page.text.contains("notice success"));
    assert_eq!([session_cookie(&saved), session_cookie(&page)], [None, None]);

    let signed_out = browser.post("signed-in/sign-out", &fields([])).await;
    assert!(!session_cookie(&signed_out).unwrap().contains("Max-Age="));
}
