use std::time::Duration;

use anyhow::Context;
use reqwest::header::CONTENT_TYPE;

use super::{address::PublicResolver, check_target, signature::sign};
use crate::{Failure, Secret, reply::Reply, transport};

const SERVICE: &str = "the receiver";

#[derive(Clone, Copy)]
pub struct Message<'a> {
    /// The message id. It is the same in every attempt, and must not contain a full stop.
    pub id: &'a str,
    /// The time of this attempt.
    pub unix_seconds: i64,
    /// JSON.
    pub body: &'a str,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Answer {
    pub status: u16,
    pub retry_after: Option<Duration>,
}

pub struct WebhookClient {
    http: reqwest::Client,
    allow_private: bool,
}

impl WebhookClient {
    pub fn new(allow_private: bool, timeout: Duration) -> anyhow::Result<Self> {
        // A proxy would resolve names itself and bypass the check for public addresses.
        let mut http = transport::client(timeout).no_proxy();
        if !allow_private {
            http = http.dns_resolver(PublicResolver);
        }
        Ok(Self { http: http.build().context("setting up the webhook client")?, allow_private })
    }

    /// Sends the message, signed with each secret. Any HTTP status returns `Ok`. The response body
    /// is never read.
    pub async fn deliver(
        &self,
        url: &str,
        secrets: &[Secret],
        message: Message<'_>,
    ) -> Result<Answer, Failure> {
        // Check the URL here too, because a literal IP address bypasses the resolver.
        let url = check_target(url, self.allow_private)?;
        let signatures: Option<Vec<_>> = secrets.iter().map(|it| sign(it, message)).collect();
        let signatures = signatures
            .ok_or_else(|| Failure::Refused("the signing secret is malformed".to_owned()))?;
        let request = self
            .http
            .post(url)
            .header(CONTENT_TYPE, "application/json")
            .header("webhook-id", message.id)
            .header("webhook-timestamp", message.unix_seconds)
            .header("webhook-signature", signatures.join(" "))
            .body(message.body.to_owned());
        let response = request.send().await.map_err(|error| transport::failure(SERVICE, &error))?;
        let reply = Reply::new(SERVICE, response);
        Ok(Answer { status: reply.status(), retry_after: reply.retry_after() })
    }
}
