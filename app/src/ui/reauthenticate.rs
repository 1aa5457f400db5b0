use accounts::access::Identity;
use leptos::prelude::*;

use crate::{paths, server_view::IntoServerView, web::Page};

/// A prompt to show instead of a sensitive form, if the user signed in too long ago to use it.
pub fn sign_in_again(page: &Page, identity: &Identity) -> Option<AnyView> {
    identity.require_recent_sign_in(page.portal()).err()?;
    let (text, href) =
        (page.text(), paths::login_again_url(identity.user().kind.panel(), &page.address()));
    Some(view! { <p class="notice warning">{text.say("security-again")} " " <a href=href>{text.say("security-again-button")}</a></p> }.into_server_view())
}
