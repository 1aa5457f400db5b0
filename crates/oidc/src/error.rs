//! The errors that OAuth 2.0 and OpenID Connect define. Developers read them, so they are in English.

use serde::Serialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, strum::IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum ErrorCode {
    InvalidRequest,
    InvalidClient,
    InvalidGrant,
    InvalidScope,
    InvalidToken,
    AccessDenied,
    LoginRequired,
    InteractionRequired,
    UnsupportedGrantType,
    UnsupportedResponseType,
    RequestNotSupported,
    RequestUriNotSupported,
    ServerError,
    TemporarilyUnavailable,
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct ProtocolError {
    pub error: ErrorCode,
    pub error_description: &'static str,
}

impl ErrorCode {
    pub fn because(self, error_description: &'static str) -> ProtocolError {
        ProtocolError { error: self, error_description }
    }
}

impl From<platform::Error> for ProtocolError {
    fn from(error: platform::Error) -> Self {
        tracing::error!(%error, "an OpenID Connect request failed");
        match error {
            platform::Error::Unavailable(_) => {
                ErrorCode::TemporarilyUnavailable.because("Try again later.")
            }
            _ => ErrorCode::ServerError.because("The request failed."),
        }
    }
}
