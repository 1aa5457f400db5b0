//! A company's metafields.

use cynic::{Id, InputObject, MutationBuilder, QueryBuilder, QueryFragment, QueryVariables};

use crate::{Client, Error, Result, error::user_errors, mutations::mutate, schema};

/// Not the app's reserved namespace, so that the merchant and their theme can use the values.
const NAMESPACE: &str = "anteroom";
/// The most that Shopify sets in one call.
const AT_ONCE: usize = 25;

#[derive(Debug, Clone, QueryFragment)]
pub struct Metafield {
    pub key: String,
    pub value: String,
    pub compare_digest: String,
}

#[derive(Debug, Clone)]
pub struct NewMetafield {
    pub key: String,
    /// One of Shopify's types, such as `single_line_text_field`.
    pub kind: &'static str,
    pub value: String,
    /// The digest of the value that it replaces. With `None`, there must be no value yet.
    pub replaces: Option<String>,
}

user_errors!(MetafieldsSetUserError, MetafieldsSetUserErrorCode { InternalError => InternalError, StaleObject => Stale });

impl Client {
    pub async fn metafields(&self, company: &Id) -> Result<Vec<Metafield>> {
        let query = CompanyMetafields::build(Variables {
            id: company.clone(),
            namespace: NAMESPACE.to_owned(),
        });
        Ok(self
            .run(query)
            .await?
            .company
            .ok_or_else(|| Error::missing("company"))?
            .metafields
            .nodes)
    }

    /// Refuses with [`Code::Stale`](crate::Code) if a value is not the one that was read.
    pub async fn set_metafields(&self, company: &Id, metafields: &[NewMetafield]) -> Result<()> {
        for batch in metafields.chunks(AT_ONCE) {
            let input = |it: &NewMetafield| MetafieldsSetInput {
                owner_id: company.clone(),
                namespace: NAMESPACE.to_owned(),
                key: it.key.clone(),
                kind: it.kind.to_owned(),
                value: it.value.clone(),
                compare_digest: it.replaces.clone(),
            };
            mutate!(self, MetafieldsSet, metafields_set(metafields: $inputs),
                { inputs: Vec<MetafieldsSetInput> = batch.iter().map(input).collect() }
                => "MetafieldsSetPayload" or MetafieldsSetUserError {});
        }
        Ok(())
    }
}

#[derive(InputObject)]
struct MetafieldsSetInput {
    owner_id: Id,
    namespace: String,
    key: String,
    #[cynic(rename = "type")]
    kind: String,
    value: String,
    /// An explicit null asks that the metafield does not exist yet.
    compare_digest: Option<String>,
}

#[derive(QueryVariables)]
struct Variables {
    id: Id,
    namespace: String,
}

#[derive(QueryFragment)]
#[cynic(graphql_type = "QueryRoot", variables = "Variables")]
struct CompanyMetafields {
    #[arguments(id: $id)]
    company: Option<Company>,
}

#[derive(QueryFragment)]
#[cynic(variables = "Variables")]
struct Company {
    #[arguments(first: 250, namespace: $namespace)]
    metafields: MetafieldConnection,
}

#[derive(QueryFragment)]
struct MetafieldConnection {
    nodes: Vec<Metafield>,
}
