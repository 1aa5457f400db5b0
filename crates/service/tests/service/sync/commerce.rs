//! A location's catalog, tax and checkout settings, and the company's metafields.

use accounts::companies::{commerce, locations};
use entity::sync::{State, SyncIssueKind};
use serde_json::{Value, json};
use store_double::Location;
use testkit::{PORTAL_ADMIN, World, application, from_json};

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
