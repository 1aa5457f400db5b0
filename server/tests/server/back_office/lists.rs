//! Search, bulk actions and the list of locks.

use std::time::Duration;

use testkit::{PORTAL_ADMIN, SOUTH_BUYER, application, fields};

use crate::client::Server;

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
