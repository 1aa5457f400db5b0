//! The controls of the merchant's own questions. The page's style rules show and hide them, so
//! conditions need no script.

use island_kit::{
    IntoIslandView,
    form::{Choice, Field, FormState, Input, SelectField, control_attributes},
};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use crate::{
    controls::{Tick, typed_field},
    file::{FileField, FileSpec},
};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct QuestionSpec {
    /// The id of its element, which the style rules refer to.
    pub id: String,
    pub input: Input,
    pub control: QuestionControl,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum QuestionControl {
    Text,
    LongText,
    Number,
    Date,
    Url,
    Select(Vec<Choice>),
    Radios(Vec<Choice>),
    /// Each is named after the question, a dot and its position.
    Checkboxes(Vec<Choice>),
    /// With the value that its box posts.
    Consent(String),
    File(FileSpec),
}

impl QuestionSpec {
    pub(crate) fn view(self, form: FormState) -> AnyView {
        let Self { id, input, control } = self;
        let name = input.name.clone();
        let control = match control {
            QuestionControl::Text => typed_field(form, input, "text", None),
            // Not `type="number"` or `"url"`, which drop or refuse what people ordinarily type.
            QuestionControl::Number => typed_field(form, input, "text", Some("decimal")),
            QuestionControl::Url => typed_field(form, input, "text", Some("url")),
            QuestionControl::Date => typed_field(form, input, "date", None),
            QuestionControl::LongText => {
                let (text, input) = (form.initial(&name), Signal::stored(input));
                view! { <Field form input><textarea rows="4" dir="auto" {..control_attributes(form, input)}>{text}</textarea></Field> }.into_island_view()
            }
            QuestionControl::Select(choices) => {
                let chosen = form.initial(&name);
                view! { <SelectField form input>{choices.into_iter().map(|it| it.option(&chosen)).collect_view()}</SelectField> }.into_island_view()
            }
            QuestionControl::Radios(choices) => group(
                form,
                input,
                "radio",
                choices.into_iter().map(|it| (name.clone(), it)).collect(),
            ),
            QuestionControl::Checkboxes(choices) => {
                let named =
                    choices.into_iter().zip(0..).map(|(it, index)| (format!("{name}.{index}"), it));
                group(form, input, "checkbox", named.collect())
            }
            QuestionControl::Consent(value) => consent(form, input, value),
            QuestionControl::File(spec) => {
                view! { <FileField form input spec /> }.into_island_view()
            }
        };
        view! { <div id=id>{control}</div> }.into_island_view()
    }
}

fn group(
    form: FormState,
    input: Input,
    kind: &'static str,
    boxes: Vec<(String, Choice)>,
) -> AnyView {
    let Input { name, label, hint, is_optional, .. } = input;
    let edited = name.clone();
    let error = Signal::derive(move || form.error(&name));
    let boxes = boxes
        .into_iter()
        .map(|(name, Choice(value, label))| view! { <Tick form kind name value label /> });
    view! {
        <fieldset class="field" class:invalid=move || error.read().is_some() on:change=move |_| form.set_error(&edited, None)>
            <legend>{label}{is_optional.then(|| view! { <span class="optional">{format!(" {}", form.say("form-optional"))}</span> })}</legend>
            <div class="choices whole">{boxes.collect_view()}</div>
            <p class="help" aria-live="polite">{move || error.get().or_else(|| hint.clone())}</p>
        </fieldset>
    }
    .into_island_view()
}

fn consent(
    form: FormState,
    Input { name, label, hint, is_optional, .. }: Input,
    value: String,
) -> AnyView {
    let label = if is_optional { format!("{label} {}", form.say("form-optional")) } else { label };
    let (edited, watched) = (name.clone(), name.clone());
    let error = Signal::derive(move || form.error(&watched));
    view! {
        <div class="field consent" class:invalid=move || error.read().is_some() on:change=move |_| form.set_error(&edited, None)>
            <Tick form kind="checkbox" name value label />
            <p class="help" aria-live="polite">{move || error.get().or_else(|| hint.clone())}</p>
        </div>
    }
    .into_island_view()
}
