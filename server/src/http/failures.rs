//! Renders each failure in the format that the client expects: an HTML page, a form error or an API
//! error.

use std::any::Any;

use anyhow::anyhow;
use app::web::{Failure, Site, wants_page};
use axum::{
    Json,
    extract::Request,
    http::{HeaderValue, Method, StatusCode, Uri, header},
    middleware::Next,
    response::{IntoResponse, Redirect, Response},
};
use domain::ReturnPath;
use platform::Error;

use crate::api::Refused;

pub async fn present(site: &Site, request: Request, next: Next) -> Response {
    let (site, uri) = (site.in_request_language(request.headers()), request.uri().clone());
    let is_hydrated_form = uri.path().starts_with("/forms/") && !wants_page(request.headers());
    let mut original = in_time(request, next).await;
    let Some(failure) = original.extensions_mut().remove().or_else(|| raised_by_axum(&original))
    else {
        return original;
    };

    let mut response = if ["/api/", "/webhooks/"].iter().any(|it| uri.path().starts_with(it)) {
        (failure.status(), Json(Refused::from(failure.explain(&site.portal)))).into_response()
    } else if is_hydrated_form {
        (failure.status(), Json(failure.refusal(&site.portal))).into_response()
    } else {
        failure.page(&site, &uri)
    };
    if let Some(seconds) = failure.retry_after_seconds() {
        response.headers_mut().insert(header::RETRY_AFTER, seconds.into());
    }
    if response.status() == StatusCode::UNAUTHORIZED {
        response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
    }
    for name in [header::SET_COOKIE, header::ALLOW] {
        for value in original.headers().get_all(&name) {
            response.headers_mut().append(&name, value.clone());
        }
    }
    response
}

/// Applies the request timeout. Without it, a database that hangs mid-query would block the request
/// forever. Uploads are exempt, because their duration depends on the client's connection.
async fn in_time(request: Request, next: Next) -> Response {
    if is_upload(&request) {
        return next.run(request).await;
    }
    let late = |_| Failure::from(Error::timed_out()).into_response();
    tokio::time::timeout(db::DEADLINE, next.run(request)).await.unwrap_or_else(late)
}

fn is_upload(request: &Request) -> bool {
    let path = request.uri().path();
    let takes_files = app::UPLOAD_PATHS.contains(&path)
        || path.starts_with(app::FORM_UPLOAD_PREFIX)
        || path == "/api/v1/uploads";
    request.method() == Method::POST && takes_files
}

/// Converts an error from the router, its extractors or the session layer to a `Failure`. They
/// respond with a bare status or plain text.
fn raised_by_axum(response: &Response) -> Option<Failure> {
    let kind = response.headers().get(header::CONTENT_TYPE).and_then(|it| it.to_str().ok());
    if kind.is_some_and(|kind| kind == "application/json" || kind.starts_with("text/html")) {
        return None;
    }
    match response.status() {
        StatusCode::BAD_REQUEST => Some(Failure::Unreadable),
        StatusCode::METHOD_NOT_ALLOWED => Some(Failure::WrongMethod),
        StatusCode::PAYLOAD_TOO_LARGE => Some(Failure::TooLarge),
        StatusCode::INTERNAL_SERVER_ERROR
            if !response.headers().contains_key(header::CONTENT_TYPE) =>
        {
            Some(Error::Unavailable(anyhow!("the session could not be stored")).into())
        }
        StatusCode::INTERNAL_SERVER_ERROR => {
            Some(Error::Internal(anyhow!("a middleware failed")).into())
        }
        _ => None,
    }
}

/// Redirects a path with a trailing slash, such as `/admin/`, to the path without it. Anything else
/// is a 404.
pub async fn not_found(uri: Uri) -> Result<Redirect, Failure> {
    let page = uri
        .path()
        .strip_suffix('/')
        .filter(|path| !path.starts_with("/api/"))
        .and_then(ReturnPath::parse);
    let query = uri.query().map(|query| format!("?{query}")).unwrap_or_default();
    Ok(Redirect::permanent(&format!("{}{query}", page.ok_or(Error::NotFound)?.as_str())))
}

pub fn panicked(_: Box<dyn Any + Send>) -> Response {
    Failure::from(Error::Internal(anyhow!("a handler panicked"))).into_response()
}

#[cfg(test)]
mod tests {
    use axum::body::Body;

    use super::*;

    #[test]
    fn only_posts_to_the_upload_routes_escape_the_deadline() {
        for (method, path, expected) in [
            (Method::POST, "/admin/users/import", true),
            (Method::POST, "/admin/brand/logo", true),
            (Method::POST, "/uploads/register", true),
            (Method::GET, "/admin/users/import", false),
            (Method::POST, "/forms/register", false),
            (Method::POST, "/api/v1/auth/request", false),
        ] {
            let request = Request::builder().method(method).uri(path);
            let request = request.header(header::CONTENT_TYPE, "multipart/form-data; boundary=X");
            assert_eq!(is_upload(&request.body(Body::empty()).unwrap()), expected, "{path}");
        }
    }
}
