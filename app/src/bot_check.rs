//! Decides which posts need a solved Turnstile challenge, and verifies it.

use domain::Fields;
use island_kit::form::Refusal;
use platform::{
    Result,
    bot_check::{self, Guarded, TOKEN_FIELD, TRUSTED_FOR, Verdict},
};

use crate::{
    paths::{self, LoginTarget},
    web::{
        Visit,
        turnstile::{PASSWORD_FORM, guarded_form},
    },
};

/// Returns `form` if this visitor has to solve a challenge for it.
pub async fn required(visit: &Visit, form: Guarded) -> Result<Option<Guarded>> {
    let is_due = bot_check::is_due(visit.portal(), visit.caller(), form).await?
        && visit
            .session()
            .state()
            .await?
            .bot_checked_until
            .is_none_or(|it| it <= visit.portal().now());
    Ok(is_due.then_some(form))
}

/// The same for the form that is being posted.
pub async fn required_for_post(visit: &Visit) -> Result<Option<Guarded>> {
    match guarded_form(visit.path()) {
        Some(form) => required(visit, form).await,
        None => Ok(None),
    }
}

/// `None` if the post has a valid token. Otherwise the page to reload for a new challenge, and the
/// error to show there.
pub async fn verify_post(
    visit: &Visit,
    form: Guarded,
    fields: &Fields,
) -> Result<Option<(String, Refusal)>> {
    let message =
        match bot_check::verify(visit.portal(), visit.caller(), fields.get(TOKEN_FIELD)).await {
            Verdict::Passed => {
                let until = visit.portal().now() + TRUSTED_FOR;
                visit.session().change(|state| state.bot_checked_until = Some(until)).await?;
                return Ok(None);
            }
            Verdict::Failed => visit.text().say("bot-check-needed"),
            Verdict::Unknown => visit.text().say("bot-check-unavailable"),
        };
    let (target, by_mobile) = (LoginTarget::from_fields(fields), fields.has("mobile"));
    let page = match form {
        Guarded::Registration => paths::REGISTRATION.to_owned(),
        Guarded::Login => target.first_step(by_mobile, visit.path() == PASSWORD_FORM),
        Guarded::Recovery => target.recovery_page(by_mobile),
    };
    Ok(Some((page, Refusal { status: 403, message, ..Refusal::default() })))
}
