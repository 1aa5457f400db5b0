use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::{
    actions::register,
    address::{AddressFields, CountryForm},
    checks,
    terms::TermsField,
};
use crate::form::{Button, Checkbox, Choice, Form, FormState, Input, Phrases, Seed, TextField};

pub const SAME_AS_SHIPPING: &str = "billing_same_as_shipping";

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Setup {
    pub seed: Seed,
    pub phrases: Phrases,
    pub countries: Vec<Choice>,
    pub terms: Vec<Choice>,
    pub shipping: CountryForm,
    pub billing: CountryForm,
}

#[island]
pub fn RegistrationForm(setup: Setup) -> impl IntoView {
    let Setup { seed, phrases, countries, terms, shipping, billing } = setup;
    let form = FormState::new(seed, StoredValue::new(phrases));
    let input = move |name: &str, autocomplete: &str| {
        Input::new(name, form.say(&format!("field-{}", name.replace('_', "-"))), autocomplete)
    };
    let billing_countries = countries.clone();
    view! {
        <Form form on_submit=move || form.submit(register, |(), _| {})>
            <div
                class="sections"
                on:focusout=move |event| checks::on_leave(form, &event)
                on:change=move |event| checks::on_choice(form, &event)
            >
                <Section title=form.say("section-company")>
                    <TextField form input=input("company_name", "organization") />
                </Section>
                <Section title=form.say("section-location")>
                    <TextField form input=input("location_name", "off").hint(form.say("register-location-hint")) />
                </Section>
                <Section title=form.say("section-shipping")>
                    <AddressFields form kind="shipping" countries initial=shipping />
                </Section>
                <Section title=form.say("section-billing")>
                    <Checkbox form name=SAME_AS_SHIPPING label=form.say("field-billing-same-as-shipping") />
                    <div class="unless-ticked">
                        <AddressFields form kind="billing" countries=billing_countries initial=billing />
                    </div>
                </Section>
                <Section title=form.say("section-contact")>
                    <div class="grid">
                        <TextField form input=input("first_name", "given-name") />
                        <TextField form input=input("last_name", "family-name") />
                        <TextField form input=input("email", "email").hint(form.say("register-email-hint")) />
                        <TextField form input=input("mobile_number", "mobile tel").optional() />
                    </div>
                </Section>
                <Section title=form.say("section-terms")>
                    <TermsField form terms />
                </Section>
            </div>
            <Button form label=form.say("register-submit") />
        </Form>
    }
}

#[component]
fn Section(title: String, children: Children) -> impl IntoView {
    view! {
        <details class="card section" open>
            <summary><h2>{title.clone()}</h2></summary>
            <div class="fields" role="group" aria-label=title>{children()}</div>
        </details>
    }
    .into_any()
}
