//! Interprets Shopify's HTTP responses. Most failures arrive with status 200.

use std::time::Duration;

use reqwest::{Response, StatusCode, header};
use serde::Deserialize;
use serde_json::Value;

use crate::{Error, Halt, Result, Secret, budget::Cost};

const MAX_QUOTED_CHARS: usize = 300;

pub(crate) enum Reply {
    Data(Value),
    /// Nothing was done. Shopify may say how long to wait.
    Throttled(Option<Duration>),
    Unauthorized,
}

#[derive(Deserialize)]
struct Envelope {
    #[serde(default)]
    data: Value,
    /// A list, or a plain string.
    #[serde(default)]
    errors: Value,
    #[serde(default)]
    extensions: Value,
}

pub(crate) async fn read(response: Response, token: &Secret) -> (Result<Reply>, Cost) {
    let without_cost = match response.status() {
        StatusCode::OK => match response.json::<Envelope>().await {
            Ok(envelope) => {
                let cost =
                    envelope.extensions.get("cost").and_then(|it| Cost::deserialize(it).ok());
                let cost = cost.unwrap_or_default();
                return (open(envelope, cost, token), cost);
            }
            Err(error) => Err(error.into()),
        },
        StatusCode::UNAUTHORIZED => Ok(Reply::Unauthorized),
        StatusCode::TOO_MANY_REQUESTS => Ok(Reply::Throttled(retry_after(&response))),
        other => Err(failure_of(other)),
    };
    (without_cost, Cost::default())
}

fn open(Envelope { data, errors, .. }: Envelope, cost: Cost, token: &Secret) -> Result<Reply> {
    let first = match &errors {
        Value::Array(errors) => errors.first().unwrap_or(&Value::Null),
        other => other,
    };
    if first.is_null() {
        return Ok(Reply::Data(data));
    }
    let message = first.get("message").unwrap_or(first).as_str().unwrap_or_default();
    let message = quote(message, token);
    Err(match first.pointer("/extensions/code").and_then(Value::as_str) {
        Some("THROTTLED") => return Ok(Reply::Throttled(cost.wait())),
        Some("ACCESS_DENIED") => Halt::AccessDenied(message).into(),
        Some("MAX_COST_EXCEEDED") => Error::TooCostly(message),
        Some("SHOP_INACTIVE") => Halt::Frozen.into(),
        Some("INTERNAL_SERVER_ERROR") => Error::Uncertain(format!("Shopify failed: {message}")),
        _ => Error::Unexpected(format!("Shopify did not take the request: {message}")),
    })
}

pub(crate) fn failure_of(status: StatusCode) -> Error {
    match status {
        StatusCode::PAYMENT_REQUIRED => Halt::Frozen.into(),
        StatusCode::FORBIDDEN => Halt::AccessDenied(status.to_string()).into(),
        StatusCode::LOCKED => Halt::Locked.into(),
        // Redirects are not followed, because that would send the token to the new URL.
        _ if status == StatusCode::NOT_FOUND || status.is_redirection() => Halt::NoSuchShop.into(),
        _ => Error::Uncertain(format!("Shopify answered {status}")),
    }
}

/// Parses `Retry-After`, in which Shopify sends fractional seconds.
fn retry_after(response: &Response) -> Option<Duration> {
    let seconds = response.headers().get(header::RETRY_AFTER)?.to_str().ok()?.parse().ok()?;
    Duration::try_from_secs_f64(seconds).ok()
}

/// Makes a message from Shopify safe to log: redacts the secret, drops control characters and
/// truncates it.
pub(crate) fn quote(message: &str, secret: &Secret) -> String {
    let message = message.replace(secret.expose(), "…");
    message.chars().filter(|c| !c.is_control()).take(MAX_QUOTED_CHARS).collect()
}
