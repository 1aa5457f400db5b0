//! Fixed-window rate limiting. A window starts at its first hit and allows a set number of hits.

use std::time::Duration;

use domain::Timestamp;

use crate::{
    Error, Limit, Result, Tx,
    config::Count,
    ephemeral::{Claim, Counter, Ephemeral},
};

pub(super) struct Window {
    scope: String,
    max: i64,
    length: Duration,
    limit: Limit,
}

impl Window {
    pub fn new(scope: impl Into<String>, max: Count, length: Duration, limit: Limit) -> Self {
        Self { scope: scope.into(), max: max.get().into(), length, limit }
    }

    pub fn is_filled_to(&self, percent: Count, counters: &[(String, Counter)]) -> bool {
        let mark = (self.max * i64::from(percent.get()) / 100).max(1);
        counters.iter().any(|(scope, counter)| *scope == self.scope && counter.hits >= mark)
    }

    /// Counts one hit, and returns the wait until the next is allowed. A refused hit is not
    /// counted.
    pub async fn claim(self, tx: &Tx<'_>, subject: &[u8]) -> Result<Duration> {
        self.claim_in(&*tx.ephemeral(), subject, tx.now).await
    }

    pub async fn claim_in(
        self,
        store: &dyn Ephemeral,
        subject: &[u8],
        now: Timestamp,
    ) -> Result<Duration> {
        let Self { scope, max, length, limit } = self;
        match store.claim_hit(subject, &scope, max, length).await? {
            Claim::Granted(counter) if counter.hits < max => Ok(Duration::ZERO),
            Claim::Granted(counter) => Ok(now.until(counter.resets_at)),
            Claim::Refused(full) => Err(Error::Limited { limit, wait: now.until(full.resets_at) }),
        }
    }
}
