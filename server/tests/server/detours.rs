//! Second tabs, dead links and other detours on the way to a page.

use accounts::login::link::{self, Delivery};
use entity::company;
use platform::Operator;
use testkit::{
    BOSS, HOUR, MINUTE, NORTH_BUYER, PASSWORD, RIVAL, application, fields, new_password, other_than,
};

use crate::client::Server;

const TARGET: &str = "/app/acme/team";
const LOGIN: &str = "/app/login?next=%2Fapp%2Facme%2Fteam";
const FOUNDER: &str = "founder@example.com";

#[tokio::test]
async fn target_and_address_survive_a_password_reset() {
    let server = Server::with_companies().await;
    let (mut browser, address) = (server.browser(), fields([("email", BOSS)]));
    browser.get(LOGIN).await;
    assert_eq!(browser.get("/app/login").await.form("login/request").get("next"), TARGET);
    let bookmark = browser.send(server.get("/app/login").header("sec-fetch-site", "none")).await;
    assert_eq!(bookmark.form("login/request").get("next"), "/app");
    assert!(browser.submit("login/forgot", &address).await.text.contains(BOSS));
    browser.post("recover/request", &address).await;
    browser.post("recover/verify", &address.with("code", server.mail().await.code())).await;

    let page = browser.submit("recover/reset", &new_password(PASSWORD)).await;
    assert!(page.text.contains(BOSS));
    let form = page.form("login/password").with("email", BOSS).with("password", PASSWORD);
    assert_eq!(browser.post("login/password", &form).await.location(), TARGET);
    assert_eq!(browser.get("/app/login").await.location(), "/app");
}

#[tokio::test]
async fn target_and_address_survive_an_expired_link_on_another_device() {
    let server = Server::with_companies().await;
    server.browser().post("login/request", &fields([("email", BOSS), ("next", TARGET)])).await;
    let token = server.mail().await.token();
    server.clock.advance(60 * HOUR);
    platform::housekeeping::run(&server.portal).await.unwrap();
    let mut phone = server.browser();
    let dead = phone.get(&format!("/login/magic?token={token}")).await;
    let page = phone.follow(dead).await;
    assert!(page.text.contains("has expired") && page.text.contains(&format!(r#"value="{BOSS}""#)));
    assert_eq!(page.form("login/request").get("next"), TARGET);
}

#[tokio::test]
async fn the_target_of_signing_in_again_survives_a_password_reset() {
    let server = Server::with_companies().await;
    let mut browser = server.signed_in(BOSS).await;
    let login = browser.get(&format!("{LOGIN}&again=1&method=password")).await;
    let address = login.form("login/password").with("email", BOSS);
    // The link as it works with JavaScript, and without.
    let reset = browser.post("login/forgot", &address).await.location().to_owned();
    assert!(login.text.contains(&format!(r#"href="{reset}""#)), "{reset}");
    browser.get(&reset).await;
    browser.post("recover/request", &address).await;
    browser.post("recover/verify", &address.with("code", server.mail().await.code())).await;
    let page = browser.submit("recover/reset", &new_password(PASSWORD)).await;
    assert_eq!(page.form("login/password").get("next"), TARGET);
}

#[tokio::test]
async fn a_form_s_entries_survive_a_password_reset_on_the_way_to_signing_in_again() {
    let server = Server::with_companies().await;
    let (mut browser, action) = (server.signed_in(BOSS).await, "profile/change-email");
    let form = browser.get("/app/profile").await.form(action).with("email", "moved@example.com");
    server.clock.advance(10 * MINUTE);
    browser.post_hydrated(action, &form).await;
    let address = fields([("email", BOSS)]);
    browser.post("recover/request", &address).await;
    browser.post("recover/verify", &address.clone().with("code", server.mail().await.code())).await;
    browser.post("recover/reset", &new_password(PASSWORD)).await;
    browser.post("login/password", &address.with("password", PASSWORD)).await;
    assert!(browser.get("/app/profile").await.text.contains(r#"value="moved@example.com""#));
}

#[tokio::test]
async fn an_expired_link_offers_its_own_address_though_a_colleague_is_signed_in() {
    let server = Server::with_companies().await;
    server.browser().post("login/request", &fields([("email", RIVAL)])).await;
    let sign_in = fields([("token", &server.mail().await.token())]);
    let confirm = fields([("token", &server.apply(&application("First", FOUNDER)).await)]);
    server.clock.advance(60 * HOUR);
    let mut browser = server.signed_in(BOSS).await;
    for (action, form, address) in
        [("login/link", sign_in, RIVAL), ("verification/renew", confirm, FOUNDER)]
    {
        let (page, filled) = (browser.submit(action, &form).await, format!(r#"value="{address}""#));
        assert!(page.text.contains(&format!("signed in as {BOSS}")), "{action}");
        assert!(page.text.contains(&filled), "{action}");
        let reset = browser.submit("login/forgot", &page.form("login/request")).await;
        assert!(reset.text.contains(&filled), "{action}");
        let own_reset = browser.get("/recover/initiate").await;
        assert!(own_reset.text.contains(&format!(r#"value="{BOSS}""#)), "{action}");
    }
}

#[tokio::test]
async fn two_tabs_keep_a_link_s_code_each() {
    let server = Server::with("", |config| config.links.step_up = true).await;
    server.populate().await;
    let (mut browser, mut forms, action) = (server.browser(), Vec::new(), "login/step-up/verify");
    for email in [BOSS, RIVAL] {
        let options = fields([("email", email)]);
        let issued =
            link::issue(&server.portal, &Operator, Delivery::Shown, &options.parse()).await;
        let url = issued.unwrap().url.unwrap();
        let link = fields([("token", url.split_once("token=").unwrap().1)]);
        let form = browser.submit("login/link", &link).await.form(action);
        forms.push(form.with("code", server.mail().await.code()));
    }
    for (form, home) in forms.iter().zip(["/app/acme", "/app/rival"]) {
        browser.post(action, form).await;
        assert_eq!(browser.get("/app").await.location(), home);
        assert_eq!(browser.post("login/step-up/resend", form).await.location(), "/app");
    }
    assert!(server.mails().await.is_empty());
}

#[tokio::test]
async fn the_address_survives_turning_back_from_a_password_reset() {
    let server = Server::with_companies().await;
    let mut browser = server.browser();
    browser.post("recover/request", &fields([("email", BOSS)])).await;
    assert!(browser.get("/app/login").await.text.contains(&format!(r#"value="{BOSS}""#)));
}

#[tokio::test]
async fn target_and_address_survive_turning_back_from_a_link_s_code() {
    let server = Server::with("", |config| config.links.step_up = true).await;
    server.populate().await;
    let options = fields([("email", BOSS), ("redirect", TARGET)]);
    let issued = link::issue(&server.portal, &Operator, Delivery::Shown, &options.parse()).await;
    let url = issued.unwrap().url.unwrap();
    let mut browser = server.browser();
    browser.post("login/link", &fields([("token", url.split_once("token=").unwrap().1)])).await;
    let page = browser.submit("login/step-up/cancel", &fields([])).await;
    assert!(page.text.contains(&format!(r#"value="{BOSS}""#)));
    assert_eq!(page.form("login/request").get("next"), TARGET);
}

#[tokio::test]
async fn cancelling_a_link_s_code_leaves_the_other_tab_s() {
    let server = Server::with("", |config| config.links.step_up = true).await;
    server.populate().await;
    let (mut browser, mut tabs) = (server.browser(), Vec::new());
    for email in [BOSS, RIVAL] {
        let options = fields([("email", email)]).parse();
        let url = link::issue(&server.portal, &Operator, Delivery::Shown, &options)
            .await
            .unwrap()
            .url
            .unwrap();
        let link = fields([("token", url.split_once("token=").unwrap().1)]);
        tabs.push((browser.submit("login/link", &link).await, server.mail().await.code()));
    }

    let cancel = "login/step-up/cancel";
    let page = browser.submit(cancel, &tabs[0].0.form(cancel)).await;

    assert!(page.text.contains(&format!(r#"value="{BOSS}""#)));
    let verify = "login/step-up/verify";
    browser.post(verify, &tabs[1].0.form(verify).with("code", &tabs[1].1)).await;
    assert_eq!(browser.get("/app").await.location(), "/app/rival");
}

#[tokio::test]
async fn two_tabs_keep_a_sign_in_each() {
    let server = Server::with_companies().await;
    let (mut browser, mut forms) = (server.browser(), Vec::new());
    for email in [BOSS, RIVAL] {
        browser.post("login/restart", &fields([])).await;
        let form =
            browser.submit("login/request", &fields([("email", email)])).await.form("login/verify");
        forms.push(form.with("code", server.mail().await.code()));
    }
    let wrong = forms[0].clone().with("code", other_than(forms[0].get("code")));
    assert_eq!(
        browser.submit("login/verify", &wrong).await.form("login/verify").get("email"),
        BOSS
    );
    for (form, home) in forms.iter().zip(["/app/acme", "/app/rival"]) {
        browser.post("login/verify", form).await;
        assert_eq!(browser.get("/app").await.location(), home);
    }
}

#[tokio::test]
async fn the_code_s_tab_moves_on_once_the_link_has_signed_in() {
    let server = Server::with_companies().await;
    let (mut browser, form) = (server.browser(), fields([("email", BOSS), ("next", TARGET)]));
    browser.post("login/request", &form).await;
    let mail = server.mail().await;
    browser.post("login/link", &fields([("token", &mail.token())])).await;
    assert_eq!(browser.post("login/resend", &form).await.location(), TARGET);
    assert_eq!(
        browser.post("login/verify", &form.with("code", mail.code())).await.location(),
        TARGET
    );
    assert!(server.mails().await.is_empty());
}

#[tokio::test]
async fn during_a_lock_page_and_mail_say_that_only_the_link_works() {
    let server = Server::with_companies().await;
    let (mut browser, form) = (server.browser(), fields([("email", BOSS)]));
    browser.post("login/request", &form).await;
    let wrong = form.clone().with("code", other_than(&server.mail().await.code()));
    for _ in 0..5 {
        browser.post("login/verify", &wrong).await;
    }
    let page = browser.submit("login/resend", &form).await.text;
    assert!(page.contains("no code works for 15 minutes") && page.contains("only that works"));
    let mail = server.mail().await;
    assert!(mail.text.contains("no code works for 15 minutes. Until then, only this link"));
    let link = fields([("token", &mail.token())]);
    assert_eq!(browser.post("login/link", &link).await.location(), "/app");
}

#[tokio::test]
async fn a_form_that_needs_a_new_sign_in_links_to_it_and_keeps_its_entries() {
    let server = Server::with_companies().await;
    let (mut browser, action) = (server.signed_in(BOSS).await, "profile/change-email");
    let form = browser.get("/app/profile").await.form(action).with("email", "moved@example.com");
    server.clock.advance(10 * MINUTE);
    let link = browser.post_hydrated(action, &form).await.json()["link"]["href"].clone();
    assert_eq!(link, "/app/login?next=%2Fapp%2Fprofile&again=1");

    let again = browser.get(link.as_str().unwrap()).await.form("login/request");
    let signed_in = browser.log_in_with(again.with("email", BOSS)).await;
    assert!(browser.follow(signed_in).await.text.contains(r#"value="moved@example.com""#));
}

#[tokio::test]
async fn a_form_that_needs_a_second_factor_links_to_setting_one_up() {
    let server = Server::with_companies().await;
    let (mut browser, action) = (server.signed_in(NORTH_BUYER).await, "signed-in/member/leave");
    let form = browser.get("/app/acme/team").await.form(action);
    let boss = server.in_acme(BOSS).await;
    accounts::companies::require_second_factor(&server.portal, &boss, true).await.unwrap();
    let link = browser.post_hydrated(action, &form).await.json()["link"].clone();
    assert_eq!(link["label"], "Set one up");
    let answer = browser.get(link["href"].as_str().unwrap()).await;
    assert!(browser.follow(answer).await.text.contains("Acme requires a second factor"));
}

#[tokio::test]
async fn the_app_s_key_survives_signing_in_again_but_not_another_user() {
    let server = Server::with_companies().await;
    let mut browser = server.signed_in(BOSS).await;
    let mut keys = Vec::new();
    for next_user in [BOSS, RIVAL, RIVAL] {
        let page = browser.get("/account/authenticator").await.text;
        keys.push(page.split("<code").nth(1).unwrap().split("</code>").next().unwrap().to_owned());
        server.clock.advance(10 * MINUTE);
        assert!(browser.get("/account/authenticator").await.location().ends_with("again=1"));
        browser.log_in(next_user).await;
    }
    assert!(keys[0] == keys[1] && keys[1] != keys[2], "{keys:?}");
}

#[tokio::test]
async fn a_second_registration_is_taken_up_again_after_a_colleague_makes_way() {
    let server = Server::with_companies().await;
    let first = server.apply(&application("First", FOUNDER)).await;
    let second = server.apply(&application("Second", FOUNDER)).await;
    let mut browser = server.signed_in(BOSS).await;
    let page = browser.submit("verification/confirm", &fields([("token", &first)])).await.text;
    assert!(page.contains("First is ready") && page.contains(&format!("signed in as {BOSS}")));
    assert!(page.contains(&format!(r#"value="{FOUNDER}""#)));

    let link = format!("/app/email-verification/confirm?token={second}");
    let page = browser.get(&link).await;
    assert!(page.text.contains("This company is not registered yet"));
    let login = browser.submit("verification/reopen", &page.form("verification/reopen")).await;
    let signed_in = browser.log_in_with(login.form("login/request").with("email", FOUNDER)).await;
    assert!(browser.follow(signed_in).await.text.contains(r#"value="Second""#));
    browser.post("signed-in/register", &application("Second", "")).await;
    assert_eq!(server.count(company::Entity).await, 4);
    assert!(browser.get(&link).await.text.contains("This link was already used"));
}

#[tokio::test]
async fn a_registration_can_be_corrected_after_sending_and_from_its_link() {
    let server = Server::start().await;
    let mut browser = server.browser();
    let sent = browser.submit("register", &application("Acmme", FOUNDER)).await;
    assert!(sent.text.contains("Correct the details"));
    let token = fields([("token", &server.mail().await.token())]);
    let pages = [
        browser.get("/app/register").await,
        server.browser().submit("verification/reopen", &token).await,
    ];
    for page in pages {
        for kept in [r#"value="Acmme""#, r#"value="QC" selected"#, r#"value="net-30" selected"#] {
            assert!(page.text.contains(kept), "{kept}");
        }
    }
}

#[tokio::test]
async fn a_closed_invitation_says_so_to_someone_who_is_not_signed_in() {
    let server = Server::with_companies().await;
    let offer = fields([("company", "acme"), ("email", FOUNDER), ("role", "company_admin")]);
    server.signed_in(BOSS).await.post("signed-in/invitation/send", &offer).await;
    let mail = server.mail().await;
    let path = format!("/app/invitations/{}", mail.link().rsplit('/').next().unwrap());
    assert!(server.browser().get(&path).await.location().starts_with("/app/login"));
    server.clock.advance(168 * HOUR);
    let page = server.browser().get(&path).await;
    assert!(page.status == 410 && page.text.contains("Ask the person who invited you"));
}
