//! Sends texts to an HTTP endpoint that the operator runs as a bridge to any other gateway.

use std::time::Duration;

use serde_json::json;
use url::Url;

use super::Text;
use crate::{Failure, Secret, endpoint::Endpoint};

pub struct Webhook(Endpoint);

impl Webhook {
    pub fn new(url: Url, token: Option<Secret>, timeout: Duration) -> anyhow::Result<Self> {
        Endpoint::new("the SMS webhook", url, timeout)?.with_bearer(token).map(Self)
    }

    pub async fn send(&self, Text { to, body, .. }: Text<'_>) -> Result<(), Failure> {
        let reply = self.0.post_json(&json!({ "to": to, "text": body })).await?;
        match reply.status() {
            200..300 => Ok(()),
            404 => Err(Failure::NotFound(reply.explain("the number or the URL is unknown"))),
            _ => Err(reply.failure()),
        }
    }
}
