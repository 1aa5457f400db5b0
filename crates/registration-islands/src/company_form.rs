//! The form for a location with its addresses, optionally with a registration's other sections.

use domain::SAME_AS_SHIPPING;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use crate::{
    address::{AddressFields, CountryForm},
    checks,
    contact::{ContactFields, name_copier},
    question::QuestionSpec,
    tax_id::TaxIdField,
    terms::TermsField,
};
use island_kit::paths;
use island_kit::{
    IntoIslandView,
    form::{
        Button, Checkbox, Choice, Form, FormInit, FormState, Hidden, Input, Messages, TextField,
        post,
    },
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
    pub application: ApplicationParts,
}

/// What only a registration has.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct ApplicationParts {
    /// The codes of the countries that goods are shipped to. `None` for all.
    pub served_countries: Option<Vec<String>>,
    /// If the form asks for a tax id, whether that is optional.
    pub is_tax_id_optional: Option<bool>,
    /// The sections that have questions. Those with a title follow the built-in ones.
    pub sections: Vec<SectionSpec>,
    /// The company name's error at which asking to join is offered.
    pub name_taken: Option<String>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SectionSpec {
    pub key: String,
    pub title: Option<String>,
    pub questions: Vec<QuestionSpec>,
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
        application,
    } = setup;
    let ApplicationParts { served_countries, is_tax_id_optional, sections, name_taken } =
        application;
    let form = FormState::new(init, StoredValue::new(messages));
    let input = move |name: &str, autocomplete: &str| {
        Input::new(name, form.say(&format!("field-{}", name.replace('_', "-"))), autocomplete)
    };
    let mut shipping_countries = countries.clone();
    shipping_countries
        .retain(|Choice(code, _)| served_countries.as_ref().is_none_or(|all| all.contains(code)));
    let (shipping, billing) = (RwSignal::new(shipping), RwSignal::new(billing));
    let is_same = RwSignal::new(!form.initial(SAME_AS_SHIPPING).is_empty());
    let read_is_same = move || is_same.set(form.fields().has(SAME_AS_SHIPPING));
    // The box may have been changed before the wasm arrived.
    Effect::new(move |_| read_is_same());
    let country =
        Signal::derive(move || if is_same.get() { shipping.get() } else { billing.get() });

    let has_terms_section = !terms.is_empty() || sections.iter().any(|it| it.key == "terms");
    let own_sections: Vec<(String, String)> =
        sections.iter().filter_map(|it| Some((it.key.clone(), it.title.clone()?))).collect();
    let sections = StoredValue::new(sections);
    let section = move |key: &str, title: String, fields: AnyView| {
        let questions =
            sections.read_value().iter().find(|it| it.key == key).map(|it| it.questions.clone());
        let questions = questions.into_iter().flatten().map(|it| it.view(form)).collect_view();
        view! {
            <details class="card section" id=format!("section-{key}") open>
                <summary><h2><bdi>{title.clone()}</bdi></h2></summary>
                <div class="fields" role="group" aria-label=title>{fields}{questions}</div>
            </details>
        }
        .into_island_view()
    };
    let built_in =
        move |key: &str, fields: AnyView| section(key, form.say(&format!("section-{key}")), fields);
    let join_offer = move || {
        (name_taken.is_some() && form.error("company_name") == name_taken).then(|| view! {
            <p class="notice offer">{form.say("register-join-offer")} " " <a href=paths::ASK_TO_JOIN>{form.say("register-join")}</a></p>
        })
    };
    view! {
        <Form form on_submit=move || form.submit(move |fields| post(form.action(), fields), |(), _| {})>
            {hidden.into_iter().map(|(name, value)| view! { <Hidden name value /> }).collect_view()}
            <div
                class="sections"
                on:focusout=move |event| checks::on_leave(form, &event)
                on:input=name_copier(form)
                on:change=move |event| {
                    read_is_same();
                    checks::on_choice(form, &event);
                }
            >
                {parts.company_name.then(|| built_in("company", view! {
                    <TextField form input=input("company_name", "organization") />
                    {join_offer}
                }.into_island_view()))}
                {built_in("location", view! {
                    <TextField form input=input("location_name", "off").hint(form.say("register-location-hint")) />
                }.into_island_view())}
                {built_in("shipping", view! { <AddressFields form kind="shipping" countries=shipping_countries rules=shipping /> }.into_island_view())}
                {built_in("billing", view! {
                    <Checkbox form name=SAME_AS_SHIPPING label=form.say("field-billing-same-as-shipping") />
                    <div class="unless-ticked">
                        <AddressFields form kind="billing" countries rules=billing />
                    </div>
                    {is_tax_id_optional.map(|is_optional| view! { <TaxIdField form is_optional country /> })}
                }.into_island_view())}
                {parts.contact.then(|| built_in("contact", view! { <ContactFields form asks_for_email=parts.email /> }.into_island_view()))}
                {has_terms_section.then(|| built_in("terms", (!terms.is_empty()).then(|| view! { <TermsField form terms /> }).into_island_view()))}
                {own_sections.into_iter().map(|(key, title)| section(&key, title, ().into_island_view())).collect_view()}
            </div>
            <Button form label=button />
        </Form>
    }
}
