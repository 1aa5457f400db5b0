//! Sets up the island of the registration and location form.

use accounts::payment_terms;
use domain::{
    Fields, SAME_AS_SHIPPING,
    address::{Country, FieldRule},
    application_form::{ApplicationForm, QuestionType, TaxIdRule},
    tax_id,
};
use i18n::Catalogue;
use islands::simple_form::FormSpec;
use leptos::prelude::*;
use platform::version::Version;
use registration_islands::{
    ApplicationParts, CompanyForm, CompanyFormParts, CompanyFormSetup, CountryForm, FieldSpec,
};

use super::{conditions, questions};
use crate::{
    form::{Choice, FormBuilder},
    server_view::IntoServerView,
    ui::country_choices,
    web::Page,
};

/// Tells whether the merchant has edited the form since the page was loaded.
pub(super) const DESIGN_FIELD: &str = "_design";

pub(super) fn version_of(design: &ApplicationForm) -> String {
    Version::default().with("", serde_json::to_string(design).ok()).to_string()
}

/// The form for a location with its addresses, plus a new company's `parts`.
pub fn company_form(form: FormBuilder<'_>, parts: CompanyFormParts, with_terms: bool) -> AnyView {
    let page = form.page();
    page.company_form_style.get_or_init(String::new);
    let setup = setup(page, form.into_main_spec(), parts, |_| with_terms);
    view! { <CompanyForm setup /> }.into_server_view()
}

/// The registration form as the merchant has designed it.
pub fn application_form(
    form: FormBuilder<'_>,
    mut values: Fields,
    design: &ApplicationForm,
    asks_for_email: bool,
) -> AnyView {
    let (page, text) = (form.page(), form.page().text());
    page.company_form_style.get_or_init(|| conditions::style(design));
    values.set(SAME_AS_SHIPPING, "true");
    if let Some([only]) = design.countries.as_deref() {
        values.set("shipping_country_code", only);
    }
    let has_files = design.questions.iter().any(|it| it.kind == QuestionType::File);
    let mut spec = form.values(values).with_files(has_files).into_main_spec();
    // Added last, so that input which was typed into an earlier design is still filled in.
    spec.hidden.push((DESIGN_FIELD.to_owned(), version_of(design)));
    let application = ApplicationParts {
        served_countries: design.countries.clone(),
        is_tax_id_optional: (design.tax_id != TaxIdRule::Off)
            .then_some(design.tax_id == TaxIdRule::Optional),
        sections: questions::sections(text, design, &spec.init.values),
        name_taken: Some(text.say("problem-company-name-taken")),
    };
    let parts = CompanyFormParts { company_name: true, contact: true, email: asks_for_email };
    let setup =
        CompanyFormSetup { application, ..setup(page, spec, parts, |id| design.offers_terms(id)) };
    view! { <CompanyForm setup /> }.into_server_view()
}

fn setup(
    page: &Page,
    spec: FormSpec,
    parts: CompanyFormParts,
    offers_terms: impl Fn(&str) -> bool,
) -> CompanyFormSetup {
    let text = page.text();
    let [shipping, billing] = ["shipping", "billing"].map(|prefix| {
        let typed = |name: &str| spec.init.values.get(&format!("{prefix}_{name}"));
        country_form(text, typed("country_code"), typed("province"))
    });
    let terms =
        payment_terms::choices(page.portal(), spec.init.values.get("payment_terms_id")).into_iter();
    CompanyFormSetup {
        messages: page.messages(&["field-", "section-", "register-", "problem-document-too-large"]),
        countries: country_choices(text),
        terms: terms.filter(|it| offers_terms(&it.id)).map(|it| Choice(it.id, it.name)).collect(),
        shipping,
        billing,
        parts,
        application: ApplicationParts::default(),
        init: spec.init,
        hidden: spec.hidden,
        button: spec.button,
    }
}

/// Until a country is chosen, province and postal code are plain text fields. Without JavaScript
/// they stay so until the first post.
pub(super) fn country_form(
    text: &Catalogue,
    country_code: &str,
    typed_province: &str,
) -> CountryForm {
    let tax_id_label = text.name("field", <&str>::from(tax_id::Label::of(country_code)));
    let Some(country) = Country::find(country_code) else {
        let rule = |label| FieldSpec {
            label: text.say(label),
            hint: Some(text.say("register-if-any")),
            is_optional: false,
        };
        return CountryForm {
            province: Some(rule("field-state-or-province")),
            postal_code: Some(rule("field-postal-code")),
            tax_id_label,
            ..CountryForm::default()
        };
    };
    let rule = |rule: FieldRule, label: &str, hint: Option<String>| {
        (rule != FieldRule::Absent).then(|| FieldSpec {
            label: text.name("field", label),
            hint,
            is_optional: rule == FieldRule::Optional,
        })
    };
    let example = country
        .postal_example()
        .map(|code| text.say_with("register-example", [("example", code.into())]));
    CountryForm {
        country_code: country.code().to_owned(),
        province: rule(country.province_rule(), country.province_label().into(), None),
        postal_code: rule(country.postal_rule(), country.postal_label().into(), example),
        tax_id_label,
        is_city_optional: country.only_city().is_some(),
        provinces: (text.provinces(country).into_iter())
            .map(|(code, name)| Choice(code.into(), name.into()))
            .collect(),
        chosen_province: country
            .province(typed_province)
            .ok()
            .flatten()
            .map(|it| it.code().into())
            .unwrap_or_default(),
    }
}
