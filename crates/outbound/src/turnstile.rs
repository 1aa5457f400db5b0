//! Cloudflare Turnstile's Siteverify API.

use std::{net::IpAddr, time::Duration};

use serde::Deserialize;
use url::Url;

use crate::{Failure, Secret, endpoint::Endpoint};

const MAX_TOKEN_CHARS: usize = 2048;
/// The error codes that mean the visitor's token is invalid. Any other code means a wrong secret or
/// a fault at Cloudflare.
const BAD_TOKEN: [&str; 3] =
    ["missing-input-response", "invalid-input-response", "timeout-or-duplicate"];

pub struct Turnstile {
    siteverify: Endpoint,
    secret: Secret,
}

/// Where, and for what, a challenge was solved.
#[derive(Debug, PartialEq, Eq, Deserialize)]
pub struct Solved {
    pub hostname: Option<String>,
    pub action: Option<String>,
}

#[derive(Deserialize)]
struct Answer {
    success: bool,
    #[serde(default, rename = "error-codes")]
    errors: Vec<String>,
    #[serde(flatten)]
    solved: Solved,
}

impl Turnstile {
    pub fn new(origin: Url, secret: Secret, timeout: Duration) -> anyhow::Result<Self> {
        let origin = Endpoint::new("Turnstile", origin, timeout)?;
        Ok(Self { siteverify: origin.below(&["turnstile", "v0", "siteverify"])?, secret })
    }

    /// Verifies the token, which uses it up. Returns `None` if it is wrong, used or expired.
    pub async fn verify(&self, token: &str, ip: Option<IpAddr>) -> Result<Option<Solved>, Failure> {
        if token.is_empty() || token.len() > MAX_TOKEN_CHARS {
            return Ok(None);
        }
        let ip = ip.map(|ip| ip.to_string());
        let mut fields = vec![("secret", self.secret.expose()), ("response", token)];
        fields.extend(ip.as_deref().map(|ip| ("remoteip", ip)));
        let mut reply = self.siteverify.post_form(&fields).await?;
        // A rejection may come with status 400, and still has a JSON body.
        if !reply.is_success() && reply.status() != 400 {
            return Err(reply.failure());
        }
        let Answer { success, errors, solved } = reply.json().await?;
        match errors.iter().find(|error| !BAD_TOKEN.contains(&error.as_str())) {
            _ if success => Ok(Some(solved)),
            None => Ok(None),
            Some(error) if error.ends_with("-secret") => {
                Err(Failure::Refused(reply.explain("the secret key is not accepted")))
            }
            Some(_) => Err(Failure::Unavailable(reply.explain("it could not check the token"))),
        }
    }
}
