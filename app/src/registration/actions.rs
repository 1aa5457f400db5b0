use domain::{Fields, Problem};
use leptos::prelude::*;
use platform::Error;
use registration_islands::CountryForm;

use super::form::{DESIGN_FIELD, country_form, version_of};
use crate::{
    form::{Done, FormPost, Notice, Refusal, act, saved_input, token},
    paths,
    web::Visit,
};

#[server(prefix = "/forms", endpoint = "register", input = FormPost)]
pub async fn register(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let email =
            match Box::pin(applications::submit(visit.portal(), visit.caller(), &fields.parse()))
                .await
            {
                Ok(email) => email,
                Err(error) => return refused(&visit, &fields, error).await,
            };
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
        match Box::pin(applications::register_further(visit.portal(), &identity, &fields.parse()))
            .await
        {
            Ok(Some(company)) => {
                Ok(Done::go_to(domain::Panel::Company.company_page(&company.slug))
                    .with_notice(visit.success("notice-company-ready")))
            }
            Ok(None) => Ok(Done::go_to(paths::OWN_COMPANIES)
                .with_notice(visit.success("notice-awaiting-approval"))),
            Err(error) => refused(&visit, &fields, error).await,
        }
    })
    .await
}

/// If the merchant has edited the form meanwhile, the errors may be about fields that the page does
/// not have. It is then loaded again with what was typed.
async fn refused(visit: &Visit, fields: &Fields, error: Error) -> platform::Result<Done> {
    let (Error::Invalid(errors), user) = (&error, token::user_of(fields)) else {
        return Err(error);
    };
    let design = applications::form::get(visit.portal()).await?;
    if fields.has(DESIGN_FIELD) && fields.get(DESIGN_FIELD) != version_of(&design) {
        saved_input::save_draft(visit, user, paths::REGISTRATION, visit.path(), fields.clone())
            .await?;
        return Ok(Done::go_to(paths::REGISTRATION)
            .with_notice(Notice::Warning(visit.text().say("notice-form-changed"))));
    }
    // The form now offers to ask to join, which must not mean typing all this again.
    if errors.problem("company_name") == Some(&Problem::CompanyNameTaken) {
        let source = if fields.get("first_name").is_empty() { "shipping_" } else { "" };
        let names =
            ["first_name", "last_name"].map(|name| (name, fields.get(&format!("{source}{name}"))));
        let values = names
            .into_iter()
            .chain(["company_name", "email"].map(|name| (name, fields.get(name))))
            .collect();
        saved_input::save_draft(visit, user, paths::ASK_TO_JOIN, paths::SEND_JOIN_REQUEST, values)
            .await?;
    }
    Err(error)
}

/// Validates a form that is still being filled in. Its errors are this call's successful result.
#[server(prefix = "/forms", endpoint = "check/registration", input = FormPost)]
pub async fn check_registration(#[server(flatten)] fields: Fields) -> Result<Fields, Refusal> {
    act(async |visit| {
        let checked = if fields.has(DESIGN_FIELD) {
            applications::check(visit.portal(), &fields.parse()).await
        } else {
            applications::check_location(visit.portal(), &fields.parse())
        };
        Ok(checked
            .err()
            .into_iter()
            .flat_map(|errors| errors.explain(visit.text()).fields)
            .collect())
    })
    .await
}

/// Reads `country_code` and `province`.
#[server(prefix = "/forms", endpoint = "check/country", input = FormPost)]
pub async fn describe_country(#[server(flatten)] fields: Fields) -> Result<CountryForm, Refusal> {
    act(async |visit| {
        Ok(country_form(visit.text(), fields.get("country_code"), fields.get("province")))
    })
    .await
}
