//! Shortcuts on a list, which works without them too.

use leptos::{ev, prelude::*, wasm_bindgen::JsCast};
use web_sys::{HtmlFormElement, HtmlInputElement};

/// Applies a filter as soon as it is chosen, and lets the checkbox in the heading tick every row.
#[island]
pub fn ListShortcuts() -> impl IntoView {
    window_event_listener(ev::Custom::<web_sys::Event>::new("change"), |event| {
        if let Some(control) = event.target() {
            react(control.unchecked_ref());
        }
    });
}

fn react(control: &HtmlInputElement) {
    if control.has_attribute("data-applies") {
        // A date reports a change after the first digit of its year.
        let is_unfinished = control.has_attribute("type") && control.value().starts_with('0');
        if let Some(form) = control.closest("form").ok().flatten().filter(|_| !is_unfinished) {
            _ = form.unchecked_ref::<HtmlFormElement>().submit();
        }
    } else if control.has_attribute("form") {
        let is_all = control.name() == "all";
        let others = document().query_selector_all(if is_all { "td [form]" } else { "th [form]" });
        for other in (0..).map_while(|index| others.as_ref().ok()?.item(index)) {
            other.unchecked_ref::<HtmlInputElement>().set_checked(is_all && control.checked());
        }
    }
}
