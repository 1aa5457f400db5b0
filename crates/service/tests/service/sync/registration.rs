use std::time::Duration;

use accounts::payment_terms;
use domain::Problem;
use entity::sync::{State, SyncIssueKind};
use futures_util::future::join_all;
use platform::config::Seconds;
use store_double::{Fault, Store};
use testkit::{BOSS, HOUR, MINUTE, World, application, caller, connected_to, fields};

use super::{NET_30, contacts, status};
use crate::problem;

const NET_90: &str = "gid://shopify/PaymentTermsTemplate/6";

async fn offered(world: &World) -> Vec<String> {
    payment_terms::refresh(&world.portal).await;
    payment_terms::known(&world.portal).into_iter().map(|terms| terms.id).collect()
}

fn fetches(store: &Store) -> usize {
    store.calls().iter().filter(|call| call.field == "paymentTermsTemplates").count()
}

fn with_contact(store: &Store, company: &str, email: &str) {
    store.add_contact(&store.add_company(company), &store.add_customer(email, "B2B", "Contact"));
}

#[tokio::test]
async fn terms_are_the_stores_fetched_once_an_hour_however_many_wait() {
    let (world, store) = World::with_store().await;
    let all = [
        "pay-at-checkout",
        "fulfilment",
        "net-7",
        "net-15",
        "net-30",
        "net-45",
        "net-60",
        "net-90",
    ];
    store.remove_terms(NET_90);
    world.clock.advance(HOUR.saturating_sub(MINUTE));
    assert_eq!((offered(&world).await, fetches(&store)), (all.map(str::to_owned).into(), 1));

    store.set_latency(Duration::from_millis(50));
    world.clock.advance(MINUTE);
    let lists = join_all((0..50).map(|_| offered(&world))).await;
    assert!(lists.iter().all(|list| *list == all[..7]));
    assert_eq!(fetches(&store), 2);
    let withdrawn = application("Acme", BOSS).with("payment_terms_id", "net-90");
    let refused = applications::submit(&world.portal, &caller(), &withdrawn.parse()).await;
    assert_eq!(problem(&refused, "payment_terms_id"), Problem::UnknownChoice);
}

#[tokio::test]
async fn the_last_known_terms_serve_while_the_store_is_down_even_after_a_restart() {
    let store = Store::start().await;
    store.remove_terms(NET_90);
    let world = World::with(connected_to(&store)).await;
    let known = offered(&world).await;
    assert_eq!(known.len(), 7);
    store.fail_all(Some(Fault::Status(503)));
    world.clock.advance(2 * HOUR);
    assert_eq!(offered(&world).await, known);
    assert_eq!(offered(&world.restarted(|_| {}).await).await, known);
}

#[tokio::test]
async fn a_b2b_contact_and_a_namesake_are_refused_each_at_its_field() {
    let (world, store) = World::with_store().await;
    with_contact(&store, "Say \"Cheese\" Ltd", "Taken@example.com");
    let form = application("SAY \"cheese\"  ltd", "taken@example.com");
    let refused = applications::submit(&world.portal, &caller(), &form.parse()).await;
    assert_eq!(problem(&refused, "email"), Problem::EmailInStore);
    assert_eq!(problem(&refused, "company_name"), Problem::CompanyNameInStore);
    // Shopify's search matches this on its last word.
    world.apply(&application("Other Ltd", "taken+1@example.com")).await;
}

#[tokio::test]
async fn a_retail_customer_registers_and_becomes_the_contact() {
    let (world, store) = World::with_store().await;
    let customer = store.add_customer(BOSS, "Retail", "Name");
    let token = world.apply(&application("Acme", BOSS).with("payment_terms_id", NET_30)).await;
    applications::confirm(&world.portal, &caller(), &fields([("token", &token)]).parse())
        .await
        .unwrap();
    world.settle_syncs().await;
    let contact = store.companies().remove(0).contacts.remove(0);
    assert_eq!(
        (contact.customer.id, contact.customer.first_name.as_deref(), contact.is_main),
        (customer, Some("Retail"), true)
    );
    assert_eq!(store.customers().len(), 1);
    assert_eq!(world.location("Head office").await.payment_terms_id.as_deref(), Some("net-30"));
}

#[tokio::test]
async fn with_accounts_hidden_a_b2b_contact_is_told_by_mail_alone() {
    let store = Store::start().await;
    with_contact(&store, "Theirs", BOSS);
    let world = World::with(|config| {
        connected_to(&store)(config);
        config.hide_accounts = true;
    })
    .await;
    applications::submit(&world.portal, &caller(), &application("Acme", BOSS).parse())
        .await
        .unwrap();
    let mail = world.mail().await;
    assert!(
        mail.text.contains("already belongs to a company in our store")
            && !mail.text.contains("token="),
        "{mail:?}"
    );
}

#[tokio::test]
async fn a_store_that_hangs_loses_no_registration_and_the_sync_checks_instead() {
    let store = Store::start().await;
    with_contact(&store, "Theirs", BOSS);
    store.fail_all(Some(Fault::Hang));
    let world = World::with(|config| {
        connected_to(&store)(config);
        (config.shopify.form_wait_seconds, config.shopify.timeout_seconds) =
            (Seconds::of(1), Seconds::of(3600));
    })
    .await;
    world.company("Acme", BOSS).await;

    store.fail_all(None);
    let world = world.restarted(|_| {}).await;
    world.settle_syncs().await;
    assert_eq!(
        status(&world, "Acme").await,
        (State::Conflict, vec![SyncIssueKind::ContactElsewhere])
    );
    assert_eq!(store.companies().iter().map(|it| contacts(it).len()).collect::<Vec<_>>(), [1, 0]);
}
