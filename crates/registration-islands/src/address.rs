//! An address form whose fields depend on the chosen country.

use std::time::Duration;

use domain::Fields;
use leptos::{prelude::*, task::spawn_local};
use serde::{Deserialize, Serialize};

use crate::postal_question::PostalQuestion;
use island_kit::{
    IntoIslandView,
    form::{Choice, FormState, Input, SelectField, TextField, post_for},
    paths,
};

const RETRY_AFTER: Duration = Duration::from_secs(2);

/// The address fields that a country uses. The server sends them, so that the wasm needs no country
/// table.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CountryForm {
    pub country_code: String,
    pub province: Option<FieldSpec>,
    pub postal_code: Option<FieldSpec>,
    pub is_city_optional: bool,
    pub provinces: Vec<Choice>,
    /// The code of the province that was typed or autofilled before the list arrived.
    pub chosen_province: String,
    /// What the country calls its tax id.
    pub tax_id_label: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct FieldSpec {
    pub label: String,
    pub hint: Option<String>,
    pub is_optional: bool,
}

impl FieldSpec {
    fn applied_to(self, input: Input) -> Input {
        Input { label: self.label, hint: self.hint, is_optional: self.is_optional, ..input }
    }
}

/// `kind` is `shipping` or `billing`: the fields' prefix, and their autofill section.
#[component]
pub fn AddressFields(
    form: FormState,
    kind: &'static str,
    countries: Vec<Choice>,
    rules: RwSignal<CountryForm>,
) -> impl IntoView {
    let input = move |name: &str, autocomplete: &str| {
        let label = form.say(&format!("field-{}", name.replace('_', "-")));
        Input::new(format!("{kind}_{name}"), label, format!("{kind} {autocomplete}"))
    };
    let country_code = rules.read_untracked().country_code.clone();
    let refresh_fields = move || refresh_fields(form, kind, rules);
    // The country may have been chosen, or restored by the browser, before the wasm arrived.
    Effect::new(move |_| refresh_fields());

    let postal_code = Signal::derive(move || {
        rules
            .read()
            .postal_code
            .clone()
            .unwrap_or_default()
            .applied_to(input("postal_code", "postal-code"))
    });
    let city = Signal::derive(move || Input {
        is_optional: rules.read().is_city_optional,
        ..input("city", "address-level2")
    });
    let question = PostalQuestion::new(form, kind);
    view! {
        <div class="grid" on:input=move |event| question.on_input(&event)>
            <div class="full" on:change=move |_| refresh_fields()>
                <SelectField form input=input("country_code", "country")>
                    {countries.into_iter().map(|country| country.option(&country_code)).collect_view()}
                </SelectField>
            </div>
            <TextField form input=input("first_name", "given-name") />
            <TextField form input=input("last_name", "family-name").optional() />
            <TextField form input=input("address_1", "address-line1") />
            <TextField form input=input("address_2", "address-line2").optional() />
            <TextField form input=city />
            // Keyed, so that each country gets a new control rather than the last one's selection.
            <For
                each=move || [rules.get()]
                key=|rules| rules.country_code.clone()
                children=move |rules| province_field(form, input("province", "address-level1"), rules)
            />
            // Hidden rather than removed, so that picking a wrong country does not lose the code.
            <div hidden=move || rules.read().postal_code.is_none()>
                <TextField form input=postal_code />
                {move || question.checkbox()}
            </div>
        </div>
        <div class="grid">
            <TextField form input=input("recipient", "organization").optional() />
            <TextField form input=input("phone", "tel").optional() />
        </div>
    }
    .into_island_view()
}

fn province_field(form: FormState, input: Input, rules: CountryForm) -> Option<AnyView> {
    let input = rules.province?.applied_to(input);
    if rules.provinces.is_empty() {
        return Some(view! { <TextField form input /> }.into_island_view());
    }
    let options = rules
        .provinces
        .into_iter()
        .map(|province| province.option(&rules.chosen_province))
        .collect_view();
    Some(view! { <SelectField form input>{options}</SelectField> }.into_island_view())
}

fn refresh_fields(form: FormState, kind: &'static str, rules: RwSignal<CountryForm>) {
    spawn_local(load_country(form, kind, rules));
}

async fn load_country(form: FormState, kind: &'static str, rules: RwSignal<CountryForm>) {
    let typed = |name: &str| form.fields().get(&format!("{kind}_{name}")).to_owned();
    let (country_code, previous) = (typed("country_code"), rules.get_untracked());
    if country_code == previous.country_code {
        return;
    }
    // Do not carry over a choice from another country's list: `WA` is a state of both Australia and
    // the US.
    let province = if previous.provinces.is_empty() { typed("province") } else { String::new() };
    let asked =
        Fields::default().with("country_code", country_code.clone()).with("province", province);
    let answer = post_for::<CountryForm>(paths::DESCRIBE_COUNTRY.to_owned(), asked).await;
    if typed("country_code") != country_code {
        return;
    }
    let Ok(answer) = answer else {
        // Offline, most likely. Until an answer comes, the form shows another country's fields.
        return set_timeout(move || refresh_fields(form, kind, rules), RETRY_AFTER);
    };
    form.set_error(&format!("{kind}_province"), None);
    if typed("postal_code").is_empty() {
        form.set_error(&format!("{kind}_postal_code"), None);
    }
    if answer.is_city_optional && typed("city").is_empty() {
        form.set_error(&format!("{kind}_city"), None);
    }
    rules.set(answer);
}
