//! The `webhooks` section of the settings.

use platform::config::Seconds;
use serde::Deserialize;

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub allow_private: bool,
    pub timeout_seconds: Seconds,
}

impl Default for Settings {
    fn default() -> Self {
        Self { allow_private: false, timeout_seconds: Seconds::of(15) }
    }
}
