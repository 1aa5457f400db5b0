//! What a program gets from the routes for orders, balances and limits.

use reqwest::Method;
use serde_json::{Value, json};
use testkit::{NORTH_BUYER, Posted, Receiver, fields};
use webhooks::endpoints;

use super::{Api, names, seed};
use crate::client::{Answer, Server, send};

const NEWEST_FIRST: [&str; 9] = ["#N5", "#S3", "#S2", "#N4", "#N3", "#U1", "#S1", "#N2", "#N1"];

fn usd(amount: &str) -> Value {
    json!({ "amount": amount, "currency": "USD" })
}

fn refused_fields(answer: &Answer) -> Vec<String> {
    assert_eq!(answer.status, 422, "{answer:?}");
    answer.json()["error"]["fields"].as_object().unwrap().keys().cloned().collect()
}

#[tokio::test]
async fn an_order_has_these_fields_and_alone_also_its_lines() {
    let server = seed::server().await;
    let (api, id) = (Api::with_key(&server, "support").await, seed::id_of(&server, "#N1").await);
    let mut order = json!({
        "id": id, "shopify_id": "invented#N1", "name": "#N1", "po_number": "Autumn-77",
        "status": "placed", "payment_status": "pending", "delivery_status": "fulfilled",
        "location_id": server.location_id("North").await,
        "user_id": server.user(NORTH_BUYER).await.id,
        "total": usd("100.10"), "outstanding": usd("100.10"),
        "due_on": "2029-12-22", "placed_at": "2029-11-22T00:00:00Z",
    });
    assert_eq!(api.read("orders?q=autumn").await, json!({ "items": [order], "next_cursor": null }));

    order["lines"] = json!([{
        "name": "Teapot", "sku": "POT-1", "quantity": 1,
        "unit_price": usd("100.10"), "total": usd("100.10"),
    }]);
    order["tracking"] =
        json!([{ "carrier": "Freight", "number": "F-1", "url": "https://freight.example/F-1" }]);
    assert_eq!(api.read(&format!("orders/{id}")).await, order);
    assert_eq!(api.get("orders/1001").await.status, 404);
}

#[tokio::test]
async fn a_cursor_reaches_every_order_once_although_several_share_a_time() {
    let server = seed::server().await;
    let (api, mut cursor) = (Api::with_key(&server, "manager").await, String::new());
    for expected in NEWEST_FIRST.chunks(2) {
        let page = api.read(&format!("orders?limit=2&cursor={cursor}")).await;
        assert_eq!(names(&page), expected);
        page["next_cursor"].as_str().unwrap_or_default().clone_into(&mut cursor);
    }
    assert_eq!(cursor, "");
}

#[tokio::test]
async fn filters_narrow_the_list_and_a_bad_one_is_named() {
    let server = seed::server().await;
    let (api, south) = (Api::with_key(&server, "manager").await, server.location_id("South").await);
    for (query, expected) in [
        ("q=%23s2", "#S2"),
        ("q=77+AUTUMN", "#N1"),
        ("q=%25", ""),
        ("status=awaiting_review", "#N4"),
        ("status=unpaid", "#N5 #S3 #S2 #U1 #S1 #N1"),
        ("status=overdue", "#N1"),
        ("status=settled", "#N2"),
        ("status=cancelled", "#N3"),
        ("from=2029-12-12&to=2029-12-30", "#S1 #N2"),
        (&format!("location={south}&from=2030-01-01"), "#S3 #S2"),
    ] {
        assert_eq!(api.order_names(query).await.join(" "), expected, "{query}");
    }
    for query in
        ["status=late", "location=South", "from=today", "to=2030-02-30", "cursor=7", "limit=0"]
    {
        let field = query.split_once('=').unwrap().0;
        assert_eq!(refused_fields(&api.get(&format!("orders?{query}")).await), [field]);
    }
    for millis in [i64::MIN, i64::MAX] {
        let found = api.order_names(&format!("cursor={millis}_{south}")).await;
        assert_eq!(found.len(), if millis < 0 { 0 } else { NEWEST_FIRST.len() });
    }
}

#[tokio::test]
async fn the_balance_is_exact_and_keeps_currencies_apart() {
    let server = seed::server().await;
    let owed = |open, overdue, next: Option<(&str, &str)>| {
        json!({
            "open": usd(open), "overdue": usd(overdue),
            "next_due": next.map(|it| usd(it.0)), "next_due_on": next.map(|it| it.1),
        })
    };
    let yen = |amount| json!({ "amount": amount, "currency": "JPY" });
    let in_yen = json!({
        "open": yen("5000"), "overdue": yen("0"),
        "next_due": yen("5000"), "next_due_on": "2030-01-31",
    });
    let (north, south) = (server.location_id("North").await, server.location_id("South").await);
    let soonest = Some(("400.40", "2030-01-11"));
    assert_eq!(
        Api::with_key(&server, "support").await.read("balance").await,
        json!({
            "totals": [in_yen, owed("3076.00", "100.10", soonest)],
            "locations": [
                { "location_id": null, "totals": [owed("1600.00", "0.00", None)] },
                { "location_id": north, "totals": [owed("274.80", "100.10", Some(("200.20", "2030-01-31")))] },
                { "location_id": south, "totals": [in_yen, owed("1201.20", "0.00", soonest)] },
            ],
            "credit_limit": null,
        })
    );
}

#[tokio::test]
async fn a_credit_limit_holds_only_while_the_balance_is_above_it() {
    let server = seed::server().await;
    let api = Api::with_key(&server, "manager").await;
    for (amount, limit, is_holding) in [
        (json!("3076"), "3076.00", false),
        (json!(3075.99), "3075.99", true),
        (json!(0), "0.00", true),
    ] {
        let set = api.put("credit-limit", json!({ "amount": amount })).await;
        let expected =
            json!({ "limit": usd(limit), "used": usd("3076.00"), "is_holding": is_holding });
        assert_eq!((set.status, set.json()), (200, expected.clone()));
        assert_eq!(api.read("balance").await["credit_limit"], expected);
    }
    assert_eq!([api.delete("credit-limit").await, api.delete("credit-limit").await], [204, 404]);
    assert_eq!(api.read("balance").await["credit_limit"], Value::Null);
}

#[tokio::test]
async fn budgets_are_set_listed_and_removed() {
    let server = seed::server().await;
    let (api, mut budgets) = (Api::with_key(&server, "manager").await, Vec::new());
    for (location, spent, is_holding) in [("North", "200.20", false), ("South", "400.40", true)] {
        let id = server.location_id(location).await;
        let body = json!({ "period": "yearly", "amount": "200.2", "currency": "usd", "hold_orders": true });
        let set = api.put(&format!("budgets/{id}"), body).await;
        let expected = json!({
            "location_id": id, "period": "yearly", "limit": usd("200.20"), "spent": usd(spent),
            "hold_orders": true, "is_holding": is_holding,
        });
        assert_eq!((set.status, set.json()), (200, expected.clone()));
        budgets.push(expected);
    }
    let first = api.read("budgets?limit=1").await;
    let cursor = first["next_cursor"].as_str().unwrap();
    let rest = json!({ "items": [budgets[1]], "next_cursor": null });
    assert_eq!(first["items"], json!([budgets[0]]));
    assert_eq!(api.read(&format!("budgets?limit=1&cursor={cursor}")).await, rest);

    let north = format!("budgets/{}", server.location_id("North").await);
    assert_eq!([api.delete(&north).await, api.delete(&north).await], [204, 404]);
    assert_eq!(api.read("budgets").await, rest);
}

#[tokio::test]
async fn a_bad_limit_is_refused_by_field_and_changes_nothing() {
    let server = seed::server().await;
    seed::limits(&server).await;
    let api = Api::with_key(&server, "manager").await;
    let (budget, before) = (
        format!("budgets/{}", server.location_id("North").await),
        [api.read("budgets").await, api.read("balance").await],
    );
    let valid = json!({ "period": "monthly", "amount": "5" });
    let with = |field: &str, value: Value| {
        let mut body = valid.clone();
        body[field] = value;
        body
    };
    for path in [&budget, "credit-limit"] {
        for amount in ["", "-1", "1.005", "1e3", "lots", "99999999999999999999"] {
            let answer = api.put(path, with("amount", amount.into())).await;
            assert_eq!(refused_fields(&answer), ["amount"], "{path} {amount}");
        }
        assert_eq!(refused_fields(&api.put(path, with("amount", usd("5"))).await), ["amount"]);
        assert_eq!(
            refused_fields(&api.put(path, with("currency", "$".into())).await),
            ["currency"]
        );
    }
    for (field, value) in [("amount", "0"), ("period", "weekly"), ("hold_orders", "perhaps")] {
        assert_eq!(refused_fields(&api.put(&budget, with(field, value.into())).await), [field]);
    }
    let foreign = format!("budgets/{}", server.location_id("Abroad").await);
    assert_eq!(
        [api.put(&foreign, valid.clone()).await.status, api.delete(&foreign).await],
        [404; 2]
    );
    assert_eq!([api.read("budgets").await, api.read("balance").await], before);
}

#[tokio::test]
async fn an_amount_means_the_same_in_every_language() {
    let server = seed::server().await;
    let api = Api::with_key(&server, "manager").await;
    for path in [&format!("budgets/{}", server.location_id("North").await), "credit-limit"] {
        let put = async |currency| {
            let body = json!({ "period": "monthly", "amount": "1.250", "currency": currency });
            send(api.request(Method::PUT, path).header("accept-language", "de").json(&body)).await
        };
        assert_eq!(put("KWD").await.json()["limit"]["amount"], "1.250");
        let too_precise = put("USD").await.json();
        assert!(too_precise["error"]["fields"]["amount"].as_str().unwrap().contains("Betrag"));
    }
}

#[tokio::test]
async fn without_a_store_there_are_no_figures_but_a_credit_limit_can_be_set() {
    let server = Server::with_companies().await;
    let api = Api::with_key(&server, "manager").await;
    let body = json!({ "period": "monthly", "amount": "5", "currency": "USD" });
    let north = format!("budgets/{}", server.location_id("North").await);
    let budget = api.put(&north, body.clone()).await;
    for answer in
        [api.get("orders").await, api.get("balance").await, api.get("budgets").await, budget]
    {
        let error = &answer.json()["error"];
        assert_eq!((answer.status, &error["code"]), (409, &json!("conflict")));
        assert!(error["message"].as_str().unwrap().contains("No store is connected"));
    }
    assert_eq!(
        refused_fields(&api.put("credit-limit", json!({ "amount": "5" })).await),
        ["currency"]
    );
    assert_eq!(
        api.put("credit-limit", body).await.json(),
        json!({ "limit": usd("5.00"), "used": null, "is_holding": false })
    );
}

#[tokio::test]
async fn limits_and_holds_are_announced_by_webhook() {
    let (server, receiver) =
        (Server::with("", |it| it.webhooks.allow_private = true).await, Receiver::start().await);
    server.populate().await;
    seed::begin(&server).await;
    seed::place(&server, &seed::ORDERS).await;
    let subscription = fields([("url", &receiver.url), ("topics.company", "true")]);
    endpoints::add(&server.portal, &server.portal_admin().await, &subscription.parse())
        .await
        .unwrap();
    let (api, north) = (Api::with_key(&server, "manager").await, server.location_id("North").await);
    let heard = async |location: &Value| {
        server.settle().await;
        let bodies: Vec<Value> = receiver.take().iter().map(Posted::json).collect();
        assert!(bodies.iter().all(|it| it["data"]["location_id"] == *location), "{bodies:?}");
        let mut types: Vec<_> = bodies.iter().map(|it| it["type"].as_str().unwrap()).collect();
        types.sort_unstable();
        types.join(" ")
    };
    for (path, changed, location) in [
        (&*format!("budgets/{north}"), "company.budget_changed", json!(north)),
        ("credit-limit", "company.credit_limit_changed", Value::Null),
    ] {
        api.put(path, json!({ "period": "monthly", "amount": "1", "hold_orders": true })).await;
        assert_eq!(heard(&location).await, format!("{changed} company.orders_held"));
        api.delete(path).await;
        assert_eq!(heard(&location).await, format!("{changed} company.orders_released"));
    }
}
