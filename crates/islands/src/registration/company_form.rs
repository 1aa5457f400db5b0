//! The form for a location with its addresses, optionally with a registration's other sections.

use domain::SAME_AS_SHIPPING;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::{
    address::{AddressFields, CountryForm},
    checks,
    terms::TermsField,
};
use crate::form::{
    Button, Checkbox, Choice, Form, FormInit, FormState, Hidden, Input, Messages, TextField, post,
};

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct CompanyFormParts {
    pub company_name: bool,
    pub contact: bool,
    pub email: bool,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct CompanyFormSetup {
    pub init: FormInit,
    pub messages: Messages,
    pub hidden: Vec<(String, String)>,
    pub button: String,
    pub parts: CompanyFormParts,
    pub countries: Vec<Choice>,
    /// If empty, the payment terms section is left out.
    pub terms: Vec<Choice>,
    pub shipping: CountryForm,
    pub billing: CountryForm,
}

#[island]
pub fn CompanyForm(setup: CompanyFormSetup) -> impl IntoView {
    let CompanyFormSetup {
        init,
        messages,
        hidden,
        button,
        parts,
        countries,
        terms,
        shipping,
        billing,
    } = setup;
    let form = FormState::new(init, StoredValue::new(messages));
    let input = move |name: &str, autocomplete: &str| {
        Input::new(name, form.say(&format!("field-{}", name.replace('_', "-"))), autocomplete)
    };
    let billing_countries = countries.clone();
    view! {
        <Form form on_submit=move || form.submit(move |fields| post(form.action(), fields), |(), _| {})>
            {hidden.into_iter().map(|(name, value)| view! { <Hidden name value /> }).collect_view()}
            <div
                class="sections"
                on:focusout=move |event| checks::on_leave(form, &event)
                on:change=move |event| checks::on_choice(form, &event)
            >
                {parts.company_name.then(|| view! {
                    <Section title=form.say("section-company")>
                        <TextField form input=input("company_name", "organization") />
                    </Section>
                })}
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
                {parts.contact.then(|| view! {
                    <Section title=form.say("section-contact")>
                        <div class="grid">
                            <TextField form input=input("first_name", "given-name") />
                            <TextField form input=input("last_name", "family-name").optional() />
                            {parts.email.then(|| view! {
                                <TextField form input=input("email", "email").hint(form.say("register-email-hint")) />
                            })}
                            <TextField form input=input("mobile_number", "mobile tel").optional() />
                        </div>
                    </Section>
                })}
                {(!terms.is_empty()).then(|| view! {
                    <Section title=form.say("section-terms")>
                        <TermsField form terms />
                    </Section>
                })}
            </div>
            <Button form label=button />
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
