//! Remembers the page that a signed-out visitor asked for, so that they still get there after a
//! detour through a password reset or the home page. A cookie, because looking at the login page
//! must not create a session.

use axum::http::HeaderMap;
use cookie::{Cookie, CookieBuilder, SameSite, time::Duration};
use domain::ReturnPath;
use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use platform::Portal;

use super::{cookie_name, cookie_value};

const COOKIE: &str = "next";
const LIFETIME: Duration = Duration::minutes(30);

pub(super) fn read(headers: &HeaderMap, portal: &Portal) -> Option<ReturnPath> {
    let value = cookie_value(headers, portal, COOKIE)?;
    ReturnPath::parse(&percent_decode_str(&value).decode_utf8().ok()?)
}

pub(super) fn remember(portal: &Portal, target: &str) -> CookieBuilder<'static> {
    let value = utf8_percent_encode(target, NON_ALPHANUMERIC).to_string();
    Cookie::build((cookie_name(portal, COOKIE), value)).same_site(SameSite::Lax).max_age(LIFETIME)
}

pub(super) fn forget(portal: &Portal) -> CookieBuilder<'static> {
    remember(portal, "").max_age(Duration::ZERO)
}
