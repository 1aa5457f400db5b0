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
#[derive(Debug, Clone)]
pub struct Refusal {
    pub code: Option<Code>,
    pub field: Option<Vec<String>>,
    pub message: String,
}

/// What the codes of Shopify's several error types amount to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Code {
    /// Worth trying again.
    InternalError,
    /// The company, or a part of it, is gone.
    ResourceNotFound,
    /// The catalog or market is gone, or does not hold the location.
    Absent,
    /// The metafield has changed since it was read.
    Stale,
    Taken,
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

/// A `userErrors` entry with no code.
#[derive(cynic::QueryFragment)]
#[cynic(graphql_type = "UserError")]
pub(crate) struct PlainUserError {
    field: Option<Vec<String>>,
    message: String,
}

impl From<PlainUserError> for Refusal {
    fn from(PlainUserError { field, message }: PlainUserError) -> Self {
        Self { code: None, field, message }
    }
}

/// Declares another type of `userErrors`, and which [`Code`] each of its codes amounts to.
macro_rules! user_errors {
    ($name:ident, $code:ident { $($own:ident => $common:ident),* $(,)? }) => {
        #[derive(cynic::QueryFragment)]
        pub(crate) struct $name {
            code: Option<$code>,
            field: Option<Vec<String>>,
            message: String,
        }

        #[derive(Clone, Copy, cynic::Enum)]
        #[cynic(non_exhaustive)]
        enum $code {
            $($own,)*
            #[cynic(fallback)]
            Other,
        }

        impl From<$name> for $crate::Refusal {
            fn from($name { code, field, message }: $name) -> Self {
                let code = code.map(|code| match code {
                    $($code::$own => $crate::Code::$common,)*
                    $code::Other => $crate::Code::Other,
                });
                Self { code, field, message }
            }
        }
    };
}
pub(crate) use user_errors;

user_errors!(BusinessCustomerUserError, BusinessCustomerErrorCode {
    InternalError => InternalError,
    ResourceNotFound => ResourceNotFound,
    Taken => Taken,
});
