//! Security headers for every response that has not set its own.

use axum::{
    extract::{Request, State},
    http::HeaderValue,
    middleware::Next,
    response::Response,
};
use service::Portal;

const ALWAYS: [(&str, &str); 6] = [
    ("cache-control", "no-store"),
    ("content-security-policy", "default-src 'none'; frame-ancestors 'none'"),
    ("cross-origin-opener-policy", "same-origin"),
    // Some URLs hold a token. `no-referrer` would also blank the Origin header that `csrf` reads.
    ("referrer-policy", "strict-origin"),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
];
const OVER_HTTPS: (&str, &str) =
    ("strict-transport-security", "max-age=31536000; includeSubDomains");

pub async fn add(State(portal): State<Portal>, request: Request, next: Next) -> Response {
    let mut response = next.run(request).await;
    for (name, value) in
        ALWAYS.into_iter().chain(portal.config().public_url.is_https().then_some(OVER_HTTPS))
    {
        response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
    }
    response
}
