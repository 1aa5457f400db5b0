//! The DOM calls that forms make directly.

use domain::Fields;
use leptos::{ev, prelude::*, wasm_bindgen::JsCast};
use web_sys::{Element, FormData, HtmlElement, HtmlFormElement, HtmlInputElement};

const INVALID: &str = "[aria-invalid=true]";

pub fn fields_of(form: &HtmlFormElement) -> Fields {
    let Ok(data) = FormData::new_with_form(form) else { return Fields::default() };
    select_all(form, "[name]")
        .filter_map(|control| control.get_attribute("name"))
        .filter_map(|name| data.get(&name).as_string().map(|value| (name, value)))
        .collect()
}

pub fn has_chosen_file(form: &HtmlFormElement) -> bool {
    select_all(form, "[type=file]")
        .any(|it| it.dyn_ref::<HtmlInputElement>().is_some_and(|it| !it.value().is_empty()))
}

/// Opens every section with a bad field and focuses the first one, or else the form's message.
pub fn reveal_errors(form: &HtmlFormElement) {
    for section in
        select_all(form, INVALID).filter_map(|control| control.closest("details").ok().flatten())
    {
        _ = section.set_attribute("open", "");
    }
    if let Some(first) = select_all(form, INVALID)
        .chain(select_all(form, ".invalid input"))
        .chain(select_all(form, "[role=alert]"))
        .next()
    {
        focus(&first);
        // Selected, so that typing replaces the wrong code.
        if let Some(code) =
            first.dyn_ref::<HtmlInputElement>().filter(|input| input.name() == "code")
        {
            code.select();
        }
    }
}

pub fn focus_first_input(form: &HtmlFormElement) {
    let preferred = select_all(form, "[autofocus]");
    if let Some(input) = preferred.chain(select_all(form, "input:not([type=hidden])")).next() {
        focus(&input);
    }
}

/// `on_return` runs if the Back button restores this page as it was left.
pub fn navigate(location: &str, on_return: impl Fn() + 'static) {
    window_event_listener(ev::Custom::<web_sys::Event>::new("pageshow"), move |_| on_return());
    _ = window().location().set_href(location);
}

fn focus(element: &Element) {
    if let Some(element) = element.dyn_ref::<HtmlElement>() {
        _ = element.focus();
    }
}

fn select_all(form: &HtmlFormElement, selector: &str) -> impl Iterator<Item = Element> + use<> {
    let found = form.query_selector_all(selector).ok();
    (0..).map_while(move |index| found.as_ref()?.item(index)?.dyn_into().ok())
}
