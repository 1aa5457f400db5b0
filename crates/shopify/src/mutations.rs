//! Mutations. None is idempotent, so after `Error::Uncertain`, read the current state before
//! retrying.

use cynic::{Id, MutationBuilder};

use crate::{
    Address, AddressKind, Checkout, Client, Company, CompanyHead, Contact, Customer, Error,
    Location, NewLocation, Person, Result, RoleAssignment, RoleGrant, Tax,
    error::PlainUserError,
    input::{
        BuyerExperienceConfigurationInput, CompanyAddressInput, CompanyCreateInput, CompanyInput,
        CompanyLocationInput, CompanyLocationUpdateInput,
    },
    model::TaxExemption,
    orders::DateTime,
    queries::NewCompany,
    schema,
};

/// Names the type of a payload's `userErrors`. Most mutations share one.
macro_rules! user_error {
    ($alias:ident) => {
        type $alias = $crate::error::BusinessCustomerUserError;
    };
    ($alias:ident $own:ident) => {
        type $alias = $own;
    };
}

/// Declares a mutation's variables, root and payload types, sends it and returns the payload.
macro_rules! mutate {
    (
        $client:expr, $operation:ident, $field:ident($($arguments:tt)*),
        { $($(#[$option:meta])* $variable:ident: $type:ty = $value:expr),* $(,)? }
        => $payload:literal $(or $refusal:ident)? { $($selected:ident: $outer:ident $(<$inner:ident>)?),* }
    ) => {{
        $crate::mutations::user_error!(UserError $($refusal)?);

        #[derive(cynic::QueryVariables)]
        struct Variables { $($(#[$option])* $variable: $type),* }

        #[derive(cynic::QueryFragment)]
        #[cynic(graphql_type = "Mutation", variables = "Variables")]
        struct $operation {
            #[arguments($($arguments)*)]
            $field: Option<Payload>,
        }

        #[derive(cynic::QueryFragment)]
        #[cynic(graphql_type = $payload)]
        struct Payload {
            $($selected: Option<$outer $(<$inner>)?>,)*
            user_errors: Vec<UserError>,
        }

        let answer = $client.run($operation::build(Variables { $($variable: $value),* })).await?;
        let payload = answer.$field.ok_or_else(|| Error::missing("result"))?;
        Error::unless_empty(payload.user_errors.into_iter().map(Into::into).collect())?;
        $(payload.$selected.ok_or_else(|| Error::missing(stringify!($selected)))?)*
    }};
}

pub(crate) use {mutate, user_error};

impl Client {
    /// Creates a company. Shopify adds a default location if none is given. Contacts are added
    /// separately, so that a taken e-mail address cannot block the company and no role is granted
    /// implicitly.
    pub async fn create_company(
        &self,
        name: &str,
        external_id: &str,
        customer_since: Option<DateTime>,
        location: Option<NewLocation>,
    ) -> Result<Company> {
        let (name, external_id) = (name.to_owned(), Some(external_id.to_owned()));
        let company = CompanyInput { name, external_id, customer_since };
        let input = CompanyCreateInput { company, company_location: location.map(Into::into) };
        let created = mutate!(self, CompanyCreate, company_create(input: $input),
            { input: CompanyCreateInput = input }
            => "CompanyCreatePayload" { company: NewCompany });
        Ok(created.into())
    }

    pub async fn rename_company(&self, id: &Id, name: &str) -> Result<CompanyHead> {
        let input = CompanyInput { name: name.to_owned(), external_id: None, customer_since: None };
        Ok(mutate!(self, CompanyUpdate, company_update(companyId: $id, input: $input),
            { id: Id = id.clone(), input: CompanyInput = input }
            => "CompanyUpdatePayload" { company: CompanyHead }))
    }

    /// Deletes the company with its locations and contacts. Their customers stay.
    pub async fn delete_company(&self, id: &Id) -> Result<()> {
        mutate!(self, CompanyDelete, company_delete(id: $id), { id: Id = id.clone() } => "CompanyDeletePayload" {});
        Ok(())
    }

    pub async fn delete_customer(&self, id: &Id) -> Result<()> {
        mutate!(self, CustomerDelete, customer_delete(input: { id: $id }),
            { id: Id = id.clone() } => "CustomerDeletePayload" or PlainUserError {});
        Ok(())
    }

    pub async fn create_location(&self, company: &Id, location: NewLocation) -> Result<Location> {
        Ok(mutate!(self, CompanyLocationCreate,
            company_location_create(companyId: $id, input: $input),
            { id: Id = company.clone(), input: CompanyLocationInput = location.into() }
            => "CompanyLocationCreatePayload" { company_location: Location }))
    }

    pub async fn rename_location(&self, id: &Id, name: &str) -> Result<Location> {
        let name = Some(name.to_owned());
        let input = CompanyLocationUpdateInput { name, buyer_experience_configuration: None };
        self.update_location(id, input).await
    }

    pub async fn set_checkout(&self, location: &Location, checkout: Checkout) -> Result<Location> {
        let whole = BuyerExperienceConfigurationInput::replacing(&location.checkout(), checkout);
        let input =
            CompanyLocationUpdateInput { name: None, buyer_experience_configuration: Some(whole) };
        self.update_location(&location.id, input).await
    }

    /// Sends only what differs from `location`, so that exemptions which were given since it was read
    /// stay. An empty registration id clears it.
    pub async fn set_tax(&self, location: &Location, tax: Tax) -> Result<Location> {
        let held = location.tax();
        let only_in = |one: &Tax, other: &Tax| -> Vec<TaxExemption> {
            one.exemptions.difference(&other.exemptions).cloned().map(TaxExemption).collect()
        };
        Ok(mutate!(self, CompanyLocationTaxSettingsUpdate,
            company_location_tax_settings_update(companyLocationId: $id, taxRegistrationId: $number,
                taxExempt: $exempt, exemptionsToAssign: $assign, exemptionsToRemove: $remove),
            {
                id: Id = location.id.clone(),
                assign: Option<Vec<TaxExemption>> = Some(only_in(&tax, &held)),
                remove: Option<Vec<TaxExemption>> = Some(only_in(&held, &tax)),
                #[cynic(skip_serializing_if = "Option::is_none")]
                exempt: Option<bool> = (tax.is_exempt != held.is_exempt).then_some(tax.is_exempt),
                #[cynic(skip_serializing_if = "Option::is_none")]
                number: Option<String> = (tax.registration_id != held.registration_id)
                    .then(|| tax.registration_id.clone().unwrap_or_default()),
            }
            => "CompanyLocationTaxSettingsUpdatePayload" { company_location: Location }))
    }

    async fn update_location(
        &self,
        id: &Id,
        input: CompanyLocationUpdateInput,
    ) -> Result<Location> {
        Ok(mutate!(self, CompanyLocationUpdate,
            company_location_update(companyLocationId: $id, input: $input),
            { id: Id = id.clone(), input: CompanyLocationUpdateInput = input }
            => "CompanyLocationUpdatePayload" { company_location: Location }))
    }

    /// Sets the address, and returns it as Shopify reformatted it.
    pub async fn assign_address(
        &self,
        location: &Location,
        kind: AddressKind,
        address: Address,
    ) -> Result<Address> {
        let held = match kind {
            AddressKind::Billing => location.billing_address.as_ref(),
            AddressKind::Shipping => location.shipping_address.as_ref(),
        };
        let mut assigned = mutate!(self, CompanyLocationAssignAddress,
            company_location_assign_address(locationId: $id, address: $address, addressTypes: $kinds),
            {
                id: Id = location.id.clone(),
                address: CompanyAddressInput = CompanyAddressInput::replacing(held, address),
                kinds: Vec<AddressKind> = vec![kind],
            }
            => "CompanyLocationAssignAddressPayload" { addresses: Vec<Address> });
        assigned.pop().ok_or_else(|| Error::missing("address"))
    }

    /// Deletes the location and its role assignments.
    pub async fn delete_location(&self, id: &Id) -> Result<()> {
        mutate!(self, CompanyLocationDelete, company_location_delete(companyLocationId: $id),
            { id: Id = id.clone() } => "CompanyLocationDeletePayload" {});
        Ok(())
    }

    /// Creates a contact and a new customer for it.
    pub async fn create_contact(&self, company: &Id, person: Person) -> Result<Contact> {
        Ok(
            mutate!(self, CompanyContactCreate, company_contact_create(companyId: $id, input: $input),
            { id: Id = company.clone(), input: Person = person }
            => "CompanyContactCreatePayload" { company_contact: Contact }),
        )
    }

    pub async fn assign_customer(&self, company: &Id, customer: &Id) -> Result<Contact> {
        Ok(mutate!(self, CompanyAssignCustomerAsContact,
            company_assign_customer_as_contact(companyId: $id, customerId: $customer),
            { id: Id = company.clone(), customer: Id = customer.clone() }
            => "CompanyAssignCustomerAsContactPayload" { company_contact: Contact }))
    }

    pub async fn update_contact(&self, id: &Id, person: Person) -> Result<Customer> {
        let contact = mutate!(self, CompanyContactUpdate,
            company_contact_update(companyContactId: $id, input: $input),
            { id: Id = id.clone(), input: Person = person }
            => "CompanyContactUpdatePayload" { company_contact: Contact });
        Ok(contact.customer)
    }

    /// Removes the contact from its company. The customer and their orders stay.
    pub async fn remove_contact(&self, id: &Id) -> Result<()> {
        mutate!(self, CompanyContactRemoveFromCompany,
            company_contact_remove_from_company(companyContactId: $id),
            { id: Id = id.clone() } => "CompanyContactRemoveFromCompanyPayload" {});
        Ok(())
    }

    pub async fn make_main_contact(&self, company: &Id, contact: &Id) -> Result<()> {
        mutate!(self, CompanyAssignMainContact,
            company_assign_main_contact(companyId: $id, companyContactId: $contact),
            { id: Id = company.clone(), contact: Id = contact.clone() }
            => "CompanyAssignMainContactPayload" {});
        Ok(())
    }

    /// Grants the roles. Even if Shopify rejects the call, some may have been granted.
    pub async fn grant_roles(
        &self,
        contact: &Id,
        grants: Vec<RoleGrant>,
    ) -> Result<Vec<RoleAssignment>> {
        Ok(mutate!(self, CompanyContactAssignRoles,
            company_contact_assign_roles(companyContactId: $id, rolesToAssign: $grants),
            { id: Id = contact.clone(), grants: Vec<RoleGrant> = grants }
            => "CompanyContactAssignRolesPayload" { role_assignments: Vec<RoleAssignment> }))
    }

    /// Revokes 1 to 50 role assignments. Even if Shopify rejects the call, some may have been
    /// revoked.
    pub async fn revoke_roles(&self, contact: &Id, assignments: &[Id]) -> Result<()> {
        mutate!(self, CompanyContactRevokeRoles,
                company_contact_revoke_roles(companyContactId: $id, roleAssignmentIds: $ids),
                { id: Id = contact.clone(), ids: Option<Vec<Id>> = Some(assignments.to_vec()) }
                => "CompanyContactRevokeRolesPayload" {});
        Ok(())
    }
}
