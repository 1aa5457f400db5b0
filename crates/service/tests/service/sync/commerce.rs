//! A location's catalog, tax and checkout settings, and the company's metafields.

use accounts::companies::{commerce, locations};
use applications::approval;
use entity::{
    registration::Stage,
    sync::{State, SyncIssueKind},
};
use platform::Rule;
use serde_json::{Value, json};
use store_double::{Location, Store};
use testkit::{PORTAL_ADMIN, World, application, connected_to, from_json};

use super::{Scene, depot, status};

const CALIFORNIA: &str = "US_CA_RESELLER_EXEMPTION";
const FARMER: &str = "CA_BC_COMMERCIAL_FISHERY_EXEMPTION";

impl Scene {
    async fn change(&self, settings: Value) {
        // Catalogs that were added to the store meanwhile are offered after a while.
        self.world.clock.advance(testkit::MINUTE * 10);
        commerce::change(&self.world.portal, &self.admin, &from_json(&settings)).await.unwrap();
        self.world.settle_syncs().await;
    }

    fn head_office(&self) -> Location {
        self.acme().locations.remove(0)
    }
}

#[tokio::test]
async fn a_change_in_the_portal_leaves_the_merchants_other_changes_alone() {
    let scene = Box::pin(Scene::set()).await;
    let (trade, gold) = (scene.store.add_catalog("Trade"), scene.store.add_catalog("Gold"));
    scene.change(json!({ "catalog": "trade", "exemptions": [CALIFORNIA], "deposit": 20 })).await;
    // The portal has not heard of this when it next writes.
    scene.store.edit_location(&scene.head_office().id, |it| {
        it.exemptions.insert(FARMER.to_owned());
        it.catalogs.insert(gold.clone());
        (it.tax_id, it.deposit, it.editable_shipping_address) =
            (Some("By hand".to_owned()), Some(33.0), true);
    });
    assert!(scene.head_office().catalogs.contains(&trade));
    scene.change(json!({ "catalog": null, "exemptions": [], "order_review": true })).await;

    let stored = scene.head_office();
    assert_eq!((stored.exemptions, stored.catalogs), ([FARMER.to_owned()].into(), [gold].into()));
    assert_eq!((stored.tax_id.as_deref(), stored.deposit), (Some("By hand"), Some(33.0)));
    assert!(stored.checkout_to_draft && stored.editable_shipping_address);
    scene.hear_without_echo().await;
    let own = scene.world.location("Head office").await.commerce;
    assert_eq!(
        (own.tax_id.as_deref(), own.exemptions),
        (Some("By hand"), [FARMER.to_owned()].into())
    );
}

#[tokio::test]
async fn a_new_location_gets_what_the_first_has_in_shopify() {
    let scene = Box::pin(Scene::set()).await;
    let market = scene.store.add_market("Wholesale");
    scene.change(json!({ "catalog": market, "exemptions": [CALIFORNIA] })).await;
    scene.store.edit_location(&scene.head_office().id, |it| it.checkout_to_draft = true);
    locations::add(
        &scene.world.portal,
        &scene.admin,
        &depot().with("location_name", "Yard").parse(),
    )
    .await
    .unwrap();
    scene.world.settle_syncs().await;
    let yard = scene.acme().locations.pop().unwrap();
    assert_eq!((yard.name.as_str(), yard.checkout_to_draft), ("Yard", true));
    assert_eq!((yard.catalogs, yard.exemptions), ([market].into(), [CALIFORNIA.to_owned()].into()));
}

#[tokio::test]
async fn a_deleted_catalog_is_reported_and_the_rest_is_sent() {
    let scene = Box::pin(Scene::set()).await;
    let (trade, gold) = (scene.store.add_catalog("Trade"), scene.store.add_catalog("Gold"));
    scene.change(json!({ "catalog": trade })).await;
    scene.store.delete_catalog(&gold);
    let change = from_json(&json!({ "catalog": gold, "tax_exempt": true }));
    commerce::change(&scene.world.portal, &scene.admin, &change).await.unwrap();
    scene.world.settle_syncs().await;
    assert_eq!(status(&scene.world, "Acme").await.1, [SyncIssueKind::CatalogRefused; 2]);
    assert_eq!(
        (scene.head_office().tax_exempt, scene.head_office().catalogs),
        (true, [trade.clone()].into())
    );

    scene.change(json!({ "catalog": trade })).await;
    assert_eq!(status(&scene.world, "Acme").await, (State::Synced, vec![]));
}

#[tokio::test]
async fn a_catalog_that_was_refused_is_not_removed_later() {
    let scene = Box::pin(Scene::set()).await;
    let trade = scene.store.add_catalog("Trade");
    scene.change(json!({ "order_review": true })).await;
    // The portal has not heard of this when it assigns the catalog.
    scene.store.leave_plus();
    let change = from_json(&json!({ "catalog": trade }));
    commerce::change(&scene.world.portal, &scene.admin, &change).await.unwrap();
    scene.world.settle_syncs().await;
    assert_eq!(status(&scene.world, "Acme").await.1, [SyncIssueKind::CatalogRefused; 2]);

    scene.store.edit_location(&scene.head_office().id, |it| it.catalogs = [trade.clone()].into());
    scene.change(json!({ "catalog": null })).await;
    assert_eq!(scene.head_office().catalogs, [trade].into());
}

#[tokio::test]
async fn a_resync_assigns_the_catalog_again() {
    let scene = Box::pin(Scene::set()).await;
    let trade = scene.store.add_catalog("Trade");
    scene.change(json!({ "catalog": trade })).await;
    scene.store.edit_location(&scene.head_office().id, |it| it.catalogs.clear());
    shopify_sync::admin::resync(&scene.world.portal, &scene.admin).await.unwrap();
    scene.world.settle_syncs().await;
    assert_eq!(scene.head_office().catalogs, [trade].into());
}

#[tokio::test]
async fn a_preset_whose_catalog_is_gone_approves_nobody() {
    let (world, store) = World::with_store().await;
    let world = world.restarted(|config| config.require_approval = true).await;
    world.admin(PORTAL_ADMIN).await;
    let trade = store.add_catalog("Trade");
    world.clock.advance(testkit::MINUTE);
    let rule = json!({ "countries": ["CA"] });
    let preset =
        json!({ "name": "Trade", "payment_terms_id": "net-30", "catalog": trade, "rule": rule });
    world.add_preset(preset).await;
    let (id, _) = world.apply_and_confirm(&application("Early", "a@early.example")).await;
    assert_eq!(world.registration(id).await.stage, Stage::Confirmed);

    store.delete_catalog(&trade);
    world.clock.advance(testkit::MINUTE);
    let late = application("Late", "a@late.example").with("shipping_address_1", "9 Elsewhere");
    let (id, _) = world.apply_and_confirm(&late).await;
    assert_eq!(world.registration(id).await.stage, Stage::AwaitingApproval);
    let approve = async |body| {
        let admin = world.portal_admin().await;
        Box::pin(approval::approve(&world.portal, &admin, id, &from_json(&body))).await
    };
    assert_eq!(crate::rule(&approve(json!({ "preset": "Trade" })).await), Rule::PresetOutdated);
    approve(json!({ "preset": "Trade", "catalog": null })).await.unwrap();
}

#[tokio::test]
async fn a_form_whose_terms_the_store_lacks_asks_for_none() {
    let world = World::new().await;
    world.admin(PORTAL_ADMIN).await;
    world.design_form(json!({ "payment_terms_ids": ["receipt"] })).await;
    let store = Store::start().await;
    let world = world.restarted(connected_to(&store)).await;
    let without_terms = application("Acme", "a@acme.example").with("payment_terms_id", "");
    world.apply_and_confirm(&without_terms).await;
    assert_eq!(world.location("Head office").await.payment_terms_id.unwrap(), "pay-at-checkout");
}

#[tokio::test]
async fn answers_go_to_metafields_that_the_merchant_has_not_filled() {
    let (world, store) = World::with_store().await;
    world.admin(PORTAL_ADMIN).await;
    let form = |is_sent: bool| {
        let question = |key: &str, is_sent| json!({ "key": key, "label": key, "type": "text", "metafield": is_sent });
        json!({ "questions": [question("trade", true), question("size", is_sent), question("region", is_sent), question("private", false)] })
    };
    world.design_form(form(false)).await;
    let answered = ["trade", "size", "region", "private"]
        .iter()
        .fold(application("Acme", "a@acme.example"), |all, key| {
            all.with(format!("answers.{key}"), "Ours")
        });
    world.apply_and_confirm(&answered).await;
    world.settle_syncs().await;
    store.set_metafield(&store.companies()[0].id, "anteroom.size", "Theirs");
    world.design_form(form(true)).await;
    world.settle_syncs().await;
    assert_eq!(
        json!(store.companies()[0].metafields),
        json!({ "anteroom.trade": "Ours", "anteroom.size": "Theirs", "anteroom.region": "Ours" })
    );
}
