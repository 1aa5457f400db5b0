//! Shopify's records, with only the fields that this crate reads.

use std::collections::BTreeSet;

use cynic::{Id, InlineFragments, QueryFragment};
use serde::{Deserialize, Serialize};

use crate::schema;

/// A whole company: every page of every list in it.
#[derive(Debug, Clone)]
pub struct Company {
    pub id: Id,
    pub name: String,
    pub external_id: Option<String>,
    pub roles: Vec<Role>,
    pub locations: Vec<Location>,
    pub contacts: Vec<Contact>,
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "Company")]
pub struct CompanyHead {
    pub id: Id,
    pub name: String,
    pub external_id: Option<String>,
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "CompanyLocation")]
pub struct Location {
    pub id: Id,
    pub name: String,
    pub external_id: Option<String>,
    pub shipping_address: Option<Address>,
    pub billing_address: Option<Address>,
    buyer_experience_configuration: Option<BuyerExperienceConfiguration>,
    tax_settings: CompanyLocationTaxSettings,
}

impl Location {
    /// The id of its [`TermsTemplate`].
    pub fn terms(&self) -> Option<&str> {
        let configuration = self.buyer_experience_configuration.as_ref()?;
        Some(configuration.payment_terms_template.as_ref()?.id.inner())
    }

    pub fn tax(&self) -> Tax {
        let held = &self.tax_settings;
        Tax {
            registration_id: held.tax_registration_id.clone().filter(|it| !it.is_empty()),
            is_exempt: held.tax_exempt,
            exemptions: held.tax_exemptions.iter().map(|it| it.0.clone()).collect(),
        }
    }

    pub fn checkout(&self) -> Checkout {
        let Some(held) = &self.buyer_experience_configuration else { return Checkout::default() };
        Checkout {
            terms: self.terms().map(Id::new),
            deposit_percentage: match &held.deposit {
                Some(DepositConfiguration::Percentage(deposit)) => Some(deposit.percentage),
                Some(DepositConfiguration::Other) | None => None,
            },
            needs_review: held.checkout_to_draft,
            allows_any_address: held.editable_shipping_address,
        }
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Tax {
    pub registration_id: Option<String>,
    /// No tax is collected at all.
    pub is_exempt: bool,
    /// Values of `TaxExemption`.
    pub exemptions: BTreeSet<String>,
}

#[derive(Debug, Clone, QueryFragment)]
#[expect(clippy::struct_field_names, reason = "they are the schema's")]
struct CompanyLocationTaxSettings {
    tax_registration_id: Option<String>,
    tax_exempt: bool,
    tax_exemptions: Vec<TaxExemption>,
}

/// A string rather than an enum, so that one which Shopify adds is kept too.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct TaxExemption(pub String);

impl cynic::Enum for TaxExemption {
    type SchemaType = schema::TaxExemption;
}

cynic::impl_coercions!(TaxExemption, schema::TaxExemption);

impl schema::variable::Variable for TaxExemption {
    const TYPE: cynic::variables::VariableType =
        cynic::variables::VariableType::Named("TaxExemption");
}

/// A location's checkout settings. The default is what Shopify gives a new location.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Checkout {
    /// The id of a [`TermsTemplate`]. Without one, buyers pay at checkout.
    pub terms: Option<Id>,
    pub deposit_percentage: Option<f64>,
    /// Orders become drafts for the merchant to review.
    pub needs_review: bool,
    /// Buyers may ship to an address other than the location's.
    pub allows_any_address: bool,
}

impl Checkout {
    /// Sets the payment terms. Removing them also removes the deposit, because Shopify rejects a
    /// deposit without terms.
    pub fn with_terms(self, terms: Option<Id>) -> Self {
        let deposit_percentage = self.deposit_percentage.filter(|_| terms.is_some());
        Self { terms, deposit_percentage, ..self }
    }
}

#[derive(Debug, Clone, QueryFragment)]
struct BuyerExperienceConfiguration {
    payment_terms_template: Option<TermsId>,
    deposit: Option<DepositConfiguration>,
    checkout_to_draft: bool,
    editable_shipping_address: bool,
}

#[derive(Debug, Clone, InlineFragments)]
enum DepositConfiguration {
    Percentage(DepositPercentage),
    #[cynic(fallback)]
    Other,
}

#[derive(Debug, Clone, QueryFragment)]
struct DepositPercentage {
    percentage: f64,
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "PaymentTermsTemplate")]
struct TermsId {
    id: Id,
}

#[derive(Debug, Clone, PartialEq, Eq, QueryFragment)]
#[cynic(graphql_type = "CompanyAddress")]
pub struct Address {
    pub first_name: Option<String>,
    pub last_name: Option<String>,
    pub recipient: Option<String>,
    pub phone: Option<String>,
    pub address1: String,
    pub address2: Option<String>,
    pub city: Option<String>,
    pub zip: Option<String>,
    pub zone_code: Option<String>,
    pub country_code: CountryCode,
}

/// Declares enums of the schema as strings, for those whose values the caller interprets.
macro_rules! text_enums {
    ($($name:ident),*) => {$(
        #[derive(Debug, Clone, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        pub struct $name(pub String);

        impl cynic::Enum for $name {
            type SchemaType = schema::$name;
        }
    )*};
}
pub(crate) use text_enums;

text_enums!(CountryCode);

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "CompanyContact")]
pub struct Contact {
    pub id: Id,
    pub is_main_contact: bool,
    pub customer: Customer,
    #[arguments(first: 7)]
    pub(crate) role_assignments: RoleAssignmentPage,
}

impl Contact {
    pub fn roles(&self) -> &[RoleAssignment] {
        &self.role_assignments.nodes
    }

    /// The contact's role at the location. A contact has at most one per location.
    pub fn role_at(&self, location: &str) -> Option<&RoleAssignment> {
        self.roles().iter().find(|held| held.location() == location)
    }
}

#[derive(Debug, Clone, QueryFragment)]
pub struct Customer {
    pub id: Id,
    pub first_name: Option<String>,
    pub last_name: Option<String>,
    default_email_address: Option<CustomerEmailAddress>,
}

impl Customer {
    pub fn email(&self) -> Option<&str> {
        self.default_email_address.as_ref().map(|default| default.email_address.as_str())
    }
}

#[derive(Debug, Clone, QueryFragment)]
struct CustomerEmailAddress {
    email_address: String,
}

/// A customer, and the company that they buy for, if any.
#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "Customer")]
pub struct Profile {
    #[cynic(spread)]
    pub customer: Customer,
    company_contact_profiles: Vec<Employment>,
}

impl Profile {
    /// The schema has a list here, but Shopify allows only one.
    pub fn company(&self) -> Option<&CompanyHead> {
        self.company_contact_profiles.first().map(|contact| &contact.company)
    }
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "CompanyContact")]
struct Employment {
    company: CompanyHead,
}

/// Each company has roles of its own, under the same two names.
#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "CompanyContactRole")]
pub struct Role {
    pub id: Id,
    pub name: String,
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "CompanyContactRoleAssignment")]
pub struct RoleAssignment {
    pub id: Id,
    pub role: Role,
    company_location: LocationId,
}

impl RoleAssignment {
    pub fn location(&self) -> &str {
        self.company_location.id.inner()
    }
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "CompanyLocation")]
struct LocationId {
    id: Id,
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "CompanyContactRoleAssignmentConnection")]
pub(crate) struct RoleAssignmentPage {
    pub nodes: Vec<RoleAssignment>,
    pub page_info: PageInfo,
}

#[derive(Debug, Clone, QueryFragment)]
pub(crate) struct PageInfo {
    has_next_page: bool,
    end_cursor: Option<String>,
}

impl PageInfo {
    pub fn next(&self) -> Option<String> {
        self.end_cursor.clone().filter(|_| self.has_next_page)
    }
}

#[derive(Debug, Clone, QueryFragment)]
#[cynic(graphql_type = "PaymentTermsTemplate")]
pub struct TermsTemplate {
    pub id: Id,
    pub name: String,
    pub due_in_days: Option<i32>,
    pub payment_terms_type: TermsKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, cynic::Enum)]
#[cynic(graphql_type = "PaymentTermsType", non_exhaustive)]
pub enum TermsKind {
    Fulfillment,
    Net,
    Receipt,
    /// Any other kind, such as a fixed date, which suits an order but not a location.
    #[cynic(fallback)]
    Other,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShopInfo {
    pub name: String,
    /// `….myshopify.com`, which never changes.
    pub domain: String,
    pub scopes: Vec<String>,
}

impl ShopInfo {
    pub fn has_scope(&self, scope: &str) -> bool {
        self.scopes.iter().any(|held| held == scope)
    }

    /// A scope to write includes reading.
    pub fn can_read(&self, subject: &str) -> bool {
        ["read", "write"].iter().any(|verb| self.has_scope(&format!("{verb}_{subject}")))
    }

    /// Returns the scope to add, unless the granted scopes allow both reading customers and
    /// changing companies.
    pub fn missing_scope(&self) -> Option<&'static str> {
        let has = |scope: &str| self.has_scope(scope);
        if has("write_customers") {
            None
        } else if has("write_companies") {
            (!has("read_customers")).then_some("read_customers")
        } else {
            Some("write_customers")
        }
    }
}
