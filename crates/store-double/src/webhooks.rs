//! The events Shopify would post. They wait here until a test delivers, repeats or drops them.

use std::{
    sync::atomic::{AtomicU64, Ordering},
    time::Duration,
};

use base64::{Engine, prelude::BASE64_STANDARD};
use hmac::{Hmac, KeyInit, Mac};
use serde_json::{Value, json};
use sha2::Sha256;

use crate::{
    API_VERSION, Address, Assignment, CLIENT_SECRET, SHOP_DOMAIN, Store, Webhook,
    shop::{LOCATION_ADMIN, Shop},
};

/// Only orders have times of their own. Everything else happens at this moment.
const TIMESTAMP: &str = "2026-10-01T12:00:00Z";

impl Webhook {
    /// A genuine-looking event with a fresh id, for any topic and body.
    pub fn signed(topic: &str, body: impl Into<Vec<u8>>) -> Self {
        static SIGNED: AtomicU64 = AtomicU64::new(1);
        let body = body.into();
        let mac = Hmac::<Sha256>::new_from_slice(CLIENT_SECRET.as_bytes()).unwrap();
        Self {
            topic: topic.to_owned(),
            id: format!("00000000-0000-4000-8000-{:012x}", SIGNED.fetch_add(1, Ordering::Relaxed)),
            hmac: BASE64_STANDARD.encode(mac.chain_update(&body).finalize().into_bytes()),
            body,
        }
    }

    /// Posts the event and returns the answer's status. Panics if there is no answer.
    pub async fn deliver(&self, url: &str) -> u16 {
        #[expect(
            deprecated,
            reason = "ring lacks post-quantum ciphers, which loopback never needs"
        )]
        let provider = rustls::crypto::ring::default_provider();
        _ = provider.install_default();
        let client = reqwest::Client::builder()
            .no_proxy()
            // Loading the system's roots is slow, and loopback has no use for them.
            .tls_certs_only([])
            .redirect(reqwest::redirect::Policy::none())
            .timeout(Duration::from_secs(30));
        let request = (client.build().unwrap().post(url))
            .header("Content-Type", "application/json")
            .header("User-Agent", "Shopify-Captain-Hook")
            .header("X-Shopify-Topic", &self.topic)
            .header("X-Shopify-Hmac-SHA256", &self.hmac)
            .header("X-Shopify-Webhook-Id", &self.id)
            .header("X-Shopify-Shop-Domain", SHOP_DOMAIN)
            .header("X-Shopify-API-Version", API_VERSION)
            .header("X-Shopify-Triggered-At", TIMESTAMP)
            .body(self.body.clone());
        request.send().await.unwrap().status().as_u16()
    }
}

impl Store {
    /// The events since the last call, whether or not anyone subscribed to them.
    pub fn take_webhooks(&self) -> Vec<Webhook> {
        std::mem::take(&mut self.state().shop.webhooks)
    }
}

impl Shop {
    pub fn announce_company(&mut self, verb: &str, id: &str) {
        self.announce("companies", verb, &company(self, id));
    }

    pub fn announce_location(&mut self, verb: &str, id: &str) {
        self.announce("company_locations", verb, &location(self, id));
    }

    pub fn announce_contact(&mut self, verb: &str, id: &str) {
        self.announce("company_contacts", verb, &contact(self, id));
    }

    pub fn announce_customer(&mut self, verb: &str, id: &str) {
        self.announce("customers", verb, &customer(self, id));
    }

    pub fn announce_role(&mut self, verb: &str, contact_id: &str, assignment: &Assignment) {
        // Shopify's webhooks and its API capitalise this name differently.
        let name =
            if assignment.role == LOCATION_ADMIN { "Location Admin" } else { &assignment.role };
        let payload = json!({
            "company_contact": contact(self, contact_id),
            "company_location": location(self, &assignment.location_id),
            "company_contact_role": { "name": name },
        });
        self.announce("company_contact_roles", verb, &payload);
    }

    pub fn announce(&mut self, subject: &str, verb: &str, payload: &Value) {
        self.webhooks.push(Webhook::signed(&format!("{subject}/{verb}"), payload.to_string()));
    }
}

fn record(id: &str, mut fields: Value) -> Value {
    fields["admin_graphql_api_id"] = id.into();
    fields["created_at"] = TIMESTAMP.into();
    fields["updated_at"] = TIMESTAMP.into();
    fields
}

fn company(shop: &Shop, id: &str) -> Value {
    let row = &shop.companies[id];
    let fields = json!({
        "name": row.name,
        "note": row.note,
        "external_id": row.external_id,
        "customer_since": row.customer_since.as_deref().unwrap_or(TIMESTAMP),
        "main_contact_admin_graphql_api_id": row.main_contact_id,
    });
    record(id, fields)
}

fn location(shop: &Shop, id: &str) -> Value {
    let row = &shop.locations[id];
    let address = |id, address: Option<&Address>| address.map(|fields| record(id, json!(fields)));
    let fields = json!({
        "name": row.location.name,
        "external_id": row.location.external_id,
        "phone": row.phone,
        "company": company(shop, &row.company_id),
        "billing_address": address(&row.billing_address_id, row.location.billing.as_ref()),
        "shipping_address": address(&row.shipping_address_id, row.location.shipping.as_ref()),
        // Its inner shape is undocumented, so nothing may rely on one.
        "buyer_experience_configuration": null,
    });
    record(id, fields)
}

fn contact(shop: &Shop, id: &str) -> Value {
    let row = &shop.contacts[id];
    let fields = json!({
        "customer_admin_graphql_api_id": row.customer_id,
        "title": row.title,
        "locale": row.locale.as_deref().unwrap_or("en"),
        "company": company(shop, &row.company_id),
    });
    record(id, fields)
}

/// Customers predate the GraphQL API, and still carry a numeric id as well.
fn customer(shop: &Shop, id: &str) -> Value {
    let row = &shop.customers[id];
    let fields = json!({
        "id": id.rsplit('/').next().and_then(|number| number.parse::<u64>().ok()),
        "email": row.customer.email,
        "first_name": row.customer.first_name,
        "last_name": row.customer.last_name,
        "phone": row.phone,
    });
    record(id, fields)
}
