//! The double answers as the Swagger file of VIES says.

use applications::{approval, review, tax_checks::TaxCheck};
use entity::{RegistrationId, registration::Stage};
use platform::housekeeping;
use serde_json::{Value, json};
use testkit::{HOUR, MINUTE, PORTAL_ADMIN, Receiver, World, fields};

use super::{approve, in_germany, recipients, reviewing};

fn verdict(is_valid: bool) -> Value {
    json!({
        "countryCode": "DE", "vatNumber": "136695976", "requestDate": "2030-01-31T10:00:00.000Z",
        "valid": is_valid, "requestIdentifier": "WAPIAAAAX1", "name": "Brot GmbH", "address": "---",
    })
}

/// VIES is down, and a rule approves German applicants with a valid number.
async fn scene() -> (World, Receiver) {
    let vies = Receiver::start().await;
    vies.answer(
        200,
        &json!({ "actionSucceed": false, "errorWrappers": [{ "error": "MS_UNAVAILABLE" }] }),
    );
    let world = reviewing(|config| {
        config.vies_url = Some(vies.url.trim_end_matches("/in").to_owned());
        config.vat_number = domain::TaxId::parse_eu("NL004495445B01");
    })
    .await;
    world.design_form(json!({ "tax_id": "optional" })).await;
    let rule = json!({ "countries": ["DE"], "valid_vat_number": true });
    world
        .add_preset(json!({ "name": "EU trade", "payment_terms_id": "net-15", "rule": rule }))
        .await;
    (world, vies)
}

async fn apply(world: &World) -> (RegistrationId, Vec<testkit::Mail>) {
    world
        .apply_and_confirm(&in_germany("Brot", "a@brot.example").with("tax_id", "136 695 976"))
        .await
}

async fn state(world: &World, id: RegistrationId) -> (Stage, TaxCheck) {
    let review = review::load(&world.portal, &world.portal_admin().await, id).await.unwrap();
    (review.registration.stage, review.tax_check)
}

async fn after(world: &World, hours: u32) -> Vec<testkit::Mail> {
    world.clock.advance(hours * HOUR);
    housekeeping::run(&world.portal).await.unwrap();
    world.mails().await
}

#[tokio::test]
async fn an_outage_decides_nothing_and_the_verdict_then_lets_a_rule_approve() {
    let (world, vies) = Box::pin(scene()).await;
    let (id, mails) = apply(&world).await;
    assert!(mails.is_empty());
    world.clock.advance(MINUTE);
    assert_eq!(recipients(&world.mails().await), [PORTAL_ADMIN]);
    assert_eq!(
        vies.take()[0].json(),
        json!({ "countryCode": "DE", "vatNumber": "136695976", "requesterMemberStateCode": "NL", "requesterNumber": "004495445B01" })
    );
    for (status, body) in
        [(500, json!({ "valid": false })), (200, json!({})), (200, json!("<html>"))]
    {
        vies.answer(status, &body);
        // Longer than one job keeps trying.
        after(&world, 25).await;
        assert!(!vies.take().is_empty());
        assert_eq!(state(&world, id).await, (Stage::AwaitingApproval, TaxCheck::NotCheckedYet));
    }

    vies.answer(200, &verdict(true));
    assert_eq!(recipients(&after(&world, 25).await), ["a@brot.example"]);
    let (stage, check) = state(&world, id).await;
    let check = check.latest().unwrap();
    assert_eq!(
        (stage, check.name.as_deref(), check.address.as_deref()),
        (Stage::Confirmed, Some("Brot GmbH"), None)
    );
    let why =
        world.events().await.into_iter().find(|it| it.kind == entity::event::Kind::RuleApplied);
    assert_eq!(why.unwrap().detail.unwrap(), "EU trade: DE, DE136695976 ✓ VIES WAPIAAAAX1");
}

#[tokio::test]
async fn an_invalid_number_is_left_to_a_reviewer() {
    let (world, vies) = Box::pin(scene()).await;
    vies.answer(200, &verdict(false));
    let (id, _) = apply(&world).await;
    let (stage, check) = state(&world, id).await;
    assert_eq!((stage, check.latest().unwrap().is_valid), (Stage::AwaitingApproval, false));
    approve(&world, id, json!({})).await.unwrap();
}

#[tokio::test]
async fn a_customers_number_is_checked_again_and_staff_hear_once_that_it_lapsed() {
    let (world, vies) = Box::pin(scene()).await;
    vies.answer(200, &verdict(true));
    apply(&world).await;
    vies.take();
    vies.answer(200, &verdict(false));
    assert!(after(&world, 29 * 24).await.is_empty() && vies.take().is_empty());
    assert_eq!(recipients(&after(&world, 24).await), [PORTAL_ADMIN]);
    assert!(after(&world, 30 * 24).await.is_empty());
    let checks = TaxCheck::of(&world.db, Some("DE136695976")).await.unwrap().into_checks();
    assert_eq!(checks.iter().map(|it| it.is_valid).collect::<Vec<_>>(), [true, false, false]);
}

#[tokio::test]
async fn nobody_has_vies_asked_before_their_address_is_proven() {
    let (world, vies) = Box::pin(scene()).await;
    world.apply(&in_germany("Brot", "a@brot.example").with("tax_id", "DE136695976")).await;
    after(&world, 1).await;
    assert!(vies.take().is_empty());
}

#[tokio::test]
async fn staff_are_not_told_of_an_application_that_vies_lets_a_rule_approve() {
    let (world, vies) = Box::pin(scene()).await;
    vies.answer(200, &verdict(true));
    assert_eq!(recipients(&apply(&world).await.1), ["a@brot.example"]);
    assert!(after(&world, 1).await.is_empty());
}

#[tokio::test]
async fn a_rule_that_does_not_ask_for_vies_approves_an_invalid_number_and_staff_are_told() {
    let (world, vies) = Box::pin(scene()).await;
    let rule = json!({ "countries": ["DE"] });
    world.add_preset(json!({ "name": "Basic", "payment_terms_id": "net-7", "rule": rule })).await;
    vies.answer(200, &verdict(false));
    assert_eq!(recipients(&apply(&world).await.1), ["a@brot.example", PORTAL_ADMIN]);
    assert_eq!(world.location("Head office").await.payment_terms_id.unwrap(), "net-7");
}

#[tokio::test]
async fn a_number_that_was_out_of_use_is_checked_again_when_staff_enter_it() {
    let (world, vies) = Box::pin(scene()).await;
    vies.answer(200, &verdict(false));
    let (id, _) = apply(&world).await;
    let rejection = fields([("reason", "No")]).parse();
    approval::reject(&world.portal, &world.portal_admin().await, id, &rejection).await.unwrap();
    after(&world, 31 * 24).await;
    vies.take();

    let (id, _) = world.apply_and_confirm(&in_germany("Wein", "a@wein.example")).await;
    approve(&world, id, json!({ "tax_id": "DE136695976" })).await.unwrap();
    assert_eq!(vies.take().len(), 1);
}
