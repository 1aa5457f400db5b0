//! Whose orders each reader is shown, and which ones their figures add up.

use serde_json::json;
use testkit::{BOSS, MANAGER, NORTH_BUYER, PORTAL_ADMIN, SOUTH_BUYER, fields};

use super::{
    Api,
    seed::{self, FINANCE, ORDERS, SOUTH_FINANCE},
    words,
};
use crate::client::{Browser, Server};

const ALL: &str = "#N1 #N2 #N3 #N4 #N5 #S1 #S2 #S3 #U1";

/// Each reader, the orders that they see, and their open balance in US dollars.
const READERS: [(&str, &str, Option<&str>); 7] = [
    (NORTH_BUYER, "#N1 #N3 #N4", None),
    (SOUTH_BUYER, "#S2 #S3", None),
    (MANAGER, "#N1 #N2 #N3 #N4 #N5 #S1", Some("274.80")),
    (SOUTH_FINANCE, "#S1 #S2 #S3", Some("1,201.20")),
    (FINANCE, ALL, Some("3,076.00")),
    (BOSS, ALL, Some("3,076.00")),
    (PORTAL_ADMIN, ALL, Some("3,076.00")),
];

fn home(reader: &str) -> &'static str {
    if reader == PORTAL_ADMIN { "/admin/companies/acme" } else { "/app/acme" }
}

/// The names of the orders that occur in the text, sorted.
fn named_in(text: &str) -> String {
    let mut names: Vec<_> =
        ORDERS.iter().map(|it| it.name).filter(|it| text.contains(it)).collect();
    names.sort_unstable();
    names.join(" ")
}

async fn check_pages(
    server: &Server,
    browser: &mut Browser<'_>,
    (reader, seen, open): (&str, &str, Option<&str>),
) {
    let home = home(reader);
    assert_eq!(named_in(&browser.get(&format!("{home}/orders")).await.text), seen, "{reader}");
    for name in ORDERS.map(|it| it.name) {
        let page = browser.get(&format!("{home}/orders/{}", seed::id_of(server, name).await)).await;
        let expected = if seen.contains(name) { (200, name) } else { (404, "") };
        assert_eq!((page.status, named_in(&page.text).as_str()), expected, "{reader}");
    }
    let overview = words(&browser.get(home).await);
    let recent = named_in(&overview);
    assert!(!recent.is_empty() && recent.split(' ').all(|it| seen.contains(it)), "{reader}");
    let balance = format!("{home}/balance");
    if let Some(open) = open {
        let statement = words(&browser.get(&format!("{balance}/statement")).await);
        for page in [overview, words(&browser.get(&balance).await), statement] {
            assert!(page.contains(open), "{reader}: {page}");
        }
    } else {
        assert!(!browser.get(home).await.text.contains(&balance), "{reader}");
        assert_eq!(browser.get(&balance).await.status, 403, "{reader}");
    }
}

#[tokio::test]
async fn each_reader_gets_their_orders_and_their_balance_on_the_pages() {
    let server = seed::server().await;
    for row in READERS {
        check_pages(&server, &mut server.signed_in(row.0).await, row).await;
    }
}

#[tokio::test]
async fn staff_who_view_as_a_member_see_no_more_than_that_member() {
    let server = seed::server().await;
    let mut staff = server.signed_in(PORTAL_ADMIN).await;
    for row in READERS.into_iter().filter(|row| row.0 != PORTAL_ADMIN) {
        let start = fields([("company", "acme"), ("id", &server.user(row.0).await.id.to_string())]);
        assert_eq!(staff.post("signed-in/view-as/start", &start).await.status, 303);
        check_pages(&server, &mut staff, row).await;
    }
}

#[tokio::test]
async fn each_reader_gets_the_same_through_the_api() {
    let server = seed::server().await;
    for (reader, seen, open) in READERS {
        let api = Api::as_user(&server, reader).await;
        assert_eq!(named_in(&api.get("orders").await.text), seen, "{reader}");
        for name in ORDERS.map(|it| it.name) {
            let order = api.get(&format!("orders/{}", seed::id_of(&server, name).await)).await;
            assert_eq!(
                order.status,
                if seen.contains(name) { 200 } else { 404 },
                "{reader} {name}"
            );
        }
        match open {
            Some(open) => {
                let balance = api.read("balance").await;
                let in_dollars = balance["totals"].as_array().unwrap().last().unwrap();
                let expected = json!({ "amount": open.replace(',', ""), "currency": "USD" });
                assert_eq!(in_dollars["open"], expected, "{reader}");
            }
            None => assert_eq!(api.get("balance").await.status, 403, "{reader}"),
        }
    }
}

/// This catches a hidden order in any count, sum or chart, whatever the page makes of it.
#[tokio::test(flavor = "multi_thread")]
async fn an_order_that_the_reader_may_not_see_changes_nothing_that_they_read() {
    for (reader, seen, open) in READERS {
        let server = Server::with_companies().await;
        seed::begin(&server).await;
        let (visible, hidden): (Vec<_>, Vec<_>) =
            ORDERS.iter().partition(|it| seen.contains(it.name));
        seed::place(&server, visible).await;
        let mut paths =
            ["", "/orders", "/orders?q=%23", "/orders?status=unpaid"].map(String::from).to_vec();
        let mut api_paths = vec!["orders".to_owned(), "budgets".to_owned()];
        // A buyer is shown what their whole location has spent, so they get no budget here.
        if open.is_some() {
            seed::limits(&server).await;
            let own = if reader == MANAGER { "North" } else { "South" };
            let own = server.location_id(own).await;
            paths.extend([format!("/budgets/{own}"), format!("/balance/statement?location={own}")]);
            paths.extend(["/budgets", "/balance", "/balance/statement"].map(String::from));
            api_paths.push("balance".to_owned());
        }
        for location in ["North", "South", "Abroad"] {
            let only = format!("?location={}", server.location_id(location).await);
            paths.push(format!("/orders{only}"));
            api_paths.push(format!("orders{only}"));
        }
        let (mut browser, api) =
            (server.signed_in(reader).await, Api::as_user(&server, reader).await);
        // The first page has notices that are shown only once.
        browser.get(home(reader)).await;
        let mut read_all = async || {
            let mut texts = Vec::new();
            for path in &paths {
                texts.push(words(&browser.get(&format!("{}{path}", home(reader))).await));
            }
            for path in &api_paths {
                texts.push(api.read(path).await.to_string());
            }
            if open.is_some() {
                let export = format!("{}/balance/statement.csv", home(reader));
                texts.push(browser.get(&export).await.text);
            }
            texts
        };
        let before = read_all().await;
        seed::place(&server, hidden).await;
        for (after, before) in read_all().await.iter().zip(&before) {
            assert_eq!(after, before, "{reader}");
        }
    }
}

#[tokio::test]
async fn a_buyer_sees_what_their_own_location_has_spent_and_no_other_limit() {
    let server = seed::server().await;
    seed::limits(&server).await;
    let mut buyer = server.signed_in(NORTH_BUYER).await;
    for path in ["/app/acme", "/app/acme/budgets"] {
        let page = words(&buyer.get(path).await);
        assert!(page.contains("200.20") && !page.contains("400.40"), "{page}");
        assert!(!page.contains("Credit limit") && !page.contains("#N5"), "{page}");
    }
}

#[tokio::test]
async fn the_credit_limit_is_shown_only_to_those_who_see_the_whole_balance() {
    let server = seed::server().await;
    seed::limits(&server).await;
    for (reader, is_shown) in
        [(MANAGER, false), (SOUTH_FINANCE, false), (FINANCE, true), (BOSS, true)]
    {
        let page = words(&server.signed_in(reader).await.get("/app/acme/balance").await);
        let balance = Api::as_user(&server, reader).await.read("balance").await;
        let shown = [page.contains("90,000.00"), !balance["credit_limit"].is_null()];
        assert_eq!(shown, [is_shown; 2], "{reader}");
    }
}

#[tokio::test]
async fn the_statement_of_a_location_that_is_not_the_readers_is_not_found() {
    let server = seed::server().await;
    for (reader, location) in [(MANAGER, "South"), (SOUTH_FINANCE, "North"), (BOSS, "Abroad")] {
        let path =
            format!("/app/acme/balance/statement?location={}", server.location_id(location).await);
        let page = server.signed_in(reader).await.get(&path).await;
        assert_eq!((page.status, named_in(&page.text).as_str()), (404, ""), "{reader}");
    }
}
