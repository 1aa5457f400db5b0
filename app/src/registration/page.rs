use axum::response::Response;
use domain::address::{Country, FieldRule};
use leptos::prelude::*;
use service::{Error, payment_terms, text::Catalogue};

use super::{
    actions::Register,
    address::{CountryForm, Rule},
    island::{RegistrationForm, SAME_AS_SHIPPING, Setup},
};
use crate::{
    form::Choice,
    web::{Failure, Visit},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let identity = visit.identity_if_any().await?;
    if identity.as_ref().is_some_and(|identity| identity.user().verified_at.is_none()) {
        return Err(Error::Unverified.into());
    }
    let (page, text) = (visit.page().await?, visit.text());
    let mut seed = page.seed::<Register>();
    if seed.refusal.is_none() {
        seed.values.set(SAME_AS_SHIPPING, "true");
    }
    let [shipping, billing] = ["shipping", "billing"].map(|prefix| {
        let typed = |name: &str| seed.values.get(&format!("{prefix}_{name}"));
        country_form(text, typed("country_code"), typed("province"))
    });
    let setup = Setup {
        phrases: page.phrases(&["field-", "section-", "register-"]),
        countries: Country::all()
            .iter()
            .map(|country| Choice(country.code().into(), country.name().into()))
            .collect(),
        terms: payment_terms::offered(text)
            .into_iter()
            .map(|terms| Choice(terms.id, terms.name))
            .collect(),
        shipping,
        billing,
        seed,
    };
    let user = identity.as_ref().map(service::access::Identity::user);
    Ok(page.public(&text.say("register-title"), user, |_| {
        view! {
            <div class="sheet">
                <div class="heading">
                    <h1>{text.say("register-title")}</h1>
                    <p class="muted">
                        {text.say("register-lead")} " " <a href="/app/login">{text.say("register-sign-in")}</a>
                    </p>
                </div>
                <RegistrationForm setup />
            </div>
        }
    }))
}

/// Before a country is chosen both fields are plain text, which is all that a browser without
/// JavaScript has until its first post.
pub(super) fn country_form(
    text: &Catalogue,
    country_code: &str,
    typed_province: &str,
) -> CountryForm {
    let Some(country) = Country::find(country_code) else {
        let rule = |label| Rule {
            label: text.say(label),
            hint: Some(text.say("register-if-any")),
            is_optional: false,
        };
        return CountryForm {
            province: Some(rule("field-state-or-province")),
            postal_code: Some(rule("field-postal-code")),
            ..CountryForm::default()
        };
    };
    let rule = |rule: FieldRule, label: &str, hint: Option<String>| {
        (rule != FieldRule::Absent).then(|| Rule {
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
        provinces: country
            .provinces()
            .iter()
            .map(|it| Choice(it.code().into(), it.name().into()))
            .collect(),
        chosen_province: country
            .province(typed_province)
            .ok()
            .flatten()
            .map(|it| it.code().into())
            .unwrap_or_default(),
    }
}
