//! The merchant's team at work in the admin panel, without JavaScript.

use std::time::Duration;

use serde_json::json;
use testkit::{
    BOSS, MINUTE, NORTH_BUYER, PORTAL_ADMIN, SOUTH_BUYER, application, fields, without_send_limits,
};

use crate::client::{Server, send};

const REP: &str = "rep@portal.example";

async fn with_rep() -> Server {
    let server = Server::with_companies().await;
    server.staff(REP, "rep").await;
    server.set_rep("acme", REP).await;
    server
}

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
    let server = with_rep().await;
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
async fn the_company_page_keeps_notes_tags_and_the_reason_from_members() {
    let server = Server::with_companies().await;
    let (mut staff, mut boss, acme) = (
        server.signed_in(PORTAL_ADMIN).await,
        server.signed_in(BOSS).await,
        fields([("company", "acme")]),
    );
    let old_form =
        staff.get("/admin/companies/acme/account").await.form("signed-in/company/account");
    staff
        .post(
            "signed-in/company/account",
            &acme.clone().with("account_number", "A-1").with("tags", "secret-tag"),
        )
        .await;
    assert!(
        staff
            .submit("signed-in/company/account", &old_form.with("account_number", "B-2"))
            .await
            .text
            .contains("A-1")
    );
    let taken = staff
        .post_hydrated(
            "signed-in/company/account",
            &fields([("company", "rival"), ("account_number", "a-1")]),
        )
        .await;
    assert!(taken.text.contains("Another company has this account number"));
    staff.post("signed-in/note/add", &acme.clone().with("text", "<b>secret-note</b>")).await;
    let terms = staff
        .submit("signed-in/company/terms", &acme.clone().with("payment_terms_id", "net-60"))
        .await;
    assert!(
        terms.text.contains("The terms of 2 locations are changed")
            && terms.text.contains("&lt;b&gt;secret-note")
    );

    let page = staff
        .submit("signed-in/company/suspend", &acme.clone().with("reason", "secret-reason"))
        .await
        .text;
    assert!(
        page.contains("Nobody is mailed")
            && page.contains("Reason: secret-reason")
            && server.mails().await.is_empty()
    );
    staff.post("signed-in/company/status", &acme.clone().with("status", "active")).await;
    let record = send(
        server
            .get(&format!("/api/v1/companies/{}", server.company_named("Acme").await.id))
            .bearer_auth(server.token(BOSS).await.expose()),
    )
    .await;
    for text in [
        boss.get("/app/acme/activity").await.text,
        boss.get("/app/acme/details").await.text,
        record.text,
    ] {
        assert!(text.contains("A-1") && !text.contains("secret-") && !text.contains("Note added"));
    }
    staff
        .post(
            "signed-in/company/suspend",
            &acme.with("reason", "Unpaid invoices").with("notify", "true"),
        )
        .await;
    let mail = server.mail().await;
    assert!(mail.recipients == [BOSS] && mail.html.contains("Unpaid invoices"));
}

#[tokio::test]
async fn one_search_finds_by_phone_city_and_postal_code_as_people_type_them() {
    let server = Server::with_companies().await;
    let token = server
        .apply(&application("Newco", "n@newco.example").with("mobile_number", "+44 7400 123456"))
        .await;
    server.browser().post("verification/confirm", &fields([("token", &token)])).await;
    server.apply(&application("Waiting", "w@example.com")).await;
    let admin = server.portal_admin().await;
    for (query, counts) in [
        ("montreal", [1, 0, 1]),
        ("h2x1y4", [1, 0, 1]),
        ("H2X 1Y4", [1, 0, 1]),
        ("07400 123456", [0, 1, 0]),
        ("+44 (0)7400-123456", [0, 1, 0]),
        ("newco", [1, 1, 0]),
        ("%", [0, 0, 0]),
    ] {
        let found =
            service::search::everything(&server.portal, &admin, &fields([("q", query)]).parse())
                .await
                .unwrap();
        assert_eq!(
            [found.companies.len(), found.users.len(), found.registrations.len()],
            counts,
            "{query}"
        );
    }
}

#[tokio::test]
async fn a_bulk_action_says_what_it_did_and_what_it_left() {
    let server = Server::with_companies().await;
    let mut staff = server.signed_in(PORTAL_ADMIN).await;
    staff
        .post("signed-in/company/status", &fields([("company", "rival"), ("status", "suspended")]))
        .await;
    let list = staff.get("/admin/companies?sort=name").await;
    assert!(list.text.contains("2 results") && list.text.contains(r#"aria-sort="ascending""#));
    let shown = format!(
        "{}+{}",
        server.company_named("Acme").await.id,
        server.company_named("Rival").await.id
    );
    let short = staff.get(&format!("/admin/bulk?act=suspend&all=true&shown={shown}")).await;
    let form = staff.get(short.location()).await.form("signed-in/admin/bulk");
    let mailed = form.clone().with("reason", "Overdue").with("notify", "true");
    let page = staff.submit("signed-in/admin/bulk", &mailed).await.text;
    let said = "Done for 1 row. The reason is on its way to 1 admin. Rival was left as it is: The action does not apply";
    assert!(page.contains(said), "{page}");
    let mistyped = form.clone().with("act", "remove_tags").with("tags", "Kye");
    assert!(
        staff.submit("signed-in/admin/bulk", &mistyped).await.text.contains("Nothing was changed.")
    );

    let tags = form.with("act", "add_tags").with("tags", "Key, Export");
    staff.post("signed-in/admin/bulk", &tags).await;
    for (query, rows) in [("tag=key", 2), ("tag=ke", 0), ("rep=none", 2), ("to=2001-01-01", 0)] {
        assert_eq!(
            staff.get(&format!("/admin/companies.csv?{query}")).await.text.lines().count() - 1,
            rows,
            "{query}"
        );
    }
}

#[tokio::test]
async fn the_locked_address_is_one_click_from_the_dashboard() {
    let server = Server::with_companies().await;
    let wrong = fields([
        ("email", SOUTH_BUYER),
        ("code", testkit::other_than(&server.code(SOUTH_BUYER).await)),
    ]);
    for _ in 0..5 {
        server.api("auth/verify-otp", &wrong).await;
    }
    // Later mistakes of other people must not push it out of the list.
    server.clock.advance(Duration::from_secs(1));
    for number in 0..210 {
        let email = format!("typist{number}@example.com");
        server.api("auth/verify-otp", &wrong.clone().with("email", email)).await;
    }
    let mut staff = server.signed_in(PORTAL_ADMIN).await;
    assert!(staff.get("/admin").await.text.contains(r#"href="/admin/locks">1 address is locked"#));
    assert!(
        staff
            .get("/admin/locks")
            .await
            .text
            .contains(&format!("/admin/users/{}", server.user(SOUTH_BUYER).await.id))
    );
}

#[tokio::test]
async fn a_settings_form_in_a_second_tab_saves_only_what_was_changed_in_it() {
    let server = Server::with_companies().await;
    let mut owner = server.signed_in(PORTAL_ADMIN).await;
    let shown = fields([
        ("_shown_time_zone", "UTC"),
        ("time_zone", "UTC"),
        ("_shown_shop_url", ""),
        ("shop_url", ""),
    ]);
    owner
        .post("signed-in/admin/settings/save", &shown.clone().with("time_zone", "Europe/Paris"))
        .await;
    owner.post("signed-in/admin/settings/save", &shown.with("shop_url", "shop.example")).await;
    let settings = server.portal.settings();
    assert_eq!(
        (settings.time_zone.to_string().as_str(), settings.shop_url.as_deref()),
        ("Europe/Paris", Some("https://shop.example/"))
    );

    owner.post("signed-in/admin/settings/test-mail", &fields([])).await;
    assert_eq!(server.mail().await.recipients, [PORTAL_ADMIN]);
    assert!(owner.get("/admin/settings").await.text.contains("accepted the test mail"));
    server.clock.advance(11 * MINUTE);
    let stale = owner
        .post_hydrated(
            "signed-in/admin/settings/save",
            &fields([("methods.company.password", "false")]),
        )
        .await;
    assert!(stale.status == 409 && server.portal.settings().methods.company.password);
}

#[tokio::test]
async fn a_store_is_connected_imported_and_disconnected_in_the_panel() {
    let (server, store) = (Server::with_companies().await, store_double::Store::start().await);
    let mut owner = server.signed_in(PORTAL_ADMIN).await;
    let form = fields([
        ("store_url", &store.url()),
        ("client_id", store_double::CLIENT_ID),
        ("client_secret", store_double::CLIENT_SECRET),
        ("_page", "/admin/shopify/connect"),
    ]);
    for (field, value, error) in [
        ("client_secret", "mistyped", "does not accept"),
        ("store_url", "example.com", "myshopify.com address"),
    ] {
        let page = owner
            .submit("signed-in/admin/shopify/connect", &form.clone().with(field, value))
            .await
            .text;
        assert!(
            page.contains(error)
                && !page.contains("mistyped")
                && !page.contains(store_double::CLIENT_SECRET),
            "{page}"
        );
    }
    assert!(
        owner.submit("signed-in/admin/shopify/connect", &form).await.text.contains("is connected")
    );
    server.settle_syncs().await;
    assert!(owner.get("/admin/companies/acme").await.text.contains("Yes. The company is active"));
    assert!(!owner.get("/admin/shopify/connect").await.text.contains(store_double::CLIENT_SECRET));
    let stored = <entity::installation::Entity as sea_orm::EntityTrait>::find()
        .all(&server.db)
        .await
        .unwrap();
    assert!(
        stored
            .iter()
            .all(|it| !String::from_utf8_lossy(&it.value).contains(store_double::CLIENT_SECRET))
    );

    owner.post("signed-in/admin/shopify/import", &fields([])).await;
    server.settle().await;
    assert!(owner.get("/admin/shopify").await.text.contains("New companies: 0. Here already: 2."));
    let server = Server::serving(server.into_world().restarted(|_| {}).await, "").await;
    assert!(accounts::shop::connected(&server.portal).is_some());
    server
        .signed_in(PORTAL_ADMIN)
        .await
        .post("signed-in/admin/shopify/disconnect", &fields([]))
        .await;
    assert!(accounts::shop::connected(&server.portal).is_none());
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

#[tokio::test]
async fn switching_mailed_codes_off_leaves_texted_codes_as_they_are_shown() {
    let server = Server::with_companies().await;
    let form = fields([
        ("_shown_methods.company.code", "true"),
        ("methods.company.code", "false"),
        ("_shown_methods.company.mobile", "true"),
        ("methods.company.mobile", "true"),
    ]);
    server.signed_in(PORTAL_ADMIN).await.post("signed-in/admin/settings/save", &form).await;
    let methods = server.portal.settings().methods.company;
    assert!(!methods.code && methods.takes_mobile());
}

#[tokio::test]
async fn all_matches_of_a_search_include_archived_companies() {
    let server = Server::with_companies().await;
    let rows: Vec<String> =
        (0..11).map(|it| format!("a{it}@mill.example,Mill {it},company_admin,Dock,A,B")).collect();
    server.members(&rows.join("\n")).await;
    let mut staff = server.signed_in(PORTAL_ADMIN).await;
    staff
        .post("signed-in/company/status", &fields([("company", "mill-0"), ("status", "archived")]))
        .await;
    let found = staff.get("/admin/search?q=mill").await.text;
    assert!(found.contains("/admin/companies?q=mill&amp;status=any"));
    assert!(staff.get("/admin/companies?q=mill").await.text.contains("10 results"));
    assert!(staff.get("/admin/companies?q=mill&status=any").await.text.contains("11 results"));
    assert_eq!(staff.get("/admin/registrations?stage=any").await.status, 200);
}
