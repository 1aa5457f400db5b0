//! The form that adds a passkey, or asks for one as a second factor.

use domain::Fields;
use island_kit::{
    IntoIslandView,
    form::{Button, Form, FormInit, FormState, Hidden, Input, Messages, TextField},
    passkey::{RequestKind, submit, support_signal},
};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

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
                .into_island_view();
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
        .into_island_view()
    }
}
