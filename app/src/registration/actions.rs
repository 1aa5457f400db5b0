use domain::Fields;
use islands::registration::CountryForm;
use leptos::prelude::*;

use crate::{
    form::{Done, FormPost, Refusal, act, saved_input, token},
    paths,
};

#[server(prefix = "/forms", endpoint = "register", input = FormPost)]
pub async fn register(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let email =
            Box::pin(applications::submit(visit.portal(), visit.caller(), &fields.parse())).await?;
        visit.session().restart_login(None).await?;
        // Keep the input, for the Back button and for correcting a mistyped address.
        let user = token::user_of(&fields);
        saved_input::save_draft(&visit, user, paths::REGISTRATION, visit.path(), fields.clone())
            .await?;
        Ok(Done::go_to(domain::Panel::Company.login_page())
            .with_notice(visit.success_with_email("notice-registered", &email)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/register", input = FormPost)]
pub async fn register_further(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        Ok(
            match Box::pin(applications::register_further(
                visit.portal(),
                &identity,
                &fields.parse(),
            ))
            .await?
            {
                Some(company) => Done::go_to(domain::Panel::Company.company_page(&company.slug))
                    .with_notice(visit.success("notice-company-ready")),
                None => Done::go_to(paths::OWN_COMPANIES)
                    .with_notice(visit.success("notice-awaiting-approval")),
            },
        )
    })
    .await
}

/// Validates a form that is still being filled in. Its errors are this call's successful result.
#[server(prefix = "/forms", endpoint = "check/registration", input = FormPost)]
pub async fn check_registration(#[server(flatten)] fields: Fields) -> Result<Fields, Refusal> {
    act(async |visit| {
        let errors = applications::check(visit.portal(), &fields.parse()).err();
        Ok(errors.into_iter().flat_map(|errors| errors.explain(visit.text()).fields).collect())
    })
    .await
}

/// Reads `country_code` and `province`.
#[server(prefix = "/forms", endpoint = "check/country", input = FormPost)]
pub async fn describe_country(#[server(flatten)] fields: Fields) -> Result<CountryForm, Refusal> {
    act(async |visit| {
        Ok(super::page::country_form(
            visit.text(),
            fields.get("country_code"),
            fields.get("province"),
        ))
    })
    .await
}
