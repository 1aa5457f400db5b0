//! The checkbox that answers "42223 is usually in Kentucky. Keep Tennessee?".
//!
//! The question is the postal code's error. The server adds one for `postal_code_confirmed`
//! whenever ticking would help.

use leptos::prelude::*;
use web_sys::{Element, Event};

use island_kit::{IntoIslandView, form::FormState};

#[derive(Clone, Copy)]
pub struct PostalQuestion {
    form: FormState,
    kind: &'static str,
    /// The code that was asked about, and the checkbox's value. Empty while there is no question.
    code: RwSignal<String>,
}

impl PostalQuestion {
    pub fn new(form: FormState, kind: &'static str) -> Self {
        let question = Self { form, kind, code: RwSignal::new(String::new()) };
        let is_asked = move || form.error(&question.answer_field()).is_some();
        // Keep an earlier confirmation, whether from a refused post or from a stored address.
        let source =
            if untrack(is_asked) { question.code_field() } else { question.answer_field() };
        question.code.set(form.initial(&source));
        Effect::new(move |_| {
            if is_asked() && question.code.with_untracked(String::is_empty) {
                question.code.set(form.fields().get(&question.code_field()).to_owned());
            }
        });
        question
    }

    pub fn checkbox(self) -> Option<AnyView> {
        let (name, code) =
            (self.answer_field(), Some(self.code.get()).filter(|it| !it.is_empty())?);
        let is_ticked = self.form.initial(&name) == code;
        let view = view! {
            <label class="checkbox">
                <input type="checkbox" name=name value=code checked=is_ticked />
                {self.form.say("field-postal-code-confirmed")}
            </label>
        };
        Some(view.into_island_view())
    }

    /// Ticking the box clears the error. Changing the country, province or postal code removes the
    /// box.
    pub fn on_input(self, event: &Event) {
        let name = event_target::<Element>(event).get_attribute("name").unwrap_or_default();
        let is_changed = name.ends_with("_code") || name.ends_with("_province");
        if is_changed || name == self.answer_field() {
            self.form.set_error(&self.answer_field(), None);
            if is_changed {
                self.form.set_initial(&self.answer_field(), String::new());
                self.code.set(String::new());
            } else {
                self.form.set_error(&self.code_field(), None);
            }
        }
    }

    fn code_field(self) -> String {
        format!("{}_postal_code", self.kind)
    }

    fn answer_field(self) -> String {
        answer_to(&self.code_field())
    }
}

pub fn answer_to(postal_code_field: &str) -> String {
    format!("{postal_code_field}_confirmed")
}
