//! Creating and changing companies, their locations and their members.

use reqwest::Method;
use serde_json::{Value, json};
use testkit::{BOSS, PORTAL_ADMIN};

use super::{Erp, values};
use crate::client::{Server, send};

fn address(city: &str) -> Value {
    json!({ "first_name": "Goods", "address_1": "1 Quay", "city": city, "country_code": "gb", "postal_code": "bs14rw" })
}

#[tokio::test]
async fn a_company_is_created_changed_and_found_by_its_account_number() {
    let server = Server::with_companies().await;
    let erp = Erp::new(&server, "manager").await;
    let body = json!({ "name": "Newco", "account_number": "c-7", "tags": ["vip"], "location": { "name": "Dock", "shipping_address": address("Bristol"), "payment_terms_id": "net-30" } });
    let created = erp.post("companies", body).await;
    assert_eq!((created.status, &created.json()["tags"]), (201, &json!(["vip"])));
    let path = format!("companies/{}", created.json()["id"].as_str().unwrap());
    assert_eq!(
        erp.get(&format!("{path}/locations")).await["items"][0]["shipping_address"]["postal_code"],
        "BS1 4RW"
    );
    for query in ["account_number=C-7", "q=bristol", "q=bs14rw", "q=vip"] {
        assert_eq!(
            values(&erp.get(&format!("companies?{query}")).await, "name"),
            ["Newco"],
            "{query}"
        );
    }

    let wrong = erp.post("companies", json!({ "name": "acme", "account_number": "C-7", "location": { "shipping_address": address("") } })).await;
    let named: Vec<String> =
        wrong.json()["error"]["fields"].as_object().unwrap().keys().cloned().collect();
    assert_eq!(named, ["account_number", "location.shipping_address.city", "name"]);

    let renamed = erp.patch(&path, json!({ "name": "Newco Ltd", "tags": null })).await.json();
    assert_eq!(
        [&renamed["name"], &renamed["account_number"], &renamed["tags"]],
        [&json!("Newco Ltd"), &json!("c-7"), &json!([])]
    );
    assert_eq!(
        erp.patch(&path, json!({ "account_number": null })).await.json()["account_number"],
        Value::Null
    );
    assert_eq!(erp.patch(&path, json!({ "name": null })).await.status, 422);
    let suspended = send(erp.request(Method::POST, &format!("{path}/suspend"))).await;
    assert_eq!(suspended.json()["status"], "suspended");

    let log =
        server.signed_in(PORTAL_ADMIN).await.get("/admin/activity.csv?company=newco").await.text;
    assert!(
        log.lines().count() > 4 && log.lines().skip(1).all(|line| line.ends_with(",ERP")),
        "{log}"
    );
}

#[tokio::test]
async fn locations_and_members_are_added_changed_and_removed() {
    let server = Server::with_companies().await;
    let erp = Erp::new(&server, "manager").await;
    let path = erp.create("Newco").await;
    let (members, locations) = (format!("{path}/members"), format!("{path}/locations"));
    let member = erp
        .post(
            &members,
            json!({ "email": "new@newco.example", "first_name": "New", "all_locations": true }),
        )
        .await
        .json();
    assert_eq!((&member["role"], &member["status"]), (&json!("buyer"), &json!("unverified")));
    assert_eq!(server.mail().await.recipients, ["new@newco.example"]);
    assert_eq!(erp.post(&members, json!({ "email": "NEW@newco.example" })).await.status, 422);
    assert_eq!(erp.post(&members, json!({ "email": PORTAL_ADMIN })).await.status, 422);

    let west = erp
        .post(&locations, json!({ "name": "West", "billing_address": address("Bath") }))
        .await
        .json();
    assert_eq!(erp.get(&members).await["items"][0]["location_ids"][1], west["id"]);
    let west = format!("{locations}/{}", west["id"].as_str().unwrap());
    let changed = erp.patch(&west, json!({ "shipping_address": address("Wells") })).await.json();
    assert_eq!(
        [&changed["shipping_address"]["city"], &changed["billing_address"]["city"]],
        ["Wells", "Bath"]
    );

    let own = format!("{members}/{}", member["id"].as_str().unwrap());
    let foreign =
        erp.patch(&own, json!({ "location_ids": [server.location_id("Abroad").await] })).await;
    assert!(foreign.json()["error"]["fields"]["location_ids"].is_string());
    let admin =
        erp.patch(&own, json!({ "role": "company_admin", "is_main_contact": true })).await.json();
    assert_eq!(
        (&admin["role"], &admin["first_name"], &admin["is_main_contact"]),
        (&json!("company_admin"), &json!("New"), &json!(true))
    );
    for (gone, status) in [(&west, 204), (&west, 404), (&own, 204), (&own, 404)] {
        assert_eq!(send(erp.request(Method::DELETE, gone)).await.status, status);
    }
}

#[tokio::test]
async fn with_a_store_cleared_terms_end_the_credit_and_an_address_cannot_be_cleared() {
    let (world, _store) = testkit::World::with_store().await;
    let server = Server::serving(world, "").await;
    let erp = Erp::new(&server, "manager").await;
    let location = json!({ "name": "Dock", "shipping_address": address("Bath"), "payment_terms_id": "net-30" });
    let company =
        erp.post("companies", json!({ "name": "Newco", "location": location })).await.json();
    let list = format!("companies/{}/locations", company["id"].as_str().unwrap());
    server.settle_syncs().await;
    let dock = format!("{list}/{}", server.location_id("Dock").await);

    let refused = erp.patch(&dock, json!({ "shipping_address": null })).await.json();
    assert!(refused["error"]["fields"]["shipping_address"].as_str().unwrap().contains("replaced"));
    assert_eq!(erp.patch(&dock, json!({ "payment_terms_id": null })).await.status, 200);
    server.settle_syncs().await;
    assert_eq!(values(&erp.get(&list).await, "payment_terms_id"), ["pay-at-checkout"]);
}

#[tokio::test]
async fn members_see_the_customer_since_date() {
    let server = Server::with_companies().await;
    let path = format!("companies/{}", server.company_named("Acme").await.id);
    let erp = Erp::new(&server, "manager").await;
    erp.patch(&path, json!({ "customer_since": "2019-01-31" })).await;
    let page = server.signed_in(BOSS).await.get("/app/acme").await.text;
    assert!(page.contains("Customer since 31 Jan 2019"), "{page}");
}

#[tokio::test]
async fn the_customer_since_date_is_set_kept_and_cleared() {
    let server = Server::with_companies().await;
    let erp = Erp::new(&server, "manager").await;
    let created = erp.post("companies", json!({ "name": "Newco", "customer_since": "2019-01-31" }));
    let path = format!("companies/{}", created.await.json()["id"].as_str().unwrap());
    for (change, status, stored) in [
        (json!({ "account_number": "7" }), 200, json!("2019-01-31")),
        (json!({ "customer_since": "2019-02-30" }), 422, json!("2019-01-31")),
        (json!({ "customer_since": "2020-02-29" }), 200, json!("2020-02-29")),
        (json!({ "customer_since": null }), 200, Value::Null),
    ] {
        assert_eq!(erp.patch(&path, change).await.status, status);
        assert_eq!(erp.get(&path).await.get("customer_since"), Some(&stored));
    }
}
