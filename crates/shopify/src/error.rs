use serde::{Deserialize, Serialize};

use crate::schema;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Errors, grouped by what the caller should do next.
#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    /// No call will succeed until someone fixes the credentials, the app or the shop.
    #[error("{0}")]
    Halted(Halt),
    /// Worth trying again later. A mutation may or may not have happened.
    #[error("{0}")]
    Uncertain(String),
    /// Shopify understood the mutation and turned it down.
    #[error("{}", Refusal::joined(.0))]
    Refused(Vec<Refusal>),
    /// The query asks for more than Shopify answers at once. Nothing was done.
    #[error("{0}")]
    TooCostly(String),
    /// Shopify and this client disagree about the API.
    #[error("{0}")]
    Unexpected(String),
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[serde(tag = "halt", content = "detail", rename_all = "snake_case")]
pub enum Halt {
    #[error("Shopify does not accept the access token")]
    BadToken,
    #[error("Shopify does not accept the client id and secret ({0})")]
    BadCredentials(String),
    #[error("the app and the shop belong to different organisations")]
    ShopNotPermitted,
    #[error("the app is not installed on the shop")]
    NotInstalled,
    #[error("the app may not do this ({0})")]
    AccessDenied(String),
    #[error("the shop is frozen")]
    Frozen,
    #[error("the shop is locked")]
    Locked,
    #[error("there is no shop at that address")]
    NoSuchShop,
}

/// One of a mutation's `userErrors`.
#[derive(Debug, Clone, cynic::QueryFragment)]
#[cynic(graphql_type = "BusinessCustomerUserError")]
pub struct Refusal {
    pub code: Option<Code>,
    pub field: Option<Vec<String>>,
    pub message: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, cynic::Enum)]
#[cynic(graphql_type = "BusinessCustomerErrorCode", non_exhaustive)]
pub enum Code {
    InternalError,
    ResourceNotFound,
    Taken,
    #[cynic(fallback)]
    Other,
}

impl Refusal {
    fn joined(refusals: &[Self]) -> String {
        let mut messages: Vec<&str> = refusals.iter().map(|it| it.message.as_str()).collect();
        messages.dedup();
        messages.join("; ")
    }
}

impl Error {
    pub fn has(&self, code: Code) -> bool {
        matches!(self, Self::Refused(refusals) if refusals.iter().any(|it| it.code == Some(code)))
    }

    pub(crate) fn unless_empty(refusals: Vec<Refusal>) -> Result<()> {
        if refusals.is_empty() {
            return Ok(());
        }
        let error = Self::Refused(refusals);
        Err(if error.has(Code::InternalError) { Self::Uncertain(error.to_string()) } else { error })
    }

    pub(crate) fn missing(what: &str) -> Self {
        Self::Uncertain(format!("Shopify's answer lacks the {what}"))
    }
}

impl From<Halt> for Error {
    fn from(halt: Halt) -> Self {
        Self::Halted(halt)
    }
}

impl From<reqwest::Error> for Error {
    fn from(error: reqwest::Error) -> Self {
        let mut cause: &dyn std::error::Error = &error;
        while let Some(deeper) = cause.source() {
            cause = deeper;
        }
        Self::Uncertain(if error.is_timeout() {
            "Shopify did not answer in time".to_owned()
        } else {
            format!("the connection to Shopify failed: {cause}")
        })
    }
}
