//! An ERP at work, with an API key.

use reqwest::Method;
use serde_json::{Value, json};
use testkit::{BOSS, HOUR, MINUTE, NORTH_BUYER, PORTAL_ADMIN, Receiver, application, fields};

use crate::client::{Answer, Server, send};

struct Erp<'a>(&'a Server, String);

impl<'a> Erp<'a> {
    async fn new(server: &'a Server, role: &str) -> Self {
        Self(server, server.api_key(fields([("role", role)])).await)
    }

    fn request(&self, method: Method, path: &str) -> reqwest::RequestBuilder {
        self.0.request(method, &format!("/api/v1/{path}")).bearer_auth(&self.1)
    }

    async fn get(&self, path: &str) -> Value {
        let answer = send(self.request(Method::GET, path)).await;
        assert_eq!(answer.status, 200, "{answer:?}");
        answer.json()
    }

    async fn post(&self, path: &str, body: Value) -> Answer {
        send(self.request(Method::POST, path).json(&body)).await
    }

    async fn patch(&self, path: &str, body: Value) -> Answer {
        send(self.request(Method::PATCH, path).json(&body)).await
    }

    /// Returns the company's path.
    async fn create(&self, name: &str) -> String {
        let created = self.post("companies", json!({ "name": name })).await;
        format!("companies/{}", created.json()["id"].as_str().unwrap())
    }
}

fn values(list: &Value, field: &str) -> Vec<String> {
    list["items"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it[field].as_str().unwrap_or_default().to_owned())
        .collect()
}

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
async fn a_reps_key_cannot_set_terms_and_ends_with_the_rep() {
    let server = Server::with_companies().await;
    server.staff("rep@portal.example", "rep").await;
    server.set_rep("acme", "rep@portal.example").await;
    let erp = Erp(
        &server,
        server.api_key(fields([("role", "rep"), ("rep", "rep@portal.example")])).await,
    );
    let companies = erp.get("companies").await;
    assert_eq!(values(&companies, "name"), ["Acme"]);
    let company = format!("companies/{}", values(&companies, "id")[0]);
    assert_eq!(erp.patch(&company, json!({ "name": "Acme Trading" })).await.status, 200);
    assert_eq!(erp.patch(&company, json!({ "name": "Acme", "tags": [] })).await.status, 403);
    let locations = format!("{company}/locations");
    let terms = json!({ "name": "West", "payment_terms_id": "net-90" });
    assert_eq!(erp.post(&locations, terms.clone()).await.status, 403);
    assert_eq!(
        erp.patch(&format!("{locations}/{}", server.location_id("North").await), terms)
            .await
            .status,
        403
    );
    assert_eq!(server.location("North").await.payment_terms_id, None);
    server.set_now("rep@portal.example", entity::user::Column::DisabledAt).await;
    assert_eq!(send(erp.request(Method::GET, "companies")).await.status, 401);
}

#[tokio::test]
async fn updated_since_misses_no_change_even_one_made_between_two_pages() {
    let server = Server::with_companies().await;
    let erp = Erp::new(&server, "manager").await;
    server.clock.advance(MINUTE);
    let (first, second) = (erp.create("First").await, erp.create("Second").await);
    let since = erp.get(&first).await["updated_at"].as_str().unwrap().to_owned();
    let page = erp.get(&format!("companies?updated_since={since}&limit=1")).await;
    assert_eq!(values(&page, "name"), ["First"]);

    // The clock stands still, as within one millisecond.
    erp.post(&format!("{first}/locations"), json!({ "name": "West" })).await;
    erp.post(&format!("{second}/archive"), json!({})).await;
    server.members("new@rival.example,Rival,buyer,Abroad").await;
    let rest = erp
        .get(&format!(
            "companies?updated_since={since}&cursor={}",
            page["next_cursor"].as_str().unwrap()
        ))
        .await;
    assert_eq!(values(&rest, "name"), ["First", "Second", "Rival"]);

    let (admin, buyer) = (server.portal_admin().await, server.user(NORTH_BUYER).await.id);
    server.clock.advance(MINUTE);
    accounts::admin::manage::apply(
        &server.portal,
        &admin,
        buyer,
        accounts::admin::manage::Action::Delete,
    )
    .await
    .unwrap();
    server.signed_in(BOSS).await.get("/app/acme").await;
    let users = erp.get(&format!("users?updated_since={}", since.replace('Z', "+00:00"))).await;
    assert_eq!(
        (values(&users, "email"), values(&users, "status")[1].as_str()),
        (vec!["new@rival.example".to_owned(), NORTH_BUYER.to_owned()], "deleted")
    );
    assert_eq!(send(erp.request(Method::GET, "users?updated_since=yesterday")).await.status, 422);
}

#[tokio::test]
async fn a_list_of_changes_waits_for_a_write_that_began_earlier() {
    let server = Server::with_companies().await;
    let erp = Erp::new(&server, "manager").await;
    let acme = server.in_acme(BOSS).await;
    server.clock.advance(MINUTE);
    let (portal, admin) = (server.portal.clone(), server.portal_admin().await);
    let since = fields([("updated_since", &platform::clock::rfc3339_millis(portal.now()))]).parse();
    let tx = portal.write(&acme, platform::Permission::EditCompany, acme.scope()).await.unwrap();
    accounts::updates::touch_companies(&tx, [acme.company().id]).await.unwrap();
    let commit = async {
        tokio::time::sleep(std::time::Duration::from_millis(100)).await;
        server.clock.advance(MINUTE);
        tx.commit().await.unwrap();
    };
    let (listed, ()) = tokio::join!(
        accounts::queries::changes::companies(&server.portal, &admin, &since, None, 10),
        commit
    );
    assert_eq!(listed.unwrap().len(), 1);
    assert_eq!(values(&erp.get("companies").await, "name"), ["Rival", "Acme"]);
}

#[tokio::test]
async fn a_post_with_an_idempotency_key_runs_once() {
    let server = Server::with_companies().await;
    let (erp, other) = (Erp::new(&server, "manager").await, Erp::new(&server, "manager").await);
    let notes = format!("{}/notes", erp.create("Newco").await);
    let post = |erp: &Erp<'_>, text: &str| {
        send(
            erp.request(Method::POST, &notes)
                .header("idempotency-key", "one")
                .json(&json!({ "text": text })),
        )
    };
    assert_eq!(post(&erp, "").await.status, 422);
    let (first, second) = tokio::join!(post(&erp, "Hello"), post(&erp, "Hello"));
    server.clock.advance(HOUR);
    let later = post(&erp, "Hello").await;
    assert_eq!([first.status, second.status, later.status], [201; 3]);
    assert_eq!([&second.text, &later.text], [&first.text; 2]);
    assert_eq!(post(&erp, "Another").await.status, 409);
    assert_eq!(post(&other, "Another").await.status, 201);
    assert_eq!(values(&erp.get(&notes).await, "text"), ["Hello", "Another"]);
}

#[tokio::test]
async fn a_key_has_its_own_rate_limit_and_stops_at_its_expiry_or_revocation() {
    let server = Server::with_companies().await;
    let today = i18n::TimeZone::write_day(server.portal.now().day());
    let limited = Erp(
        &server,
        server.api_key(fields([("requests_per_minute", "2"), ("expires", &today)])).await,
    );
    let other = Erp::new(&server, "manager").await;
    let status = async |erp: &Erp<'_>| send(erp.request(Method::GET, "companies")).await.status;
    assert_eq!(
        [
            status(&limited).await,
            status(&limited).await,
            status(&limited).await,
            status(&other).await
        ],
        [200, 200, 429, 200]
    );
    server.clock.advance(24 * HOUR);
    assert_eq!([status(&limited).await, status(&other).await], [401, 200]);
    let keys = accounts::api_keys::all(&server.portal).await.unwrap();
    assert!(!format!("{keys:?}").contains(&other.1));
    accounts::api_keys::revoke(&server.portal, &platform::Operator, &keys[0].id.to_string())
        .await
        .unwrap();
    assert_eq!(status(&other).await, 401);
}

#[tokio::test]
async fn settings_change_at_once_and_survive_a_restart_unless_the_file_sets_them() {
    let server = Server::with_companies().await;
    let erp = Erp::new(&server, "owner").await;
    let changed = erp.patch("settings", json!({ "require_approval": true, "time_zone": "asia/tokyo", "notifications": { "application_waiting": true } })).await.json();
    assert_eq!(
        (&changed["require_approval"], &changed["time_zone"]),
        (&json!(true), &json!("Asia/Tokyo"))
    );
    let token = server.apply(&application("Waiting", "a@example.com")).await;
    server.browser().post("verification/confirm", &fields([("token", &token)])).await;
    assert_eq!(server.mail().await.subject, "Waiting waits for approval");
    for wrong in [
        json!({ "time_zone": "Mars/Base" }),
        json!({ "shop_url": "javascript://x" }),
        json!({ "methods": { "admin": { "code": false, "link": false, "password": false } } }),
    ] {
        assert_eq!(erp.patch("settings", wrong).await.status, 422);
    }

    let key = erp.1;
    let world = server
        .into_world()
        .restarted(|config| config.locked = [platform::config::SettingKey::RequireApproval].into())
        .await;
    let server = Server::serving(world, "").await;
    let erp = Erp(&server, key);
    let settings = erp.get("settings").await;
    assert_eq!(
        [&settings["require_approval"], &settings["time_zone"], &settings["locked"]],
        [&json!(false), &json!("Asia/Tokyo"), &json!(["require_approval"])]
    );
    assert_eq!(erp.patch("settings", json!({ "require_approval": true })).await.status, 422);
    assert_eq!(
        erp.patch("settings", json!({ "require_approval": false, "time_zone": null })).await.json()
            ["time_zone"],
        "UTC"
    );
}

#[tokio::test]
async fn a_webhook_keeps_its_fields_and_gains_the_records() {
    let (receiver, server) = (
        Receiver::start().await,
        Server::with("", |config| config.webhooks.allow_private = true).await,
    );
    server.admin(PORTAL_ADMIN).await;
    let endpoint =
        fields([("url", &receiver.url), ("topics.company", "true"), ("topics.membership", "true")]);
    webhooks::endpoints::add(&server.portal, &server.portal_admin().await, &endpoint.parse())
        .await
        .unwrap();
    let erp = Erp::new(&server, "manager").await;
    let path = erp.create("Newco").await;
    erp.post(&format!("{path}/members"), json!({ "email": "new@newco.example" })).await;
    erp.post(&format!("{path}/locations"), json!({ "name": "West" })).await;
    erp.patch(&path, json!({ "account_number": 7 })).await;
    server.settle().await;
    let posted: Vec<Value> = receiver.take().iter().map(testkit::Posted::json).collect();
    let data = |kind: &str| &posted.iter().find(|it| it["type"] == kind).unwrap()["data"];
    assert_eq!(
        (&data("company.created")["detail"], &data("company.created")["company"]["slug"]),
        (&json!("Newco"), &json!("newco"))
    );
    assert_eq!(data("membership.added")["member"]["role"], "buyer");
    assert_eq!(data("company.locations_changed")["location"]["name"], "West");
    assert_eq!(data("company.updated")["company"]["account_number"], "7");
    assert!(data("company.updated")["api_key_id"].is_string());
}

#[tokio::test]
async fn records_get_their_shopify_ids_and_count_as_changed_then() {
    let (world, _store) = testkit::World::with_store().await;
    world.stop_workers().await;
    let server = Server::serving(world, "").await;
    server.members("a@newco.example,Newco,company_admin,Dock,A,B").await;
    let erp = Erp::new(&server, "manager").await;
    server.clock.advance(MINUTE);
    let since = platform::clock::rfc3339_millis(server.portal.now());
    server.start_workers();
    server.settle_syncs().await;
    let companies = erp.get(&format!("companies?updated_since={since}")).await;
    let path = format!("companies/{}", values(&companies, "id")[0]);
    for (list, field, kind) in [
        (companies, "shopify_id", "Company"),
        (erp.get(&format!("{path}/locations")).await, "shopify_id", "CompanyLocation"),
        (erp.get(&format!("{path}/members")).await, "shopify_id", "CompanyContact"),
        (erp.get(&format!("users?updated_since={since}")).await, "shopify_customer_id", "Customer"),
    ] {
        assert!(values(&list, field)[0].starts_with(&format!("gid://shopify/{kind}/")), "{list}");
    }
}

#[tokio::test]
async fn a_reps_key_hears_of_the_people_in_a_company_that_the_rep_is_given() {
    let server = Server::with_companies().await;
    server.staff("rep@portal.example", "rep").await;
    let key = server.api_key(fields([("role", "rep"), ("rep", "rep@portal.example")])).await;
    server.clock.advance(MINUTE);
    let since = platform::clock::rfc3339_millis(server.portal.now());
    server.set_rep("acme", "rep@portal.example").await;
    let users = Erp(&server, key).get(&format!("users?updated_since={since}")).await;
    assert!(values(&users, "email").contains(&NORTH_BUYER.to_owned()), "{users}");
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
