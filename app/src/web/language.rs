//! The language that a request is answered in.

use axum::http::{HeaderMap, header};
use cookie::{Cookie, SameSite, time::Duration};
use domain::Language;
use platform::Portal;

use super::{Visit, cookie_name, cookie_value};

const COOKIE: &str = "language";

/// The one picked in this browser, or else the browser's own preference.
pub fn of_request(headers: &HeaderMap, portal: &Portal) -> Option<Language> {
    let picked =
        cookie_value(headers, portal, COOKIE).and_then(|tag| portal.catalogues().find(&tag));
    picked.or_else(|| {
        portal.catalogues().preferred(headers.get(header::ACCEPT_LANGUAGE)?.to_str().ok()?)
    })
}

/// Stores the language in a cookie. Works only inside a server function.
pub fn remember(visit: &Visit, language: Language) {
    let cookie = Cookie::build((cookie_name(visit.portal(), COOKIE), language.to_string()));
    // Lax, so that a link in a mail opens in it.
    visit.set_cookie(cookie.same_site(SameSite::Lax).max_age(Duration::days(365)));
}
