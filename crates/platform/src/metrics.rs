//! This node's Prometheus metrics. No label contains input from a visitor.

use std::{borrow::Cow, time::Duration};

use entity::{daily_count, job::Lane};
use prometheus_client::{
    metrics::{
        counter::Counter,
        family::Family,
        histogram::{Histogram, exponential_buckets},
    },
    registry::Registry,
};

pub(crate) const PREFIX: &str = "anteroom";

pub(crate) type Labels<const N: usize> = [(&'static str, Cow<'static, str>); N];

#[derive(Debug, Clone, Copy, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum JobResult {
    Done,
    Retry,
    Failed,
}

pub struct Metrics {
    pub(crate) registry: Registry,
    requests: Family<Labels<3>, Histogram>,
    events: Family<Labels<2>, Counter>,
    jobs: Family<Labels<2>, Counter>,
}

impl Metrics {
    pub(crate) fn new() -> Self {
        let from_a_millisecond: fn() -> Histogram =
            || Histogram::new(exponential_buckets(0.001, 2.0, 14));
        let requests = Family::new_with_constructor(from_a_millisecond);
        let (events, jobs) = (Family::default(), Family::default());
        let mut registry = Registry::with_prefix(PREFIX);
        registry.register("http_request_duration_seconds", "Time to answer", requests.clone());
        registry.register("events", "Entries added to the audit log", events.clone());
        registry.register("jobs", "Tries of queued jobs", jobs.clone());
        Self { registry, requests, events, jobs }
    }

    pub fn time_request(&self, route: &str, method: &'static str, status: u16, took: Duration) {
        let labels = [
            ("route", route.to_owned().into()),
            ("method", method.into()),
            ("status", status.to_string().into()),
        ];
        self.requests.get_or_create(&labels).observe(took.as_secs_f64());
    }

    pub(crate) fn count_events(&self, count: &daily_count::Model) {
        let labels = [
            ("kind", count.kind.to_string().into()),
            ("outcome", count.outcome.to_string().into()),
        ];
        self.events.get_or_create(&labels).inc_by(count.events.unsigned_abs());
    }

    pub(crate) fn count_job(&self, lane: Lane, result: JobResult) {
        let labels = [("lane", lane.to_string().into()), ("result", <&str>::from(result).into())];
        self.jobs.get_or_create(&labels).inc();
    }
}
