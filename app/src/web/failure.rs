//! Every way in which a request can fail, with its status and its message.

use std::sync::Arc;

use axum::{
    Extension,
    http::StatusCode,
    response::{IntoResponse, Response},
};
use domain::whole_seconds;
use island_kit::form::Refusal;
use platform::{Error, Explanation, Portal};

const OUTAGE_RETRY_SECONDS: u64 = 5;

/// As a response this is only a marker. The server's outermost middleware finds it, and answers
/// with a page, a form's refusal or the API's error.
#[derive(Debug, Clone)]
pub enum Failure {
    Service(Arc<Error>),
    /// A plain post that has no form to go back to.
    Refused(Refusal),
    /// A form's record was there when the form was shown, and no longer is.
    RecordGone,
    CrossSite,
    TooLarge,
    Unreadable,
    NotJson,
    MalformedJson(String),
    NotText {
        field: String,
    },
    WrongMethod,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        if let Error::Internal(_) | Error::Unavailable(_) = error {
            tracing::error!(%error, "a request failed");
        }
        Self::Service(Arc::new(error))
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        (self.status(), Extension(self)).into_response()
    }
}

impl Failure {
    pub fn status(&self) -> StatusCode {
        match self {
            Self::Service(error) => match **error {
                Error::Invalid(_) | Error::Code(_) | Error::WrongPassword { .. } => {
                    StatusCode::UNPROCESSABLE_ENTITY
                }
                Error::Limited { .. } => StatusCode::TOO_MANY_REQUESTS,
                Error::DeadLink => StatusCode::GONE,
                Error::Unauthenticated => StatusCode::UNAUTHORIZED,
                Error::Unverified
                | Error::IncompleteProfile
                | Error::SecondFactorMissing
                | Error::SecondFactorUnenrolled
                | Error::Forbidden
                | Error::Suspended => StatusCode::FORBIDDEN,
                Error::Conflict(_) | Error::NotAvailable(_) => StatusCode::CONFLICT,
                Error::Stale(_) => StatusCode::PRECONDITION_FAILED,
                Error::NotFound | Error::FormerMember => StatusCode::NOT_FOUND,
                Error::SourceUnavailable | Error::Unavailable(_) => StatusCode::SERVICE_UNAVAILABLE,
                Error::Internal(_) => StatusCode::INTERNAL_SERVER_ERROR,
            },
            Self::Refused(refusal) => {
                StatusCode::from_u16(refusal.status).unwrap_or(StatusCode::BAD_REQUEST)
            }
            Self::RecordGone => StatusCode::NOT_FOUND,
            Self::CrossSite => StatusCode::FORBIDDEN,
            Self::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
            Self::Unreadable => StatusCode::BAD_REQUEST,
            Self::NotJson | Self::MalformedJson(_) | Self::NotText { .. } => {
                StatusCode::UNPROCESSABLE_ENTITY
            }
            Self::WrongMethod => StatusCode::METHOD_NOT_ALLOWED,
        }
    }

    pub fn retry_after_seconds(&self) -> Option<u64> {
        match self.service_error() {
            Some(Error::Limited { wait, .. }) => Some(whole_seconds(*wait).max(1)),
            Some(Error::Unavailable(_)) => Some(OUTAGE_RETRY_SECONDS),
            _ => None,
        }
    }

    pub fn explain(&self, portal: &Portal) -> Explanation {
        let text = portal.catalogue();
        let (code, message) = match self {
            Self::Service(error) => return error.explain(text),
            Self::Refused(refusal) => ("refused", refusal.full_message()),
            Self::RecordGone => ("not_found", text.say("error-record-gone")),
            Self::CrossSite => ("cross_site", text.say("error-cross-site")),
            Self::TooLarge => {
                let bytes = portal.config().limits.body_bytes.get();
                ("too_large", text.say_with("error-too-large", [("bytes", bytes.into())]))
            }
            Self::Unreadable => ("unreadable", text.say("error-unreadable")),
            Self::MalformedJson(reason) => (
                "malformed_json",
                text.say_with("error-malformed-json", [("reason", reason.into())]),
            ),
            Self::NotJson => ("malformed_json", text.say("error-not-json")),
            Self::NotText { field } => {
                let message = text.say_with("error-not-text", [("field", field.into())]);
                let fields = [(field.clone(), message.clone())].into();
                return Explanation { code: "invalid_input", message, fields };
            }
            Self::WrongMethod => ("wrong_method", text.say("error-wrong-method")),
        };
        Explanation::new(code, message)
    }

    pub fn refusal(&self, portal: &Portal) -> Refusal {
        let Explanation { message, fields, .. } = self.explain(portal);
        Refusal { status: self.status().as_u16(), message, fields, link: None }
    }

    pub(crate) fn service_error(&self) -> Option<&Error> {
        if let Self::Service(error) = self { Some(error) } else { None }
    }
}
