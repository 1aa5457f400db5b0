//! The OpenID Connect endpoints that a client's server calls. Those for browsers are pages.

use app::web::{ClientIp, Site};
use axum::{
    Json,
    body::Bytes,
    extract::State,
    http::{HeaderValue, Method, StatusCode, header, request::Parts},
    response::{IntoResponse, Response},
    routing::{MethodRouter, get, post},
};
use entity::event::Channel;
use oidc::{
    ErrorCode, Parameters, ProtocolError, paths,
    token::{self, Call},
};
use serde::Serialize;

const PUBLIC: [(header::HeaderName, &str); 2] =
    [(header::CACHE_CONTROL, "public, max-age=300"), (header::ACCESS_CONTROL_ALLOW_ORIGIN, "*")];

pub fn routes() -> [(&'static str, MethodRouter<Site>); 5] {
    [
        (paths::DISCOVERY, get(discovery)),
        (paths::JWKS, get(jwks)),
        (paths::TOKEN, post(exchange)),
        (paths::USERINFO, get(userinfo).post(userinfo)),
        (paths::REVOKE, post(revoke)),
    ]
}

async fn discovery(State(site): State<Site>) -> Response {
    (PUBLIC, Json(oidc::discovery::document(&site.portal))).into_response()
}

async fn jwks(State(site): State<Site>) -> Response {
    match Box::pin(oidc::keys::published(&site.portal)).await {
        Ok(keys) => (PUBLIC, Json(keys)).into_response(),
        Err(error) => refusal(error.into()),
    }
}

async fn exchange(State(site): State<Site>, head: Parts, body: Bytes) -> Response {
    Box::pin(answer(&head, &body, async |call| token::exchange(&site.portal, call).await)).await
}

async fn userinfo(State(site): State<Site>, head: Parts, body: Bytes) -> Response {
    Box::pin(answer(&head, &body, async |call| token::userinfo(&site.portal, call).await)).await
}

async fn revoke(State(site): State<Site>, head: Parts, body: Bytes) -> Response {
    let revoked = async |call: &Call<'_>| {
        token::revoke(&site.portal, call).await.map(|()| serde_json::Map::new())
    };
    Box::pin(answer(&head, &body, revoked)).await
}

/// The query is never read, because a secret in a URL ends up in logs.
async fn answer<T: Serialize>(
    head: &Parts,
    body: &[u8],
    use_case: impl AsyncFnOnce(&Call<'_>) -> Result<T, ProtocolError>,
) -> Response {
    let caller = match ClientIp::caller(head, Channel::Api) {
        Ok(caller) => caller,
        Err(error) => return refusal(error.into()),
    };
    let parameters = Parameters::parse(if head.method == Method::POST { body } else { &[] });
    let authorization = head.headers.get(header::AUTHORIZATION).and_then(|it| it.to_str().ok());
    match use_case(&Call { caller: &caller, authorization, parameters: &parameters }).await {
        Ok(value) => ([(header::PRAGMA, "no-cache")], Json(value)).into_response(),
        Err(error) => refusal(error),
    }
}

fn refusal(error: ProtocolError) -> Response {
    let (status, challenge) = match error.error {
        ErrorCode::InvalidClient => (StatusCode::UNAUTHORIZED, Some(r#"Basic realm="oidc""#)),
        ErrorCode::InvalidToken => {
            (StatusCode::UNAUTHORIZED, Some(r#"Bearer error="invalid_token""#))
        }
        ErrorCode::ServerError => (StatusCode::INTERNAL_SERVER_ERROR, None),
        ErrorCode::TemporarilyUnavailable => (StatusCode::SERVICE_UNAVAILABLE, None),
        _ => (StatusCode::BAD_REQUEST, None),
    };
    let challenge = challenge.map(|it| [(header::WWW_AUTHENTICATE, HeaderValue::from_static(it))]);
    (status, challenge, Json(error)).into_response()
}
