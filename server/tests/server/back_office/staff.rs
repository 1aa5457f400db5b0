//! What each kind of staff sees and may do, and personal data.

use accounts::login::link;
use serde_json::json;
use testkit::{BOSS, MINUTE, NORTH_BUYER, PORTAL_ADMIN, application, fields, without_send_limits};

use super::{REP, with_rep};
use crate::client::Server;

#[tokio::test]
async fn staff_are_invited_with_a_role_and_the_last_owner_stays() {
    let server = Server::with_companies().await;
    let mut owner = server.signed_in(PORTAL_ADMIN).await;
    owner
        .post("signed-in/admin/staff/invite", &fields([("email", REP), ("role", "support")]))
        .await;
    let mail = server.mail().await;
    assert!(mail.html.contains("with the role Support"));
    server.browser().post("verification/address", &fields([("token", &mail.token())])).await;
    let mut newcomer = server.signed_in(REP).await;
    assert_eq!(
        [newcomer.get("/admin/users").await.status, newcomer.get("/admin/reports").await.status],
        [200, 403]
    );

    let set_role = async |email, role| {
        fields([("id", &server.user(email).await.id.to_string()), ("role", role)])
    };
    assert_eq!(
        owner
            .post_hydrated("signed-in/admin/staff/role", &set_role(PORTAL_ADMIN, "manager").await)
            .await
            .status,
        409
    );
    owner.post("signed-in/admin/staff/role", &set_role(REP, "manager").await).await;
    assert_eq!(newcomer.get("/admin/reports").await.status, 200);
    assert_eq!(
        newcomer
            .post_hydrated("signed-in/admin/link/issue", &fields([("email", PORTAL_ADMIN)]))
            .await
            .status,
        403
    );
    let take_over =
        set_role(PORTAL_ADMIN, "").await.with("email", "mine@example.com").with("act", "disable");
    for form in ["signed-in/admin/user/change-email", "signed-in/admin/user/act"] {
        assert_eq!(newcomer.post_hydrated(form, &take_over).await.status, 404);
    }
}

#[tokio::test]
async fn a_rep_sees_nothing_of_another_company() {
    let server = Box::pin(with_rep()).await;
    server.members(&format!("{NORTH_BUYER},Rival,buyer,Abroad")).await;
    server.apply(&application("Rival Two", "two@rival.example")).await;
    let (mut rep, shared) = (server.signed_in(REP).await, server.user(NORTH_BUYER).await.id);
    let own = format!("/admin/users/{shared}");
    for path in [
        "/admin/companies",
        "/admin/companies.csv",
        "/admin/users",
        "/admin/users.csv",
        "/admin/activity",
        "/admin/activity.csv",
        "/admin/search?q=a",
        &own,
    ] {
        let text = rep.get(path).await.text.to_lowercase();
        assert!(text.contains("acme") && !text.contains("rival"), "{path}");
    }
    for path in [
        "/admin/users.csv?company=rival",
        "/admin/activity.csv?company=rival",
        "/admin/registrations.csv",
    ] {
        assert_eq!(rep.get(path).await.text.lines().count(), 1, "{path}");
    }
    let figures = service::dashboard::Dashboard::load(
        &server.portal,
        &accounts::access::Admin::check(server.identity(REP).await).unwrap(),
    )
    .await
    .unwrap();
    assert_eq!((figures.companies, figures.users, figures.logins.len()), (1, 4, 0));

    assert!(
        server.signed_in(BOSS).await.get("/app/acme").await.text.contains(&format!("mailto:{REP}"))
    );
    server.set_rep("acme", "").await;
    assert_eq!(rep.get("/admin/companies/acme").await.status, 404);
}

#[tokio::test]
async fn viewing_as_a_buyer_changes_nothing_opens_nothing_else_and_ends() {
    let server = Server::with("", |config| {
        without_send_limits(config);
        config.shop_url = Some("https://shop.example".to_owned().try_into().unwrap());
    })
    .await;
    server.populate().await;
    server.members(&format!("{BOSS},Rival,buyer,Abroad")).await;
    let (mut staff, mut boss) =
        (server.signed_in(PORTAL_ADMIN).await, server.signed_in(BOSS).await);
    let start = fields([("company", "acme"), ("id", &server.user(BOSS).await.id.to_string())]);
    let page = staff.submit("signed-in/view-as/start", &start).await.text;
    assert!(
        page.contains("You are viewing as")
            && page.contains("Welcome, boss")
            && !page.contains("shop.example")
            && !page.contains("Rival")
    );
    assert!(boss.get("/app/acme").await.text.contains("shop.example"));

    let rename = fields([("company", "acme"), ("company_name", "Taken over")]);
    for form in [rename.clone(), rename.clone().with("_page", "/app/acme/details")] {
        assert_eq!(staff.post_hydrated("signed-in/company/rename", &form).await.status, 409);
    }
    for path in ["/app/rival", "/app/companies", "/app/profile", "/auth/forward/acme"] {
        assert_eq!(staff.get(path).await.status, 403, "{path}");
    }
    assert!(!staff.get("/account/security").await.text.contains(BOSS));
    assert!(boss.get("/app/acme/activity").await.text.contains("Began viewing as this person"));
    assert_eq!(staff.get("/admin/activity.csv?kind=view_as_started").await.text.lines().count(), 2);

    server.clock.advance(15 * MINUTE);
    assert_eq!(staff.get("/app/acme").await.status, 409);
    assert_eq!(
        staff
            .post_hydrated("signed-in/company/rename", &rename.with("_page", "/app/acme/details"))
            .await
            .status,
        409
    );
    assert_eq!(
        staff.post("signed-in/view-as/end", &fields([])).await.location(),
        "/admin/companies/acme"
    );
}

#[tokio::test]
async fn a_manager_neither_sees_nor_revokes_a_link_that_signs_staff_in() {
    let server = Server::with_companies().await;
    let (manager, owner) =
        (server.staff("manager@portal.example", "manager").await, server.portal_admin().await);
    let input = fields([("email", PORTAL_ADMIN)]).parse();
    link::issue(&server.portal, &platform::Operator, link::Delivery::Shown, &input).await.unwrap();
    let listed = async |admin| {
        let links = link::admin::list(&server.portal, admin, &fields([]).parse()).unwrap();
        links.page(&server.portal, 1).await.unwrap().rows
    };
    assert!(listed(&manager).await.is_empty());
    let id = listed(&owner).await[0].link.id;
    let revoked = link::admin::revoke(&server.portal, &manager, id).await;
    assert!(matches!(revoked, Err(platform::Error::Forbidden)));

    let data = accounts::personal_data::of_user(
        &server.portal,
        &owner,
        server.user(PORTAL_ADMIN).await.id,
    )
    .await
    .unwrap();
    assert!(!data["sign_in_links"].as_array().unwrap().is_empty());
}

#[tokio::test]
async fn personal_data_has_the_person_and_nobody_else() {
    let server = Server::with_companies().await;
    let mut boss = server.signed_in(BOSS).await;
    boss.post(
        "signed-in/invitation/send",
        &fields([("company", "acme"), ("email", "guest@example.com"), ("role", "company_admin")]),
    )
    .await;
    let own = boss.get("/account/data.json").await;
    assert_eq!(
        (&own.json()["profile"]["email"], &own.json()["memberships"][0]["locations"]),
        (&json!(BOSS), &json!(["North"]))
    );
    assert!(
        own.text.contains("invitation_sent")
            && !own.text.contains("guest@")
            && !own.text.contains("hash")
    );
    assert_eq!(
        server.events().await.last().unwrap().kind,
        entity::event::Kind::PersonalDataExported
    );
}
