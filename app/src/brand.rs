//! Serves the merchant's stylesheet and logo.

use axum::{
    extract::State,
    http::header,
    response::{IntoResponse, Response},
    routing::get,
};
use domain::colour::{Colour, Shades};
use platform::{
    Error, Portal,
    brand::{Brand, LOGO_PATH},
};

use crate::{
    paths,
    web::{Failure, Route, route},
};

/// The URLs include the brand's version. They are cached for only a day, because a node may briefly
/// serve the old brand under the new URL.
const CACHED: (header::HeaderName, &str) = (header::CACHE_CONTROL, "public, max-age=86400");

pub fn routes() -> Vec<Route> {
    vec![route(paths::BRAND_STYLE, get(style)), route(LOGO_PATH, get(logo))]
}

async fn style(State(portal): State<Portal>) -> Response {
    ([CACHED], css(portal.brand().accent(), ":root")).into_response()
}

async fn logo(State(portal): State<Portal>) -> Result<Response, Failure> {
    Ok(([CACHED], logo_of(&portal.brand())?).into_response())
}

/// Each shade is given for both schemes, and the element's own `color-scheme` chooses.
pub fn css(accent: Colour, selector: &str) -> impl IntoResponse + use<> {
    let tokens = |Shades { accent, hover, soft, on_accent }| [accent, hover, soft, on_accent];
    let names = ["accent", "accent-hover", "accent-soft", "on-accent"].into_iter();
    let shades = tokens(accent.in_light()).into_iter().zip(tokens(accent.in_dark()));
    let rules: Vec<_> = names
        .zip(shades)
        .map(|(name, (light, dark))| format!("--{name}:light-dark({light},{dark})"))
        .collect();
    (
        [(header::CONTENT_TYPE, "text/css; charset=utf-8")],
        format!("{selector}{{{}}}", rules.join(";")),
    )
}

/// The policy keeps an SVG from running scripts when it is opened directly.
pub fn logo_of(brand: &Brand) -> platform::Result<Response> {
    let logo = brand.design.logo.as_ref().ok_or(Error::NotFound)?;
    let policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox; frame-ancestors 'none'";
    let headers = [
        (header::CONTENT_TYPE, logo.media_type.as_str()),
        (header::CONTENT_SECURITY_POLICY, policy),
    ];
    Ok((headers, logo.bytes()).into_response())
}
