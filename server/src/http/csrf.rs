//! A post must show that it comes from this origin. Browsers set these headers themselves and no
//! page can forge them, so forms need no token and a visitor needs no session to see one.

use app::web::Failure;
use axum::{
    extract::{Request, State},
    http::{HeaderMap, header},
    middleware::Next,
    response::Response,
};
use service::Portal;

pub async fn guard(
    State(portal): State<Portal>,
    request: Request,
    next: Next,
) -> Result<Response, Failure> {
    if request.method().is_safe()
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
        // Older browsers, and any browser over plain HTTP to another machine.
        None => headers.get(header::ORIGIN).is_some_and(|sender| sender == origin),
    }
}
