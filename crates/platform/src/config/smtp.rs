use anyhow::{Context, ensure};
use outbound::{Secret, oauth::ClientCredentials};
use serde::Deserialize;

use super::{Count, WebUrl, is_loopback};

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct SmtpSettings {
    /// The maximum per node. Fewer are used once the server refuses a connection.
    pub max_connections: Count,
    pub oauth_token_url: Option<WebUrl>,
    pub oauth_client_id: Option<String>,
    pub oauth_client_secret: Option<Secret>,
    pub oauth_scope: Option<String>,
    /// The mailbox to sign in as, if it is not the sender's.
    pub oauth_user: Option<String>,
}

impl Default for SmtpSettings {
    fn default() -> Self {
        Self {
            max_connections: Count::of(36),
            oauth_token_url: None,
            oauth_client_id: None,
            oauth_client_secret: None,
            oauth_scope: None,
            oauth_user: None,
        }
    }
}

impl SmtpSettings {
    /// Returns the OAuth client, or `None` if OAuth is not used. Incomplete settings are an error.
    pub(crate) fn oauth(&self) -> anyhow::Result<Option<ClientCredentials>> {
        let texts = [&self.oauth_client_id, &self.oauth_scope, &self.oauth_user];
        if self.oauth_token_url.is_none()
            && self.oauth_client_secret.is_none()
            && texts.iter().all(|text| text.is_none())
        {
            return Ok(None);
        }
        let needs = |name: &str| format!("OAuth for SMTP needs ANTEROOM_SMTP__OAUTH_{name}");
        let WebUrl(token_url) = self.oauth_token_url.clone().with_context(|| needs("TOKEN_URL"))?;
        ensure!(
            token_url.scheme() == "https" || is_loopback(&token_url),
            "ANTEROOM_SMTP__OAUTH_TOKEN_URL is sent the client secret, so it must be https"
        );
        Ok(Some(ClientCredentials {
            token_url,
            client_id: self.oauth_client_id.clone().with_context(|| needs("CLIENT_ID"))?,
            client_secret: self
                .oauth_client_secret
                .clone()
                .with_context(|| needs("CLIENT_SECRET"))?,
            scope: self.oauth_scope.clone(),
        }))
    }
}
