//! The log, on standard error.

use std::io::{IsTerminal, stderr};

use serde::Deserialize;
use tracing_subscriber::EnvFilter;

/// The target of the line that each request gets.
pub const REQUESTS: &str = "requests";
/// Silences noisy crates: the session layer warns about every expired cookie, and the migrator and
/// sqlx log on every start.
const DEFAULT_FILTER: &str =
    "info,tower_sessions=error,tower_sessions_core=error,sea_orm_migration=warn,sqlx=error";

#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct Log {
    format: Format,
    requests: bool,
}

#[derive(Debug, Default, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Format {
    #[default]
    Text,
    Json,
}

impl Log {
    pub fn start(&self) {
        let wanted = std::env::var(EnvFilter::DEFAULT_ENV).ok().filter(|it| !it.is_empty());
        let requests = if self.requests { "info" } else { "warn" };
        let filter =
            format!("{REQUESTS}={requests},{}", wanted.as_deref().unwrap_or(DEFAULT_FILTER));
        // Ignore write errors, so that logging to a full disk does not make requests fail.
        let log = tracing_subscriber::fmt()
            .with_env_filter(EnvFilter::new(filter))
            .with_writer(stderr)
            .log_internal_errors(false);
        match self.format {
            Format::Text => log.with_ansi(stderr().is_terminal()).init(),
            Format::Json => log.json().flatten_event(true).with_span_list(false).init(),
        }
    }
}
