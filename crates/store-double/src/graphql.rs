//! Checks a request against Shopify's schema and runs it.

mod cost;
mod execute;
mod orders;
mod paging;
mod queries;

use std::{fmt, sync::LazyLock};

use apollo_compiler::{
    ExecutableDocument, Node, Schema, executable::Operation, request::coerce_variable_values,
    response::JsonMap, validation::Valid,
};
use serde::Deserialize;
use serde_json::{Value, json};

static SCHEMA: LazyLock<Valid<Schema>> = LazyLock::new(|| {
    Schema::parse_and_validate(include_str!("../../shopify/schema.graphql"), "schema.graphql")
        .unwrap()
});

/// A request that fits the schema.
pub struct Request {
    document: Valid<ExecutableDocument>,
    operation: Node<Operation>,
    variables: Valid<JsonMap>,
    pub requested_cost: u32,
}

/// The part of a request that is at fault, and why.
pub enum Invalid {
    Body(String),
    Document(String),
    Variables(String),
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Body {
    query: String,
    operation_name: Option<String>,
    variables: Option<JsonMap>,
}

impl Request {
    pub fn parse(body: &[u8]) -> Result<Self, Invalid> {
        let body: Body =
            serde_json::from_slice(body).map_err(|error| Invalid::Body(error.to_string()))?;
        let document = ExecutableDocument::parse_and_validate(&SCHEMA, body.query, "request")
            .map_err(|invalid| {
                let reasons = invalid.errors.iter().map(|reason| reason.error.to_string());
                Invalid::Document(reasons.collect::<Vec<_>>().join("; "))
            })?;
        let operation = (document.operations.get(body.operation_name.as_deref()))
            .map_err(|error| Invalid::Document(error.message().to_string()))?
            .clone();
        let variables =
            coerce_variable_values(&SCHEMA, &operation, &body.variables.unwrap_or_default())
                .map_err(|error| Invalid::Variables(error.message().to_string()))?;

        let mut request = Self { document, operation, variables, requested_cost: 0 };
        request.check_page_sizes().map_err(Invalid::Document)?;
        request.requested_cost = request.worst_cost();
        Ok(request)
    }

    pub fn first_field(&self) -> String {
        let first = self.operation.root_fields(&self.document).next();
        first.map(|field| field.name.to_string()).unwrap_or_default()
    }

    pub fn is_mutation(&self) -> bool {
        self.operation.is_mutation()
    }
}

impl Invalid {
    /// There is no `data`, not even a null: nothing was run.
    pub fn answer(&self) -> Value {
        let mut error = json!({ "message": self.to_string() });
        if let Self::Variables(_) = self {
            error["extensions"] = json!({ "code": "INVALID_VARIABLE" });
        }
        json!({ "errors": [error] })
    }
}

impl fmt::Display for Invalid {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Body(reason) | Self::Document(reason) | Self::Variables(reason)) = self;
        formatter.write_str(reason)
    }
}
