//! Each record under the schema's field names.

use std::hash::{DefaultHasher, Hash, Hasher};

use serde_json::{Value, json};

use crate::{
    Address, Assignment, Customer,
    shop::{Role, Shop},
    terms::Terms,
};

pub fn company(shop: &Shop, id: &str) -> Value {
    let row = &shop.companies[id];
    json!({ "id": id, "name": row.name, "externalId": row.external_id })
}

pub fn location(shop: &Shop, id: &str) -> Value {
    let row = &shop.locations[id];
    let location = &row.location;
    let template = shop.terms.iter().find(|terms| location.terms.as_ref() == Some(&terms.id));
    json!({
        "id": id,
        "name": location.name,
        "externalId": location.external_id,
        "shippingAddress": location.shipping.as_ref().map(|it| address(&row.shipping_address_id, it)),
        "billingAddress": location.billing.as_ref().map(|it| address(&row.billing_address_id, it)),
        "taxSettings": {
            "taxRegistrationId": location.tax_id,
            "taxExempt": location.tax_exempt,
            "taxExemptions": location.exemptions,
        },
        "buyerExperienceConfiguration": {
            "paymentTermsTemplate": template.map(terms),
            "deposit": location.deposit.map(|percentage| json!({ "percentage": percentage })),
            "checkoutToDraft": location.checkout_to_draft,
            "editableShippingAddress": location.editable_shipping_address,
        },
    })
}

pub fn address(id: &str, address: &Address) -> Value {
    json!({
        "id": id,
        "firstName": address.first_name,
        "lastName": address.last_name,
        "recipient": address.recipient,
        "phone": address.phone,
        "address2": address.address2,
        "city": address.city,
        "zip": address.zip,
        "zoneCode": address.zone_code,
        // The schema allows no null in these two, though a planted address may lack them.
        "address1": address.address1.as_deref().unwrap_or_default(),
        "countryCode": address.country_code.as_deref().unwrap_or("ZZ"),
    })
}

pub fn contact(shop: &Shop, id: &str) -> Value {
    let company = &shop.companies[&shop.contacts[id].company_id];
    json!({ "id": id, "isMainContact": company.main_contact_id.as_deref() == Some(id) })
}

pub fn customer(customer: &Customer) -> Value {
    json!({
        "id": customer.id,
        "firstName": customer.first_name,
        "lastName": customer.last_name,
        "defaultEmailAddress": customer.email.as_ref().map(|email| json!({ "emailAddress": email })),
    })
}

pub fn metafield(name: &str, value: &str) -> Value {
    json!({ "id": name, "key": name.split_once('.').unwrap().1, "value": value, "compareDigest": digest(value) })
}

pub fn digest(value: &str) -> String {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

pub fn role(role: &Role) -> Value {
    json!({ "id": role.id, "name": role.name })
}

pub fn assignment(shop: &Shop, assignment: &Assignment) -> Value {
    let company = &shop.companies[&shop.locations[&assignment.location_id].company_id];
    json!({
        "id": assignment.id,
        "companyLocation": location(shop, &assignment.location_id),
        "role": company.roles.iter().find(|role| role.name == assignment.role).map(role),
    })
}

pub fn terms(terms: &Terms) -> Value {
    json!({
        "id": terms.id,
        "name": terms.name,
        "paymentTermsType": terms.kind,
        "dueInDays": terms.due_in_days,
    })
}
