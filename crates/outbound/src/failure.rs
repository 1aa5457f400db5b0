use std::time::Duration;

/// A failed call. The message never quotes the service, whose errors may echo what was sent to it.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Failure {
    /// The recipient does not exist or cannot be reached. Do not retry.
    #[error("{0}")]
    NotFound(String),
    /// Wrong credentials, missing permission, no credit, a bad request or a forbidden target. Do
    /// not retry.
    #[error("{0}")]
    Refused(String),
    #[error("the service asks for fewer calls")]
    RateLimited { retry_after: Option<Duration> },
    /// The service may still have processed the request.
    #[error("the service did not answer in time")]
    TimedOut,
    /// A failed connection, a server error or an unreadable reply.
    #[error("{0}")]
    Unavailable(String),
}

impl Failure {
    /// Whether the same call may succeed later.
    pub fn is_transient(&self) -> bool {
        matches!(self, Self::RateLimited { .. } | Self::TimedOut | Self::Unavailable(_))
    }

    pub fn retry_after(&self) -> Option<Duration> {
        match self {
            Self::RateLimited { retry_after } => *retry_after,
            _ => None,
        }
    }

    pub(crate) fn unreadable(service: &str) -> Self {
        Self::Unavailable(format!("{service} gave an answer that cannot be read"))
    }
}
