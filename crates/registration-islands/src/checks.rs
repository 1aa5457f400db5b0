//! Checking fields as the person leaves them, by the server's own rules.

use domain::Fields;
use leptos::{ev::FocusEvent, prelude::*, task::spawn_local, wasm_bindgen::JsCast};
use web_sys::{Element, EventTarget};

use crate::postal_question::answer_to;
use island_kit::{
    form::{FormState, post_for},
    paths,
};

/// Whether these are valid depends on the country and province, so every check updates them.
const DEPENDENT: [&str; 6] = [
    "tax_id",
    "shipping_postal_code",
    "shipping_phone",
    "billing_postal_code",
    "billing_phone",
    "mobile_number",
];

pub fn on_leave(form: FormState, event: &FocusEvent) {
    let attribute = |target: Option<EventTarget>, name: &str| {
        target?.dyn_into::<Element>().ok()?.get_attribute(name)
    };
    // The submit is about to check everything, and a new message could move the button from under
    // the pointer.
    if attribute(event.related_target(), "type").is_some_and(|kind| kind == "submit") {
        return;
    }
    // Tabbing past a box that is yet to be ticked is no mistake.
    let is_box =
        attribute(event.target(), "type").is_some_and(|kind| kind == "checkbox" || kind == "radio");
    if let Some(name) = attribute(event.target(), "name").filter(|_| !is_box) {
        check(form, Some(name));
    }
}

pub fn on_choice(form: FormState, event: &web_sys::Event) {
    if event_target::<Element>(event).tag_name() == "SELECT" {
        check(form, None);
    }
}

fn check(form: FormState, left: Option<String>) {
    let sent = form.fields();
    spawn_local(async move {
        let checked = post_for::<Fields>(paths::CHECK_REGISTRATION.to_owned(), sent.clone());
        let Ok(errors) = checked.await else { return };
        let (error, now) =
            (|name: &str| errors.has(name).then(|| errors.get(name).to_owned()), form.fields());
        // Ignore the result for a field that was edited while the check ran.
        let is_same = |name: &str| sent.get(name) == now.get(name);
        let is_current = |name: &str| sent.has(name) && is_same(name) && is_same(&answer_to(name));
        let show = |name: &str| {
            for name in [name, &answer_to(name)] {
                form.set_error(name, error(name));
            }
        };
        let country_is_current =
            ["shipping_country_code", "billing_country_code"].into_iter().all(is_current);

        // Only add an error. This check does not look for "already taken", so it must not clear
        // that.
        if let Some(name) =
            left.filter(|name| country_is_current && is_current(name) && errors.has(name))
        {
            show(&name);
        }
        let typing_in =
            document().active_element().and_then(|element| element.get_attribute("name"));
        for name in DEPENDENT {
            if country_is_current
                && is_current(name)
                && !sent.get(name).is_empty()
                && typing_in.as_deref() != Some(name)
            {
                show(name);
            }
        }
    });
}
