//! A form's state in the browser.
//!
//! Values live in the inputs, not in signals, so whatever was typed or autofilled before the wasm
//! arrived is kept.

use std::collections::BTreeMap;

use domain::Fields;
use leptos::{html, prelude::*, task::spawn_local};
use serde::{Deserialize, Serialize};

use super::{Notice, Refusal, Reply, dom};

/// The messages that an island needs, already in the reader's language.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Messages(pub BTreeMap<String, String>);

impl Messages {
    pub fn say(&self, id: &str) -> String {
        self.0.get(id).map_or(id, String::as_str).to_owned()
    }
}

/// A form's initial state: empty, the values of a stored record, or the input and errors of a
/// refused plain post.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct FormInit {
    pub action: String,
    /// Where a plain post goes instead, if the form has a file field.
    pub upload_action: Option<String>,
    pub page: String,
    /// Makes element ids unique when a page has several forms.
    pub id_prefix: String,
    pub is_main: bool,
    pub values: Fields,
    pub refusal: Option<Refusal>,
    pub bot_check: Option<BotCheckWidget>,
}

/// What Cloudflare's script needs to draw a bot check.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct BotCheckWidget {
    pub site_key: String,
    pub action: String,
    pub language: String,
}

#[derive(Clone, Copy)]
pub struct FormState {
    init: StoredValue<FormInit>,
    messages: StoredValue<Messages>,
    pub(super) node: NodeRef<html::Form>,
    pub(super) refusal: RwSignal<Option<Refusal>>,
    pending: RwSignal<bool>,
}

impl FormState {
    pub fn new(mut init: FormInit, messages: StoredValue<Messages>) -> Self {
        Self {
            refusal: RwSignal::new(init.refusal.take()),
            init: StoredValue::new(init),
            messages,
            node: NodeRef::new(),
            pending: RwSignal::new(false),
        }
    }

    pub fn say(self, id: &str) -> String {
        self.messages.with_value(|messages| messages.say(id))
    }

    pub fn action(self) -> String {
        self.init.with_value(|init| init.action.clone())
    }

    pub(super) fn upload_action(self) -> Option<String> {
        self.init.with_value(|init| init.upload_action.clone())
    }

    pub(super) fn page(self) -> String {
        self.init.with_value(|init| init.page.clone())
    }

    pub(super) fn is_main(self) -> bool {
        self.init.with_value(|init| init.is_main)
    }

    pub fn bot_check(self) -> Option<BotCheckWidget> {
        self.init.with_value(|init| init.bot_check.clone())
    }

    /// Writes a number with the digits of the page's language.
    pub fn number(self, number: &str) -> String {
        let digits = self.say("form-digits");
        let own = |it: char| digits.chars().nth(it.to_digit(10)? as usize);
        number.chars().map(|it| own(it).unwrap_or(it)).collect()
    }

    pub fn id(self, name: &str) -> String {
        self.init.with_value(|init| format!("{}{name}", init.id_prefix))
    }

    /// Sets the initial value of inputs that are rendered later. Existing inputs keep theirs.
    pub fn set_initial(self, name: &str, value: String) {
        self.init.update_value(|init| init.values.set(name, value));
    }

    pub fn initial(self, name: &str) -> String {
        self.init.with_value(|init| init.values.get(name).to_owned())
    }

    /// What the inputs hold now.
    pub fn fields(self) -> Fields {
        self.node.get_untracked().map(|form| dom::fields_of(&form)).unwrap_or_default()
    }

    pub fn is_pending(self) -> bool {
        self.pending.get()
    }

    pub fn error(self, name: &str) -> Option<String> {
        self.refusal.with(|refusal| refusal.as_ref()?.fields.get(name).cloned())
    }

    /// A closure, because each type of `Signal` adds its own code to the wasm.
    pub(super) fn error_of(self, name: String) -> impl Fn() -> Option<String> + Copy {
        let name = StoredValue::new(name);
        move || name.with_value(|name| self.error(name))
    }

    /// Each field's error, by the field's name.
    pub fn errors(self) -> BTreeMap<String, String> {
        self.refusal.get().map(|refusal| refusal.fields).unwrap_or_default()
    }

    pub fn set_error(self, name: &str, error: Option<String>) {
        self.refusal.update(|refusal| match (error, refusal) {
            (Some(error), refusal) => {
                let quiet = || Refusal { status: 422, ..Refusal::default() };
                refusal.get_or_insert_with(quiet).fields.insert(name.to_owned(), error);
            }
            (None, Some(refusal)) => {
                refusal.fields.remove(name);
            }
            (None, None) => {}
        });
    }

    pub fn clear(self) {
        self.refusal.set(None);
    }

    pub fn focus_first_input(self) {
        self.after_render(dom::focus_first_input);
    }

    /// Posts the form unless a post is under way. If the answer has a view, `show` gets it.
    /// Otherwise the browser goes to the answer's location.
    pub fn submit<View, F>(
        self,
        send: impl FnOnce(Fields) -> F + 'static,
        show: impl FnOnce(View, Option<Notice>) + 'static,
    ) where
        F: Future<Output = Reply<View>> + 'static,
    {
        if self.pending.get_untracked() {
            return;
        }
        self.pending.set(true);
        let fields = self.fields();
        spawn_local(async move {
            match send(fields).await {
                Ok(done) => match done.view {
                    Some(view) => {
                        self.finish_post(None);
                        show(view, done.notice);
                    }
                    None => dom::navigate(&done.location, move || self.finish_post(None)),
                },
                Err(refusal) => {
                    self.finish_post(Some(refusal));
                    self.after_render(dom::reveal_errors);
                }
            }
        });
    }

    fn finish_post(self, mut refusal: Option<Refusal>) {
        if let Some(refusal) = refusal.as_mut().filter(|refusal| refusal.message.is_empty()) {
            refusal.message = self.say("form-no-answer");
        }
        self.refusal.set(refusal);
        self.pending.set(false);
    }

    fn after_render(self, act: fn(&web_sys::HtmlFormElement)) {
        request_animation_frame(move || {
            if let Some(form) = self.node.get_untracked() {
                act(&form);
            }
        });
    }
}
