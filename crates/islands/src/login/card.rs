//! The login card: the address or the password step, then the code step in its place.

use domain::Panel;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Step, steps};
use crate::form::{FormInit, FormState, Messages, Notice, NoticeBox, post};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct LoginSetup {
    pub panel: Panel,
    pub step: Step,
    pub next: String,
    pub by_mobile: bool,
    pub method_urls: MethodUrls,
    pub asks_trust: bool,
    pub notice: Option<Notice>,
    pub messages: Messages,
    pub request: FormInit,
    pub password: FormInit,
    pub verify: FormInit,
    pub resend: FormInit,
    /// Without JavaScript, only this keeps a double click from sending two codes or spending two
    /// attempts.
    pub form_token: String,
    pub restart: FormInit,
    pub passkey: Option<FormInit>,
}

/// The URLs of the login's first steps, for browsers without JavaScript. Each pair is for e-mail
/// and then for mobile number. `None` means that the method is switched off.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct MethodUrls {
    pub code: [Option<String>; 2],
    pub password: [Option<String>; 2],
    pub recovery: [String; 2],
}

#[derive(Clone, Copy)]
pub(super) struct State {
    pub panel: Panel,
    pub next: StoredValue<String>,
    pub method_urls: StoredValue<MethodUrls>,
    pub asks_trust: bool,
    pub is_modal: bool,
    pub step: RwSignal<Step>,
    pub by_mobile: RwSignal<bool>,
    notice: RwSignal<Option<Notice>>,
    messages: StoredValue<Messages>,
    pub request: FormState,
    pub password: FormState,
    pub verify: FormState,
    pub resend: FormState,
    pub form_token: StoredValue<String>,
    pub restart: FormState,
    pub passkey: Option<FormState>,
}

impl State {
    pub fn new(setup: LoginSetup, is_modal: bool) -> Self {
        let messages = StoredValue::new(setup.messages);
        Self {
            panel: setup.panel,
            next: StoredValue::new(setup.next),
            method_urls: StoredValue::new(setup.method_urls),
            asks_trust: setup.asks_trust,
            is_modal,
            step: RwSignal::new(setup.step),
            by_mobile: RwSignal::new(setup.by_mobile),
            notice: RwSignal::new(setup.notice),
            messages,
            request: FormState::new(setup.request, messages),
            password: FormState::new(setup.password, messages),
            verify: FormState::new(setup.verify, messages),
            resend: FormState::new(setup.resend, messages),
            form_token: StoredValue::new(setup.form_token),
            restart: FormState::new(setup.restart, messages),
            passkey: setup.passkey.map(|init| FormState::new(init, messages)),
        }
    }

    /// The message `login-{name}`, or its counterpart for a mobile number.
    pub fn say(&self, name: &str) -> String {
        self.messages.with_value(|messages| {
            let own = messages
                .0
                .get(&format!("login-mobile-{name}"))
                .filter(|_| self.by_mobile.get_untracked());
            own.cloned().unwrap_or_else(|| messages.say(&format!("login-{name}")))
        })
    }

    pub fn address_field(&self) -> &'static str {
        if self.by_mobile.get_untracked() { "mobile" } else { "email" }
    }

    pub fn submit(self, form: FormState) {
        self.submit_to(form, form.action());
    }

    pub fn submit_to(self, form: FormState, action: String) {
        form.submit(
            move |fields| post(action, fields),
            move |step, notice| {
                self.verify.clear();
                self.resend.clear();
                if let Step::Address { suggested } = &step {
                    self.request
                        .set_initial(self.address_field(), suggested.clone().unwrap_or_default());
                    self.request.focus_first_input();
                } else {
                    self.verify.focus_first_input();
                }
                self.step.set(step);
                self.notice.set(notice);
            },
        );
    }

    fn heading(&self, step: &Step) -> AnyView {
        let title = self.say(&format!("title-{}", self.panel));
        let (title, lead) = match step {
            Step::Address { .. } => (title, self.say(&format!("lead-{}", self.panel))),
            Step::Password => (title, self.say("lead-password")),
            Step::Code { address, length, .. } => {
                let lead = self.say("code-lead").replace(
                    "{$length}",
                    &self.request.number(&length.unwrap_or_default().to_string()),
                );
                (self.say("code-title"), lead.replace("{$address}", address))
            }
            Step::Done { greeting, .. } => (self.say("done-title"), greeting.clone()),
        };
        let title = if self.is_modal {
            view! { <h2 id="login-title">{title}</h2> }.into_any()
        } else {
            view! { <h1>{title}</h1> }.into_any()
        };
        view! { <div class="heading">{title}<p class="muted">{lead}</p></div> }.into_any()
    }

    pub fn card(self) -> AnyView {
        // A resend changes the countdown but not the address, and must leave the code field as it
        // is.
        let shown = Memo::new(move |_| {
            let step = match self.step.get() {
                Step::Code { address, length, .. } => {
                    Step::Code { address, length, resend_in_seconds: 0 }
                }
                Step::Address { .. } => Step::Address { suggested: None },
                other => other,
            };
            (step, self.by_mobile.get())
        });
        view! {
            <div class="card lone">
                {move || self.heading(&shown.get().0)}
                <div role="status">{move || self.notice.get().map(|notice| view! { <NoticeBox notice /> })}</div>
                {move || steps::view(&self, shown.get().0)}
            </div>
        }
        .into_any()
    }
}

#[island]
pub fn Login(setup: LoginSetup) -> impl IntoView {
    State::new(setup, false).card()
}
