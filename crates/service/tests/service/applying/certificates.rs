use accounts::companies::status;
use applications::{applicant, documents};
use domain::{Date, Problem};
use entity::{company::Status, document};
use platform::{Error, Rule, housekeeping};
use sea_orm::{ActiveModelTrait, EntityTrait, IntoActiveModel, QueryOrder};
use serde_json::json;
use testkit::{HOUR, PDF, PORTAL_ADMIN, World, fields};

use super::{APPLICANT, approve, asking_for_a_certificate, newco, recipients, reviewing};
use crate::{problem, rule};

const CALIFORNIA: &str = "US_CA_RESELLER_EXEMPTION";
const TEXAS: &str = "US_TX_RESELLER_EXEMPTION";

fn in_days(world: &World, days: i64) -> String {
    Date::from_day(world.portal.today().day() + days).to_string()
}

/// Newco has California's exemption for a certificate that holds 60 more days, and Texas's without one.
async fn exempt() -> World {
    let world = reviewing(|_| {}).await;
    world.design_form(asking_for_a_certificate()).await;
    world.add_preset(json!({ "name": "Reseller", "payment_terms_id": "net-30", "exempt_by_certificate": true, "exemptions": [TEXAS] })).await;
    let application = newco()
        .with("answers.resale.file", world.upload("resale.pdf", PDF).await.unwrap())
        .with("answers.resale.state", "California");
    let expired = application.clone().with("answers.resale.expires_on", in_days(&world, -1));
    assert_eq!(
        problem(
            &applications::check(&world.portal, &expired.parse()).await,
            "answers.resale.expires_on"
        ),
        Problem::PastDate
    );
    let (id, _) = world
        .apply_and_confirm(&application.with("answers.resale.expires_on", in_days(&world, 60)))
        .await;
    approve(&world, id, json!({ "preset": "Reseller" })).await.unwrap();
    assert_eq!(exemptions(&world).await, [CALIFORNIA, TEXAS]);
    world
}

async fn exemptions(world: &World) -> Vec<String> {
    world.location("Head office").await.commerce.exemptions.into_iter().collect()
}

/// Who is mailed once the days have passed.
async fn after(world: &World, days: u32) -> Vec<String> {
    world.clock.advance(days * 24 * HOUR);
    housekeeping::run(&world.portal).await.unwrap();
    recipients(&world.mails().await).into_iter().map(str::to_owned).collect()
}

async fn renew(world: &World) -> document::Model {
    let file = world.upload("new.pdf", PDF).await.unwrap();
    let renewal =
        fields([("file", &file), ("state", "US-CA"), ("expires_on", &in_days(world, 400))]);
    let added =
        documents::add(&world.portal, &world.member(APPLICANT, "newco").await, &renewal.parse())
            .await;
    assert_eq!(world.mail().await.recipients, [PORTAL_ADMIN]);
    added.unwrap()
}

#[tokio::test]
async fn the_company_is_asked_once_and_the_exemption_ends_after_the_last_day() {
    let world = Box::pin(exempt()).await;
    assert_eq!(after(&world, 29).await, [""; 0]);
    assert_eq!(after(&world, 1).await, [APPLICANT]);
    assert_eq!(after(&world, 30).await, [""; 0]);
    assert_eq!(exemptions(&world).await, [CALIFORNIA, TEXAS]);
    assert_eq!(after(&world, 1).await, [PORTAL_ADMIN, APPLICANT]);
    assert_eq!(exemptions(&world).await, [TEXAS]);
    assert_eq!(after(&world, 1).await, [""; 0]);
}

#[tokio::test]
async fn a_renewal_counts_only_once_staff_accept_it() {
    let world = Box::pin(exempt()).await;
    let id = renew(&world).await.id;
    let own = documents::accept(&world.portal, &world.member(APPLICANT, "newco").await, id).await;
    assert!(matches!(own, Err(Error::Forbidden)));
    after(&world, 61).await;
    assert_eq!(exemptions(&world).await, [TEXAS]);
    documents::accept(&world.portal, &world.member(PORTAL_ADMIN, "newco").await, id).await.unwrap();
    assert_eq!(exemptions(&world).await, [CALIFORNIA, TEXAS]);
}

#[tokio::test]
async fn an_accepted_renewal_keeps_the_exemption_and_nobody_is_troubled() {
    let world = Box::pin(exempt()).await;
    let (staff, old) = (
        world.member(PORTAL_ADMIN, "newco").await,
        document::Entity::find().one(&world.db).await.unwrap().unwrap(),
    );
    assert_eq!(
        rule(&documents::delete(&world.portal, &staff, old.id).await),
        Rule::CertificateInForce
    );
    documents::accept(&world.portal, &staff, renew(&world).await.id).await.unwrap();
    for days in [40, 40] {
        assert_eq!(after(&world, days).await, [""; 0]);
    }
    assert_eq!(exemptions(&world).await, [CALIFORNIA, TEXAS]);
}

#[tokio::test]
async fn a_certificate_that_nobody_accepted_ends_no_exemption() {
    let world = reviewing(|_| {}).await;
    let (id, _) = world.apply_and_confirm(&newco()).await;
    approve(&world, id, json!({ "tax_exempt": true, "exemptions": [CALIFORNIA] })).await.unwrap();
    renew(&world).await;
    after(&world, 401).await;
    assert!(world.location("Head office").await.commerce.tax_exempt);
    assert_eq!(exemptions(&world).await, [CALIFORNIA]);
}

#[tokio::test]
async fn an_expiry_leaves_the_states_exemptions_of_other_kinds() {
    const FISHERY: &str = "CA_BC_COMMERCIAL_FISHERY_EXEMPTION";
    let world = Box::pin(exempt()).await;
    let staff = world.member(PORTAL_ADMIN, "newco").await;
    let file = world.upload("bc.pdf", PDF).await.unwrap();
    let added = fields([("file", &file), ("state", "CA-BC"), ("expires_on", &in_days(&world, 1))]);
    let added = documents::add(&world.portal, &staff, &added.parse()).await.unwrap();
    documents::accept(&world.portal, &staff, added.id).await.unwrap();
    // As a sync brings it in from Shopify.
    let mut pulled = world.location("Head office").await;
    pulled.commerce.exemptions.insert(FISHERY.to_owned());
    pulled.into_active_model().reset_all().update(&world.db).await.unwrap();
    after(&world, 2).await;
    assert_eq!(exemptions(&world).await, [FISHERY, CALIFORNIA, TEXAS]);
}

#[tokio::test]
async fn an_approval_accepts_only_the_newest_certificate_of_each_exempt_state() {
    let world = reviewing(|_| {}).await;
    let (id, _) = world.apply_and_confirm(&newco()).await;
    let own = world.identity(APPLICANT).await;
    for (state, last_day) in [("US-CA", ""), ("US-TX", ""), ("US-CA", &in_days(&world, 60))] {
        let file = world.upload("resale.pdf", PDF).await.unwrap();
        let reply = fields([("file", &file), ("state", state), ("expires_on", last_day)]);
        applicant::reply(&world.portal, &own, id, &reply.parse()).await.unwrap();
    }
    approve(&world, id, json!({ "exemptions": [CALIFORNIA] })).await.unwrap();
    let all = document::Entity::find().order_by_asc(document::Column::Id).all(&world.db).await;
    let accepted: Vec<bool> = all.unwrap().iter().map(|it| it.accepted_at.is_some()).collect();
    assert_eq!(accepted, [false, false, true]);

    assert_eq!(after(&world, 30).await, [APPLICANT]);
    after(&world, 31).await;
    assert_eq!(exemptions(&world).await, [""; 0]);
}

#[tokio::test]
async fn a_company_is_asked_once_its_renewal_is_deleted() {
    let world = Box::pin(exempt()).await;
    let id = renew(&world).await.id;
    assert_eq!(after(&world, 30).await, [""; 0]);
    documents::delete(&world.portal, &world.member(PORTAL_ADMIN, "newco").await, id).await.unwrap();
    assert_eq!(after(&world, 1).await, [APPLICANT]);
}

#[tokio::test]
async fn a_suspended_company_is_asked_once_it_is_restored() {
    let world = Box::pin(exempt()).await;
    for (status, days, asked) in
        [(Status::Suspended, 30, &[][..]), (Status::Active, 1, &[APPLICANT])]
    {
        status::set(&world.portal, &world.member(PORTAL_ADMIN, "newco").await, status)
            .await
            .unwrap();
        world.mails().await;
        assert_eq!(after(&world, days).await, asked);
    }
}

#[tokio::test]
async fn an_optional_certificates_details_need_its_file() {
    let world = reviewing(|_| {}).await;
    world.design_form(asking_for_a_certificate()).await;
    let without_file = newco().with("answers.resale.state", "US-CA");
    let refused = applications::check(&world.portal, &without_file.parse()).await;
    assert_eq!(problem(&refused, "answers.resale"), Problem::Missing);
}
