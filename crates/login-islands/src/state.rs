//! The login card's state, and how an answer moves it to the next step.

use domain::Panel;
use island_kit::form::{FormState, Messages, Notice, post};
use leptos::prelude::*;

use crate::setup::{LoginSetup, MethodUrls, Step};

#[derive(Clone, Copy)]
pub struct State {
    pub panel: Panel,
    pub(crate) next: StoredValue<String>,
    pub(crate) method_urls: StoredValue<MethodUrls>,
    pub(crate) asks_trust: bool,
    pub(crate) is_modal: bool,
    pub step: RwSignal<Step>,
    pub(crate) by_mobile: RwSignal<bool>,
    pub(crate) notice: RwSignal<Option<Notice>>,
    messages: StoredValue<Messages>,
    pub(crate) request: FormState,
    pub(crate) password: FormState,
    pub(crate) verify: FormState,
    pub(crate) resend: FormState,
    pub(crate) form_token: StoredValue<String>,
    pub(crate) restart: FormState,
    pub(crate) passkey: Option<FormState>,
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

    pub(crate) fn address_field(&self) -> &'static str {
        if self.by_mobile.get_untracked() { "mobile" } else { "email" }
    }

    pub(crate) fn submit(self, form: FormState) {
        self.submit_to(form, form.action());
    }

    pub(crate) fn submit_to(self, form: FormState, action: String) {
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
}
