//! From the merchant's own form to a decision.

mod certificates;
mod documents;
mod form;
mod joining;
mod review;
mod rules;
mod tax_ids;
mod vies;

use domain::Fields;
use entity::company;
use serde_json::{Value, json};
use testkit::{Mail, TestConfig, World, application, from_json, without_send_limits};

const APPLICANT: &str = "applicant@newco.example";

/// With the companies of [`World::populate`], and approval switched on.
async fn reviewing(adjust: impl FnOnce(&mut TestConfig)) -> World {
    let world = Box::pin(World::with(|config| {
        without_send_limits(config);
        config.require_approval = true;
        adjust(config);
    }))
    .await;
    world.populate().await;
    world
}

fn newco() -> Fields {
    application("Newco", APPLICANT)
}

fn in_germany(name: &str, email: &str) -> Fields {
    application(name, email)
        .with("shipping_country_code", "DE")
        .with("shipping_province", "")
        .with("shipping_postal_code", "10115")
        .with("shipping_city", "Berlin")
        .with("shipping_address_1", format!("{name}weg 1"))
}

fn asking_for_a_certificate() -> Value {
    json!({ "questions": [{ "key": "resale", "label": "Resale certificate", "type": "file", "certificate": true }] })
}

async fn approve(
    world: &World,
    id: entity::RegistrationId,
    settings: Value,
) -> platform::Result<company::Model> {
    let (admin, input) = (world.portal_admin().await, from_json(&settings));
    let approved =
        Box::pin(applications::approval::approve(&world.portal, &admin, id, &input)).await;
    world.mails().await;
    approved
}

fn recipients(mails: &[Mail]) -> Vec<&str> {
    let mut all: Vec<&str> =
        mails.iter().flat_map(|it| &it.recipients).map(String::as_str).collect();
    all.sort_unstable();
    all
}
