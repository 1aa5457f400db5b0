//! Registering applications in the admin panel.

use testkit::{BOSS, PORTAL_ADMIN, fields};

use super::app::{App, CALLBACK};
use crate::client::{Answer, Server};

const ADD: &str = "signed-in/admin/oidc/add";

/// The values to paste: the discovery URL, the id, and the secret if it is new.
fn to_paste(page: &Answer) -> Vec<String> {
    let codes = page.text.split("<code").skip(1).map(|it| it.split(['>', '<']).nth(1).unwrap());
    codes.map(str::to_owned).collect()
}

#[tokio::test]
async fn an_owner_adds_an_application_replaces_its_secret_edits_it_and_removes_it() {
    let server = Server::with_companies().await;
    let mut owner = server.signed_in(PORTAL_ADMIN).await;
    let details = fields([("name", "Web shop"), ("redirect_uris", CALLBACK)]);
    let shown = to_paste(&owner.submit(ADD, &details).await);
    let old = App { server: &server, id: shown[1].clone(), secret: shown[2].clone() };
    let (mut browser, tokens) = old.session(BOSS).await;
    let page = owner.get(&format!("/admin/single-sign-on/{}", old.id)).await;
    assert!(page.status == 200 && !page.text.contains(&old.secret));

    let action = "signed-in/admin/oidc/secret";
    let secret = to_paste(&owner.submit(action, &page.form(action)).await).remove(2);
    let app = App { secret, ..old.clone() };
    old.refresh(&tokens).await.assert_refused(401, "invalid_client");
    assert!(app.accepts(&tokens).await);

    let waiting = app.authorize(&mut server.browser(), &[]).await.form("login/request");
    let action = "signed-in/admin/oidc/change";
    let moved = page.form(action).with("name", "Shop").with("redirect_uris", "https://b.example");
    owner.post(action, &moved).await;
    for path in [&app.url(&[]), waiting.get("next")] {
        browser.get(path).await.assert_page(400, "an address that is not registered");
    }

    let action = "signed-in/admin/oidc/remove";
    owner.post(action, &page.form(action)).await;
    app.refresh(&tokens).await.assert_refused(401, "invalid_client");
    app.userinfo(&tokens).await.assert_refused(401, "invalid_token");
}

#[tokio::test]
async fn an_address_that_could_leak_a_code_cannot_be_registered() {
    let server = Server::with_companies().await;
    let owner = server.signed_in(PORTAL_ADMIN).await;
    let valid = fields([("name", "Web shop"), ("redirect_uris", CALLBACK)]);
    for uri in [
        "http://shop.example/callback",
        "http://localhost.evil.example/callback",
        "https://*.example/callback",
        "https://shop.example/callback#part",
        "https://shop.example@evil.example/callback",
        "javascript:alert(1)",
        "/callback",
    ] {
        for field in ["redirect_uris", "logout_uris"] {
            let form = valid.clone().with(field, format!("{CALLBACK}\n{uri}"));
            let answer = owner.post_hydrated(ADD, &form).await;
            assert!(answer.status == 422 && answer.text.contains("whole https"), "{answer:?}");
        }
    }
    assert_eq!(server.count(entity::oidc_client::Entity).await, 0);
}
