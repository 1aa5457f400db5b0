//! Forms that talk to an authenticator: a challenge is fetched, the device answers it, and the
//! answer is posted like any other form's fields.

mod browser;

use domain::Fields;
use leptos::{prelude::*, task::spawn_local};
use serde::{Deserialize, Serialize};

use self::browser::{PasskeyError, RequestKind};
use crate::{
    form::{
        Button, Form, FormInit, FormState, Hidden, Input, Messages, Refusal, Reply, TextField, post,
    },
    paths,
};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct PasskeyChallenge {
    pub options: String,
    pub state: String,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct PasskeySetup {
    pub init: FormInit,
    pub messages: Messages,
    pub hidden: Vec<(String, String)>,
    /// The field for a new passkey's name. With it the form creates a passkey; without, it signs
    /// in.
    pub name: Option<Input>,
    pub button: String,
}

#[island]
pub fn PasskeyForm(setup: PasskeySetup) -> impl IntoView {
    let PasskeySetup { init, messages, hidden, name, button } = setup;
    let (form, is_supported) = (FormState::new(init, StoredValue::new(messages)), support_signal());
    move || {
        if !is_supported.get() {
            return view! { <p class="muted">{form.say("form-passkey-unsupported")}</p> }
                .into_any();
        }
        let (kind, class) = if name.is_some() {
            (RequestKind::Create, "button")
        } else {
            (RequestKind::Get, "button primary")
        };
        let (hidden, name, label) = (hidden.clone(), name.clone(), button.clone());
        view! {
            <Form form on_submit=move || submit(form, kind, Fields::default())>
                {hidden.into_iter().map(|(name, value)| view! { <Hidden name value /> }).collect_view()}
                {name.map(|input| view! { <TextField form input /> })}
                <Button form label class />
            </Form>
        }
        .into_any()
    }
}

/// The login card's passkey button. It also offers passkeys in the address field's autofill list.
/// The panel, destination and "remember me" are read from `main_form`.
pub(crate) fn login_button(form: FormState, main_form: FormState, label: String) -> AnyView {
    let is_supported = support_signal();
    let context = move || {
        let typed = main_form.fields();
        ["panel", "next", "remember"]
            .into_iter()
            .map(|name| (name, typed.get(name)))
            .collect::<Fields>()
    };
    Effect::new(move |_| {
        spawn_local(async move {
            if browser::is_supported()
                && browser::can_autofill().await
                && let Ok(answer) = answer(form, RequestKind::Autofill, context()).await
            {
                let answer = answer.with("remember", context().get("remember"));
                form.submit(move |_| post(form.action(), answer), |(), _| {});
            }
        });
    });
    let button = move || {
        let label = label.clone();
        is_supported.get().then(|| {
            view! { <Form form on_submit=move || submit(form, RequestKind::Get, context())><Button form label class="button" /></Form> }
        })
    };
    button.into_any()
}

/// False on the server, and until hydration.
fn support_signal() -> RwSignal<bool> {
    let is_supported = RwSignal::new(false);
    Effect::new(move |_| is_supported.set(browser::is_supported()));
    is_supported
}

/// Posts `context`, or if that is empty the form's own fields.
fn submit(form: FormState, kind: RequestKind, context: Fields) {
    let send = move |own: Fields| async move {
        let fields = if context.has("panel") { context } else { own };
        post(form.action(), answer(form, kind, fields).await?).await as Reply
    };
    form.submit(send, |(), _| {});
}

async fn answer(form: FormState, kind: RequestKind, fields: Fields) -> Result<Fields, Refusal> {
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
