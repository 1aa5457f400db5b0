use std::time::Duration;

use axum::response::Response;
use outbound::{
    Failure, Secret,
    sources::{AccountSource, HubSpot, Person},
};
use serde_json::{Map, Value, json};
use url::Url;

use crate::{
    PATIENCE, TOKEN,
    double::{Call, Double, json, plain},
    email, failure, faults,
};

const ADA: &str = "ada@example.com";

fn error(category: &str) -> Value {
    json!({ "status": "error", "category": category, "message": format!("{ADA} {TOKEN}") })
}

/// An account with one contact, which has these properties.
fn hubspot(call: &Call, stored: &Value) -> Response {
    if call.path != "/crm/objects/2026-09/contacts/batch/read" {
        return plain(404, "<html><h2>HTTP ERROR 404</h2></html>");
    }
    if !call.has_bearer(TOKEN) {
        return json(401, error("INVALID_AUTHENTICATION"));
    }
    let request = call.json();
    assert_eq!(request["idProperty"], "email");
    assert!(request["propertiesWithHistory"].is_array());
    let asked = request["properties"].as_array().unwrap().iter().map(|it| it.as_str().unwrap());
    let properties: Map<_, _> = asked.map(|name| (name.into(), stored[name].clone())).collect();
    let (mut results, mut errors) = (Vec::new(), Vec::new());
    for input in request["inputs"].as_array().unwrap() {
        if [&stored["email"], &stored["hs_additional_emails"]].contains(&&input["id"]) {
            results.push(json!({ "id": "501", "properties": properties, "archived": false }));
        } else {
            errors.push(error("OBJECT_NOT_FOUND"));
        }
    }
    if errors.is_empty() {
        return json(200, json!({ "status": "COMPLETE", "results": results }));
    }
    json(207, json!({ "status": "COMPLETE", "results": results, "numErrors": 1, "errors": errors }))
}

async fn account_with(stored: Value) -> Double {
    Double::start(move |call| hubspot(call, &stored)).await
}

fn source(url: &Url, token: &str, timeout: Duration) -> HubSpot {
    let extra = vec!["jobtitle".into(), "fax".into()];
    HubSpot::new(Some(url.clone()), Secret::new(token), extra, timeout).unwrap()
}

async fn attempt(url: Url, timeout: Duration) -> Result<Option<Person>, Failure> {
    source(&url, TOKEN, timeout).owner_of(&email(ADA)).await
}

async fn owner(address: &str, stored: Value) -> Option<Person> {
    let double = account_with(stored).await;
    source(&double.url, TOKEN, PATIENCE).owner_of(&email(address)).await.unwrap()
}

async fn answered(status: u16, body: Value) -> Result<Option<Person>, Failure> {
    let double = Double::always(status, body).await;
    attempt(double.url.clone(), PATIENCE).await
}

#[tokio::test]
async fn reads_the_contact_with_its_mobile_and_primary_company() {
    let stored = json!({
        "email": ADA, "firstname": "Ada", "lastname": "Lovelace", "jobtitle": "Buyer",
        "mobilephone": "+447700900000", "phone": "+442079460000",
        "company": "Typed Ltd", "associatedcompanyid": "9001", "hs_merged_object_ids": "12;34",
    });
    let expected = Person {
        id: "501".into(),
        former_ids: vec!["12".into(), "34".into()],
        first_name: Some("Ada".into()),
        last_name: Some("Lovelace".into()),
        phone: Some("+447700900000".into()),
        avatar_url: None,
        company_id: Some("9001".into()),
        metadata: [("jobtitle".into(), "Buyer".into())].into(),
    };
    assert_eq!(owner(ADA, stored).await, Some(expected));
}

#[tokio::test]
async fn falls_back_to_the_landline_but_never_to_a_company_name() {
    let stored = json!({ "email": ADA, "mobilephone": "", "phone": "020", "company": "Typed Ltd" });
    let expected = Person { id: "501".into(), phone: Some("020".into()), ..Person::default() };
    assert_eq!(owner(ADA, stored).await, Some(expected));
}

#[tokio::test]
async fn finds_addresses_that_would_break_a_url() {
    for address in ["a+b@example.com", "a/./b?c#d%2e%2e@example.com", "josé@münchen.example"] {
        assert!(owner(address, json!({ "email": address })).await.is_some(), "{address}");
    }
    let punycode = json!({ "email": "a@xn--mnchen-3ya.example" });
    assert!(owner("a@münchen.example", punycode).await.is_some());
}

#[tokio::test]
async fn an_unknown_secondary_or_archived_address_is_nobody() {
    assert_eq!(owner(ADA, json!({ "email": "bob@example.com" })).await, None);
    let merged = json!({ "email": "bob@example.com", "hs_additional_emails": ADA });
    assert_eq!(owner(ADA, merged).await, None);
    let archived = json!({ "id": "501", "properties": { "email": ADA }, "archived": true });
    assert_eq!(
        answered(200, json!({ "status": "COMPLETE", "results": [archived] })).await,
        Ok(None)
    );
}

#[tokio::test]
async fn a_wrong_path_token_or_scope_is_refused() {
    let double = account_with(json!({ "email": ADA })).await;
    let elsewhere = format!("{}/elsewhere", double.url).parse().unwrap();
    for (result, hint) in [
        (attempt(elsewhere, PATIENCE).await, "404"),
        (answered(404, error("OBJECT_NOT_FOUND")).await, "404"),
        (source(&double.url, "wrong", PATIENCE).owner_of(&email(ADA)).await, "401"),
        (answered(403, error("MISSING_SCOPES")).await, "crm.objects.contacts.read"),
    ] {
        let failure = failure(result);
        assert!(matches!(&failure, Failure::Refused(why) if why.contains(hint)), "{failure:?}");
    }
}

#[tokio::test]
async fn an_inconclusive_batch_is_not_nobody() {
    let without_address = json!({ "id": "501", "properties": {}, "archived": false });
    for (status, body) in [
        (200, json!({ "status": "COMPLETE", "results": [] })),
        (200, json!({ "status": "COMPLETE", "results": [without_address] })),
        (207, json!({ "status": "COMPLETE", "results": [], "errors": [error("INTERNAL_ERROR")] })),
        (207, json!({ "status": "PENDING", "results": [], "errors": [error("OBJECT_NOT_FOUND")] })),
        (477, error("MIGRATION_IN_PROGRESS")),
    ] {
        assert!(matches!(failure(answered(status, body).await), Failure::Unavailable(_)));
    }
}

#[tokio::test]
async fn a_company_s_former_ids_are_read_if_the_token_may() {
    let former_ids =
        async |double: &Double| source(&double.url, TOKEN, PATIENCE).former_company_ids("9").await;
    let company =
        json!({ "id": "9", "properties": { "hs_merged_object_ids": "7;8" }, "archived": false });
    let double = Double::always(200, json!({ "status": "COMPLETE", "results": [company] })).await;
    assert_eq!(former_ids(&double).await.unwrap(), ["7", "8"]);
    let call = &double.calls()[0];
    assert_eq!(call.path, "/crm/objects/2026-09/companies/batch/read");
    assert_eq!(call.json()["inputs"], json!([{ "id": "9" }]));

    assert_eq!(former_ids(&Double::always(403, error("MISSING_SCOPES")).await).await, Ok(vec![]));
    assert!(failure(former_ids(&Double::always(502, Value::Null).await).await).is_transient());
}

faults::checks!(attempt:
    silence_times_out,
    hanging_up_is_passing,
    statuses_are_sorted,
    a_rate_limit_names_its_pause,
    garbage_is_no_answer
);

#[tokio::test]
async fn a_typographic_address_belongs_to_its_contact_in_either_spelling() {
    let contact =
        json!({ "id": "501", "properties": { "email": "o’hara@example.com" }, "archived": false });
    let double = Double::always(200, json!({ "status": "COMPLETE", "results": [contact] })).await;
    for address in ["o’hara@example.com", "o'hara@example.com"] {
        let address = domain::Email::parse_as_typed(address).unwrap();
        let owner = source(&double.url, TOKEN, PATIENCE).owner_of(&address).await.unwrap();
        assert_eq!(owner.unwrap().id, "501");
    }
}
