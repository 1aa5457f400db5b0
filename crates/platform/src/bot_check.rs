//! Requires a Turnstile challenge from an IP address that is close to a rate limit.

use std::time::Duration;

use crate::{
    Caller, Portal, Result,
    limits::{self, IpLimit},
};

/// The field in which the widget posts its token.
pub const TOKEN_FIELD: &str = "cf-turnstile-response";
/// Distinguishes our tokens from those issued for the same site key on the merchant's other pages.
pub const ACTION: &str = "anteroom";
/// How long a browser is not challenged again after solving a challenge. Rate limits still apply.
pub const TRUSTED_FOR: Duration = Duration::from_mins(5);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Guarded {
    Registration,
    Login,
    Recovery,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Passed,
    Failed,
    /// Cloudflare gave no usable answer, so the request is not let through.
    Unknown,
}

/// Whether the caller's next post of this form needs a solved challenge.
pub async fn is_due(portal: &Portal, caller: &Caller, form: Guarded) -> Result<bool> {
    let Some(ip) = caller.ip.filter(|_| portal.turnstile().is_some()) else { return Ok(false) };
    let limits: &[IpLimit] = match form {
        Guarded::Login => &[IpLimit::Posts],
        Guarded::Registration => &[IpLimit::Posts, IpLimit::Registrations],
        Guarded::Recovery => &[IpLimit::Posts, IpLimit::Recoveries],
    };
    limits::is_near_limit(portal, ip, limits, portal.config().turnstile.from_percent).await
}

pub async fn verify(portal: &Portal, caller: &Caller, token: &str) -> Verdict {
    let Some(turnstile) = portal.turnstile() else { return Verdict::Passed };
    let url = &portal.config().public_url;
    match turnstile.verify(token, caller.ip).await {
        // Cloudflare's test keys, used on localhost, report a fixed host and action, so neither is
        // checked there.
        Ok(Some(solved))
            if url.is_loopback()
                || solved.hostname.as_deref() == url.domain()
                    && solved.action.as_deref() == Some(ACTION) =>
        {
            Verdict::Passed
        }
        Ok(_) => Verdict::Failed,
        Err(failure) => {
            tracing::error!(%failure, "cannot verify a bot check");
            Verdict::Unknown
        }
    }
}
