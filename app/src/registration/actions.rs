use domain::Fields;
use leptos::prelude::*;

use super::address::CountryForm;
use crate::form::{Done, FormPost, Refusal};
#[cfg(feature = "ssr")]
use crate::form::{Notice, act};

#[server(prefix = "/forms", endpoint = "register", input = FormPost)]
pub async fn register(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let email = service::registration::submit(visit.portal(), visit.caller(), &fields).await?;
        visit.browser().restart_login(None).await?;
        let notice = visit.text().say_with("notice-registered", [("email", email.as_str().into())]);
        Ok(Done::go_to(domain::Panel::Company.login_page()).saying(Notice::Success(notice)))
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
