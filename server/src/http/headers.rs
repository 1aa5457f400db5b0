//! Security headers for every response that has not set its own.

use axum::http::{HeaderMap, HeaderName, HeaderValue};
use platform::Portal;

static ALWAYS: [(HeaderName, HeaderValue); 6] = [
    header("cache-control", "no-store"),
    header("content-security-policy", "default-src 'none'; frame-ancestors 'none'"),
    header("cross-origin-opener-policy", "same-origin"),
    // Some URLs hold a token. `no-referrer` would also blank the Origin header that `csrf` reads.
    header("referrer-policy", "strict-origin"),
    header("x-content-type-options", "nosniff"),
    header("x-frame-options", "DENY"),
];
static OVER_HTTPS: (HeaderName, HeaderValue) =
    header("strict-transport-security", "max-age=31536000; includeSubDomains");

const fn header(name: &'static str, value: &'static str) -> (HeaderName, HeaderValue) {
    (HeaderName::from_static(name), HeaderValue::from_static(value))
}

pub fn add(portal: &Portal, headers: &mut HeaderMap) {
    let over_https = portal.config().public_url.is_https().then_some(&OVER_HTTPS);
    // With room for the request id, so that the map grows only once.
    headers.reserve(ALWAYS.len() + 2);
    for (name, value) in ALWAYS.iter().chain(over_https) {
        headers.entry(name).or_insert_with(|| value.clone());
    }
}
