//! Settings for the resources that nodes share: the database and the job queue.

use serde::Deserialize;

use super::{Count, Seconds};

/// The maximum number of PostgreSQL connections per node.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(transparent)]
pub struct Connections(pub Count);

impl Default for Connections {
    fn default() -> Self {
        Self(Count::of(16))
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Queue {
    /// How often workers poll. Polling finds delayed jobs that are now due, and jobs whose wake-up
    /// signal was lost.
    pub poll_seconds: Seconds,
}

impl Default for Queue {
    fn default() -> Self {
        Self { poll_seconds: Seconds::of(1) }
    }
}
