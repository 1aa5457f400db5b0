//! What the login card holds at each step.

use domain::{Code, Panel};
use island_kit::{
    IntoIslandView,
    form::{
        Button, Checkbox, Form, FormState, Hidden, Input, PasswordField, TOKEN_FIELD, TextField,
    },
    paths,
};
use leptos::prelude::*;

use crate::{
    countdown::{countdown, minutes_and_seconds},
    passkey_button::passkey_button,
    setup::Step,
    state::State,
};

pub(super) fn view(state: &State, step: Step) -> AnyView {
    match step {
        Step::Address { .. } => address_step(state).into_island_view(),
        Step::Password => password_step(state).into_island_view(),
        Step::Code { address, length, .. } => code_step(state, address, length).into_island_view(),
        Step::Done { account, .. } => view! {
            <a class="button primary" href=account.href>{account.label}</a>
        }
        .into_island_view(),
    }
}

fn address_step(&state: &State) -> impl IntoView + use<> {
    let (form, by_mobile) = (state.request, state.by_mobile.get_untracked());
    let input = address_input(&state, if by_mobile { "tel" } else { "email" });
    view! {
        <Form form on_submit=move || state.submit(form)>
            {hidden_fields(&state, None)}
            <TextField form input=input.autofocus() />
            {remember_box(&state, form)}
            <Button form label=state.say("send") />
        </Form>
        {state.passkey.map(|passkey| passkey_button(passkey, form, state.say("passkey")))}
        <p class="ways">
            {switch(&state, form, Step::Password, by_mobile, "use-password")}
            {switch(&state, form, Step::Address { suggested: None }, !by_mobile, "use-mobile")}
        </p>
        {register_link(&state)}
    }
}

fn password_step(&state: &State) -> impl IntoView + use<> {
    let (form, by_mobile) = (state.password, state.by_mobile.get_untracked());
    let address = address_input(&state, "username");
    let password = Input::new("password", form.say("field-password"), "current-password");
    let (address, password) = if form.initial(&address.name).is_empty() {
        (address.autofocus(), password)
    } else {
        (address, password.autofocus())
    };
    let [by_email_page, by_mobile_page] = state.method_urls.get_value().recovery;
    let recovery = if by_mobile { by_mobile_page } else { by_email_page };
    let forgot = move |event: leptos::ev::MouseEvent| {
        event.prevent_default();
        state.submit_to(form, paths::FORGOT_PASSWORD.to_owned());
    };
    view! {
        <Form form on_submit=move || state.submit(form)>
            {hidden_fields(&state, None)}
            {token(&state)}
            <TextField form input=address />
            <PasswordField form input=password />
            {remember_box(&state, form)}
            <Button form label=state.say("verify") />
        </Form>
        {state.passkey.map(|passkey| passkey_button(passkey, form, state.say("passkey")))}
        <p class="ways">
            {switch(&state, form, Step::Address { suggested: None }, by_mobile, "use-code")}
            {switch(&state, form, Step::Password, !by_mobile, "use-mobile")}
            <a href=recovery on:click=forgot>{state.say("forgot")}</a>
        </p>
        {register_link(&state)}
    }
}

fn code_step(&state: &State, address: String, length: Option<u8>) -> impl IntoView + use<> {
    let (form, hidden) = (state.verify, hidden_fields(&state, Some(address.clone())));
    let entry = length.map(|length| {
        let (typed, sent) = (move || form.fields().get("code").to_owned(), StoredValue::new(String::new()));
        // The field submits itself, so Enter often comes second. A refused code is not sent again
        // until it is typed again, which clears its error.
        let submit = move || {
            let is_refused = typed() == sent.get_value() && form.error("code").is_some();
            if !is_refused && !form.is_pending() {
                sent.set_value(typed());
                state.submit(form);
            }
        };
        // Not when a checkbox follows the field, because the user needs time to tick it.
        let submit_when_full = move || {
            if !state.asks_trust && Code::parse(&typed(), length).is_ok() {
                untrack(submit);
            }
        };
        // If the code was edited while it was being checked, ignore the error and check the new
        // one.
        Effect::new(move |was_pending: Option<bool>| {
            let is_pending = form.is_pending();
            if was_pending == Some(true) && !is_pending && typed() != sent.get_value() {
                form.set_error("code", None);
                submit_when_full();
            }
            is_pending
        });
        view! {
            <Form form on_submit=move || untrack(submit)>
                {hidden}
                {token(&state)}
                <div class="code-entry" on:input=move |_| submit_when_full()>
                    <TextField form input=Input::new("code", form.say("field-code"), "one-time-code").autofocus() />
                </div>
                {state.asks_trust.then(|| view! { <Checkbox form name="trust" label=state.say("trust") /> })}
                <Button form label=state.say("verify") />
            </Form>
        }
    });
    let restart_fields = hidden_fields(&state, Some(address.clone()));
    view! {
        {entry}
        <div class="aside stacked">
            {resend_form(&state, address)}
            <Form form=state.restart on_submit=move || state.submit(state.restart)>
                {restart_fields}
                {state.by_mobile.get_untracked().then(|| view! { <Hidden name="by" value="mobile" /> })}
                <Button form=state.restart label=state.say("restart") class="link" />
            </Form>
        </div>
    }
}

/// Without JavaScript nothing could enable the button again, so it is never disabled there: the
/// server states the wait instead.
fn resend_form(&state: &State, address: String) -> impl IntoView + use<> {
    let form = state.resend;
    let wait = move || match state.step.get() {
        Step::Code { resend_in_seconds, .. } => resend_in_seconds,
        _ => 0,
    };
    let left = countdown(wait);
    let shown = move || Some(left.get().unwrap_or_else(wait)).filter(|&seconds| seconds > 0);
    view! {
        <Form form on_submit=move || state.submit(form)>
            {hidden_fields(&state, Some(address))}
            {token(&state)}
            <p>
                <Button form label=state.say("resend") class="link" disabled=Signal::derive(move || left.get().is_some_and(|left| left > 0)) />
                <span class="without-script">{state.say("resend-wait")}</span>
                <span class="countdown needs-script" role="timer">
                    {move || shown().map(|seconds| state.say("resend-in").replace("{$time}", &form.number(&minutes_and_seconds(seconds))))}
                </span>
            </p>
        </Form>
    }
}

/// A link to another sign-in method, if that is switched on. Hydrated, it keeps what was typed.
fn switch(
    &state: &State,
    from: FormState,
    step: Step,
    by_mobile: bool,
    label: &str,
) -> Option<AnyView> {
    let method_urls = state.method_urls.get_value();
    let (to, [email_page, mobile_page]) = if step == Step::Password {
        (state.password, method_urls.password)
    } else {
        (state.request, method_urls.code)
    };
    let href = if by_mobile { mobile_page } else { email_page }?;
    let switch = move |event: leptos::ev::MouseEvent| {
        // The bot check appears only on a page load, so let the browser follow the link.
        if from.bot_check().is_some() {
            return;
        }
        event.prevent_default();
        let typed = from.fields();
        for name in [state.address_field(), "remember"] {
            to.set_initial(name, typed.get(name).to_owned());
        }
        to.clear();
        to.focus_first_input();
        state.by_mobile.set(by_mobile);
        state.step.set(step.clone());
    };
    Some(view! { <a href=href on:click=switch>{state.say(label)}</a> }.into_island_view())
}

fn address_input(state: &State, autocomplete: &str) -> Input {
    let name = state.address_field();
    let autocomplete =
        format!("{autocomplete}{}", if state.passkey.is_some() { " webauthn" } else { "" });
    let input = Input::new(name, state.request.say(&format!("field-{name}")), autocomplete);
    if state.by_mobile.get_untracked() { input.hint(state.say("hint")) } else { input }
}

fn remember_box(state: &State, form: FormState) -> Option<impl IntoView + use<>> {
    let label = state.say("remember");
    (state.panel == Panel::Company).then(|| view! { <Checkbox form name="remember" label /> })
}

fn register_link(state: &State) -> Option<impl IntoView + use<>> {
    let (question, label) = (state.say("no-account"), state.say("register"));
    (state.panel == Panel::Company).then(|| {
        view! { <p class="aside"><span>{question}</span><a href=paths::REGISTRATION>{label}</a></p> }
    })
}

fn token(state: &State) -> AnyView {
    view! { <Hidden name=TOKEN_FIELD value=state.form_token.get_value() /> }.into_island_view()
}

fn hidden_fields(state: &State, address: Option<String>) -> impl IntoView + use<> {
    let name = state.address_field();
    view! {
        <Hidden name="panel" value=state.panel.to_string() />
        <Hidden name="next" value=state.next.get_value() />
        {state.is_modal.then(|| view! { <Hidden name="modal" value="true" /> })}
        {address.map(|value| view! { <Hidden name value /> })}
    }
    .into_island_view()
}
