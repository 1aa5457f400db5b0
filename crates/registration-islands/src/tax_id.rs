//! The tax id's field, which is labelled by the billing address's country.

use island_kit::form::{FormState, Input, TextField};
use leptos::prelude::*;

use crate::CountryForm;

#[component]
pub fn TaxIdField(
    form: FormState,
    is_optional: bool,
    country: Signal<CountryForm>,
) -> impl IntoView {
    let input = Signal::derive(move || {
        let country = country.read();
        let hint = country.country_code.is_empty().then(|| form.say("register-tax-id-hint"));
        Input { is_optional, hint, ..Input::new("tax_id", country.tax_id_label.clone(), "off") }
    });
    view! { <TextField form input /> }
}
