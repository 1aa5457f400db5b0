//! Bounds on the size of a statement and on waiting.

use std::time::Duration;

/// The maximum number of rows or ids in one statement.
pub const BATCH: usize = 500;
/// How long a request, or a worker's call to the database, may take before it is given up.
pub const DEADLINE: Duration = Duration::from_secs(30);
