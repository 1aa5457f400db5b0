//! Showing Cloudflare's Turnstile widget on a page. `crate::bot_check` verifies its result.

use islands::form::Challenge;
use leptos::prelude::*;
use service::bot_check::{ACTION, Guarded};

use super::Page;

pub const PASSWORD_FORM: &str = "/forms/login/password";

pub fn guarded(action: &str) -> Option<Guarded> {
    match action {
        "/forms/register" => Some(Guarded::Registration),
        "/forms/login/request" | PASSWORD_FORM => Some(Guarded::Login),
        "/forms/recover/request" | "/forms/recover/resend" => Some(Guarded::Recovery),
        _ => None,
    }
}

pub fn widget(page: &Page, action: &str) -> Option<Challenge> {
    page.challenged.filter(|&form| guarded(action) == Some(form))?;
    Some(Challenge {
        site_key: page.portal().config().turnstile.site_key.clone()?,
        action: ACTION.to_owned(),
        language: page.text().language().to_string(),
    })
}

/// Only a page with a challenge may load anything from there.
pub fn origin(page: &Page) -> Option<&str> {
    page.challenged.map(|_| page.portal().config().turnstile.origin())
}

pub fn script(page: &Page) -> Option<AnyView> {
    let source = format!("{}/turnstile/v0/api.js", origin(page)?);
    Some(view! { <script src=source defer></script> }.into_any())
}
