//! Checks that the store is ready for B2B, beyond having the right scopes.
//!
//! Shopify protects personal data field by field, and denies access only when a returned record has
//! the field. So this reads one real record of each kind.

use cynic::{QueryBuilder, QueryFragment};

use crate::{Client, Customer, Location, Result, Role, schema};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Readiness {
    /// False if the store has no customer yet, so access to names and e-mail addresses could not be
    /// tested.
    pub has_read_customer: bool,
    /// The store uses legacy customer accounts, which B2B buyers cannot sign in with.
    pub has_legacy_accounts: bool,
}

impl Client {
    /// Fails with [`Halt::AccessDenied`](crate::Halt) if the app may not read a field that it needs.
    pub async fn readiness(&self) -> Result<Readiness> {
        let ReadinessCheck { shop, customers, .. } = self.run(ReadinessCheck::build(())).await?;
        let version = shop.customer_accounts_v2.customer_accounts_version;
        Ok(Readiness {
            has_read_customer: !customers.nodes.is_empty(),
            has_legacy_accounts: version == CustomerAccountsVersion::Classic,
        })
    }
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot")]
struct ReadinessCheck {
    shop: Shop,
    #[arguments(first: 1, reverse: true)]
    customers: CustomerConnection,
    #[arguments(first: 1, reverse: true)]
    #[cynic(rename = "companies")]
    _companies: CompanyConnection,
}

#[derive(QueryFragment)]
struct Shop {
    #[cynic(rename = "customerAccountsV2")]
    customer_accounts_v2: CustomerAccountsV2,
}

#[derive(QueryFragment)]
struct CustomerAccountsV2 {
    customer_accounts_version: CustomerAccountsVersion,
}

#[derive(Clone, Copy, PartialEq, Eq, cynic::Enum)]
#[cynic(non_exhaustive)]
enum CustomerAccountsVersion {
    Classic,
    #[cynic(fallback)]
    Other,
}

#[derive(QueryFragment)]
struct CustomerConnection {
    nodes: Vec<Customer>,
}

#[derive(QueryFragment)]
struct CompanyConnection {
    #[cynic(rename = "nodes")]
    _nodes: Vec<Company>,
}

#[derive(QueryFragment)]
struct Company {
    #[arguments(first: 1)]
    #[cynic(rename = "contactRoles")]
    _roles: CompanyContactRoleConnection,
    #[arguments(first: 1)]
    #[cynic(rename = "locations")]
    _locations: CompanyLocationConnection,
}

#[derive(QueryFragment)]
struct CompanyContactRoleConnection {
    #[cynic(rename = "nodes")]
    _nodes: Vec<Role>,
}

#[derive(QueryFragment)]
struct CompanyLocationConnection {
    #[cynic(rename = "nodes")]
    _nodes: Vec<Location>,
}
