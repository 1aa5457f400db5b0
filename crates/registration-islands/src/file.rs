//! A file field, with a certificate's state and expiry date if it asks for one.

use domain::MAX_DOCUMENT_BYTES;
use island_kit::{
    IntoIslandView,
    form::{Choice, Field, FormState, Input, SelectField},
};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use web_sys::{Event, HtmlInputElement};

use crate::controls::{Tick, typed_field};

/// A file input is named with this and its error's name. The server stores the file, and hands the
/// form's action a reference to it under the spec's prefix and `file`.
pub const UPLOAD_PREFIX: &str = "upload:";

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct FileSpec {
    /// What the names of the fields `file`, `state` and `expires_on` begin with.
    pub prefix: String,
    /// The label for a file that an earlier post has stored.
    pub kept: Option<String>,
    /// For a certificate.
    pub states: Option<Vec<Choice>>,
    pub is_state_optional: bool,
}

#[component]
pub fn FileField(form: FormState, input: Input, spec: FileSpec) -> impl IntoView {
    let FileSpec { prefix, kept, states, is_state_optional } = spec;
    let name = StoredValue::new(input.name.clone());
    let is_invalid = move || form.error(&name.read_value()).is_some();
    let on_change = move |event: Event| {
        let chosen = event_target::<HtmlInputElement>(&event);
        let is_too_large = chosen
            .files()
            .and_then(|all| all.get(0))
            .is_some_and(|it| it.size() > MAX_DOCUMENT_BYTES.into());
        if is_too_large {
            chosen.set_value("");
        }
        form.set_error(
            &name.read_value(),
            is_too_large.then(|| form.say("problem-document-too-large")),
        );
    };
    let kept = kept.map(|label| {
        let name = format!("{prefix}file");
        view! { <Tick form kind="checkbox" value=form.initial(&name) name label /> }
    });
    let certificate = states.map(|states| {
        let part = |name: &str, label| Input::new(format!("{prefix}{name}"), form.say(label), "off");
        let state = Input { is_optional: is_state_optional, ..part("state", "field-certificate-state") };
        let (chosen, expiry) = (form.initial(&state.name), part("expires_on", "field-expires-on").optional());
        view! {
            <div class="grid">
                <SelectField form input=state>{states.into_iter().map(|it| it.option(&chosen)).collect_view()}</SelectField>
                {typed_field(form, expiry.hint(form.say("register-expiry-hint")), "date", None)}
            </div>
        }
    });
    let (id, help_id) = (form.id(&input.name), form.id(&format!("{}-help", input.name)));
    view! {
        <Field form input=Signal::stored(input)>
            {kept}
            <input
                type="file"
                id=id
                name=format!("{UPLOAD_PREFIX}{}", name.read_value())
                accept=".pdf,.jpg,.jpeg,.png,application/pdf,image/jpeg,image/png"
                autofocus=untrack(is_invalid)
                aria-describedby=help_id
                aria-invalid=move || is_invalid().then_some("true")
                on:change=on_change
            />
        </Field>
        {certificate}
    }
    .into_island_view()
}
