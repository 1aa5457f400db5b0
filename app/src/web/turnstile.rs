//! Showing Cloudflare's Turnstile widget on a page. `crate::bot_check` verifies its result.

use island_kit::form::BotCheckWidget;
use leptos::prelude::*;
use platform::bot_check::{ACTION, Guarded};

use super::Page;
use crate::server_view::IntoServerView;

pub const PASSWORD_FORM: &str = "/forms/login/password";

pub fn guarded_form(action: &str) -> Option<Guarded> {
    match action {
        "/forms/register" => Some(Guarded::Registration),
        "/forms/login/request" | PASSWORD_FORM => Some(Guarded::Login),
        "/forms/recover/request" | "/forms/recover/resend" => Some(Guarded::Recovery),
        _ => None,
    }
}

pub fn widget(page: &Page, action: &str) -> Option<BotCheckWidget> {
    page.bot_checked_form.filter(|&form| guarded_form(action) == Some(form))?;
    Some(BotCheckWidget {
        site_key: page.portal().config().turnstile.site_key.clone()?,
        action: ACTION.to_owned(),
        language: page.text().language().to_string(),
    })
}

/// Cloudflare's origin, for the content security policy of a page that shows a challenge.
pub fn origin(page: &Page) -> Option<&str> {
    page.bot_checked_form.map(|_| page.portal().config().turnstile.origin())
}

pub fn script(page: &Page) -> Option<AnyView> {
    let source = format!("{}/turnstile/v0/api.js", origin(page)?);
    Some(view! { <script src=source defer></script> }.into_server_view())
}
