//! Forms that talk to an authenticator: a challenge is fetched, the device answers it, and the
//! answer is posted like any other form's fields.

mod browser;

use domain::Fields;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use self::browser::PasskeyError;
pub use self::browser::{RequestKind, can_autofill, is_supported};
use crate::{
    form::{FormState, Refusal, Reply, post},
    paths,
};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct PasskeyChallenge {
    pub options: String,
    pub state: String,
}

/// False on the server, and until hydration.
pub fn support_signal() -> RwSignal<bool> {
    let is_supported = RwSignal::new(false);
    Effect::new(move |_| is_supported.set(browser::is_supported()));
    is_supported
}

/// Posts `context`, or if that is empty the form's own fields.
pub fn submit(form: FormState, kind: RequestKind, context: Fields) {
    let send = move |own: Fields| async move {
        let fields = if context.has("panel") { context } else { own };
        post(form.action(), answer(form, kind, fields).await?).await as Reply
    };
    form.submit(send, |(), _| {});
}

/// Adds the device's answer to `fields`.
pub async fn answer(form: FormState, kind: RequestKind, fields: Fields) -> Result<Fields, Refusal> {
    let path = if kind == RequestKind::Create {
        paths::BEGIN_ADDING_PASSKEY
    } else {
        paths::BEGIN_PASSKEY_LOGIN
    };
    let PasskeyChallenge { options, state } =
        post(path.to_owned(), fields.clone()).await?.view.unwrap_or_default();
    match browser::ask_device(kind, &options).await {
        Ok(credential) => Ok(fields.with("state", state).with("credential", credential)),
        Err(error) => {
            let id = match error {
                PasskeyError::AlreadyRegistered => "form-passkey-known",
                PasskeyError::Cancelled => "form-passkey-cancelled",
                PasskeyError::Failed => "form-passkey-failed",
            };
            Err(Refusal { status: 400, message: form.say(id), ..Refusal::default() })
        }
    }
}
