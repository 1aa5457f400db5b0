//! Saves a form's input in the session, to refill the form when its page is next shown.

use std::time::Duration;

use domain::Fields;
use entity::UserId;
use platform::{Result, bot_check};

use super::{PAGE_FIELD, Refusal, TOKEN_FIELD};
use crate::web::{Draft, Flash, Visit};

const DRAFT_LIFETIME: Duration = Duration::from_hours(1);
/// Never sent back to a browser, even the one that typed them.
const SECRET_FIELDS: [&str; 8] = [
    "code",
    "token",
    "password",
    "password_confirmation",
    "current_password",
    "client_secret",
    "access_token",
    bot_check::TOKEN_FIELD,
];

/// Saves the input and the errors for the next page that is loaded.
pub(super) async fn save_refused(visit: &Visit, values: Fields, refusal: Refusal) -> Result<()> {
    let flash = Flash { action: visit.path().to_owned(), values: without_secrets(values), refusal };
    visit.session().change(|state| (state.flash, state.notice) = (Some(flash), None)).await
}

/// Saves the input until `user` next opens `page`, for its form that posts to `action`.
pub async fn save_draft(
    visit: &Visit,
    user: Option<UserId>,
    page: &str,
    action: &str,
    values: Fields,
) -> Result<()> {
    let draft = Draft {
        user,
        page: page.split('?').next().unwrap_or(page).to_owned(),
        action: action.to_owned(),
        values: without_secrets(values),
        expires_at: visit.portal().now() + DRAFT_LIFETIME,
    };
    visit.session().change(|state| state.draft = Some(draft)).await
}

/// Whether the error is about a code or a password.
pub(super) fn is_about_secret(refusal: &Refusal) -> bool {
    SECRET_FIELDS.iter().any(|name| refusal.fields.contains_key(*name))
}

fn without_secrets(mut values: Fields) -> Fields {
    for name in SECRET_FIELDS.into_iter().chain([PAGE_FIELD, TOKEN_FIELD]) {
        values.remove(name);
    }
    values
}
