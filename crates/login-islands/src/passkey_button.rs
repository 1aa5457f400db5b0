use domain::Fields;
use island_kit::{
    IntoIslandView,
    form::{Button, Form, FormState, post},
    passkey::{self, RequestKind, answer, submit, support_signal},
};
use leptos::{prelude::*, task::spawn_local};

/// The login card's passkey button. It also offers passkeys in the address field's autofill list.
/// The panel, destination and "remember me" are read from `main_form`.
pub(crate) fn passkey_button(form: FormState, main_form: FormState, label: String) -> AnyView {
    let is_supported = support_signal();
    let context = move || {
        let typed = main_form.fields();
        ["panel", "next", "remember"]
            .into_iter()
            .map(|name| (name, typed.get(name)))
            .collect::<Fields>()
    };
    Effect::new(move |_| {
        spawn_local(async move {
            if passkey::is_supported()
                && passkey::can_autofill().await
                && let Ok(answer) = answer(form, RequestKind::Autofill, context()).await
            {
                let answer = answer.with("remember", context().get("remember"));
                form.submit(move |_| post(form.action(), answer), |(), _| {});
            }
        });
    });
    let button = move || {
        let label = label.clone();
        is_supported.get().then(|| {
            view! { <Form form on_submit=move || submit(form, RequestKind::Get, context())><Button form label class="button" /></Form> }
        })
    };
    button.into_island_view()
}
