//! Controls that only the server renders. A form with one of them is posted the plain way, so that
//! the back office's controls add nothing to the wasm.

use island_kit::form::{Choice, Field, FormState, Hidden, Input};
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
        self.labelled(input, rows)
    }

    /// A field whose label does not follow from its name. With more than one row, it is a text area.
    pub fn labelled(self, input: Input, rows: u8) -> Self {
        self.field(input, move |Attributes { id, help_id, name, value, is_invalid }| {
            if rows > 1 {
                view! { <textarea id=id name=name rows=rows dir="auto" aria-describedby=help_id aria-invalid=is_invalid autofocus=is_invalid.is_some()>{value}</textarea> }.into_server_view()
            } else {
                view! { <input type="text" id=id name=name value=value dir="auto" autocomplete="off" aria-describedby=help_id aria-invalid=is_invalid autofocus=is_invalid.is_some() /> }.into_server_view()
            }
        })
    }

    /// A drop-down with no blank choice but those given.
    pub fn pick(self, input: Input, choices: Vec<Choice>) -> Self {
        self.field(input, move |Attributes { id, help_id, name, value, is_invalid }| {
            let options = choices.into_iter().map(|it| it.option(&value)).collect_view();
            view! { <select id=id name=name aria-describedby=help_id aria-invalid=is_invalid autofocus=is_invalid.is_some()>{options}</select> }.into_server_view()
        })
    }

    /// Checkboxes named `name.value`, folded away under a list of those that are ticked. It posts an
    /// empty list if none is.
    pub fn checklist(self, Input { name, label, hint, .. }: Input, choices: Vec<Choice>) -> Self {
        let none = self.page().text().say("checklist-none-ticked");
        self.plain(&name.clone(), move |form| {
            let is_ticked = |value: &str| !form.initial(&format!("{name}.{value}")).is_empty();
            let ticked: Vec<&str> = choices.iter().filter(|it| is_ticked(&it.0)).map(|it| it.1.as_str()).collect();
            let (ticked, error) = (if ticked.is_empty() { none } else { ticked.join(", ") }, form.error(&name));
            let boxes = choices.iter().map(|Choice(value, label)| view! {
                <label class="checkbox"><input type="checkbox" name=format!("{name}.{value}") value="true" checked=is_ticked(value) />{label.clone()}</label>
            });
            view! {
                <div class="field" class:invalid=error.is_some()>
                    <details class="fold" open=error.is_some()>
                        <summary><strong>{label.clone()}</strong> " " <span class="muted">{ticked}</span></summary>
                        <Hidden name=format!("{name}.") value="" />
                        <div class="choices columns" role="group" aria-label=label>{boxes.collect_view()}</div>
                    </details>
                    <p class="help">{error.clone().or(hint)}</p>
                </div>
            }.into_server_view()
        })
    }

    /// Folds away the fields that `add` adds, unless one of them has an error.
    pub fn fold(mut self, title: String, is_open: bool, add: impl FnOnce(Self) -> Self) -> Self {
        let before = std::mem::take(&mut self.parts);
        let mut this = add(self);
        let inner = std::mem::replace(&mut this.parts, before);
        let names: Vec<String> = inner.iter().flat_map(Part::names).collect();
        this.plain_for(names.clone(), move |form| {
            let is_open = is_open || names.iter().any(|name| form.error(name).is_some());
            let inner = inner.into_iter().map(|part| part.view(form)).collect_view();
            view! { <details class="fold" open=is_open><summary><strong>{title}</strong></summary>{inner}</details> }.into_server_view()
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

    fn plain(self, name: &str, view: impl FnOnce(FormState) -> AnyView + Send + 'static) -> Self {
        self.plain_for(vec![name.to_owned()], view)
    }

    /// Any control, which shows the errors of the fields `names`.
    pub fn plain_for(
        mut self,
        names: Vec<String>,
        view: impl FnOnce(FormState) -> AnyView + Send + 'static,
    ) -> Self {
        self.parts.push(Part::Plain(names, Box::new(view)));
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
