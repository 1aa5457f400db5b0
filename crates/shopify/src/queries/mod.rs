//! Reading from the store.

mod company;
mod readiness;
mod search;

pub(crate) use company::NewCompany;
use cynic::{QueryBuilder, QueryFragment, QueryVariables};
pub use readiness::Readiness;

use crate::{Client, Profile, Result, ShopInfo, TermsTemplate, schema};

impl Client {
    pub async fn shop(&self) -> Result<ShopInfo> {
        let ConnectionCheck { shop, current_app_installation: app } =
            self.run(ConnectionCheck::build(())).await?;
        let scopes = app.access_scopes.into_iter().map(|scope| scope.handle).collect();
        let facts = ShopInfo { name: shop.name, domain: shop.myshopify_domain, scopes };
        if facts.missing_scope().is_some() {
            self.renew_token_next_time().await;
        }
        Ok(facts)
    }

    pub async fn terms_templates(&self) -> Result<Vec<TermsTemplate>> {
        Ok(self.run(PaymentTermsTemplates::build(())).await?.payment_terms_templates)
    }

    /// Finds a customer by exact e-mail address. A search would match parts of the address and
    /// return other customers.
    pub async fn customer(&self, email: &str) -> Result<Option<Profile>> {
        let lookup = CustomerByEmail::build(ByEmail { email: email.to_owned() });
        Ok(self.run(lookup).await?.customer_by_identifier)
    }
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot")]
struct ConnectionCheck {
    shop: Shop,
    current_app_installation: AppInstallation,
}

#[derive(QueryFragment)]
struct Shop {
    name: String,
    myshopify_domain: String,
}

#[derive(QueryFragment)]
struct AppInstallation {
    access_scopes: Vec<AccessScope>,
}

#[derive(QueryFragment)]
struct AccessScope {
    handle: String,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot")]
struct PaymentTermsTemplates {
    payment_terms_templates: Vec<TermsTemplate>,
}

#[derive(QueryVariables)]
struct ByEmail {
    email: String,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "ByEmail")]
struct CustomerByEmail {
    #[arguments(identifier: { emailAddress: $email })]
    customer_by_identifier: Option<Profile>,
}
