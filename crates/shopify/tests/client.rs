//! The client against the store double.
#![cfg(test)]

use std::time::Duration;

use futures_util::future::try_join_all;
use shopify::{Client, Code, Credentials, Error, Halt, Shop};
use store_double::{ACCESS_TOKEN, CLIENT_ID, CLIENT_SECRET, Fault, Store};

fn client(store: &Store, credentials: Credentials) -> Client {
    let origin = store.url().parse().unwrap();
    Client::new(Shop { origin, credentials, timeout: Duration::from_secs(2) }).unwrap()
}

fn token(token: &str) -> Credentials {
    Credentials::Token(token.to_owned().into())
}

fn app(secret: &str) -> Credentials {
    Credentials::Client { id: CLIENT_ID.to_owned(), secret: secret.to_owned().into() }
}

#[track_caller]
fn halt<T: std::fmt::Debug>(result: shopify::Result<T>) -> Halt {
    match result {
        Err(Error::Halted(halt)) => halt,
        other => panic!("expected a halt, got {other:?}"),
    }
}

#[tokio::test]
async fn parallel_calls_share_a_token_and_its_renewal() {
    let store = Store::start().await;
    let client = client(&store, app(CLIENT_SECRET));
    for issued in [1, 2] {
        try_join_all((0..8).map(|_| client.shop())).await.unwrap();
        assert_eq!(store.tokens_issued(), issued);
        store.expire_tokens();
    }
}

#[tokio::test]
async fn a_token_is_renewed_before_it_runs_out() {
    let store = Store::start().await;
    store.set_token_lifetime(0);
    let client = client(&store, app(CLIENT_SECRET));
    client.shop().await.unwrap();
    client.shop().await.unwrap();
    assert_eq!((store.tokens_issued(), store.calls().len()), (2, 2));
}

#[tokio::test]
async fn each_halt_is_told_apart() {
    let store = Store::start().await;
    assert_eq!(halt(client(&store, token("shpat_wrong")).shop().await), Halt::BadToken);
    assert_eq!(
        halt(client(&store, app("wrong")).shop().await),
        Halt::BadCredentials("invalid_client".to_owned())
    );
    store.refuse_grants(Some("shop_not_permitted"));
    assert_eq!(halt(client(&store, app(CLIENT_SECRET)).shop().await), Halt::ShopNotPermitted);

    store.refuse_grants(Some("app_not_installed"));
    assert_eq!(halt(client(&store, app(CLIENT_SECRET)).shop().await), Halt::NotInstalled);
    store.refuse_grants_in_html();
    assert_eq!(halt(client(&store, app(CLIENT_SECRET)).shop().await), Halt::NotInstalled);

    let client = client(&store, token(ACCESS_TOKEN));
    for (status, expected) in [(402, Halt::Frozen), (404, Halt::NoSuchShop), (423, Halt::Locked)] {
        store.fail_call(0, Fault::Status(status));
        assert_eq!(halt(client.shop().await), expected);
    }
    store.set_scopes(&["write_companies"]);
    assert_eq!(client.shop().await.unwrap().missing_scope(), Some("read_customers"));
    assert!(matches!(halt(client.customer("a@example.com").await), Halt::AccessDenied(_)));
}

#[tokio::test]
async fn a_throttled_mutation_is_sent_again_but_an_uncertain_one_is_not() {
    let store = Store::start().await;
    let client = client(&store, token(ACCESS_TOKEN));
    for fault in [Fault::Throttle, Fault::BareThrottle, Fault::TooManyRequests] {
        store.fail_call(0, fault);
        client.create_company("Acme", &format!("{fault:?}"), None, None).await.unwrap();
    }
    assert_eq!((store.companies().len(), store.calls().len()), (3, 6));
    for fault in [Fault::LostReply, Fault::ErrorAfter, Fault::InternalError, Fault::Hang] {
        store.fail_call(0, fault);
        let created = client.create_company("Acme", &format!("{fault:?}"), None, None).await;
        assert!(matches!(created, Err(Error::Uncertain(_))), "{fault:?}: {created:?}");
    }
    assert_eq!(store.calls().len(), 10);
    assert!(
        client.create_company("Acme", "LostReply", None, None).await.unwrap_err().has(Code::Taken)
    );

    store.fail_all(Some(Fault::Throttle));
    assert!(matches!(client.shop().await, Err(Error::Uncertain(_))));
}

#[tokio::test]
async fn a_search_result_is_compared_and_not_trusted() {
    let store = Store::start().await;
    let client = client(&store, token(ACCESS_TOKEN));
    let wanted = client.create_company("Wanted", "id-1", None, None).await.unwrap().id;
    for n in 0..260 {
        client.create_company("Lookalike", &format!("id-1{n}"), None, None).await.unwrap();
    }
    assert_eq!(client.company_with_external_id("id-1").await.unwrap().unwrap().id, wanted);
    assert!(client.company_with_external_id("id-").await.unwrap().is_none());
}

#[tokio::test]
async fn another_api_version_is_noticed_and_still_used() {
    let store = Store::start().await;
    let client = client(&store, token(ACCESS_TOKEN));
    for (served, noticed) in [("2027-01", Some("2027-01")), (shopify::API_VERSION, None)] {
        store.serve_version(served);
        client.shop().await.unwrap();
        assert_eq!(client.other_version().as_deref(), noticed);
    }
}

#[tokio::test]
async fn subscribing_adds_only_what_is_missing() {
    let store = Store::start().await;
    let client = client(&store, token(ACCESS_TOKEN));
    store.fail_call(5, Fault::LostReply);
    client.subscribe(&shop(), "https://portal.example/hook", "/hook").await.unwrap_err();
    client.subscribe(&shop(), "https://portal.example/hook", "/hook").await.unwrap();
    assert_eq!(store.subscriptions().len(), 14);
}

#[tokio::test]
async fn a_new_address_replaces_the_old_subscriptions_and_leaves_other_paths_alone() {
    let store = Store::start().await;
    let client = client(&store, token(ACCESS_TOKEN));
    let count = |uri: &str| store.subscriptions().iter().filter(|(_, it)| it == uri).count();
    let uris = ["https://erp.example/erp", "https://old.example/hook", "https://new.example/hook"];
    for (uri, path) in uris.into_iter().zip(["/erp", "/hook", "/hook"]) {
        client.subscribe(&shop(), uri, path).await.unwrap();
    }
    assert_eq!(uris.map(count), [14, 0, 14]);
    client.unsubscribe("/hook").await.unwrap();
    assert_eq!(uris.map(count), [14, 0, 0]);
}

#[tokio::test]
async fn a_scope_that_was_added_works_without_waiting_for_the_token_to_expire() {
    let store = Store::start().await;
    store.set_scopes(&["write_companies"]);
    let client = client(&store, app(CLIENT_SECRET));
    assert!(matches!(halt(client.customer("a@example.com").await), Halt::AccessDenied(_)));
    assert!(client.shop().await.unwrap().missing_scope().is_some());
    store.set_scopes(&["write_customers"]);
    assert!(client.customer("a@example.com").await.unwrap().is_none());
}

#[tokio::test]
async fn pages_are_large_and_shrink_when_shopify_finds_them_too_costly() {
    let store = Store::start().await;
    let id = store.add_company("Big");
    for n in 0..310 {
        store.add_location(&id, &format!("Site {n}"));
        store.add_contact(&id, &store.add_customer(&format!("{n}@big.example"), "", ""));
    }
    let client = client(&store, token(ACCESS_TOKEN));
    let read = async || {
        let company = client.company(&shopify::Id::new(&id)).await?.unwrap();
        Ok::<_, Error>((company.locations.len(), company.contacts.len()))
    };
    assert_eq!((read().await.unwrap(), store.calls().len()), ((311, 310), 5));
    store.set_max_cost(120);
    assert_eq!(read().await.unwrap(), (311, 310));
    store.set_max_cost(5);
    assert!(matches!(read().await, Err(Error::TooCostly(_))));
}

fn shop() -> shopify::ShopInfo {
    shopify::ShopInfo { name: String::new(), domain: String::new(), scopes: Vec::new() }
}
