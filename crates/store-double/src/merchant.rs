//! What the merchant does in Shopify's admin. It costs nothing and values go unchecked, so that a
//! test can plant odd data; an unknown id is a mistake in the test, and panics.

use crate::{
    Customer, Location, Store,
    shop::{CompanyRow, ContactRow, CustomerRow, LOCATION_ADMIN, LocationRow, ORDERING_ONLY},
};

impl Store {
    /// An empty value is left unset.
    pub fn add_customer(&self, email: &str, first_name: &str, last_name: &str) -> String {
        let [email, first_name, last_name] =
            [email, first_name, last_name].map(|text| (!text.is_empty()).then(|| text.to_owned()));
        let customer = Customer { id: String::new(), email, first_name, last_name };
        self.state().shop.add_customer(CustomerRow { customer, ..CustomerRow::default() })
    }

    /// The store is locked while `edit` runs.
    pub fn edit_customer(&self, id: &str, edit: impl FnOnce(&mut Customer)) {
        let shop = &mut self.state().shop;
        let customer = &mut shop.customer_mut(id).customer;
        edit(customer);
        id.clone_into(&mut customer.id);
        shop.announce_customer("update", id);
    }

    pub fn delete_customer(&self, id: &str) {
        self.state().shop.delete_customer(id);
    }

    /// The company comes with one location of the same name.
    pub fn add_company(&self, name: &str) -> String {
        let company = CompanyRow { name: name.to_owned(), ..CompanyRow::default() };
        self.state().shop.add_company(company, LocationRow::default()).0
    }

    pub fn rename_company(&self, id: &str, name: &str) {
        let shop = &mut self.state().shop;
        name.clone_into(&mut shop.company_mut(id).name);
        shop.announce_company("update", id);
    }

    pub fn set_external_id(&self, company_id: &str, external_id: Option<&str>) {
        let shop = &mut self.state().shop;
        shop.company_mut(company_id).external_id = external_id.map(str::to_owned);
        shop.announce_company("update", company_id);
    }

    pub fn delete_company(&self, id: &str) {
        self.state().shop.delete_company(id);
    }

    pub fn add_location(&self, company_id: &str, name: &str) -> String {
        let location = Location { name: name.to_owned(), ..Location::default() };
        let row = LocationRow { location, ..LocationRow::default() };
        self.state().shop.add_location(company_id, row)
    }

    /// The store is locked while `edit` runs.
    pub fn edit_location(&self, id: &str, edit: impl FnOnce(&mut Location)) {
        let shop = &mut self.state().shop;
        let location = &mut shop.location_mut(id).location;
        edit(location);
        id.clone_into(&mut location.id);
        shop.announce_location("update", id);
    }

    pub fn delete_location(&self, id: &str) {
        self.state().shop.delete_location(id);
    }

    /// Panics if the customer already belongs to a company: no real store holds such data.
    pub fn add_contact(&self, company_id: &str, customer_id: &str) -> String {
        self.state().shop.add_contact(company_id, customer_id, ContactRow::default())
    }

    pub fn set_main_contact(&self, contact_id: &str) {
        self.state().shop.set_main_contact(contact_id);
    }

    pub fn remove_contact(&self, contact_id: &str) {
        self.state().shop.remove_contact(contact_id);
    }

    /// Replaces the contact's role at the location, or with `None` revokes it.
    pub fn set_role(&self, contact_id: &str, location_id: &str, role: Option<&str>) {
        assert!(matches!(role, None | Some(LOCATION_ADMIN | ORDERING_ONLY)), "no role {role:?}");
        let shop = &mut self.state().shop;
        let company_id = shop.contact_mut(contact_id).company_id.clone();
        assert_eq!(shop.location_mut(location_id).company_id, company_id, "different companies");
        shop.revoke_roles(contact_id, |held| held.location_id == location_id);
        if let Some(role) = role {
            shop.assign_role(contact_id, location_id, role);
        }
    }

    /// From now on the API cannot delete the location.
    pub fn place_order(&self, location_id: &str) {
        self.state().shop.location_mut(location_id).has_orders = true;
    }

    /// Stands in for Shopify's knowledge of each country's postcodes.
    pub fn refuse_zip(&self, zip: &str) {
        self.state().shop.refused_zips.push(zip.to_owned());
    }

    pub fn set_scopes(&self, scopes: &[&str]) {
        self.state().shop.scopes = scopes.iter().map(|&scope| scope.to_owned()).collect();
    }

    /// The protected fields, such as `Customer.firstName`, that the app has no approval for.
    pub fn deny_fields(&self, fields: &[&str]) {
        self.state().shop.denied_fields = fields.iter().map(|&field| field.to_owned()).collect();
    }

    /// Adds a catalog for company locations, and gives the app the scope to assign it.
    pub fn add_catalog(&self, title: &str) -> String {
        self.add_prices("CompanyLocationCatalog", title, "write_products")
    }

    /// Adds a B2B market for chosen locations, and gives the app the scope to assign it.
    pub fn add_market(&self, name: &str) -> String {
        self.add_prices("Market", name, "write_markets")
    }

    fn add_prices(&self, kind: &str, name: &str, scope: &str) -> String {
        let state = &mut *self.state();
        let id = state.shop.new_id(kind);
        state.shop.catalogs.insert(id.clone(), name.to_owned());
        if state.shop.scopes.iter().all(|held| held != scope) {
            state.shop.scopes.push(scope.to_owned());
            state.grants.expire();
        }
        id
    }

    pub fn delete_catalog(&self, id: &str) {
        let shop = &mut self.state().shop;
        shop.catalogs.remove(id);
        for row in shop.locations.values_mut() {
            row.location.catalogs.remove(id);
        }
    }

    /// `name` is `namespace.key`.
    pub fn set_metafield(&self, company_id: &str, name: &str, value: &str) {
        self.state()
            .shop
            .company_mut(company_id)
            .metafields
            .insert(name.to_owned(), value.to_owned());
    }

    pub fn leave_plus(&self) {
        self.state().shop.is_plus = false;
    }

    pub fn make_development_store(&self) {
        self.state().shop.is_development_store = true;
    }

    pub fn use_legacy_accounts(&self) {
        self.state().shop.has_legacy_accounts = true;
    }

    /// Locations that had these terms are left with none.
    pub fn remove_terms(&self, template_id: &str) {
        let shop = &mut self.state().shop;
        shop.terms.retain(|terms| terms.id != template_id);
        for id in shop.locations.keys().cloned().collect::<Vec<_>>() {
            if shop.location_mut(&id).location.terms.take_if(|held| held == template_id).is_some() {
                shop.announce_location("update", &id);
            }
        }
    }
}
