//! Sending the browser to another site.

use axum::{
    http::{HeaderMap, header},
    response::{IntoResponse, Redirect, Response},
};
use leptos::prelude::*;
use platform::Portal;

use super::Page;
use crate::server_view::IntoServerView;

/// Whether the request may be the end of a chain of redirects that began with one of our forms.
/// Links that lead out of the portal have `rel="noreferrer"`, which tells them apart.
pub(super) fn may_follow_form(headers: &HeaderMap, portal: &Portal) -> bool {
    let referrer = headers.get(header::REFERER).and_then(|it| it.to_str().ok());
    let path = referrer.and_then(|it| it.strip_prefix(portal.config().public_url.origin()));
    path.is_some_and(|path| path.starts_with('/'))
}

/// Browsers apply `form-action 'self'` to every redirect that follows a post, also to the other
/// site's own. So after a form, a page ends the chain and refreshes to the URL.
pub(super) fn response(page: &Page, url: &str, may_follow_form: bool) -> Response {
    if !may_follow_form {
        return Redirect::to(url).into_response();
    }
    let label = page.text().say("leave-continue");
    let body = page.render(&label, || {
        let link = view! { <a href=url.to_owned() rel="noreferrer">{label.clone()}</a> };
        view! { <main id="content" class="public"><h1 class="onward">{link}</h1></main> }
            .into_server_view()
    });
    ([(header::REFRESH, format!("0; url={url}"))], body).into_response()
}
