//! CORS for the configured origins. The API ignores cookies, so those sites cannot use a visitor's
//! session.

use std::time::Duration;

use axum::http::{Method, header};
use platform::config::PublicUrl;
use tower_http::cors::{AllowOrigin, CorsLayer};

pub fn layer(origins: Vec<PublicUrl>) -> CorsLayer {
    let listed = AllowOrigin::predicate(move |origin, request| {
        request.uri.path().starts_with(super::PREFIX)
            && origins.iter().any(|it| origin == it.origin())
    });
    CorsLayer::new()
        .allow_origin(listed)
        .allow_methods([Method::GET, Method::POST])
        .allow_headers([header::AUTHORIZATION, header::CONTENT_TYPE])
        .expose_headers([header::RETRY_AFTER])
        .max_age(Duration::from_hours(1))
}
