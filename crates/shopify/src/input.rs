//! Mutation inputs. Shopify rejects some nulls, so an absent field is left out, and null is sent
//! only to clear an existing value.

use cynic::{Id, InputObject, schema::IsScalar};
use serde::Serialize;

use crate::{Address, Checkout, CountryCode, orders::DateTime, schema};

#[derive(Debug, Clone)]
pub struct NewLocation {
    pub name: String,
    pub external_id: String,
    pub shipping: Option<Address>,
    pub billing: Option<Address>,
    pub checkout: Checkout,
}

/// A contact's details. Shopify also writes them to the contact's customer record.
#[derive(Debug, Clone, Default, InputObject)]
#[cynic(graphql_type = "CompanyContactInput")]
pub struct Person {
    #[cynic(skip_serializing_if = "Option::is_none")]
    pub email: Option<String>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    pub first_name: Option<String>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    pub last_name: Option<String>,
}

#[derive(Debug, Clone, InputObject)]
#[cynic(graphql_type = "CompanyContactRoleAssign")]
pub struct RoleGrant {
    #[cynic(rename = "companyContactRoleId")]
    pub role: Id,
    #[cynic(rename = "companyLocationId")]
    pub location: Id,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, cynic::Enum)]
#[cynic(graphql_type = "CompanyAddressType")]
pub enum AddressKind {
    Billing,
    Shipping,
}

#[derive(InputObject)]
pub(crate) struct CompanyCreateInput {
    pub company: CompanyInput,
    #[cynic(skip_serializing_if = "Option::is_none")]
    pub company_location: Option<CompanyLocationInput>,
}

#[derive(InputObject)]
pub(crate) struct CompanyInput {
    pub name: String,
    #[cynic(skip_serializing_if = "Option::is_none")]
    pub external_id: Option<String>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    pub customer_since: Option<DateTime>,
}

#[derive(InputObject)]
pub(crate) struct CompanyLocationInput {
    name: String,
    external_id: String,
    #[cynic(skip_serializing_if = "Option::is_none")]
    shipping_address: Option<CompanyAddressInput>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    billing_address: Option<CompanyAddressInput>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    buyer_experience_configuration: Option<BuyerExperienceConfigurationInput>,
}

impl From<NewLocation> for CompanyLocationInput {
    fn from(NewLocation { name, external_id, shipping, billing, checkout }: NewLocation) -> Self {
        let unset = Checkout::default();
        Self {
            name,
            external_id,
            shipping_address: shipping.map(|it| CompanyAddressInput::replacing(None, it)),
            billing_address: billing.map(|it| CompanyAddressInput::replacing(None, it)),
            buyer_experience_configuration: (checkout != unset)
                .then(|| BuyerExperienceConfigurationInput::replacing(&unset, checkout)),
        }
    }
}

#[derive(InputObject)]
pub(crate) struct CompanyLocationUpdateInput {
    #[cynic(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    pub buyer_experience_configuration: Option<BuyerExperienceConfigurationInput>,
}

/// Always sent in full, because Shopify does not promise that an omitted setting keeps its value.
#[derive(InputObject)]
pub(crate) struct BuyerExperienceConfigurationInput {
    #[cynic(skip_serializing_if = "Option::is_none")]
    payment_terms_template_id: Option<Nullable<Id>>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    deposit: Option<Nullable<DepositInput>>,
    checkout_to_draft: bool,
    editable_shipping_address: bool,
}

#[derive(InputObject)]
struct DepositInput {
    percentage: f64,
}

impl BuyerExperienceConfigurationInput {
    pub fn replacing(held: &Checkout, new: Checkout) -> Self {
        let deposit = new.deposit_percentage.map(|percentage| DepositInput { percentage });
        Self {
            payment_terms_template_id: Nullable::field(new.terms, held.terms.is_some()),
            deposit: Nullable::field(deposit, held.deposit_percentage.is_some()),
            checkout_to_draft: new.needs_review,
            editable_shipping_address: new.allows_any_address,
        }
    }
}

#[derive(InputObject)]
pub(crate) struct CompanyAddressInput {
    #[cynic(skip_serializing_if = "Option::is_none")]
    first_name: Option<Nullable<String>>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    last_name: Option<Nullable<String>>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    recipient: Option<Nullable<String>>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    phone: Option<Nullable<String>>,
    address1: String,
    #[cynic(skip_serializing_if = "Option::is_none")]
    address2: Option<Nullable<String>>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    city: Option<Nullable<String>>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    zip: Option<Nullable<String>>,
    #[cynic(skip_serializing_if = "Option::is_none")]
    zone_code: Option<Nullable<String>>,
    country_code: CountryCode,
}

impl CompanyAddressInput {
    pub fn replacing(held: Option<&Address>, new: Address) -> Self {
        let field = |value, part: fn(&Address) -> &Option<String>| {
            let held = held.and_then(|address| part(address).as_deref());
            Nullable::field(value, held.is_some_and(|text| !text.is_empty()))
        };
        Self {
            first_name: field(new.first_name, |it| &it.first_name),
            last_name: field(new.last_name, |it| &it.last_name),
            recipient: field(new.recipient, |it| &it.recipient),
            phone: field(new.phone, |it| &it.phone),
            address1: new.address1,
            address2: field(new.address2, |it| &it.address2),
            city: field(new.city, |it| &it.city),
            zip: field(new.zip, |it| &it.zip),
            zone_code: field(new.zone_code, |it| &it.zone_code),
            country_code: new.country_code,
        }
    }
}

/// A value, or an explicit null.
#[derive(Serialize)]
#[serde(transparent)]
struct Nullable<T>(Option<T>);

impl<T> Nullable<T> {
    /// `None`, which leaves the field out, if there is nothing to set and nothing to clear.
    fn field(value: Option<T>, is_held: bool) -> Option<Self> {
        (value.is_some() || is_held).then_some(Self(value))
    }
}

impl<T: IsScalar<Scalar>, Scalar> IsScalar<Scalar> for Nullable<T> {
    type SchemaType = T::SchemaType;
}

impl<T: InputObject> InputObject for Nullable<T> {
    type SchemaType = T::SchemaType;
}
