//! Creating, changing and deleting a company's locations.

use serde_json::json;

use super::{
    Outcome, addresses,
    input::{Checked, Code, Input},
};
use crate::{
    Address, Location,
    shop::{LocationRow, Shop},
    views,
};

const MOST_PER_COMPANY: usize = 10_000;
const ADDRESS_FIELDS: [&str; 3] = ["shippingAddress", "billingAddress", "billingSameAsShipping"];

pub fn create(shop: &mut Shop, arguments: &Input) -> Outcome {
    let company = arguments.field("companyId");
    let company_id = company.id_in(&shop.companies)?;
    let siblings = &shop.companies[company_id].location_ids;
    let is_full = siblings.len() >= MOST_PER_COMPANY;
    company.refuse_if(is_full, Code::LimitReached, "The company has too many locations.")?;
    let input = arguments.field("input");
    let only_addresses = (input.sent_fields())
        .all(|name| ADDRESS_FIELDS.contains(&name) || !input.field(name).has_value());
    input.refuse_if(only_addresses, Code::NoInput, "The input is empty.")?;

    let id = shop.add_location(company_id, read_new(shop, siblings, &input)?);
    Ok(json!({ "companyLocation": views::location(shop, &id) }))
}

pub fn update(shop: &mut Shop, arguments: &Input) -> Outcome {
    let id = arguments.field("companyLocationId").id_in(&shop.locations)?;
    let input = arguments.field("input");
    input.check_not_empty(Code::NoInput)?;
    input.field("name").check_not_null()?;
    let mut row = shop.locations[id].clone();
    read_details(shop, &shop.companies[&row.company_id].location_ids, &input, &mut row)?;

    *shop.location_mut(id) = row;
    shop.announce_location("update", id);
    Ok(json!({ "companyLocation": views::location(shop, id) }))
}

pub fn update_tax(shop: &mut Shop, arguments: &Input) -> Outcome {
    let id = arguments.field("companyLocationId").id_in(&shop.locations)?;
    let location = &mut shop.location_mut(id).location;
    arguments.field("taxRegistrationId").write_to(&mut location.tax_id);
    if arguments.field("taxExempt").has_value() {
        location.tax_exempt = arguments.field("taxExempt").is_true();
    }
    location
        .exemptions
        .extend(arguments.field("exemptionsToAssign").items().iter().filter_map(Input::text));
    for exemption in arguments.field("exemptionsToRemove").items().iter().filter_map(Input::as_str)
    {
        location.exemptions.remove(exemption);
    }
    shop.announce_location("update", id);
    Ok(json!({ "companyLocation": views::location(shop, id) }))
}

pub fn delete(shop: &mut Shop, arguments: &Input) -> Outcome {
    let location = arguments.field("companyLocationId");
    let id = location.id_in(&shop.locations)?;
    let row = &shop.locations[id];
    let is_last = shop.companies[&row.company_id].location_ids.len() == 1;
    // One message for both, so that a caller cannot tell the reasons apart by it.
    let message = "Failed to delete the company location.";
    location.refuse_if(is_last || row.has_orders, Code::FailedToDelete, message)?;

    shop.delete_location(id);
    Ok(json!({}))
}

pub fn read_new(shop: &Shop, sibling_ids: &[String], input: &Input) -> Checked<LocationRow> {
    let mut row = LocationRow::default();
    read_details(shop, sibling_ids, input, &mut row)?;

    let [shipping, billing, same] = ADDRESS_FIELDS.map(|name| input.field(name));
    if same.is_true() {
        shipping.refuse_if(!shipping.has_value(), Code::InvalidInput, "Nothing to copy.")?;
        billing.refuse_if(billing.has_value(), Code::InvalidInput, "Billing is given twice.")?;
    }
    let read = |input: &Input| {
        input.has_value().then(|| addresses::read(shop, input, Address::default())).transpose()
    };
    row.location.shipping = read(&shipping)?;
    row.location.billing = read(if same.is_true() { &shipping } else { &billing })?;
    Ok(row)
}

fn read_details(
    shop: &Shop,
    sibling_ids: &[String],
    input: &Input,
    row: &mut LocationRow,
) -> Checked {
    let location = &mut row.location;
    if input.field("name").has_value() {
        location.name = input.field("name").required_name()?;
    }
    let others = sibling_ids.iter().filter(|&id| *id != location.id);
    let taken = others.filter_map(|id| shop.locations[id].location.external_id.as_deref());
    input.field("externalId").check_external_id(taken)?;
    input.field("externalId").write_to(&mut location.external_id);
    input.check_note()?;
    input.field("phone").check_phone()?;
    input.field("phone").write_to(&mut row.phone);
    read_checkout(shop, &input.field("buyerExperienceConfiguration"), location)
}

/// Shopify does not say that an omitted setting survives, so here it does not.
fn read_checkout(shop: &Shop, configuration: &Input, location: &mut Location) -> Checked {
    if !configuration.has_value() {
        return Ok(());
    }
    configuration.check_not_empty(Code::InvalidInput)?;
    let template = configuration.field("paymentTermsTemplateId");
    if template.has_value() {
        let known = shop.terms.iter().find(|terms| template.as_str() == Some(&terms.id));
        let is_fixed = known.ok_or_else(|| template.not_found())?.kind == "FIXED";
        template.refuse_if(is_fixed, Code::InvalidInput, "A location cannot have fixed terms.")?;
    }
    let deposit = configuration.field("deposit");
    let lacks_terms = deposit.has_value() && !template.has_value();
    deposit.refuse_if(lacks_terms, Code::Invalid, "A deposit needs payment terms.")?;
    deposit.refuse_if(
        deposit.has_value() && !shop.is_plus,
        Code::Invalid,
        "The plan has no deposits.",
    )?;
    let percentage = deposit.field("percentage").as_number();
    let is_out_of_range = percentage.is_some_and(|it| !(1.0..=99.0).contains(&it));
    deposit.refuse_if(is_out_of_range, Code::Invalid, "A deposit is from 1 to 99 percent.")?;

    (location.terms, location.deposit) = (template.text(), percentage);
    location.checkout_to_draft = configuration.field("checkoutToDraft").is_true();
    location.editable_shipping_address = configuration.field("editableShippingAddress").is_true();
    Ok(())
}
