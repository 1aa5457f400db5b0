//! How a server-rendered page describes a form.

use domain::Fields;
use islands::simple_form::{Control, FormSpec, SimpleForm};
use leptos::{prelude::*, server_fn::ServerFn};
use platform::version::{VERSION_FIELD, Version};

use super::{
    Choice, FormInit, Hidden, Input, PAGE_FIELD, TOKEN_FIELD,
    parts::{self, Part},
    token, upload,
};
use crate::{server_view::IntoServerView, web::Page};

impl Page {
    /// A form that posts to `Action`; `button` is a message id.
    pub fn form<Action: ServerFn>(&self, button: &str) -> FormBuilder<'_> {
        FormBuilder::new(self, Action::PATH, self.text().say(button))
    }
}

pub struct FormBuilder<'a> {
    page: &'a Page,
    action: &'static str,
    button: String,
    hidden: Vec<(String, String)>,
    pub(super) parts: Vec<Part>,
    /// Added to the values even when the form is filled in again.
    pub(super) extra_values: Fields,
    values: Fields,
    version: Option<String>,
    has_files: bool,
    /// The prefixes of the messages that its controls say.
    messages: &'static [&'static str],
}

impl<'a> FormBuilder<'a> {
    pub fn new(page: &'a Page, action: &'static str, button: String) -> Self {
        Self {
            page,
            action,
            button,
            hidden: Vec::new(),
            parts: Vec::new(),
            extra_values: Fields::default(),
            values: Fields::default(),
            version: None,
            has_files: false,
            messages: &[],
        }
    }

    pub fn action(&self) -> &'static str {
        self.action
    }

    pub fn page(&self) -> &'a Page {
        self.page
    }

    pub fn hidden(mut self, name: &str, value: &(impl ToString + ?Sized)) -> Self {
        self.hidden.push((name.to_owned(), value.to_string()));
        self
    }

    pub fn values(self, values: Fields) -> Self {
        Self { values, ..self }
    }

    /// The version of the record that `values` come from, to detect changes made in the meantime.
    pub fn version(self, version: &Version) -> Self {
        Self { version: Some(version.to_string()), ..self }
    }

    /// For a form with a file field. Its action needs an [`upload::route`].
    pub fn with_files(self, has_files: bool) -> Self {
        Self { has_files, ..self }
    }

    pub fn messages(self, messages: &'static [&'static str]) -> Self {
        Self { messages, ..self }
    }

    /// A field's label is the message `field-{name}`, which its errors use too.
    pub fn text(
        mut self,
        name: &str,
        autocomplete: &str,
        adjust: impl FnOnce(Input) -> Input,
    ) -> Self {
        self.parts.push(Part::Control(Control::Text(adjust(self.input(name, autocomplete)))));
        self
    }

    pub fn select(mut self, name: &str, choices: Vec<Choice>, hint: Option<String>) -> Self {
        self.parts.push(Part::Control(Control::Select(
            Input { hint, ..self.input(name, "off") },
            choices,
        )));
        self
    }

    pub fn optional_select(mut self, name: &str, choices: Vec<Choice>) -> Self {
        self.parts
            .push(Part::Control(Control::Select(self.input(name, "off").optional(), choices)));
        self
    }

    pub fn password(mut self, name: &str, autocomplete: &str) -> Self {
        self.parts.push(Part::Control(Control::Password(self.input(name, autocomplete))));
        self
    }

    /// The field `password`, with a strength meter.
    pub fn new_password(mut self, adjust: impl FnOnce(Input) -> Input) -> Self {
        let input =
            Input::new("password", self.page.text().say("field-new-password"), "new-password");
        self.parts.push(Part::Control(Control::NewPassword(adjust(input))));
        self
    }

    pub fn checkbox(mut self, name: &str) -> Self {
        self.parts.push(Part::Control(Control::Checkbox(self.input(name, "off"))));
        self
    }

    pub fn checkboxes(mut self, name: &str, choices: Vec<Choice>) -> Self {
        self.parts.push(Part::Control(Control::Checkboxes(self.input(name, "off"), choices)));
        self
    }

    pub fn into_spec(self) -> FormSpec {
        let Self {
            page,
            action,
            button,
            mut hidden,
            parts,
            extra_values,
            values,
            version,
            has_files,
            messages,
        } = self;
        let mut init = page.form_init_for(action, &hidden, values);
        init.upload_action = has_files.then(|| upload::path_for(action));
        extra_values.iter().for_each(|(name, value)| init.values.set(name, value));
        hidden.extend(
            version_to_post(&init, version).map(|version| (VERSION_FIELD.to_owned(), version)),
        );
        hidden.push((TOKEN_FIELD.to_owned(), token::generate(page.user)));
        let controls = parts.into_iter().filter_map(Part::into_control).collect();
        FormSpec {
            init,
            messages: page.messages(messages),
            hidden,
            controls,
            button,
            is_primary: true,
        }
    }

    /// Like `into_spec`, and makes this the page's main form if it has none yet.
    pub fn into_main_spec(self) -> FormSpec {
        let is_main = self.page.main_form.set(self.action.to_owned()).is_ok();
        let mut spec = self.into_spec();
        spec.init.is_main = is_main;
        spec
    }

    pub fn view(self) -> AnyView {
        self.view_for("")
    }

    /// For a page with several forms that post to the same action. `key` makes their ids unique.
    pub fn view_for(mut self, key: &str) -> AnyView {
        let id_prefix = format!("{}{key}-", self.action.rsplit('/').next().unwrap_or_default());
        let (is_primary, has_parts) = (self.page.claim_primary_button(), !self.parts.is_empty());
        let plain_parts =
            self.parts.iter().any(Part::is_plain).then(|| std::mem::take(&mut self.parts));
        let mut spec = if has_parts { self.into_main_spec() } else { self.into_spec() };
        (spec.init.id_prefix, spec.is_primary) = (id_prefix, is_primary);
        match plain_parts {
            Some(parts) => parts::view(spec, parts),
            None => view! { <SimpleForm spec /> }.into_server_view(),
        }
    }

    /// Only the button, as in a table's row. Its refusal shows at the top of the page.
    pub fn button(self) -> AnyView {
        self.button_only("button small")
    }

    /// Only the button, as a card's main one.
    pub fn large_button(self) -> AnyView {
        let is_primary = self.page.claim_primary_button();
        self.button_only(if is_primary { "button primary" } else { "button" })
    }

    /// A red button that asks for confirmation, for an action that destroys something.
    pub fn confirm_button(self, question: String) -> AnyView {
        self.confirm_button_with(question, None, true)
    }

    /// A button that asks for confirmation, for an action that can be undone.
    pub fn ask_button(self, question: String) -> AnyView {
        self.confirm_button_with(question, None, false)
    }

    /// The question is a popover, so it needs no JavaScript.
    pub fn confirm_button_with(
        self,
        question: String,
        details: Option<AnyView>,
        destroys: bool,
    ) -> AnyView {
        let subject: Vec<&str> = self.hidden.iter().map(|(_, value)| value.as_str()).collect();
        let id = format!("ask{}-{}", self.action.replace('/', "-"), subject.join("-"));
        let (label, cancel, question_id) =
            (self.button.clone(), self.page.text().say("button-cancel"), format!("{id}-question"));
        view! {
            <button type="button" class="button small" class:caution=destroys popovertarget=id.clone()>{label.clone()}</button>
            <div id=id.clone() class="question" popover="auto" role="alertdialog" aria-label=label aria-describedby=question_id.clone()>
                <p id=question_id.clone()>{question}</p>
                {details}
                <div class="buttons">
                    <button type="button" class="button" popovertarget=id.clone() popovertargetaction="hide" autofocus>{cancel}</button>
                    {self.button_only(if destroys { "button destructive" } else { "button confirming" })}
                </div>
            </div>
        }
        .into_server_view()
    }

    fn button_only(self, class: &'static str) -> AnyView {
        view! {
            <form method="post" action=self.action>
                <Hidden name=PAGE_FIELD value=self.page.address() />
                <Hidden name=TOKEN_FIELD value=token::generate(self.page.user) />
                {self.hidden.into_iter().map(|(name, value)| view! { <Hidden name value /> }).collect_view()}
                <button type="submit" class=class>{self.button}</button>
            </form>
        }
        .into_server_view()
    }

    pub fn input(&self, name: &str, autocomplete: &str) -> Input {
        Input::new(name, self.page.text().name("field", name), autocomplete)
    }
}

/// A form that is refilled with earlier input keeps the version that was shown at the time, so that
/// saving it still detects changes made since.
pub fn version_to_post(init: &FormInit, current: Option<String>) -> Option<String> {
    init.values.has(VERSION_FIELD).then(|| init.values.get(VERSION_FIELD).to_owned()).or(current)
}
