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

/// Amounts are in cents, and times in milliseconds since 1970.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(default)]
pub struct Order {
    /// `None` for a retail order.
    pub location_id: Option<String>,
    pub contact_id: Option<String>,
    pub po_number: Option<String>,
    pub lines: Vec<Line>,
    /// On the whole order.
    pub discount: i64,
    pub currency: String,
    /// What 100 units of `currency` are worth in the shop's.
    pub rate: i64,
    pub paid: i64,
    pub refunded: i64,
    /// When each part of the payment falls due, and how large it is. `None` is all the rest.
    pub schedules: Vec<(Option<i64>, Option<i64>)>,
    pub is_test: bool,
    pub is_cancelled: bool,
    /// The carrier, the number and the URL.
    pub tracking: Option<[String; 3]>,
    /// Now, unless it is given.
    pub placed_at: Option<i64>,
    /// Only for a draft.
    pub draft_status: String,
    pub is_visible: bool,
}

impl Default for Order {
    fn default() -> Self {
        Self {
            location_id: None,
            contact_id: None,
            po_number: None,
            lines: Vec::new(),
            discount: 0,
            currency: SHOP_CURRENCY.to_owned(),
            rate: 100,
            paid: 0,
            refunded: 0,
            schedules: Vec::new(),
            is_test: false,
            is_cancelled: false,
            tracking: None,
            placed_at: None,
            draft_status: "OPEN".to_owned(),
            is_visible: true,
        }
    }
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Line {
    pub name: String,
    pub variant: Option<u64>,
    pub price: i64,
    pub quantity: i64,
    /// Units that were taken off by an edit or a refund.
    pub removed: i64,
}

pub const SHOP_CURRENCY: &str = "USD";
