//! `Idempotency-Key`: an API key's post that is sent again gets the first one's answer.

use std::time::Duration;

use app::web::{Failure, Site};
use axum::{
    body::{Body, Bytes, to_bytes},
    extract::{FromRequest, FromRequestParts, Request, State},
    http::{HeaderValue, Method, StatusCode, header},
    middleware::Next,
    response::{IntoResponse, Response},
};
use domain::Problem;
use platform::{
    Actor, Error, Portal, Rule,
    form_submissions::{self, Submission},
};
use serde::{Deserialize, Serialize};
use tracing::Instrument;

use super::extract::{Merchant, token};

pub const HEADER: &str = "Idempotency-Key";
const REPLAYED: &str = "idempotent-replayed";
const KEPT: Duration = Duration::from_hours(24);
const MAX_KEY_BYTES: usize = 255;

#[derive(Serialize, Deserialize)]
struct Answer {
    /// A hash of the path and the body that it answered.
    request: Vec<u8>,
    status: u16,
    body: String,
}

/// Whether the route takes posts from API keys.
pub fn applies_to(path: &str) -> bool {
    ["/approval-presets", "/companies", "/registrations/", "/settings/", "/shopify/"]
        .iter()
        .any(|it| path.strip_prefix(super::PREFIX).is_some_and(|rest| rest.starts_with(it)))
}

pub async fn run_once(
    State(site): State<Site>,
    request: Request,
    next: Next,
) -> Result<Response, Failure> {
    let (mut head, body) = request.into_parts();
    let key = head
        .headers
        .get(HEADER)
        .filter(|key| !key.is_empty() && head.method == Method::POST)
        .cloned();
    let Some(key) = key.filter(|_| token(&head).is_ok_and(|it| it.is_api_key())) else {
        return Ok(next.run(Request::from_parts(head, body)).await);
    };
    // First, so that a revoked key gets no stored answer either.
    let merchant = Merchant::from_request_parts(&mut head, &site).await?;
    if key.len() > MAX_KEY_BYTES {
        return Err(Error::field("idempotency_key", Problem::TooLong { max: MAX_KEY_BYTES }).into());
    }
    let body = match Bytes::from_request(Request::from_parts(head.clone(), body), &site).await {
        Ok(body) => body,
        Err(rejection) => return Ok(rejection.into_response()),
    };
    let owner = merchant.0.api_key_id().map(|id| id.to_string()).unwrap_or_default();
    let fingerprint = site
        .portal
        .key()
        .digest("api-request", &[head.uri.path(), &String::from_utf8_lossy(&body)]);
    head.extensions.insert(merchant);
    let running = next.run(Request::from_parts(head, body.into()));
    // In a task of its own: a client that gives up waiting is the one that will send it again.
    let task = tokio::time::timeout(
        db::DEADLINE,
        answer_once(site.portal, owner, key, fingerprint, running),
    );
    let ended = tokio::spawn(task.in_current_span())
        .await
        .map_err(|panic| Error::Internal(panic.into()))?;
    ended.map_err(|_| Error::timed_out())?
}

/// Only a success is stored, so a refused request can be corrected and sent with the same key.
async fn answer_once(
    portal: Portal,
    owner: String,
    key: HeaderValue,
    request: Vec<u8>,
    running: impl Future<Output = Response>,
) -> Result<Response, Failure> {
    let claim = match form_submissions::begin::<Answer>(&portal, &owner, key.as_bytes()).await? {
        Submission::First(claim) => claim,
        Submission::Repeat(first) if first.request == request => {
            let status = StatusCode::from_u16(first.status).unwrap_or(StatusCode::OK);
            let content_type =
                (!first.body.is_empty()).then_some([(header::CONTENT_TYPE, "application/json")]);
            return Ok((status, content_type, [(REPLAYED, "true")], Body::from(first.body))
                .into_response());
        }
        Submission::Repeat(_) => return Err(Error::Conflict(Rule::IdempotencyKeyReused).into()),
    };
    let response = running.await;
    if !response.status().is_success() {
        claim.release(&portal).await?;
        return Ok(response);
    }
    let (head, body) = response.into_parts();
    let body = to_bytes(body, usize::MAX).await.map_err(|error| Error::Internal(error.into()))?;
    let answer = Answer {
        request,
        status: head.status.as_u16(),
        body: String::from_utf8_lossy(&body).into_owned(),
    };
    if let Err(error) = claim.complete_for(&portal, &answer, KEPT).await {
        tracing::warn!(%error, "cannot store the answer to an idempotent request");
    }
    Ok(Response::from_parts(head, Body::from(body)))
}
