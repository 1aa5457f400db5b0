//! What pages and server functions need from HTTP: the visitor, their session, and a response.

mod failure;
pub(crate) mod language;
mod leave;
mod page;
mod return_target;
mod session;
pub(crate) mod turnstile;
mod visit;
mod wasm_module;

use std::{convert::Infallible, str::FromStr, sync::Arc};

use applications::documents::Download;
use axum::{
    extract::FromRequestParts,
    http::{HeaderMap, header, request::Parts},
    response::IntoResponse,
    routing::MethodRouter,
};
use cookie::Cookie;
pub use failure::Failure;
use leptos::config::LeptosOptions;
pub(crate) use page::Page;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use platform::Portal;
pub(crate) use session::{BrowserSession, Draft, Enrolment, Flash, LoginFlow, Recovery, StepUp};
pub use visit::ClientIp;
pub(crate) use visit::Visit;

pub const SESSION_COOKIE: &str = "session";

/// A path with its handlers.
pub type Route = (String, MethodRouter<Site>);

pub(crate) fn route(path: &str, handlers: MethodRouter<Site>) -> Route {
    (path.to_owned(), handlers)
}

/// The state of the router.
#[derive(Clone)]
pub struct Site {
    pub portal: Portal,
    assets: Arc<Assets>,
}

struct Assets {
    stylesheet: String,
    icon: String,
    hydration: LeptosOptions,
    login_hydration: LeptosOptions,
    registration_hydration: LeptosOptions,
}

/// Names of files under `/assets/`.
pub struct AssetNames {
    pub stylesheet: &'static str,
    pub icon: &'static str,
    /// The wasm and its loader are `{module}_bg.wasm` and `{module}.js`.
    pub module: &'static str,
    /// The same for pages whose only island is the login card.
    pub login_module: &'static str,
    /// The same for pages with the registration or location form.
    pub registration_module: &'static str,
}

impl axum::extract::FromRef<Site> for Portal {
    fn from_ref(site: &Site) -> Self {
        site.portal.clone()
    }
}

impl Site {
    pub fn new(portal: Portal, names: &AssetNames) -> Self {
        let hydration = |module: &str| {
            LeptosOptions::builder().output_name(module).site_pkg_dir("assets").build()
        };
        let assets = Assets {
            stylesheet: format!("/assets/{}", names.stylesheet),
            icon: format!("/assets/{}", names.icon),
            hydration: hydration(names.module),
            login_hydration: hydration(names.login_module),
            registration_hydration: hydration(names.registration_module),
        };
        Self { portal, assets: Arc::new(assets) }
    }

    /// The same site, in the language that these headers ask for.
    pub fn in_request_language(&self, headers: &HeaderMap) -> Self {
        let language = language::of_request(headers, &self.portal);
        Self { portal: self.portal.speaking(language), assets: self.assets.clone() }
    }
}

impl FromRequestParts<Self> for Site {
    type Rejection = Infallible;

    async fn from_request_parts(head: &mut Parts, site: &Self) -> Result<Self, Infallible> {
        Ok(site.in_request_language(&head.headers))
    }
}

/// Over HTTPS the prefix keeps other hosts of the same domain from planting the cookie.
pub fn cookie_name(portal: &Portal, purpose: &str) -> String {
    let prefix = if portal.config().public_url.is_https() { "__Host-" } else { "" };
    format!("{prefix}anteroom_{purpose}")
}

pub fn cookie_value(headers: &HeaderMap, portal: &Portal, purpose: &str) -> Option<String> {
    let lines =
        headers.get_all(header::COOKIE).iter().map(|line| String::from_utf8_lossy(line.as_bytes()));
    let mut cookies = lines.flat_map(Cookie::split_parse).flatten();
    cookies.find(|it| it.name() == cookie_name(portal, purpose)).map(|it| it.value().to_owned())
}

/// Parses an id from a URL or a hidden field. A malformed one is "not found".
pub fn id<T: FromStr>(text: &str) -> platform::Result<T> {
    text.parse().map_err(|_| platform::Error::NotFound)
}

/// Whether a browser is navigating, rather than a script calling.
pub fn wants_page(headers: &HeaderMap) -> bool {
    headers
        .get(header::ACCEPT)
        .and_then(|accept| accept.to_str().ok())
        .is_some_and(|accept| accept.contains("text/html"))
}

/// An answer that the browser saves as a file.
pub(crate) fn download(
    name: &str,
    content_type: &'static str,
    body: impl Into<axum::body::Body>,
) -> axum::response::Response {
    let headers = [
        (header::CONTENT_TYPE, content_type.to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename=\"{name}\"")),
    ];
    (headers, body.into()).into_response()
}

/// An uploaded document. It is only ever saved, and the policy would keep it from running in the
/// portal's origin even if a browser showed it.
pub fn document(Download { name, format, content }: Download) -> axum::response::Response {
    let plain: String = name
        .chars()
        .map(|it| if it.is_ascii_alphanumeric() || it == '.' { it } else { '_' })
        .collect();
    let encoded = utf8_percent_encode(&name, NON_ALPHANUMERIC);
    let headers = [
        ("content-type", format.content_type().to_owned()),
        (
            "content-disposition",
            format!("attachment; filename=\"{plain}\"; filename*=UTF-8''{encoded}"),
        ),
        (
            "content-security-policy",
            "sandbox; default-src 'none'; frame-ancestors 'none'".to_owned(),
        ),
        ("cross-origin-resource-policy", "same-origin".to_owned()),
    ];
    (headers, axum::body::Body::from_stream(content)).into_response()
}
