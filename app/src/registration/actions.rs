use domain::Fields;
use islands::registration::CountryForm;
use leptos::prelude::*;

use crate::{
    form::{Done, FormPost, Refusal, act, entries, token},
    paths,
};

#[server(prefix = "/forms", endpoint = "register", input = FormPost)]
pub async fn register(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let email =
            Box::pin(service::registration::submit(visit.portal(), visit.caller(), &fields))
                .await?;
        visit.browser().restart_login(None).await?;
        // For the Back button, and for correcting a mistyped address.
        let user = token::user_of(&fields);
        entries::keep_draft(&visit, user, paths::REGISTRATION, visit.path(), fields.clone())
            .await?;
        Ok(Done::go_to(domain::Panel::Company.login_page())
            .saying(visit.mailed("notice-registered", &email)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/register", input = FormPost)]
pub async fn register_further(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        Ok(
            match Box::pin(service::registration::register_further(
                visit.portal(),
                &identity,
                &fields,
            ))
            .await?
            {
                Some(company) => Done::go_to(domain::Panel::Company.company_page(&company.slug))
                    .saying(visit.success("notice-company-ready")),
                None => Done::go_to(paths::OWN_COMPANIES)
                    .saying(visit.success("notice-awaiting-approval")),
            },
        )
    })
    .await
}

/// The errors of a form in progress, by field. Having some is no failure of this call.
#[server(prefix = "/forms", endpoint = "check/registration", input = FormPost)]
pub async fn check_registration(#[server(flatten)] fields: Fields) -> Result<Fields, Refusal> {
    act(async |visit| {
        let errors = service::registration::check(visit.portal(), &fields).err();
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
