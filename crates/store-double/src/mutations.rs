//! The mutations and their rules. Each checks all its input before it changes anything, and stops
//! at the first fault; only the two that take a list of roles can succeed in part.

mod addresses;
mod catalogs;
mod companies;
mod contacts;
mod input;
mod locations;
mod metafields;
mod roles;

use serde_json::{Value, json};

use self::input::{Code, Input, UserError};
use crate::shop::{Shop, Subscription};

/// The fields of a mutation's payload, or why it was refused.
type Outcome = Result<Value, UserError>;

pub fn run(shop: &mut Shop, mutation: &str, arguments: &Value) -> Value {
    let mutate = match mutation {
        "companyCreate" => companies::create,
        "companyUpdate" => companies::update,
        "companyDelete" => companies::delete,
        "customerDelete" => delete_customer,
        "catalogContextUpdate" => catalogs::update_catalog,
        "marketUpdate" => catalogs::update_market,
        "metafieldsSet" => metafields::set,
        "companyLocationTaxSettingsUpdate" => locations::update_tax,
        "companyLocationCreate" => locations::create,
        "companyLocationUpdate" => locations::update,
        "companyLocationDelete" => locations::delete,
        "companyLocationAssignAddress" => addresses::assign,
        "companyContactCreate" => contacts::create,
        "companyContactUpdate" => contacts::update,
        "companyContactRemoveFromCompany" => contacts::remove,
        "companyAssignCustomerAsContact" => contacts::assign_customer,
        "companyAssignMainContact" => contacts::assign_main,
        "companyContactAssignRoles" => roles::assign,
        "companyContactRevokeRoles" => roles::revoke,
        "webhookSubscriptionCreate" => subscribe,
        "webhookSubscriptionDelete" => unsubscribe,
        _ => panic!("the store double does not resolve `{mutation}`"),
    };
    let mut payload = mutate(shop, &Input::arguments(arguments))
        .unwrap_or_else(|error| json!({ "userErrors": [error] }));
    payload.as_object_mut().unwrap().entry("userErrors").or_insert(json!([]));
    payload
}

fn delete_customer(shop: &mut Shop, arguments: &Input) -> Outcome {
    shop.delete_customer(arguments.field("input").field("id").id_in(&shop.customers)?);
    Ok(json!({}))
}

fn subscribe(shop: &mut Shop, arguments: &Input) -> Outcome {
    let topic = arguments.field("topic").text().unwrap_or_default();
    let input = arguments.field("webhookSubscription");
    let address = input.field("uri");
    let Some(uri) = address.text().or(input.field("callbackUrl").text()) else {
        return Err(address.error(Code::Blank, "Address can't be blank"));
    };
    if reqwest::Url::parse(&uri).is_err() {
        return Err(address.error(Code::Invalid, "Address is invalid"));
    }
    if shop.subscriptions.iter().any(|row| row.topic == topic && row.uri == uri) {
        return Err(address.error(Code::Taken, "Address for this topic has already been taken"));
    }
    let id = shop.new_id("WebhookSubscription");
    shop.subscriptions.push(Subscription { id, topic, uri });
    Ok(json!({}))
}

fn unsubscribe(shop: &mut Shop, arguments: &Input) -> Outcome {
    let id = arguments.field("id");
    let index = shop.subscriptions.iter().position(|row| id.as_str() == Some(&row.id));
    shop.subscriptions.remove(index.ok_or_else(|| id.not_found())?);
    Ok(json!({}))
}
