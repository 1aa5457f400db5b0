//! Presets, and the rules that approve with them.

use accounts::companies::{commerce, locations};
use applications::presets;
use domain::Problem;
use entity::{location, registration::Stage};
use sea_orm::{ActiveModelTrait, IntoActiveModel};
use serde_json::json;
use testkit::{PORTAL_ADMIN, application, fields, from_json};

use super::{approve, in_germany, newco, recipients, reviewing};
use crate::problem;

const REP: &str = "rep@portal.example";

#[tokio::test]
async fn a_preset_sets_everything_and_a_field_beside_it_wins() {
    let world = reviewing(|_| {}).await;
    world.staff(REP, "rep").await;
    world
        .add_preset(json!({
            "name": "Trade", "payment_terms_id": "net-7", "order_review": true, "deposit": 20,
            "exemptions": ["US_CA_RESELLER_EXEMPTION"], "rep": REP, "tags": ["Trade", "New"],
        }))
        .await;
    let (id, _) = world.apply_and_confirm(&newco().with("payment_terms_id", "net-90")).await;
    assert_eq!(
        problem(&approve(&world, id, json!({ "preset": "Gold" })).await, "preset"),
        Problem::UnknownChoice
    );
    let without_credit = json!({ "payment_terms_id": "pay-at-checkout", "deposit": 10 });
    assert_eq!(
        problem(&approve(&world, id, without_credit).await, "deposit"),
        Problem::DepositWithoutTerms
    );

    let company =
        approve(&world, id, json!({ "preset": "trade", "deposit": "12.5" })).await.unwrap();
    assert_eq!(
        (company.rep_id, company.tags.joined()),
        (Some(world.user(REP).await.id), "Trade, New".to_owned())
    );
    let first = world.location("Head office").await;
    assert_eq!(first.payment_terms_id.as_deref(), Some("net-7"));
    assert_eq!(
        json!(first.commerce),
        json!({
            "catalog": null, "tax_id": null, "tax_exempt": false, "order_review": true, "deposit": 12.5,
            "exemptions": ["US_CA_RESELLER_EXEMPTION"],
        })
    );

    let founder = world.member(super::APPLICANT, "newco").await;
    let depot =
        application("", "").with("location_name", "Depot").with("payment_terms_id", "net-7");
    let depot = locations::add(&world.portal, &founder, &depot.parse()).await.unwrap();
    assert_eq!(depot.commerce, first.commerce);

    let staff = world.member(PORTAL_ADMIN, "newco").await;
    let change =
        async |body| commerce::change(&world.portal, &staff, &from_json(&body)).await.unwrap();
    assert_eq!(change(json!({ "location_id": depot.id, "tax_exempt": true })).await, 1);
    assert_eq!(change(json!({ "deposit": null })).await, 2);
    let [first, depot] =
        [world.location("Head office").await.commerce, world.location("Depot").await.commerce];
    assert_eq!(
        (first.tax_exempt, depot.tax_exempt, depot.deposit, depot.order_review),
        (false, true, None, true)
    );
}

#[tokio::test]
async fn the_first_rule_that_holds_approves_and_doubts_go_to_people() {
    let world = reviewing(|_| {}).await;
    world
        .design_form(
            json!({ "questions": [{ "key": "chain", "label": "A chain?", "type": "yes_no" }] }),
        )
        .await;
    let rule = json!({ "countries": ["DE"], "answer": { "field": "chain", "equals": true } });
    world.add_preset(json!({ "name": "Chains", "payment_terms_id": "net-60", "rule": rule })).await;
    world.add_preset(json!({ "name": "Shops", "payment_terms_id": "net-7", "rule": { "countries": ["DE"] } })).await;

    for (name, chain, terms) in [("Brot", "yes", "net-60"), ("Wein", "no", "net-7")] {
        let email = format!("a@{}.example", name.to_lowercase());
        let application =
            in_germany(name, &email).with("answers.chain", chain).with("location_name", name);
        assert_eq!(recipients(&world.apply_and_confirm(&application).await.1), [email]);
        assert_eq!(world.location(name).await.payment_terms_id.unwrap(), terms);
    }
    for doubtful in [newco(), in_germany("Brot GmbH", "a@other.example")] {
        let (id, mails) = world.apply_and_confirm(&doubtful).await;
        assert_eq!(world.registration(id).await.stage, Stage::AwaitingApproval);
        assert_eq!(recipients(&mails), [PORTAL_ADMIN]);
    }
}

#[tokio::test]
async fn a_rule_needs_a_condition_and_a_preset_a_name_of_its_own() {
    let world = reviewing(|_| {}).await;
    world.add_preset(json!({ "name": "Trade", "payment_terms_id": "net-7" })).await;
    let twin = json!({ "name": "TRADE", "payment_terms_id": "net-7", "rule": { "valid_vat_number": false } });
    let refused =
        presets::save(&world.portal, &world.portal_admin().await, None, &from_json(&twin)).await;
    assert_eq!(
        [problem(&refused, "name"), problem(&refused, "rule")],
        [Problem::Repeated, Problem::NoCondition]
    );
}

#[tokio::test]
async fn a_deposit_follows_the_terms_of_its_own_location() {
    let world = reviewing(|_| {}).await;
    world.add_preset(json!({ "name": "Trade", "payment_terms_id": "net-7", "deposit": 20 })).await;
    let (id, _) = world.apply_and_confirm(&newco()).await;
    approve(&world, id, json!({ "preset": "Trade" })).await.unwrap();
    let staff = world.member(PORTAL_ADMIN, "newco").await;
    let at = |name, terms| {
        application("", "").with("location_name", name).with("payment_terms_id", terms)
    };
    locations::add(&world.portal, &staff, &at("Depot", "net-7").parse()).await.unwrap();
    let first = world.location("Head office").await;
    let without_credit =
        location::Model { payment_terms_id: Some("pay-at-checkout".to_owned()), ..first.clone() };
    without_credit.into_active_model().reset_all().update(&world.db).await.unwrap();

    let version = commerce::version(&world.portal, &first.commerce).to_string();
    let form = fields([("order_review", "true"), ("deposit", "20"), ("_version", &version)]);
    commerce::change(&world.portal, &staff, &form.parse()).await.unwrap();
    assert_eq!(json!(world.location("Depot").await.commerce.deposit), json!(20.0));

    let (id, _) = world
        .apply_and_confirm(&in_germany("Brot", "a@brot.example").with("location_name", "Brot"))
        .await;
    approve(&world, id, json!({ "preset": "Trade", "payment_terms_id": "pay-at-checkout" }))
        .await
        .unwrap();
    assert_eq!(world.location("Brot").await.commerce.deposit, None);
}
