use leptos::prelude::*;

use island_kit::{
    IntoIslandView,
    case::to_lowercase,
    form::{Choice, FormState, Input, SelectField},
};

const NAME: &str = "payment_terms_id";
const MAX_ROWS: u8 = 8;

/// A native list, so it works by keyboard, on phones and without JavaScript; a search box narrows
/// it.
#[component]
pub fn TermsField(form: FormState, terms: Vec<Choice>) -> impl IntoView {
    let rows = u8::try_from(terms.len()).unwrap_or(MAX_ROWS).clamp(2, MAX_ROWS);
    let (search, initial) = (RwSignal::new(String::new()), form.initial(NAME));
    let terms = StoredValue::new(terms);
    let matches = move |Choice(_, name): &Choice| {
        let name = to_lowercase(name);
        to_lowercase(&search.read()).split_whitespace().all(|word| name.contains(word))
    };
    // What is chosen stays listed: removing it would silently undo the choice.
    let listed = move || {
        let chosen = form.fields();
        let mut listed = terms.get_value();
        listed.retain(|terms| matches(terms) || terms.0 == chosen.get(NAME));
        listed
    };
    let finds_nothing = move || !terms.read_value().iter().any(matches);
    view! {
        <div class="search needs-script">
            <input
                type="search"
                aria-label=form.say("register-search-terms")
                placeholder=form.say("register-search-terms")
                aria-controls=NAME
                on:input=move |event| search.set(event_target_value(&event))
                on:keydown=|event| {
                    if event.key() == "Enter" {
                        event.prevent_default();
                    }
                }
            />
            <p class="muted" role="status">{move || finds_nothing().then(|| form.say("register-no-terms"))}</p>
        </div>
        <SelectField form input=Input::new(NAME, form.say("field-payment-terms-id"), "off") rows>
            <For each=listed key=|terms| terms.0.clone() children=move |terms| terms.option(&initial) />
        </SelectField>
    }
    .into_island_view()
}
