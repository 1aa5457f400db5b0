use accounts::{access::Identity, payment_terms};
use axum::response::{IntoResponse, Redirect, Response};
use domain::{
    Fields, SAME_AS_SHIPPING, UserKind,
    address::{Country, FieldRule},
};
use i18n::Catalogue;
use islands::registration::{
    CompanyForm, CompanyFormParts, CompanyFormSetup, CountryForm, FieldSpec,
};
use leptos::prelude::*;
use platform::bot_check::Guarded;

use super::actions::{Register, RegisterFurther};
use crate::{
    bot_check,
    form::{Choice, FormBuilder, Notice},
    paths,
    server_view::IntoServerView,
    ui::detail_values,
    web::{Failure, Visit},
};

pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let identity = visit.identity_if_any().await?;
    identity.as_ref().map(Identity::require_verified).transpose()?;
    let (user, text) = (identity.as_ref().map(Identity::user), visit.text());
    payment_terms::refresh(visit.portal()).await;
    let contact = user.filter(|user| user.kind == UserKind::Company);
    if contact.is_some_and(|contact| contact.email.is_none()) {
        let notice = Notice::Warning(text.name("rule", platform::Rule::NeedsEmail));
        visit.session().change(|state| state.notice = Some(notice)).await?;
        return Ok(Redirect::to(&paths::profile(UserKind::Company)).into_response());
    }
    let mut page = visit.page().await?;
    if contact.is_none() {
        page.bot_checked_form = bot_check::required(&visit, Guarded::Registration).await?;
    }
    Ok(page.public(&text.say("register-title"), user, |page| {
        let (form, values, lead) = match contact {
            Some(user) => (
                page.form::<RegisterFurther>("register-submit"),
                detail_values(user),
                text.say_with("register-lead-signed-in", [("email", user.handle().into())]).into_server_view(),
            ),
            None => (
                page.form::<Register>("register-submit"),
                Fields::default(),
                view! { {text.say("register-lead")} " " <a href="/app/login">{text.say("register-sign-in")}</a> }.into_server_view(),
            ),
        };
        let parts = CompanyFormParts { company_name: true, contact: true, email: contact.is_none() };
        view! {
            <div class="sheet">
                <div class="heading">
                    <h1>{text.say("register-title")}</h1>
                    <p class="muted">{lead}</p>
                </div>
                {company_form(form.values(values.with(SAME_AS_SHIPPING, "true")), parts, true)}
            </div>
        }
    }))
}

/// The form for a location with its addresses, plus the registration's `parts`.
pub fn company_form(form: FormBuilder<'_>, parts: CompanyFormParts, with_terms: bool) -> AnyView {
    let (page, spec) = (form.page(), form.into_main_spec());
    let text = page.text();
    let [shipping, billing] = ["shipping", "billing"].map(|prefix| {
        let typed = |name: &str| spec.init.values.get(&format!("{prefix}_{name}"));
        country_form(text, typed("country_code"), typed("province"))
    });
    let current = spec.init.values.get("payment_terms_id");
    let terms =
        if with_terms { payment_terms::choices(page.portal(), current) } else { Vec::new() };
    let setup = CompanyFormSetup {
        messages: page.messages(&["field-", "section-", "register-"]),
        countries: text
            .countries()
            .into_iter()
            .map(|(code, name)| Choice(code.into(), name.into()))
            .collect(),
        terms: terms.into_iter().map(|terms| Choice(terms.id, terms.name)).collect(),
        shipping,
        billing,
        parts,
        init: spec.init,
        hidden: spec.hidden,
        button: spec.button,
    };
    view! { <CompanyForm setup /> }.into_server_view()
}

/// Until a country is chosen, province and postal code are plain text fields. Without JavaScript
/// they stay so until the first post.
pub(super) fn country_form(
    text: &Catalogue,
    country_code: &str,
    typed_province: &str,
) -> CountryForm {
    let Some(country) = Country::find(country_code) else {
        let rule = |label| FieldSpec {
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
