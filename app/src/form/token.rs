//! The hidden field that identifies one rendering of a form and the user it was shown to. It grants
//! nothing, so it need not be secret. A post without it skips both checks.

use domain::Fields;
use entity::UserId;
use platform::{Error, Result, Rule, secrets::Token};

use super::TOKEN_FIELD;
use crate::web::Visit;

pub fn generate(user: Option<UserId>) -> String {
    format!("{}.{}", Token::generate().expose(), user.map(|id| id.to_string()).unwrap_or_default())
}

pub fn user_of(fields: &Fields) -> Option<UserId> {
    fields.get(TOKEN_FIELD).split_once('.')?.1.parse().ok()
}

/// Refuses a form if a different user has signed in since it was shown, as in another tab.
pub async fn check_user(visit: &Visit, fields: &Fields) -> Result<()> {
    let Some(shown_to) = user_of(fields) else { return Ok(()) };
    match visit.identity_if_any().await? {
        Some(signed_in) if signed_in.user().id != shown_to => Err(Error::Conflict(Rule::OtherUser)),
        _ => Ok(()),
    }
}
