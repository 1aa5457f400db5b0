//! A key's role, limits and retries.

use reqwest::Method;
use serde_json::json;
use testkit::{HOUR, fields};

use super::{Erp, values};
use crate::client::{Server, send};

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
