use platform::Rule;
use shopify_sync::selftest::{self, Finding, Verdict};
use store_double::{Line, Order, Store};
use testkit::World;

use super::mutations;
use crate::rule;

async fn development_store() -> (World, Store) {
    let (world, store) = World::with_orders().await;
    store.make_development_store();
    store.add_catalog("Trade");
    store.add_market("Wholesale");
    world.stop_workers().await;
    let company = store.add_company("Earlier");
    let location_id = Some(store.add_location(&company, "Shop"));
    let order = Order { location_id, lines: vec![Line::default()], ..Order::default() };
    store.add_draft(order.clone());
    store.check_out(order);
    (world, store)
}

fn not_holding(findings: &[Finding]) -> Vec<&Finding> {
    findings.iter().filter(|it| it.verdict != Verdict::Holds).collect()
}

#[tokio::test]
async fn a_store_that_sells_is_left_alone() {
    let (world, store) = World::with_store().await;
    let before = mutations(&store);
    assert_eq!(rule(&Box::pin(selftest::run(&world.portal)).await), Rule::NotDevelopmentStore);
    assert_eq!(mutations(&store), before);
}

#[tokio::test]
async fn every_mutation_is_tried_and_nothing_stays() {
    let (world, store) = development_store().await;
    let (before, subscriptions) = (store.calls().len(), store.subscriptions());
    let findings = Box::pin(selftest::run(&world.portal)).await.unwrap();
    assert_eq!(not_holding(&findings), Vec::<&Finding>::new());
    assert_eq!(
        (store.companies().len(), store.customers().len(), store.subscriptions()),
        (1, 0, subscriptions)
    );

    // The client's copy of the schema holds only the mutations that it uses.
    let schema = include_str!("../../../../shopify/schema.graphql");
    let known = schema.split_once("type Mutation {").unwrap().1.split_once("\n}").unwrap().0;
    let known: Vec<&str> =
        known.lines().filter_map(|it| Some(it.split_once('(')?.0.trim())).collect();
    assert!(known.len() > 15);
    let made: Vec<String> = store.calls().into_iter().skip(before).map(|it| it.field).collect();
    assert_eq!(
        known.into_iter().filter(|it| !made.iter().any(|made| made == it)).collect::<Vec<_>>(),
        [""; 0]
    );
}

#[tokio::test]
async fn an_assumption_that_fails_is_reported_and_the_rest_goes_on() {
    let (world, store) = development_store().await;
    store.use_legacy_accounts();
    let findings = Box::pin(selftest::run(&world.portal)).await.unwrap();
    let failed: Vec<&str> =
        not_holding(&findings).iter().map(|it| it.assumption.as_str()).collect();
    assert_eq!(failed, ["The store has new customer accounts"]);
    assert_eq!((store.companies().len(), store.customers().len()), (1, 0));
}
