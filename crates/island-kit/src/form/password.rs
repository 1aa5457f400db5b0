//! A password field: masked until asked otherwise, and with a meter where the password is new.

use std::time::Duration;

use domain::Fields;
use leptos::{ev, prelude::*, task::spawn_local};
use serde::{Deserialize, Serialize};

use super::{
    FormState, Input,
    controls::{Field, control_attributes},
    post,
};
use crate::{IntoIslandView, paths};

const TYPING_PAUSE: Duration = Duration::from_millis(250);

/// The server rates the password, because the word lists would triple the size of the wasm.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct PasswordStrength {
    /// From 0 to 4. Below 2 the password is refused.
    pub level: u8,
    pub verdict: String,
}

#[component]
pub fn PasswordField(form: FormState, input: Input) -> impl IntoView {
    let input = Signal::stored(input);
    view! { <Field form input>{masked_input(form, input)}</Field> }.into_island_view()
}

/// A component of its own, so that the login page does not download the meter.
#[component]
pub fn NewPasswordField(form: FormState, input: Input) -> impl IntoView {
    let (strength, keystrokes) = (RwSignal::new(None::<PasswordStrength>), StoredValue::new(0_u32));
    let measure = move |event| {
        keystrokes.update_value(|count| *count += 1);
        let (keystroke, typed) = (keystrokes.get_value(), event_target_value(&event));
        let is_latest = move || keystrokes.try_get_value() == Some(keystroke);
        let ask = async move {
            let answer =
                post(paths::CHECK_PASSWORD.to_owned(), Fields::default().with("password", &typed))
                    .await;
            if is_latest() {
                strength.set(answer.ok().and_then(|done| done.view).filter(|_| !typed.is_empty()));
            }
        };
        set_timeout(move || _ = is_latest().then(|| spawn_local(ask)), TYPING_PAUSE);
    };
    let input = Signal::stored(input);
    let meter = move || {
        strength.get().map(|PasswordStrength { level, verdict }| {
            view! { <span class="bar" data-level=level></span>{verdict} }
        })
    };
    view! {
        <Field form input>
            {masked_input(form, input).add_any_attr(ev::on(ev::input, measure))}
            <p class="strength needs-script" role="status">{meter}</p>
        </Field>
    }
    .into_island_view()
}

fn masked_input(form: FormState, input: Signal<Input>) -> impl IntoView {
    let (is_shown, id) = (RwSignal::new(false), form.id(&input.read_untracked().name));
    view! {
        <div class="password">
            <input
                type=move || if is_shown.get() { "text" } else { "password" }
                autocapitalize="none"
                spellcheck="false"
                {..control_attributes(form, input)}
            />
            <button type="button" class="link needs-script" aria-controls=id on:click=move |_| is_shown.update(|it| *it = !*it)>
                {move || form.say(if is_shown.get() { "form-hide-password" } else { "form-show-password" })}
            </button>
        </div>
    }
}
