//! Hearing of changes, by polling and by webhook.

use reqwest::Method;
use serde_json::{Value, json};
use testkit::{BOSS, MINUTE, NORTH_BUYER, PORTAL_ADMIN, Receiver, fields};

use super::{Erp, values};
use crate::client::{Server, send};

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
    accounts::updates::touch_companies(&tx, [acme.company().id]).unwrap();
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
