use axum::response::{IntoResponse, Redirect, Response};
use domain::{
    Fields, SAME_AS_SHIPPING, UserKind,
    address::{Country, FieldRule},
};
use islands::registration::{Asks, CompanyForm, CountryForm, Rule, Setup};
use leptos::prelude::*;
use service::{access::Identity, bot_check::Guarded, payment_terms, text::Catalogue};

use super::actions::{Register, RegisterFurther};
use crate::{
    bot_check,
    form::{Choice, FormBuilder, Notice},
    paths,
    ui::details_of,
    web::{Failure, Visit},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let identity = visit.identity_if_any().await?;
    identity.as_ref().map(Identity::require_verified).transpose()?;
    let (user, text) = (identity.as_ref().map(Identity::user), visit.text());
    payment_terms::refresh(visit.portal()).await;
    let contact = user.filter(|user| user.kind == UserKind::Company);
    if contact.is_some_and(|contact| contact.email.is_none()) {
        let notice = Notice::Warning(text.name("rule", service::Rule::NeedsEmail));
        visit.browser().change(|state| state.notice = Some(notice)).await?;
        return Ok(Redirect::to(&paths::profile(UserKind::Company)).into_response());
    }
    let mut page = visit.page().await?;
    if contact.is_none() {
        page.challenged = bot_check::due(&visit, Guarded::Registration).await?;
    }
    Ok(page.public(&text.say("register-title"), user, |page| {
        let (form, values, lead) = match contact {
            Some(user) => (
                page.form::<RegisterFurther>("register-submit"),
                details_of(user),
                text.say_with("register-lead-signed-in", [("email", user.handle().into())]).into_any(),
            ),
            None => (
                page.form::<Register>("register-submit"),
                Fields::default(),
                view! { {text.say("register-lead")} " " <a href="/app/login">{text.say("register-sign-in")}</a> }.into_any(),
            ),
        };
        let asks = Asks { company_name: true, contact: true, email: contact.is_none() };
        view! {
            <div class="sheet">
                <div class="heading">
                    <h1>{text.say("register-title")}</h1>
                    <p class="muted">{lead}</p>
                </div>
                {company_form(form.values(values.with(SAME_AS_SHIPPING, "true")), asks, true)}
            </div>
        }
    }))
}

/// A location with its addresses, and as much of a registration around it as is asked for.
pub fn company_form(form: FormBuilder<'_>, asks: Asks, with_terms: bool) -> AnyView {
    let (page, spec) = (form.page(), form.into_main_spec());
    let text = page.text();
    let [shipping, billing] = ["shipping", "billing"].map(|prefix| {
        let typed = |name: &str| spec.seed.values.get(&format!("{prefix}_{name}"));
        country_form(text, typed("country_code"), typed("province"))
    });
    let current = spec.seed.values.get("payment_terms_id");
    let terms =
        if with_terms { payment_terms::choices(page.portal(), current) } else { Vec::new() };
    let setup = Setup {
        phrases: page.phrases(&["field-", "section-", "register-"]),
        countries: text
            .countries()
            .into_iter()
            .map(|(code, name)| Choice(code.into(), name.into()))
            .collect(),
        terms: terms.into_iter().map(|terms| Choice(terms.id, terms.name)).collect(),
        shipping,
        billing,
        asks,
        seed: spec.seed,
        hidden: spec.hidden,
        button: spec.button,
    };
    view! { <CompanyForm setup /> }.into_any()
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
