//! Forms that talk to an authenticator: a challenge is fetched, the device answers it, and the
//! answer is posted like any other form's fields.

mod browser;

use domain::Fields;
use leptos::{prelude::*, task::spawn_local};
use serde::{Deserialize, Serialize};

use self::browser::{Ask, Refused};
use crate::{
    form::{
        Button, Form, FormState, Hidden, Input, Phrases, Refusal, Reply, Seed, TextField, post,
    },
    paths,
};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Challenge {
    pub options: String,
    pub state: String,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Setup {
    pub seed: Seed,
    pub phrases: Phrases,
    pub hidden: Vec<(String, String)>,
    /// With a name to give it, a passkey is made; without, one signs in.
    pub name: Option<Input>,
    pub button: String,
}

#[island]
pub fn PasskeyForm(setup: Setup) -> impl IntoView {
    let Setup { seed, phrases, hidden, name, button } = setup;
    let (form, is_supported) = (FormState::new(seed, StoredValue::new(phrases)), support());
    move || {
        if !is_supported.get() {
            return view! { <p class="muted">{form.say("form-passkey-unsupported")}</p> }
                .into_any();
        }
        let (ask, class) =
            if name.is_some() { (Ask::Create, "button") } else { (Ask::Get, "button primary") };
        let (hidden, name, label) = (hidden.clone(), name.clone(), button.clone());
        view! {
            <Form form on_submit=move || submit(form, ask, Fields::default())>
                {hidden.into_iter().map(|(name, value)| view! { <Hidden name value /> }).collect_view()}
                {name.map(|input| view! { <TextField form input /> })}
                <Button form label class />
            </Form>
        }
        .into_any()
    }
}

/// The login card's button, and the suggestions in its address field. `beside` is the card's main
/// form, whose panel, destination and "remember me" count here too.
pub(crate) fn login_button(form: FormState, beside: FormState, label: String) -> AnyView {
    let is_supported = support();
    let context = move || {
        let typed = beside.fields();
        ["panel", "next", "remember"]
            .into_iter()
            .map(|name| (name, typed.get(name)))
            .collect::<Fields>()
    };
    Effect::new(move |_| {
        spawn_local(async move {
            if browser::is_supported()
                && browser::can_suggest().await
                && let Ok(answer) = answer(form, Ask::Suggest, context()).await
            {
                let answer = answer.with("remember", context().get("remember"));
                form.submit(move |_| post(form.action(), answer), |(), _| {});
            }
        });
    });
    let button = move || {
        let label = label.clone();
        is_supported.get().then(|| {
            view! { <Form form on_submit=move || submit(form, Ask::Get, context())><Button form label class="button" /></Form> }
        })
    };
    button.into_any()
}

/// False on the server, and until hydration.
fn support() -> RwSignal<bool> {
    let is_supported = RwSignal::new(false);
    Effect::new(move |_| is_supported.set(browser::is_supported()));
    is_supported
}

/// Posts `context`, or if that is empty the form's own fields.
fn submit(form: FormState, ask: Ask, context: Fields) {
    let send = move |own: Fields| async move {
        let fields = if context.has("panel") { context } else { own };
        post(form.action(), answer(form, ask, fields).await?).await as Reply
    };
    form.submit(send, |(), _| {});
}

async fn answer(form: FormState, ask: Ask, fields: Fields) -> Result<Fields, Refusal> {
    let path =
        if ask == Ask::Create { paths::BEGIN_ADDING_PASSKEY } else { paths::BEGIN_PASSKEY_LOGIN };
    let Challenge { options, state } =
        post(path.to_owned(), fields.clone()).await?.view.unwrap_or_default();
    match browser::ask(ask, &options).await {
        Ok(credential) => Ok(fields.with("state", state).with("credential", credential)),
        Err(refused) => {
            let id = match refused {
                Refused::AlreadyThere => "form-passkey-known",
                Refused::Cancelled => "form-passkey-cancelled",
                Refused::Failed => "form-passkey-failed",
            };
            Err(Refusal { status: 400, message: form.say(id), ..Refusal::default() })
        }
    }
}
