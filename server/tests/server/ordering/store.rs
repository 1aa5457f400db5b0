//! With a store: who gets a link into it, and what a missing scope withholds.

use entity::order;
use reqwest::Url;
use sea_orm::EntityTrait;
use serde_json::json;
use store_double::Store;
use testkit::{
    BOSS, MANAGER, NORTH_BUYER, ORDER_SCOPES, PORTAL_ADMIN, RIVAL, SOUTH_BUYER, World, fields,
    order_of,
};

use super::{
    Api,
    seed::{self, FINANCE},
    words,
};
use crate::client::{Answer, Server, send};

/// The store has one unpaid order of 25 dollars, which North's buyer has placed.
async fn connected(without_scope: &str) -> (Server, Store) {
    let scopes: Vec<_> = ORDER_SCOPES.into_iter().filter(|it| *it != without_scope).collect();
    let (world, store) = World::with_scopes(&scopes).await;
    let server = Server::serving(world, "").await;
    server.populate().await;
    seed::finance(&server).await;
    server.settle_orders().await;
    store.check_out(order_of(&store, NORTH_BUYER, "North", 2500));
    server.hear(store.take_webhooks()).await;
    server.settle_orders().await;
    (server, store)
}

/// The paths that order for North, order again, and pay.
async fn ways_in(server: &Server) -> [String; 3] {
    let order = order::Entity::find().one(&server.db).await.unwrap().unwrap().id;
    let north = server.location_id("North").await;
    [
        format!("order?location={north}"),
        format!("orders/{order}/again"),
        format!("orders/{order}/pay"),
    ]
    .map(|path| format!("/app/acme/{path}"))
}

/// 303 leads into the store. Any other answer must not even name it.
fn status(answer: &Answer, store: &Store) -> u16 {
    let is_in_store = answer.location().starts_with("http");
    assert_eq!(answer.status == 303, is_in_store, "{answer:?}");
    assert!(!answer.text.contains(&store.url()) && answer.header("refresh").is_empty());
    answer.status
}

#[tokio::test(flavor = "multi_thread")]
async fn only_a_member_who_may_is_led_into_the_store() {
    let (server, store) = Box::pin(connected("")).await;
    let paths = ways_in(&server).await;
    for (reader, expected) in [
        (NORTH_BUYER, [303, 303, 303]),
        (MANAGER, [303, 303, 303]),
        (BOSS, [303, 303, 303]),
        (FINANCE, [200, 200, 303]),
        (SOUTH_BUYER, [200, 404, 404]),
        (RIVAL, [404, 404, 404]),
        (PORTAL_ADMIN, [403, 403, 403]),
    ] {
        let mut browser = server.signed_in(reader).await;
        for (path, expected) in paths.iter().zip(expected) {
            assert_eq!(status(&browser.get(path).await, &store), expected, "{reader} {path}");
        }
    }
    let mut finance = server.signed_in(FINANCE).await;
    assert!(words(&finance.get(&paths[0]).await).contains("cannot order"));
    assert!(!finance.get("/app/acme").await.text.contains("/app/acme/order\""));
}

#[tokio::test(flavor = "multi_thread")]
async fn the_link_names_the_buyer_their_location_and_the_products_to_order_again() {
    let (server, store) = Box::pin(connected("")).await;
    let (mut buyer, [_, again, _]) = (server.signed_in(NORTH_BUYER).await, ways_in(&server).await);
    let north = order_of(&store, NORTH_BUYER, "North", 0).location_id.unwrap();
    let parameter = |url: &Url, name: &str| {
        url.query_pairs().find(|(key, _)| key == name).unwrap().1.into_owned()
    };
    for (path, page) in [("/app/acme/order", "/"), (&again, "/cart/7:1?storefront=true")] {
        let login = Url::parse(buyer.get(path).await.location()).unwrap();
        assert!(login.as_str().starts_with(&store.url()), "{login}");
        assert_eq!(parameter(&login, "login_hint"), NORTH_BUYER);
        let select = login.join(&parameter(&login, "return_to")).unwrap();
        assert_eq!(parameter(&select, "location_id"), north.rsplit('/').next().unwrap());
        assert_eq!(parameter(&select, "return_to"), page);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn staff_who_view_as_a_member_get_no_link_and_set_no_budget() {
    let (server, store) = Box::pin(connected("")).await;
    let (mut staff, paths) = (server.signed_in(PORTAL_ADMIN).await, ways_in(&server).await);
    let start = fields([("company", "acme"), ("id", &server.user(BOSS).await.id.to_string())]);
    staff.post("signed-in/view-as/start", &start).await;
    for (path, expected) in paths.iter().zip([200, 200, 403]) {
        assert_eq!(status(&staff.get(path).await, &store), expected, "{path}");
    }
    let order = staff.get(paths[2].trim_end_matches("/pay")).await;
    assert!(words(&order).contains("Flour") && !order.text.contains(&paths[2]));

    let north = server.location_id("North").await.to_string();
    let budget = start.with("id", north).with("period", "monthly").with("amount", "5");
    assert_eq!(staff.post_hydrated("signed-in/company/budget/set", &budget).await.status, 409);
    assert_eq!(server.count(entity::budget::Entity).await, 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_suspended_company_is_told_so_and_only_staff_still_see_its_orders() {
    let (server, store) = Box::pin(connected("")).await;
    let (mut boss, own) = (server.signed_in(BOSS).await, Api::as_user(&server, BOSS).await);
    let key = Api::with_key(&server, "manager").await;
    assert_eq!(send(key.request(reqwest::Method::POST, "suspend")).await.status, 200);

    let pages = ["orders", "balance", "balance/statement", "balance/statement.csv", "budgets"];
    let pages = pages.map(|it| format!("/app/acme/{it}"));
    for path in ways_in(&server).await.iter().chain(&pages) {
        let page = boss.get(path).await;
        assert_eq!(status(&page, &store), 403, "{path}");
        assert!(page.text.contains("suspended") && !page.text.contains("25.00"), "{path}");
    }
    for path in ["orders", "balance", "budgets"] {
        assert_eq!(own.get(path).await.json()["error"]["code"], "suspended");
    }
    assert_eq!(key.read("balance").await["totals"][0]["open"]["amount"], "25.00");
    let mut staff = server.signed_in(PORTAL_ADMIN).await;
    assert!(words(&staff.get("/admin/companies/acme/orders").await).contains("#1001"));
}

#[tokio::test(flavor = "multi_thread")]
async fn without_a_scope_there_is_no_balance_but_a_reason() {
    for (scope, reason, orders_status) in [
        ("read_orders", "does not share its orders", 409),
        ("read_all_orders", "only its last 60 days", 200),
        ("read_payment_terms", "when payments are due", 200),
    ] {
        let (server, _store) = Box::pin(connected(scope)).await;
        let api = Api::with_key(&server, "manager").await;
        let balance = api.get("balance").await;
        assert_eq!((balance.status, &balance.json()["error"]["code"]), (409, &json!("conflict")));
        assert!(balance.text.contains(reason), "{balance:?}");
        assert_eq!(api.get("orders").await.status, orders_status, "{scope}");
        let limit =
            api.put("credit-limit", json!({ "amount": "1", "currency": "USD" })).await.json();
        assert_eq!([&limit["used"], &limit["is_holding"]], [&json!(null), &json!(false)]);

        for (reader, home) in [(BOSS, "/app/acme"), (PORTAL_ADMIN, "/admin/companies/acme")] {
            let mut browser = server.signed_in(reader).await;
            for path in ["balance", "balance/statement"] {
                let page = words(&browser.get(&format!("{home}/{path}")).await);
                assert!(page.contains(reason) && !page.contains("25.00"), "{page}");
                assert_eq!(page.contains(scope), reader == PORTAL_ADMIN, "{page}");
            }
            assert_eq!(browser.get(&format!("{home}/balance/statement.csv")).await.status, 409);
        }
    }
}
