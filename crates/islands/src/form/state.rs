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
pub struct Phrases(pub BTreeMap<String, String>);

impl Phrases {
    pub fn say(&self, id: &str) -> String {
        self.0.get(id).map_or(id, String::as_str).to_owned()
    }
}

/// What a form starts from: nothing, a stored record, or a refused plain post.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Seed {
    pub action: String,
    pub page: String,
    /// Keeps the ids of a page's forms apart.
    pub id_prefix: String,
    pub is_main: bool,
    pub values: Fields,
    pub refusal: Option<Refusal>,
    pub challenge: Option<Challenge>,
}

/// What Cloudflare's script needs to draw a bot check.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Challenge {
    pub site_key: String,
    pub action: String,
    pub language: String,
}

#[derive(Clone, Copy)]
pub struct FormState {
    seed: StoredValue<Seed>,
    phrases: StoredValue<Phrases>,
    pub(super) node: NodeRef<html::Form>,
    pub(super) refusal: RwSignal<Option<Refusal>>,
    pending: RwSignal<bool>,
}

impl FormState {
    pub fn new(mut seed: Seed, phrases: StoredValue<Phrases>) -> Self {
        Self {
            refusal: RwSignal::new(seed.refusal.take()),
            seed: StoredValue::new(seed),
            phrases,
            node: NodeRef::new(),
            pending: RwSignal::new(false),
        }
    }

    pub fn say(self, id: &str) -> String {
        self.phrases.with_value(|phrases| phrases.say(id))
    }

    pub fn action(self) -> String {
        self.seed.with_value(|seed| seed.action.clone())
    }

    pub(super) fn page(self) -> String {
        self.seed.with_value(|seed| seed.page.clone())
    }

    pub(super) fn is_main(self) -> bool {
        self.seed.with_value(|seed| seed.is_main)
    }

    pub fn challenge(self) -> Option<Challenge> {
        self.seed.with_value(|seed| seed.challenge.clone())
    }

    /// With the digits of the page's language.
    pub fn figure(self, figure: &str) -> String {
        let digits = self.say("form-digits");
        let own = |it: char| digits.chars().nth(it.to_digit(10)? as usize);
        figure.chars().map(|it| own(it).unwrap_or(it)).collect()
    }

    pub fn id(self, name: &str) -> String {
        self.seed.with_value(|seed| format!("{}{name}", seed.id_prefix))
    }

    /// For inputs that are rendered from now on.
    pub fn set_initial(self, name: &str, value: String) {
        self.seed.update_value(|seed| seed.values.set(name, value));
    }

    pub fn initial(self, name: &str) -> String {
        self.seed.with_value(|seed| seed.values.get(name).to_owned())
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

    /// Posts the form unless a post is under way. `show` gets an answer that is to be shown in
    /// place; any other answer leads to its page.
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
                        self.settle(None);
                        show(view, done.notice);
                    }
                    None => dom::navigate(&done.location, move || self.settle(None)),
                },
                Err(refusal) => {
                    self.settle(Some(refusal));
                    self.after_render(dom::reveal_errors);
                }
            }
        });
    }

    fn settle(self, mut refusal: Option<Refusal>) {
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
