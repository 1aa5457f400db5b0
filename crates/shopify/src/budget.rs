//! Client-side rate limiting by query cost: a local copy of Shopify's leaky bucket, corrected from
//! each response.

use std::{
    collections::HashMap,
    sync::{Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use serde::Deserialize;
use tokio::time::Instant;

/// The cost assumed for an operation until Shopify reports one. It is higher than that of any
/// operation used here.
const UNPRICED: f64 = 300.0;
/// The share of the bucket that background calls leave free for interactive ones.
const RESERVE: f64 = 0.1;
const LARGEST_RESERVE: f64 = 200.0;
/// Only a response corrects the local bucket, so after this long a call is sent even if the bucket
/// looks empty.
const LONGEST_WAIT: Duration = Duration::from_secs(20);
/// How often a waiting call checks again. Points come back early when a call in flight costs less
/// than it reserved.
const RECHECK_INTERVAL: Duration = Duration::from_millis(50);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Priority {
    Background,
    Interactive,
}

/// `extensions.cost`. Any part may be absent.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Cost {
    requested_query_cost: Option<f64>,
    throttle_status: Option<Bucket>,
}

#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Bucket {
    maximum_available: f64,
    currently_available: f64,
    restore_rate: f64,
}

impl Cost {
    /// How long until a throttled call would fit.
    pub fn wait(self) -> Option<Duration> {
        let bucket = self.throttle_status?;
        bucket.time_to_restore(self.requested_query_cost? - bucket.currently_available)
    }
}

impl Bucket {
    fn time_to_restore(self, points: f64) -> Option<Duration> {
        Duration::try_from_secs_f64(points / self.restore_rate).ok()
    }
}

#[derive(Default)]
pub(crate) struct Budget {
    ledger: Mutex<Ledger>,
    /// Makes background calls wait in order. Otherwise cheap calls would starve an expensive one.
    turn: tokio::sync::Mutex<()>,
}

#[derive(Default)]
struct Ledger {
    last_seen: Option<(Bucket, Instant)>,
    in_flight: f64,
    prices: HashMap<&'static str, f64>,
}

/// Points set aside for one call, until it is answered or abandoned.
pub(crate) struct Claim<'a> {
    budget: &'a Budget,
    operation: &'static str,
    points: f64,
}

impl Budget {
    pub async fn claim(&self, operation: &'static str, priority: Priority) -> Claim<'_> {
        let _turn = match priority {
            Priority::Background => Some(self.turn.lock().await),
            Priority::Interactive => None,
        };
        let started = Instant::now();
        loop {
            let claimed = self.ledger().claim(operation, priority);
            match claimed {
                Ok(points) => return Claim { budget: self, operation, points },
                Err(_) if started.elapsed() > LONGEST_WAIT => {
                    return Claim { budget: self, operation, points: 0.0 };
                }
                Err(wait) => tokio::time::sleep(wait.min(RECHECK_INTERVAL)).await,
            }
        }
    }

    fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.ledger.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Ledger {
    fn claim(&mut self, operation: &str, priority: Priority) -> Result<f64, Duration> {
        let price = self.prices.get(operation).copied();
        // An interactive call does not wait for a cost that is only a guess.
        let points = price.unwrap_or(if priority == Priority::Background { UNPRICED } else { 0.0 });
        if let Some((bucket, at)) = self.last_seen.filter(|(it, _)| it.restore_rate > 0.0) {
            let Bucket { maximum_available: maximum, currently_available, restore_rate } = bucket;
            let restored = currently_available + at.elapsed().as_secs_f64() * restore_rate;
            let reserve = if priority == Priority::Background {
                LARGEST_RESERVE.min(maximum * RESERVE)
            } else {
                0.0
            };
            let short = (points + reserve).min(maximum) - (restored.min(maximum) - self.in_flight);
            // Allow half a point for floating-point error.
            if short > 0.5 {
                return Err(bucket.time_to_restore(short).unwrap_or(RECHECK_INTERVAL));
            }
        }
        self.in_flight += points;
        Ok(points)
    }
}

impl Claim<'_> {
    pub fn settle(self, cost: Cost) {
        let mut ledger = self.budget.ledger();
        ledger.prices.extend(cost.requested_query_cost.map(|price| (self.operation, price)));
        if let Some(bucket) = cost.throttle_status {
            ledger.last_seen = Some((bucket, Instant::now()));
        }
    }
}

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        self.budget.ledger().in_flight -= self.points;
    }
}
