//! Why a job failed, and how long to wait before it is tried again.

use std::time::Duration;

use crate::Error;

const LONGEST_WAIT: Duration = Duration::from_mins(10);

pub fn backoff(attempts: i32) -> Duration {
    Duration::from_secs(2_u64.saturating_pow(attempts.unsigned_abs())).min(LONGEST_WAIT)
}

/// Returns a random delay from half of `wait` to all of it, so that jobs which failed together are
/// not retried together.
pub(crate) fn jitter(wait: Duration) -> Duration {
    wait.mul_f64(rand::random_range(0.5..=1.0))
}

#[derive(Debug)]
pub enum Failure {
    /// Worth trying again later.
    Transient(String),
    /// Retry later, but no sooner than the remote service or a retry schedule asks.
    Later {
        reason: String,
        not_before: Duration,
    },
    /// The remote service accepts no jobs for now. This job is not at fault, so the attempt is not
    /// counted.
    Deferred {
        reason: String,
        wait: Duration,
    },
    /// A permanent failure caused by the recipient: no other mail would reach that address either.
    Undeliverable(String),
    Final(String),
}

impl Failure {
    pub fn reason(&self) -> &str {
        match self {
            Self::Transient(reason)
            | Self::Later { reason, .. }
            | Self::Deferred { reason, .. }
            | Self::Undeliverable(reason)
            | Self::Final(reason) => reason,
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Transient(error.to_string())
    }
}

impl From<outbound::Failure> for Failure {
    fn from(failure: outbound::Failure) -> Self {
        let (reason, not_before) = (failure.to_string(), failure.retry_after().unwrap_or_default());
        if failure.is_transient() {
            Self::Later { reason, not_before }
        } else {
            Self::Final(reason)
        }
    }
}
