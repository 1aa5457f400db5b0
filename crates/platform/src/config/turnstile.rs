//! The keys of the bot check.

use std::time::Duration;

use anyhow::bail;
use outbound::{Secret, turnstile::Turnstile};
use serde::Deserialize;

use super::{Count, PublicUrl};

const CLOUDFLARE: &str = "https://challenges.cloudflare.com";
const TIMEOUT: Duration = Duration::from_secs(5);

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub site_key: Option<String>,
    pub secret_key: Option<Secret>,
    pub url: Option<PublicUrl>,
    /// The percentage of a rate limit that must be used before a challenge is required.
    pub from_percent: Count,
}

impl Default for Settings {
    fn default() -> Self {
        Self { site_key: None, secret_key: None, url: None, from_percent: Count::of(75) }
    }
}

impl Settings {
    pub fn origin(&self) -> &str {
        self.url.as_ref().map_or(CLOUDFLARE, PublicUrl::origin)
    }

    pub fn client(&self) -> anyhow::Result<Option<Turnstile>> {
        match (&self.site_key, self.secret_key.clone()) {
            (None, None) => Ok(None),
            (Some(_), Some(secret)) => {
                Turnstile::new(self.origin().parse()?, secret, TIMEOUT).map(Some)
            }
            _ => bail!(
                "Turnstile needs both ANTEROOM_TURNSTILE__SITE_KEY and ANTEROOM_TURNSTILE__SECRET_KEY"
            ),
        }
    }
}
