//! What a test sees of the store: plain copies, in order of creation.

use crate::{Call, Company, Contact, Customer, Store, shop::Shop};

impl Store {
    pub fn companies(&self) -> Vec<Company> {
        let shop = &self.state().shop;
        shop.companies.keys().map(|id| company(shop, id)).collect()
    }

    pub fn customers(&self) -> Vec<Customer> {
        self.state().shop.customers.values().map(|row| row.customer.clone()).collect()
    }

    /// Each topic as the schema spells it (`COMPANIES_UPDATE`), with its address.
    pub fn subscriptions(&self) -> Vec<(String, String)> {
        let shop = &self.state().shop;
        shop.subscriptions.iter().map(|row| (row.topic.clone(), row.uri.clone())).collect()
    }

    pub fn calls(&self) -> Vec<Call> {
        self.state().traffic.calls.clone()
    }

    /// What was wrong with each request that did not fit the schema.
    pub fn invalid_requests(&self) -> Vec<String> {
        self.state().traffic.invalid_requests.clone()
    }

    pub fn most_parallel_calls(&self) -> usize {
        self.state().traffic.most_in_flight
    }
}

fn company(shop: &Shop, id: &str) -> Company {
    let row = &shop.companies[id];
    let contact = |id: &String| Contact {
        id: id.clone(),
        customer: shop.customers[&shop.contacts[id].customer_id].customer.clone(),
        is_main: row.main_contact_id.as_ref() == Some(id),
        roles: shop.contacts[id].roles.clone(),
    };
    Company {
        id: id.to_owned(),
        name: row.name.clone(),
        external_id: row.external_id.clone(),
        locations: row.location_ids.iter().map(|id| shop.locations[id].location.clone()).collect(),
        contacts: row.contact_ids.iter().map(contact).collect(),
        metafields: row.metafields.clone(),
    }
}
