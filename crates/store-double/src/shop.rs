//! The shop's records, and the changes that the API and the merchant have in common. Each change
//! keeps the records consistent and announces itself; checking input is the caller's job.

use std::{collections::BTreeMap, sync::Arc, time::UNIX_EPOCH};

use crate::{
    Assignment, Customer, Location, Order, Webhook,
    terms::{self, Terms},
};

pub const LOCATION_ADMIN: &str = "Location admin";
pub const ORDERING_ONLY: &str = "Ordering only";

/// Ids all have ten digits, so sorting them as text gives the order of creation. They also
/// overflow 32 bits, as Shopify's do.
const FIRST_ID: u64 = 7_000_000_000;

pub struct Shop {
    pub companies: BTreeMap<String, CompanyRow>,
    pub locations: BTreeMap<String, LocationRow>,
    pub contacts: BTreeMap<String, ContactRow>,
    pub customers: BTreeMap<String, CustomerRow>,
    pub subscriptions: Vec<Subscription>,
    /// Drafts too.
    pub orders: BTreeMap<String, OrderRow>,
    pub orders_placed: u32,
    /// Gives milliseconds since 1970.
    pub clock: Arc<dyn Fn() -> i64 + Send + Sync>,
    pub terms: Vec<Terms>,
    /// Catalogs and B2B markets: their names, by id.
    pub catalogs: BTreeMap<String, String>,
    /// The plan has deposits and direct catalogs.
    pub is_plus: bool,
    pub is_development_store: bool,
    pub scopes: Vec<String>,
    /// Protected data that the app may not read, such as `Customer.firstName`.
    pub denied_fields: Vec<String>,
    pub has_legacy_accounts: bool,
    pub refused_zips: Vec<String>,
    /// How many searches will miss a new company.
    pub search_lag: usize,
    pub webhooks: Vec<Webhook>,
    last_id: u64,
}

#[derive(Clone, Default)]
pub struct CompanyRow {
    pub name: String,
    pub external_id: Option<String>,
    pub note: Option<String>,
    pub customer_since: Option<String>,
    pub main_contact_id: Option<String>,
    pub roles: Vec<Role>,
    pub location_ids: Vec<String>,
    pub contact_ids: Vec<String>,
    pub searches_to_miss: usize,
    /// The values by `namespace.key`.
    pub metafields: BTreeMap<String, String>,
}

#[derive(Clone)]
pub struct Role {
    pub id: String,
    pub name: &'static str,
}

#[derive(Clone, Default)]
pub struct LocationRow {
    pub location: Location,
    pub company_id: String,
    pub phone: Option<String>,
    pub shipping_address_id: String,
    pub billing_address_id: String,
    pub has_orders: bool,
}

#[derive(Clone, Default)]
pub struct ContactRow {
    pub company_id: String,
    pub customer_id: String,
    pub title: Option<String>,
    pub locale: Option<String>,
    pub roles: Vec<Assignment>,
}

#[derive(Clone, Default)]
pub struct CustomerRow {
    pub customer: Customer,
    pub phone: Option<String>,
    pub contact_id: Option<String>,
}

pub struct Subscription {
    pub id: String,
    pub topic: String,
    pub uri: String,
}

pub struct OrderRow {
    pub order: Order,
    pub name: String,
    pub company_id: Option<String>,
    pub updated_at: i64,
}

impl Default for Shop {
    fn default() -> Self {
        Self {
            companies: BTreeMap::new(),
            locations: BTreeMap::new(),
            contacts: BTreeMap::new(),
            customers: BTreeMap::new(),
            subscriptions: Vec::new(),
            orders: BTreeMap::new(),
            orders_placed: 0,
            clock: Arc::new(|| UNIX_EPOCH.elapsed().unwrap().as_millis().try_into().unwrap()),
            terms: terms::templates(),
            catalogs: BTreeMap::new(),
            is_plus: true,
            is_development_store: false,
            scopes: vec!["read_customers".to_owned(), "write_customers".to_owned()],
            denied_fields: Vec::new(),
            has_legacy_accounts: false,
            refused_zips: Vec::new(),
            search_lag: 0,
            webhooks: Vec::new(),
            last_id: FIRST_ID,
        }
    }
}

impl Shop {
    pub fn new_id(&mut self, kind: &str) -> String {
        self.last_id += 1;
        format!("gid://shopify/{kind}/{}", self.last_id)
    }

    pub fn company_mut(&mut self, id: &str) -> &mut CompanyRow {
        row_mut(&mut self.companies, id)
    }

    pub fn location_mut(&mut self, id: &str) -> &mut LocationRow {
        row_mut(&mut self.locations, id)
    }

    pub fn contact_mut(&mut self, id: &str) -> &mut ContactRow {
        row_mut(&mut self.contacts, id)
    }

    pub fn customer_mut(&mut self, id: &str) -> &mut CustomerRow {
        row_mut(&mut self.customers, id)
    }

    pub fn customer_with_email(&self, email: &str) -> Option<&CustomerRow> {
        let email = email.to_lowercase();
        self.customers.values().find(|row| {
            row.customer.email.as_ref().is_some_and(|known| known.to_lowercase() == email)
        })
    }

    pub fn customer_with_phone(&self, phone: &str) -> Option<&CustomerRow> {
        self.customers.values().find(|row| row.phone.as_deref() == Some(phone))
    }

    pub fn role_at(&self, contact_id: &str, location_id: &str) -> Option<&Assignment> {
        self.contacts[contact_id].roles.iter().find(|role| role.location_id == location_id)
    }

    /// Returns the ids of the company and of its first location.
    pub fn add_company(&mut self, mut row: CompanyRow, first: LocationRow) -> (String, String) {
        let id = self.new_id("Company");
        row.roles = [LOCATION_ADMIN, ORDERING_ONLY]
            .map(|name| Role { id: self.new_id("CompanyContactRole"), name })
            .into();
        row.searches_to_miss = self.search_lag;
        self.companies.insert(id.clone(), row);
        self.announce_company("create", &id);
        let location_id = self.add_location(&id, first);
        (id, location_id)
    }

    pub fn delete_company(&mut self, id: &str) {
        let company = self.company_mut(id);
        company.main_contact_id = None;
        let CompanyRow { contact_ids, location_ids, .. } = company.clone();
        for contact_id in contact_ids {
            self.remove_contact(&contact_id);
        }
        for location_id in location_ids {
            self.delete_location(&location_id);
        }
        self.announce_company("delete", id);
        self.companies.remove(id);
    }

    /// A location without a name takes its company's.
    pub fn add_location(&mut self, company_id: &str, mut row: LocationRow) -> String {
        let id = self.new_id("CompanyLocation");
        row.location.id.clone_from(&id);
        company_id.clone_into(&mut row.company_id);
        row.shipping_address_id = self.new_id("CompanyAddress");
        row.billing_address_id = self.new_id("CompanyAddress");
        let company = self.company_mut(company_id);
        if row.location.name.is_empty() {
            row.location.name.clone_from(&company.name);
        }
        company.location_ids.push(id.clone());
        self.locations.insert(id.clone(), row);
        self.announce_location("create", &id);
        id
    }

    pub fn delete_location(&mut self, id: &str) {
        let company_id = self.location_mut(id).company_id.clone();
        for contact_id in self.companies[&company_id].contact_ids.clone() {
            self.revoke_roles(&contact_id, |role| role.location_id == id);
        }
        self.announce_location("delete", id);
        self.company_mut(&company_id).location_ids.retain(|other| other != id);
        self.locations.remove(id);
    }

    pub fn add_customer(&mut self, mut row: CustomerRow) -> String {
        let id = self.new_id("Customer");
        row.customer.id.clone_from(&id);
        self.customers.insert(id.clone(), row);
        id
    }

    pub fn delete_customer(&mut self, id: &str) {
        if let Some(contact_id) = self.customer_mut(id).contact_id.clone() {
            self.remove_contact(&contact_id);
        }
        self.announce_customer("delete", id);
        self.customers.remove(id);
    }

    pub fn add_contact(&mut self, company_id: &str, customer_id: &str, row: ContactRow) -> String {
        assert!(self.companies.contains_key(company_id), "the store has no {company_id}");
        let id = self.new_id("CompanyContact");
        let customer = self.customer_mut(customer_id);
        assert!(customer.contact_id.is_none(), "{customer_id} already belongs to a company");
        customer.contact_id = Some(id.clone());
        self.company_mut(company_id).contact_ids.push(id.clone());
        let (company_id, customer_id) = (company_id.to_owned(), customer_id.to_owned());
        self.contacts.insert(id.clone(), ContactRow { company_id, customer_id, ..row });
        self.announce_contact("create", &id);
        id
    }

    pub fn set_main_contact(&mut self, id: &str) {
        let company_id = self.contact_mut(id).company_id.clone();
        self.company_mut(&company_id).main_contact_id = Some(id.to_owned());
        self.announce_company("update", &company_id);
    }

    /// The customer stays, free to join another company.
    pub fn remove_contact(&mut self, id: &str) {
        self.revoke_roles(id, |_| true);
        self.announce_contact("delete", id);
        let contact = self.contacts.remove(id).unwrap();
        self.customer_mut(&contact.customer_id).contact_id = None;
        let company = self.company_mut(&contact.company_id);
        company.contact_ids.retain(|other| other != id);
        if company.main_contact_id.take_if(|main| main == id).is_some() {
            self.announce_company("update", &contact.company_id);
        }
    }

    pub fn assign_role(&mut self, contact_id: &str, location_id: &str, role: &str) -> Assignment {
        let assignment = Assignment {
            id: self.new_id("CompanyContactRoleAssignment"),
            location_id: location_id.to_owned(),
            role: role.to_owned(),
        };
        self.contact_mut(contact_id).roles.push(assignment.clone());
        self.announce_role("assign", contact_id, &assignment);
        assignment
    }

    /// Returns how many of the contact's roles were chosen.
    pub fn revoke_roles(
        &mut self,
        contact_id: &str,
        chosen: impl Fn(&Assignment) -> bool,
    ) -> usize {
        let revoked: Vec<_> =
            self.contact_mut(contact_id).roles.extract_if(.., |role| chosen(role)).collect();
        for assignment in &revoked {
            self.announce_role("revoke", contact_id, assignment);
        }
        revoked.len()
    }
}

pub fn is_market(id: &str) -> bool {
    id.starts_with("gid://shopify/Market/")
}

fn row_mut<'a, Row>(rows: &'a mut BTreeMap<String, Row>, id: &str) -> &'a mut Row {
    rows.get_mut(id).unwrap_or_else(|| panic!("the store has no {id}"))
}
