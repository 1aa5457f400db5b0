//! A form and its controls, each tied to its label, hint and error.
//!
//! Most end in `into_island_view`, because the wasm would otherwise hold a copy of their code for
//! each form.

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::{
    FormState, Notice, dom,
    wire::{MAIN_FORM_ID, PAGE_FIELD},
};
use crate::island_view::{IntoIslandView, IslandChildren};

/// The browser's validation is off: its messages do not name the field, and it cannot show one
/// inside a closed section.
#[component]
pub fn Form(
    form: FormState,
    #[prop(into)] on_submit: UnsyncCallback<()>,
    children: IslandChildren,
) -> impl IntoView {
    // A field's error is shown at the field. This shows any other error.
    let message = move || {
        form.refusal.with(|refusal| {
            let refusal = refusal.as_ref().filter(|refusal| refusal.status != 422)?;
            let link =
                refusal.link.clone().map(|link| view! { <a href=link.href>{link.label}</a> });
            let text = refusal.message.clone();
            Some(view! { <p class="notice danger" role="alert" tabindex="-1">{text}{link}</p> })
        })
    };
    view! {
        <form
            id=form.is_main().then_some(MAIN_FORM_ID)
            method="post"
            action=form.upload_action().unwrap_or_else(|| form.action())
            enctype=form.upload_action().map(|_| "multipart/form-data")
            novalidate
            class="form"
            node_ref=form.node
            on:submit=move |event| {
                // The language picker submits this form to its own URL, as a plain post. Files are
                // sent that way too, so that the browser streams them and shows its progress.
                let is_for_picker = event.submitter().is_some_and(|button| button.has_attribute("formaction"));
                if !is_for_picker && !dom::has_chosen_file(&event_target(&event)) {
                    event.prevent_default();
                    on_submit.run(());
                }
            }
        >
            <Hidden name=PAGE_FIELD value=form.page() />
            {message}
            {children.view()}
        </form>
    }
    .into_island_view()
}

#[component]
pub fn Hidden(#[prop(into)] name: String, #[prop(into)] value: String) -> impl IntoView {
    view! { <input type="hidden" name=name value=value /> }.into_island_view()
}

/// A field's name, label and options.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Input {
    pub name: String,
    pub label: String,
    pub hint: Option<String>,
    pub autocomplete: String,
    pub is_optional: bool,
    pub autofocus: bool,
    pub is_read_only: bool,
}

impl Input {
    pub fn new(name: impl Into<String>, label: String, autocomplete: impl Into<String>) -> Self {
        Self { name: name.into(), label, autocomplete: autocomplete.into(), ..Self::default() }
    }

    pub fn optional(self) -> Self {
        Self { is_optional: true, ..self }
    }

    pub fn hint(self, hint: String) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub fn autofocus(self) -> Self {
        Self { autofocus: true, ..self }
    }

    pub fn read_only(self) -> Self {
        Self { is_read_only: true, ..self }
    }

    /// Not `type="email"`: browsers rewrite or refuse Unicode addresses in it.
    fn keyboard(&self) -> Option<&'static str> {
        match self.autocomplete.rsplit(' ').find(|token| *token != "webauthn") {
            Some("email" | "username") => Some("email"),
            Some("tel") => Some("tel"),
            Some("one-time-code") => Some("numeric"),
            _ => None,
        }
    }
}

/// The label above a control, and beneath it the error or else the hint.
#[component]
pub fn Field(form: FormState, input: Signal<Input>, children: IslandChildren) -> impl IntoView {
    let name = input.get_untracked().name;
    let (control_id, help_id) = (form.id(&name), form.id(&format!("{name}-help")));
    let error = form.error_of(name);
    view! {
        <div class="field" class:invalid=move || error().is_some()>
            <label for=control_id>
                {move || input.get().label}
                {move || input.read().is_optional.then(|| view! { <span class="optional">{format!(" {}", form.say("form-optional"))}</span> })}
            </label>
            {children.view()}
            <p class="help" id=help_id aria-live="polite">
                {move || error().or_else(|| input.get().hint)}
            </p>
        </div>
    }
    .into_island_view()
}

/// The attributes that an `<input>` and a `<select>` have in common.
pub fn control_attributes(form: FormState, input: Signal<Input>) -> impl leptos::attr::Attribute {
    let Input { name, autocomplete, autofocus, .. } = input.get_untracked();
    let error = form.error_of(name.clone());
    // Without JavaScript this is what focuses the first bad field.
    let autofocus = autofocus || untrack(error).is_some();
    let (id, help_id, edited) = (form.id(&name), form.id(&format!("{name}-help")), name.clone());
    view! {
        <{..}
            id=id
            name=name
            autocomplete=autocomplete
            autofocus=autofocus
            required=move || !input.read().is_optional
            aria-describedby=help_id
            aria-invalid=move || error().map(|_| "true")
            on:input=move |_| form.set_error(&edited, None)
        />
    }
}

#[component]
pub fn TextField(form: FormState, #[prop(into)] input: Signal<Input>) -> impl IntoView {
    let (value, keyboard) =
        input.with_untracked(|input| (form.initial(&input.name), input.keyboard()));
    view! {
        <Field form input>
            <input
                type="text"
                value=value
                readonly=input.read_untracked().is_read_only
                inputmode=keyboard
                dir=if keyboard.is_some() { "ltr" } else { "auto" }
                autocapitalize=keyboard.map(|_| "none")
                spellcheck="false"
                {..control_attributes(form, input)}
            />
        </Field>
    }
    .into_island_view()
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice(pub String, pub String);

impl Choice {
    pub fn option(self, selected: &str) -> impl IntoView + use<> {
        let Self(value, label) = self;
        let is_selected = value == selected;
        view! { <option value=value selected=is_selected>{label}</option> }
    }
}

/// With `rows` it is an open list; without, a drop-down that starts on a blank choice.
#[component]
pub fn SelectField(
    form: FormState,
    #[prop(into)] input: Signal<Input>,
    #[prop(optional)] rows: Option<u8>,
    children: IslandChildren,
) -> impl IntoView {
    view! {
        <Field form input>
            <select size={rows} {..control_attributes(form, input)}>
                {rows.is_none().then(|| view! { <option value="">{form.say("form-choose")}</option> })}
                {children.view()}
            </select>
        </Field>
    }.into_island_view()
}

#[component]
pub fn Checkbox(form: FormState, #[prop(into)] name: String, label: String) -> impl IntoView {
    let is_ticked = !form.initial(&name).is_empty();
    view! {
        <label class="checkbox">
            <input type="checkbox" name=name value="true" checked=is_ticked />
            {label}
        </label>
    }
    .into_island_view()
}

/// Checkboxes that answer one question. Each choice's value is the name of its checkbox.
#[component]
pub fn CheckboxGroup(form: FormState, input: Input, choices: Vec<Choice>) -> impl IntoView {
    let Input { name, label, hint, .. } = input;
    let edited = name.clone();
    let error = form.error_of(name);
    view! {
        <fieldset class="field" class:invalid=move || error().is_some() on:change=move |_| form.set_error(&edited, None)>
            <legend>{label}</legend>
            <div class="choices">
                {choices.into_iter().map(|Choice(name, label)| view! { <Checkbox form name label /> }).collect_view()}
            </div>
            <p class="help" aria-live="polite">{move || error().or_else(|| hint.clone())}</p>
        </fieldset>
    }
}

/// The submit button, below the bot check if there is one. It is not disabled during a post, so
/// that it keeps the focus; a second press does nothing.
#[component]
pub fn Button(
    form: FormState,
    label: String,
    #[prop(default = "button primary")] class: &'static str,
    #[prop(optional, into)] disabled: Option<Signal<bool>>,
) -> impl IntoView {
    view! {
        {form.bot_check().map(|it| view! {
            <div class="cf-turnstile" data-sitekey=it.site_key data-action=it.action data-language=it.language data-size="compact"></div>
            <p class="muted without-script">{form.say("form-bot-check-script")}</p>
        })}
        <button type="submit" class=class disabled=move || disabled.is_some_and(|it| it.get()) aria-busy=move || form.is_pending().then_some("true")>
            {label}
        </button>
    }.into_island_view()
}

#[component]
pub fn NoticeBox(notice: Notice) -> impl IntoView {
    let (class, text) = match notice {
        Notice::Success(text) => ("notice success", text),
        Notice::Warning(text) => ("notice warning", text),
        Notice::Danger(text) => ("notice danger", text),
    };
    view! { <p class=class>{text}</p> }.into_island_view()
}
