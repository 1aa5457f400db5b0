//! The only place that reads the time.

use std::time::SystemTime;

use domain::Timestamp;
use time::{OffsetDateTime, format_description::well_known::Rfc3339};

pub trait Clock: Send + Sync {
    fn now(&self) -> Timestamp;
}

pub struct SystemClock;

impl Clock for SystemClock {
    #[expect(clippy::disallowed_methods, reason = "this is the clock")]
    fn now(&self) -> Timestamp {
        Timestamp::EPOCH
            + SystemTime::now().duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default()
    }
}

/// Reads a time with its offset, such as `2026-01-31T08:00:00Z`.
pub fn parse_rfc3339(text: &str) -> Option<Timestamp> {
    let nanos = OffsetDateTime::parse(text, &Rfc3339).ok()?.unix_timestamp_nanos();
    nanos.div_euclid(1_000_000).try_into().ok().map(Timestamp::from_millis)
}

/// In UTC, to the millisecond.
pub fn rfc3339_millis(at: Timestamp) -> String {
    format!("{}.{:03}Z", rfc3339(at).trim_end_matches('Z'), at.millis().rem_euclid(1000))
}

/// In UTC, to the second.
pub fn rfc3339(at: Timestamp) -> String {
    let at = OffsetDateTime::from_unix_timestamp(at.millis().div_euclid(1000));
    at.ok().and_then(|at| at.format(&Rfc3339).ok()).unwrap_or_default()
}
