//! Who gets tokens, and who loses them.

use accounts::{
    admin::manage::{self, Action},
    companies::status,
    profile,
};
use entity::{company::Status, oidc_grant, user};
use testkit::{
    BOSS, MOBILE, NORTH_BUYER, PORTAL_ADMIN, RIVAL, Receiver, SOUTH_BUYER, application, fields,
    texting, without_send_limits,
};

use super::app::{ANYONE, App, SILENT};
use crate::client::Server;

async fn set_acme(server: &Server, to: Status) {
    status::set(&server.portal, &server.in_acme(PORTAL_ADMIN).await, to).await.unwrap();
}

#[tokio::test]
async fn a_disabled_deleted_or_erased_user_gets_no_code_token_or_refresh() {
    let server = Server::with_companies().await;
    let (app, admin) = (App::register(&server, &[ANYONE]).await, server.portal_admin().await);
    for (email, action, undo) in [
        (NORTH_BUYER, Action::Disable, Some(Action::Enable)),
        (NORTH_BUYER, Action::Delete, Some(Action::Restore)),
        (SOUTH_BUYER, Action::Erase, None),
    ] {
        let ((mut browser, tokens), id) = (app.session(email).await, server.user(email).await.id);
        let code = app.code(&mut browser, &[]).await;
        manage::apply(&server.portal, &admin, id, action).await.unwrap();
        assert!(!app.accepts(&tokens).await, "{action}");
        app.redeem(&code, &[]).await.assert_refused(400, "invalid_grant");
        assert_eq!(app.error(&mut browser, &[SILENT]).await, "login_required");
        if let Some(undo) = undo {
            manage::apply(&server.portal, &admin, id, undo).await.unwrap();
            assert!(!app.accepts(&tokens).await, "{undo}");
        }
        server.mails().await;
    }
    assert_eq!(server.count(oidc_grant::Entity).await, 0);

    // The refusal does not rely on the grants having been deleted.
    let (_, tokens) = app.session(BOSS).await;
    server.set_now(BOSS, user::Column::DisabledAt).await;
    assert!(!app.accepts(&tokens).await);
}

#[tokio::test]
async fn a_suspended_company_s_buyer_gets_nothing_even_where_anyone_is_admitted() {
    let server = Server::with_companies().await;
    server.members(&format!("{SOUTH_BUYER},Rival,buyer,Abroad")).await;
    server.mails().await;
    for app in [App::register(&server, &[]).await, App::register(&server, &[ANYONE]).await] {
        let (mut browser, tokens) = app.session(NORTH_BUYER).await;
        let (mut in_both, kept) = app.session(SOUTH_BUYER).await;
        let code = app.code(&mut browser, &[]).await;
        set_acme(&server, Status::Suspended).await;

        assert!(!app.accepts(&tokens).await);
        app.redeem(&code, &[]).await.assert_refused(400, "invalid_grant");
        assert_eq!(app.error(&mut browser, &[SILENT]).await, "access_denied");
        let page = app.authorize(&mut browser, &[]).await;
        page.assert_page(403, "is suspended");
        assert!(page.text.contains("callback?error=access_denied"));

        assert!(app.accepts(&kept).await);
        let other = app.tokens(&mut in_both, &[("scope", "openid companies")]).await;
        let companies = app.claims(&other).await["companies"].as_array().unwrap().clone();
        assert_eq!(companies.iter().map(|it| &it["slug"]).collect::<Vec<_>>(), ["rival"]);

        set_acme(&server, Status::Active).await;
        assert!(app.accepts(&app.tokens(&mut browser, &[SILENT]).await).await);
    }
}

#[tokio::test]
async fn someone_who_loses_their_company_stays_only_where_anyone_is_admitted() {
    let server = Server::with_companies().await;
    let (app, open) = (App::register(&server, &[]).await, App::register(&server, &[ANYONE]).await);
    for email in [NORTH_BUYER, BOSS] {
        let (mut browser, tokens) = app.session(email).await;
        let retail = open.tokens(&mut browser, &[]).await;
        if email == BOSS {
            set_acme(&server, Status::Archived).await;
        } else {
            browser.post("signed-in/member/leave", &fields([("company", "acme")])).await;
        }
        server.mails().await;
        assert!(!app.accepts(&tokens).await && open.accepts(&retail).await, "{email}");
        app.authorize(&mut browser, &[]).await.assert_page(403, "does not belong to an approved");
    }
}

#[tokio::test]
async fn staff_get_no_code_even_while_viewing_as_a_buyer_but_can_make_way() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[ANYONE]).await;
    let mut browser = server.signed_in(PORTAL_ADMIN).await;
    app.authorize(&mut browser, &[]).await.assert_page(403, "which is a staff account");

    let buyer = server.user(NORTH_BUYER).await.id.to_string();
    let view = fields([("company", "acme"), ("id", &buyer)]);
    browser.post("signed-in/view-as/start", &view).await;
    assert_eq!(browser.get("/app/acme").await.status, 200);
    for hint in ["", NORTH_BUYER] {
        assert_eq!(
            app.error(&mut browser, &[SILENT, ("login_hint", hint)]).await,
            "login_required"
        );
    }
    let mut page = app.authorize(&mut browser, &[]).await;
    page.assert_page(403, "which is a staff account");
    // The header has a form that signs out too.
    page.text = page.text.split_once("<main").unwrap().1.to_owned();
    let switch = page.form("signed-in/sign-out");
    browser.get(switch.get("next")).await.assert_page(403, "which is a staff account");
    assert_eq!(server.count(oidc_grant::Entity).await, 0);

    let login = browser.submit("signed-in/sign-out", &switch).await;
    let back = browser.log_in_at(&server, &login, RIVAL).await;
    assert_eq!(app.claims_after(&back).await["email"], RIVAL);
}

#[tokio::test]
async fn an_address_is_asserted_only_once_its_owner_has_confirmed_it() {
    const APPLICANT: &str = "applicant@example.com";
    const MOVED: &str = "moved@example.com";
    let server = Server::with_companies().await;
    let app = App::register(&server, &[ANYONE]).await;
    server.apply(&application("Pending", APPLICANT)).await;
    let mut browser = server.signed_in(APPLICANT).await;
    assert_eq!(app.error(&mut browser, &[SILENT]).await, "interaction_required");
    assert_eq!(browser.get(&app.url(&[])).await.location(), "/app/email-verification/prompt");
    assert_eq!(server.count(oidc_grant::Entity).await, 0);

    let (_, tokens) = app.session(BOSS).await;
    let (boss, change) = (server.identity(BOSS).await, fields([("email", MOVED)]));
    profile::request_email_change(&server.portal, &boss, &change.parse()).await.unwrap();
    let link = fields([("token", &server.mail().await.token())]);
    let before = app.claims(&app.refresh(&tokens).await.tokens()).await;
    assert_eq!(before["email"], BOSS);

    server.browser().post("verification/address", &link).await;
    server.mails().await;
    let after = app.claims(&app.session(MOVED).await.1).await;
    assert!(after["email"] == MOVED && after["sub"] == before["sub"]);
}

#[tokio::test]
async fn someone_who_signs_up_by_text_completes_their_profile_and_has_no_e_mail_claim() {
    let gateway = Receiver::start().await;
    let server = Server::with("", |config| {
        texting(config, &gateway);
        without_send_limits(config);
        config.sms.signup = true;
    })
    .await;
    let (app, mut browser) = (App::register(&server, &[ANYONE]).await, server.browser());
    let page = app.authorize(&mut browser, &[("scope", "openid phone")]).await;
    let form = fields([("mobile", MOBILE), ("next", page.form("login/request").get("next"))]);
    browser.post("login/request", &form).await;
    let proof = form.with("code", gateway.text(&server).await.code());
    let profile = browser.submit_here("login/verify", &proof).await.form("profile/complete");
    assert_eq!(app.error(&mut browser, &[SILENT]).await, "interaction_required");

    let profile = profile.with("first_name", "A").with("last_name", "B");
    let claims = app.claims_after(&browser.submit_here("profile/complete", &profile).await).await;
    assert!(claims["phone_number"] == MOBILE && claims.get("email").is_none());
    app.authorize(&mut browser, &[]).await.assert_page(403, "needs your e-mail address");
}

#[tokio::test]
async fn an_erased_user_s_sub_is_not_given_to_the_next_owner_of_the_address() {
    let server = Server::with_companies().await;
    let app = App::register(&server, &[]).await;
    let (_, old) = app.session(NORTH_BUYER).await;
    let (admin, id) = (server.portal_admin().await, server.user(NORTH_BUYER).await.id);
    manage::apply(&server.portal, &admin, id, Action::Erase).await.unwrap();
    server.mails().await;
    server.company("Newco", NORTH_BUYER).await;
    server.mails().await;

    let (_, new) = app.session(NORTH_BUYER).await;
    let (before, after) = (app.claims(&old).await, app.claims(&new).await);
    assert!(before["email"] == after["email"] && before["sub"] != after["sub"]);
    assert!(!app.accepts(&old).await);
}
