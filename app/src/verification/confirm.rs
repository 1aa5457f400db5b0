use applications::{self, LinkState};
use axum::{
    http::StatusCode,
    response::{IntoResponse, Response},
};
use domain::{Fields, Panel};
use leptos::prelude::*;
use platform::{Error, secrets::Token};

use crate::{
    form::{Done, FormPost, Notice, Refusal, act},
    login,
    registration::prefill_from_application,
    server_view::IntoServerView,
    ui::{Card, application_summary, buttons},
    web::{Failure, Visit},
};

/// Shows what was registered. Only its button changes anything.
pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (token, text) = (Token::presented(visit.query().get("token")), visit.text());
    let link = applications::inspect(visit.portal(), &token).await?;
    let (status, state) = match link {
        LinkState::Open { .. } => (StatusCode::OK, "open"),
        LinkState::Expired => (StatusCode::OK, "expired"),
        LinkState::Superseded(_) => (StatusCode::OK, "superseded"),
        LinkState::Used => (StatusCode::OK, "used"),
        LinkState::Unknown => (StatusCode::NOT_FOUND, "unknown"),
    };
    let (title, lead) = (text.name("confirm-title", state), text.name("confirm-lead", state));
    let page = visit.page().await?;
    // A signed-in user would get the form for a further company of their own instead.
    let can_correct = visit.identity_if_any().await?.is_none();
    let page = page.public(&title.clone(), None, |page| {
        let wide = matches!(link, LinkState::Open { .. } | LinkState::Superseded(_));
        let reopen = |label| page.form::<ReopenRegistration>(label).hidden("token", token.expose());
        let content = match link {
            LinkState::Open { registration, name_is_taken } => {
                let mut form = page
                    .form::<ConfirmRegistration>("confirm-button")
                    .hidden("token", token.expose());
                if name_is_taken {
                    form = form.text("company_name", "organization", |input| {
                        input.hint(text.say("confirm-name-taken"))
                    });
                }
                let correct = can_correct.then(|| buttons([reopen("confirm-correct").button()]));
                (
                    application_summary(page.portal(), &registration.application),
                    form.view(),
                    correct,
                )
                    .into_server_view()
            }
            LinkState::Superseded(registration) => {
                let summary = application_summary(page.portal(), &registration.application);
                (summary, reopen("confirm-resume").view()).into_server_view()
            }
            LinkState::Expired => {
                page.form::<RenewLink>("confirm-renew").hidden("token", token.expose()).view()
            }
            LinkState::Used | LinkState::Unknown => {
                view! { <a class="button primary" href="/app/login">{text.say("home-sign-in")}</a> }
                    .into_server_view()
            }
        };
        view! { <Card title lead wide>{content}</Card> }
    });
    Ok((status, page).into_response())
}

#[server(prefix = "/forms", endpoint = "verification/confirm", input = FormPost)]
async fn confirm_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    Box::pin(act(async |visit| {
        // If the link expired or the name was taken while the page was open, reload it to show what
        // can be done now.
        let reload = || {
            let query =
                serde_urlencoded::to_string([("token", fields.get("token"))]).unwrap_or_default();
            Ok(Done::go_to(format!("{}?{query}", applications::CONFIRM_PATH)))
        };
        let confirmed =
            match applications::confirm(visit.portal(), visit.caller(), &fields.parse()).await {
                Err(Error::DeadLink) => return reload(),
                Err(Error::Invalid(_)) if !fields.has("company_name") => return reload(),
                other => other?,
            };
        let notice = match confirmed.company {
            Some(company) => Notice::Success(
                visit
                    .text()
                    .say_with("notice-confirmed", [("company", company.name.as_str().into())]),
            ),
            None => visit.success("notice-awaiting-approval"),
        };
        visit.session().change(|state| state.draft = None).await?;
        let login_page =
            login::url_for(&visit, (&confirmed.email).into(), Panel::Company, "").await?;
        Ok(Done::go_to(login_page).with_notice(notice))
    }))
    .await
}

/// Leads to the prefilled registration form, by way of the login if the address has an account.
#[server(prefix = "/forms", endpoint = "verification/reopen", input = FormPost)]
async fn reopen_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (token, form) = (Token::presented(fields.get("token")), applications::FORM_PATH);
        match applications::inspect(visit.portal(), &token).await? {
            LinkState::Open { registration, .. } => {
                prefill_from_application(&visit, None, &registration.application).await?;
                Ok(Done::go_to(form))
            }
            LinkState::Superseded(it) => {
                prefill_from_application(&visit, Some(it.user_id), &it.application).await?;
                let address = (&it.application.email).into();
                Ok(Done::go_to(login::url_for(&visit, address, Panel::Company, form).await?))
            }
            _ => Err(Error::DeadLink),
        }
    })
    .await
}

#[server(prefix = "/forms", endpoint = "verification/renew", input = FormPost)]
async fn renew_link(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let token = Token::presented(fields.get("token"));
        let email = applications::renew_link(visit.portal(), visit.caller(), &token).await?;
        let login_page = login::url_for(&visit, (&email).into(), Panel::Company, "").await?;
        Ok(Done::go_to(login_page)
            .with_notice(visit.success_with_email("notice-link-sent", &email)))
    })
    .await
}
