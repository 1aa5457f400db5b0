//! The main contact's fields.

use island_kit::{
    IntoIslandView,
    form::{FormState, Hidden, Input, TextField},
};
use leptos::{prelude::*, wasm_bindgen::JsCast};
use web_sys::{Event, HtmlInputElement};

const NAMES: [&str; 2] = ["first_name", "last_name"];

#[component]
pub fn ContactFields(form: FormState, asks_for_email: bool) -> impl IntoView {
    let input = move |name: &str, autocomplete: &str| {
        Input::new(name, form.say(&format!("field-{}", name.replace('_', "-"))), autocomplete)
    };
    view! {
        <Hidden name="name_same_as_shipping" value="true" />
        <p class="help without-script">{form.say("register-name-hint")}</p>
        <div class="grid">
            <TextField form input=input("first_name", "given-name") />
            <TextField form input=input("last_name", "family-name").optional() />
            {asks_for_email.then(|| view! { <TextField form input=input("email", "email").hint(form.say("register-email-hint")) /> })}
            <TextField form input=input("mobile_number", "mobile tel").optional() />
        </div>
    }
    .into_island_view()
}

/// Copies the shipping address's name to the contact as it is typed, until the contact's name is
/// edited. It never mixes the names of two people.
pub fn name_copier(form: FormState) -> impl Fn(Event) {
    let copied = StoredValue::new(NAMES.map(|name| form.initial(&format!("shipping_{name}"))));
    move |event| {
        let edited =
            event_target::<web_sys::Element>(&event).get_attribute("name").unwrap_or_default();
        if !edited.strip_prefix("shipping_").is_some_and(|it| NAMES.contains(&it)) {
            return;
        }
        let fields = form.fields();
        let (own, typed) = (
            NAMES.map(|name| fields.get(name).to_owned()),
            NAMES.map(|name| fields.get(&format!("shipping_{name}")).to_owned()),
        );
        if own.iter().all(String::is_empty) || own == copied.get_value() {
            for (name, value) in NAMES.into_iter().zip(&typed) {
                if let Some(input) = document()
                    .get_element_by_id(&form.id(name))
                    .and_then(|it| it.dyn_into::<HtmlInputElement>().ok())
                {
                    input.set_value(value);
                    form.set_error(name, None);
                }
            }
        }
        copied.set_value(typed);
    }
}
