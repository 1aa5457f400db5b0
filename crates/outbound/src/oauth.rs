//! Access tokens by the OAuth client credentials grant (RFC 6749, section 4.4).

use std::time::{Duration, Instant};

use serde::Deserialize;
use serde_json::Value;
use tokio::sync::Mutex;
use url::Url;

use crate::{Failure, Secret, endpoint::Endpoint};

const SERVICE: &str = "the token endpoint";
/// A token is replaced this long before it expires.
const MARGIN: Duration = Duration::from_mins(1);
const UNSTATED_LIFETIME: Duration = Duration::from_mins(5);

/// Not `Debug`: a URL may hold a secret.
pub struct ClientCredentials {
    pub token_url: Url,
    pub client_id: String,
    pub client_secret: Secret,
    pub scope: Option<String>,
}

#[derive(Debug)]
pub struct AccessToken {
    pub secret: Secret,
    /// Whether the token was fetched for this call rather than cached.
    pub is_new: bool,
}

/// Fetches an access token and caches it until shortly before it expires.
pub struct TokenSource {
    endpoint: Endpoint,
    client: ClientCredentials,
    cached: Mutex<Option<Cached>>,
}

struct Cached {
    secret: Secret,
    asked_at: Instant,
    usable_for: Duration,
}

#[derive(Deserialize)]
struct Grant {
    access_token: Secret,
    /// Seconds, which some servers write as text.
    #[serde(default)]
    expires_in: Value,
}

#[derive(Deserialize)]
struct Rejection {
    error: String,
}

impl TokenSource {
    pub fn new(client: ClientCredentials, timeout: Duration) -> anyhow::Result<Self> {
        let endpoint = Endpoint::new(SERVICE, client.token_url.clone(), timeout)?;
        Ok(Self { endpoint, client, cached: Mutex::default() })
    }

    /// Returns the cached token or fetches a new one. Concurrent callers share one request.
    pub async fn token(&self) -> Result<AccessToken, Failure> {
        let mut cached = self.cached.lock().await;
        if let Some(usable) = cached.as_ref().filter(|it| it.asked_at.elapsed() < it.usable_for) {
            return Ok(AccessToken { secret: usable.secret.clone(), is_new: false });
        }
        let secret = cached.insert(self.fetch().await?).secret.clone();
        Ok(AccessToken { secret, is_new: true })
    }

    /// Drops the cached token. Call it after the token was rejected.
    pub async fn forget(&self) {
        *self.cached.lock().await = None;
    }

    async fn fetch(&self) -> Result<Cached, Failure> {
        let ClientCredentials { client_id, client_secret, scope, .. } = &self.client;
        let mut fields = vec![
            ("grant_type", "client_credentials"),
            ("client_id", client_id.as_str()),
            ("client_secret", client_secret.expose()),
        ];
        fields.extend(scope.as_deref().map(|scope| ("scope", scope)));
        let asked_at = Instant::now();
        let mut reply = self.endpoint.post_form(&fields).await?;
        if reply.is_success() {
            let Grant { access_token: secret, expires_in } = reply.json().await?;
            let seconds = expires_in.as_u64().or_else(|| expires_in.as_str()?.parse().ok());
            let lifetime = seconds.map_or(UNSTATED_LIFETIME, Duration::from_secs);
            return Ok(Cached { secret, asked_at, usable_for: lifetime.saturating_sub(MARGIN) });
        }
        let rejection = reply.json::<Rejection>().await.ok();
        let meaning = match rejection.as_ref().map(|it| it.error.as_str()) {
            Some("invalid_client") => "the client secret is wrong or has expired",
            Some("unauthorized_client") => "the client id is unknown, or may not use this grant",
            Some("invalid_scope") => "the scope is not accepted",
            _ => return Err(reply.failure()),
        };
        Err(Failure::Refused(reply.explain(meaning)))
    }
}
