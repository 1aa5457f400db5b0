//! The store's records, as tests see them.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Company {
    pub id: String,
    pub name: String,
    pub external_id: Option<String>,
    pub locations: Vec<Location>,
    pub contacts: Vec<Contact>,
    /// The values by `namespace.key`.
    pub metafields: BTreeMap<String, String>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Location {
    pub id: String,
    pub name: String,
    pub external_id: Option<String>,
    pub shipping: Option<Address>,
    pub billing: Option<Address>,
    /// The id of a payment terms template.
    pub terms: Option<String>,
    /// In percent.
    pub deposit: Option<f64>,
    pub checkout_to_draft: bool,
    pub editable_shipping_address: bool,
    pub tax_id: Option<String>,
    pub tax_exempt: bool,
    pub exemptions: BTreeSet<String>,
    /// The ids of the catalogs and the markets that it is in.
    pub catalogs: BTreeSet<String>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Address {
    pub first_name: Option<String>,
    pub last_name: Option<String>,
    pub recipient: Option<String>,
    pub phone: Option<String>,
    pub address1: Option<String>,
    pub address2: Option<String>,
    pub city: Option<String>,
    pub zip: Option<String>,
    pub zone_code: Option<String>,
    pub country_code: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Contact {
    pub id: String,
    pub customer: Customer,
    pub is_main: bool,
    pub roles: Vec<Assignment>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Assignment {
    pub id: String,
    pub location_id: String,
    /// "Location admin" or "Ordering only".
    pub role: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Customer {
    pub id: String,
    pub email: Option<String>,
    pub first_name: Option<String>,
    pub last_name: Option<String>,
}

/// One GraphQL request, whatever became of it.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Call {
    /// The first root field; empty if the request was invalid.
    pub field: String,
    pub is_mutation: bool,
    /// What the bucket was charged.
    pub cost: f64,
    /// Turned away by the bucket itself, not by a [`Fault`](crate::Fault).
    pub throttled: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Webhook {
    /// Such as `companies/update`.
    pub topic: String,
    pub id: String,
    pub body: Vec<u8>,
    /// The body's signature under the client secret, in base64.
    pub hmac: String,
}
