//! Controls that only the server renders. A form with one of them is posted the plain way, so that
//! the back office's controls add nothing to the wasm that every visitor downloads.

use islands::form::{Field, FormState, Hidden, Input};
use leptos::prelude::*;

use super::{FormBuilder, parts::Part};
use crate::server_view::IntoServerView;

impl FormBuilder<'_> {
    /// Any markup, among the form's fields.
    pub fn markup(self, markup: AnyView) -> Self {
        self.plain("", |_| markup)
    }

    /// A value that the form starts with even when it is filled in again.
    pub fn always(mut self, name: String, value: &str) -> Self {
        self.extra_values.set(name, value);
        self
    }

    pub fn text_area(self, name: &str, rows: u8, hint: Option<String>) -> Self {
        let input = Input { hint, ..self.input(name, "off") };
        self.field(input, move |Attributes { id, help_id, name, value, is_invalid }| {
            view! { <textarea id=id name=name rows=rows dir="auto" aria-describedby=help_id aria-invalid=is_invalid autofocus=is_invalid.is_some()>{value}</textarea> }.into_server_view()
        })
    }

    /// An `<input>` of the type `kind`, which is optional. A locked one is not posted.
    pub fn typed(
        self,
        name: &str,
        kind: &'static str,
        hint: Option<String>,
        is_locked: bool,
    ) -> Self {
        let input = Input { hint, ..self.input(name, "off").optional() };
        self.field(input, move |Attributes { id, help_id, name, value, is_invalid }| {
            view! { <input type=kind id=id name=name value=value disabled=is_locked autocomplete="off" dir="ltr" aria-describedby=help_id aria-invalid=is_invalid autofocus=is_invalid.is_some() /> }.into_server_view()
        })
    }

    /// A secret that is pasted in. It is never filled in again.
    pub fn secret(self, name: &str, hint: String, is_optional: bool) -> Self {
        let input = Input { is_optional, ..self.input(name, "off").hint(hint) };
        self.field(input, |Attributes { id, help_id, name, is_invalid, .. }| {
        view! { <input type="text" id=id name=name autocomplete="off" spellcheck="false" dir="ltr" aria-describedby=help_id aria-invalid=is_invalid /> }.into_server_view()
    })
    }

    /// A checkbox that posts `false` when it is not ticked. A locked one is not posted.
    pub fn switch(self, name: &str, label: String, hint: Option<String>, is_locked: bool) -> Self {
        let name = name.to_owned();
        self.plain("", move |form| {
            // Of two fields with one name, the later counts.
            let off = (!is_locked).then(|| view! { <Hidden name=name.clone() value="false" /> });
            let is_on = form.initial(&name) == "true";
            view! {
                <div class="switch">
                    {off}
                    <label class="checkbox"><input type="checkbox" name=name value="true" checked=is_on disabled=is_locked />{label}</label>
                    {hint.map(|hint| view! { <p class="help">{hint}</p> })}
                </div>
            }.into_server_view()
        })
    }

    fn field(
        self,
        input: Input,
        control: impl FnOnce(Attributes) -> AnyView + Send + 'static,
    ) -> Self {
        let name = input.name.clone();
        self.plain(&name.clone(), move |form| {
            let (id, help_id) = (form.id(&name), form.id(&format!("{name}-help")));
            let control = control(Attributes {
                id,
                help_id,
                value: form.initial(&name),
                is_invalid: form.error(&name).map(|_| "true"),
                name,
            });
            view! { <Field form input=Signal::stored(input)>{control}</Field> }.into_server_view()
        })
    }

    fn plain(
        mut self,
        name: &str,
        view: impl FnOnce(FormState) -> AnyView + Send + 'static,
    ) -> Self {
        self.parts.push(Part::Plain(name.to_owned(), Box::new(view)));
        self
    }
}

struct Attributes {
    id: String,
    help_id: String,
    name: String,
    value: String,
    is_invalid: Option<&'static str>,
}
