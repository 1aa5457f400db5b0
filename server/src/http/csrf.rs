//! CSRF protection: a state-changing request must come from this origin, according to
//! `Sec-Fetch-Site` or `Origin`. Pages cannot forge these headers, so forms need no token and can
//! be shown without a session.

use app::web::Failure;
use axum::{
    extract::{Request, State},
    http::{HeaderMap, header},
    middleware::Next,
    response::Response,
};
use platform::Portal;

pub async fn guard(
    State(portal): State<Portal>,
    request: Request,
    next: Next,
) -> Result<Response, Failure> {
    if request.method().is_safe()
        || app::CROSS_SITE_PATHS.contains(&request.uri().path())
        || is_same_origin(request.headers(), portal.config().public_url.origin())
    {
        Ok(next.run(request).await)
    } else {
        Err(Failure::CrossSite)
    }
}

fn is_same_origin(headers: &HeaderMap, origin: &str) -> bool {
    match headers.get("sec-fetch-site") {
        Some(site) => site == "same-origin",
        // The header is missing in older browsers, and in any browser over plain HTTP to another
        // machine.
        None => headers.get(header::ORIGIN).is_some_and(|sender| sender == origin),
    }
}
