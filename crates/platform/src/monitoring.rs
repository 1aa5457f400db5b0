//! The text that Prometheus scrapes.

use prometheus_client::{
    encoding::text::{encode_eof, encode_registry},
    metrics::{family::Family, gauge::Gauge},
    registry::Registry,
};

use crate::{
    Portal, Result,
    metrics::{Labels, PREFIX},
    queue,
};

/// Renders the metrics in the `OpenMetrics` text format. Omits the queue's metrics while the
/// database is unavailable.
pub async fn render(portal: &Portal) -> Result<String, std::fmt::Error> {
    let [waiting, failed, oldest]: [Family<Labels<1>, Gauge>; 3] = Default::default();
    for load in queue::measure(portal).await.unwrap_or_default() {
        let lane = [("lane", load.lane.to_string().into())];
        let wait = load.oldest.map(|since| since.until(portal.now())).unwrap_or_default();
        waiting.get_or_create(&lane).set(load.waiting);
        failed.get_or_create(&lane).set(load.failed);
        oldest.get_or_create(&lane).set(wait.as_secs().cast_signed());
    }
    let mut queue = Registry::with_prefix(PREFIX);
    queue.register("jobs_waiting", "Jobs still to run, on all nodes", waiting);
    queue.register("jobs_failed", "Jobs that failed for good, on all nodes", failed);
    queue.register("jobs_oldest_seconds", "Age of the oldest job still to run", oldest);

    let mut text = String::new();
    encode_registry(&mut text, &portal.metrics().registry)?;
    encode_registry(&mut text, &queue)?;
    encode_eof(&mut text)?;
    Ok(text)
}
