//! The login card: the e-mail step, then the code step in its place.

use domain::{Code, Fields, Panel};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::{
    Step,
    actions::{request_code, resend_code, restart_login, verify_code},
    countdown::{clock_face, countdown},
};
use crate::{
    form::{
        Button, Checkbox, Form, FormState, Hidden, Input, Notice, NoticeBox, Phrases, Reply, Seed,
        TextField,
    },
    registration,
};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Setup {
    pub panel: Panel,
    pub step: Step,
    pub next: String,
    pub code_length: u8,
    pub notice: Option<Notice>,
    pub phrases: Phrases,
    pub request: Seed,
    pub verify: Seed,
    pub resend: Seed,
    pub restart: Seed,
}

#[derive(Clone, Copy)]
struct State {
    panel: Panel,
    next: StoredValue<String>,
    step: RwSignal<Step>,
    notice: RwSignal<Option<Notice>>,
    request: FormState,
    verify: FormState,
    resend: FormState,
    restart: FormState,
}

impl State {
    fn submit<F: Future<Output = Reply<Step>> + 'static>(
        self,
        form: FormState,
        send: fn(Fields) -> F,
    ) {
        form.submit(send, move |step, notice| {
            self.verify.clear();
            self.resend.clear();
            if let Step::Email { suggested } = &step {
                self.request.set_initial("email", suggested.clone().unwrap_or_default());
                self.request.focus_first_input();
            } else {
                self.verify.focus_first_input();
            }
            self.step.set(step);
            self.notice.set(notice);
        });
    }

    fn hidden_fields(self, email: Option<String>) -> impl IntoView {
        view! {
            <Hidden name="panel" value=self.panel.to_string() />
            <Hidden name="next" value=self.next.get_value() />
            {email.map(|email| view! { <Hidden name="email" value=email /> })}
        }
    }

    fn notice_box(self) -> impl IntoView {
        view! { <div role="status">{move || self.notice.get().map(|notice| view! { <NoticeBox notice /> })}</div> }
    }
}

#[island]
pub fn Login(setup: Setup) -> impl IntoView {
    let (phrases, code_length) = (StoredValue::new(setup.phrases), setup.code_length);
    let state = State {
        panel: setup.panel,
        next: StoredValue::new(setup.next),
        step: RwSignal::new(setup.step),
        notice: RwSignal::new(setup.notice),
        request: FormState::new(setup.request, phrases),
        verify: FormState::new(setup.verify, phrases),
        resend: FormState::new(setup.resend, phrases),
        restart: FormState::new(setup.restart, phrases),
    };
    // A resend changes the step but not its address, and must leave the code field as it is.
    let address = Memo::new(move |_| match state.step.get() {
        Step::Email { .. } => None,
        Step::Code { email, .. } => Some(email),
    });
    let heading = move || match address.get() {
        None => ["title", "lead"]
            .map(|part| state.request.say(&format!("login-{part}-{}", state.panel))),
        Some(email) => [
            state.verify.say("login-code-title"),
            state
                .verify
                .say("login-code-lead")
                .replace("{$length}", &code_length.to_string())
                .replace("{$email}", &email),
        ],
    };
    view! {
        <div class="card lone">
            {move || {
                let [title, lead] = heading();
                view! { <div class="heading"><h1>{title}</h1><p class="muted">{lead}</p></div> }
            }}
            {state.notice_box()}
            {move || match address.get() {
                None => email_step(&state).into_any(),
                Some(email) => code_step(&state, email, code_length).into_any(),
            }}
        </div>
    }
}

fn email_step(&state: &State) -> impl IntoView + use<> {
    let (form, is_company) = (state.request, state.panel == Panel::Company);
    view! {
        <Form form on_submit=move || state.submit(form, request_code)>
            {state.hidden_fields(None)}
            <TextField form input=Input::new("email", form.say("field-email"), "email").autofocus() />
            {is_company.then(|| view! { <Checkbox form name="remember" label=form.say("login-remember") /> })}
            <Button form label=form.say("login-send") />
        </Form>
        {is_company.then(|| view! {
            <p class="aside">
                <span>{form.say("login-no-account")}</span>
                <a href=registration::PATH>{form.say("login-register")}</a>
            </p>
        })}
    }
}

fn code_step(&state: &State, email: String, code_length: u8) -> impl IntoView + use<> {
    let form = state.verify;
    let submit_when_full = move |_| {
        if Code::parse(form.fields().get("code"), code_length).is_ok() {
            state.submit(form, verify_code);
        }
    };
    let hidden = state.hidden_fields(Some(email.clone()));
    view! {
        <Form form on_submit=move || state.submit(form, verify_code)>
            {hidden}
            <div class="code-entry" on:input=submit_when_full>
                <TextField form input=Input::new("code", form.say("field-code"), "one-time-code").autofocus() />
            </div>
            <Button form label=form.say("login-verify") />
        </Form>
        <div class="aside stacked">
            {resend_form(&state, email)}
            <Form form=state.restart on_submit=move || state.submit(state.restart, restart_login)>
                {state.hidden_fields(None)}
                <Button form=state.restart label=form.say("login-restart") class="link" />
            </Form>
        </div>
    }
}

/// Without JavaScript nothing could enable the button again, so it is never disabled there: the
/// server states the wait instead.
fn resend_form(&state: &State, email: String) -> impl IntoView + use<> {
    let form = state.resend;
    let wait = Signal::derive(move || match state.step.get() {
        Step::Code { resend_in_seconds, .. } => resend_in_seconds,
        Step::Email { .. } => 0,
    });
    let left = countdown(wait);
    let shown =
        move || Some(left.get().unwrap_or_else(|| wait.get())).filter(|&seconds| seconds > 0);
    view! {
        <Form form on_submit=move || state.submit(form, resend_code)>
            {state.hidden_fields(Some(email))}
            <p>
                <Button form label=form.say("login-resend") class="link" attr:disabled=move || left.get().is_some_and(|left| left > 0) />
                <span class="countdown" role="timer">
                    {move || shown().map(|seconds| form.say("login-resend-in").replace("{$time}", &clock_face(seconds)))}
                </span>
            </p>
        </Form>
    }
}
