//! The access token: a fixed one, or one that is fetched and renewed.

use std::time::Duration;

use reqwest::{StatusCode, header::ACCEPT};
use serde::Deserialize;
use tokio::{sync::Mutex, time::Instant};
use url::Url;

use crate::{Error, Halt, Result, Secret, reply};

#[derive(Debug, Clone)]
pub enum Credentials {
    Token(Secret),
    Client { id: String, secret: Secret },
}

pub(crate) struct Auth {
    credentials: Credentials,
    endpoint: Url,
    /// Locked during a renewal, so that concurrent calls share one token request.
    granted: Mutex<Option<(Secret, Instant)>>,
}

#[derive(Deserialize)]
struct Grant {
    access_token: Secret,
    expires_in: Option<u32>,
}

impl Auth {
    pub fn new(credentials: Credentials, endpoint: Url) -> Self {
        Self { credentials, endpoint, granted: Mutex::default() }
    }

    pub async fn token(&self, http: &reqwest::Client) -> Result<Secret> {
        let (id, secret) = match &self.credentials {
            Credentials::Token(token) => return Ok(token.clone()),
            Credentials::Client { id, secret } => (id, secret),
        };
        let mut granted = self.granted.lock().await;
        if let Some((token, _)) = granted.as_ref().filter(|(_, renew)| Instant::now() < *renew) {
            return Ok(token.clone());
        }
        let Grant { access_token, expires_in } = self.request(http, id, secret).await?;
        let lifetime =
            expires_in.map_or(Duration::from_hours(24), |s| Duration::from_secs(s.into()));
        *granted = Some((access_token.clone(), Instant::now() + lifetime.mul_f64(0.9)));
        Ok(access_token)
    }

    /// Drops a token that Shopify rejected, and returns whether a new one can be requested.
    pub async fn discard(&self, token: &Secret) -> bool {
        self.granted.lock().await.take_if(|(held, _)| held == token);
        matches!(self.credentials, Credentials::Client { .. })
    }

    /// Drops the cached token. A token's scopes are fixed, so newly granted scopes need a new
    /// token.
    pub async fn renew_next_time(&self) {
        self.granted.lock().await.take();
    }

    async fn request(&self, http: &reqwest::Client, id: &str, secret: &Secret) -> Result<Grant> {
        let form = [
            ("grant_type", "client_credentials"),
            ("client_id", id),
            ("client_secret", secret.expose()),
        ];
        let request = http.post(self.endpoint.clone()).header(ACCEPT, "application/json");
        let response = request.form(&form).send().await?;
        let (status, body) = (response.status(), response.text().await?);
        match status {
            // Serde's own message could quote the token.
            StatusCode::OK => serde_json::from_str(&body).map_err(|_| Error::missing("token")),
            // These two errors can arrive as an HTML page, and are easily mistaken for a wrong
            // secret.
            _ if body.contains("shop_not_permitted") => Err(Halt::ShopNotPermitted.into()),
            _ if body.contains("app_not_installed") => Err(Halt::NotInstalled.into()),
            StatusCode::BAD_REQUEST | StatusCode::UNAUTHORIZED => {
                #[derive(Deserialize)]
                struct Denial {
                    error: String,
                }
                let reason = serde_json::from_str(&body).map_or_else(
                    |_| status.to_string(),
                    |it: Denial| reply::quote(&it.error, secret),
                );
                Err(Halt::BadCredentials(reason).into())
            }
            other => Err(reply::failure_of(other)),
        }
    }
}
