use axum::{
    http::StatusCode,
    response::{IntoResponse, Response},
};
use domain::{Fields, Panel};
use leptos::prelude::*;
use service::{
    registration::{self, LinkState},
    secrets::Token,
};

use crate::{
    form::{Done, FormPost, Input, Notice, Refusal, SimpleForm, act},
    ui::{Card, application_summary},
    web::{Failure, Visit},
};

/// Shows what was registered. Only its button changes anything.
pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let token = Token::presented(visit.query().get("token"));
    let (page, text) = (visit.page().await?, visit.text());
    let hidden = ("token", token.expose());
    let (status, state, summary, form) = match registration::inspect(visit.portal(), &token).await?
    {
        LinkState::Open { registration, name_is_taken } => {
            let mut form = page.form::<ConfirmRegistration>(text.say("confirm-button"), hidden);
            if name_is_taken {
                let name =
                    Input::new("company_name", text.say("field-company-name"), "organization");
                form.inputs.push(name.hint(text.say("confirm-name-taken")));
            }
            (StatusCode::OK, "open", Some(registration.application), Some(form))
        }
        LinkState::Expired => (
            StatusCode::OK,
            "expired",
            None,
            Some(page.form::<RenewLink>(text.say("confirm-renew"), hidden)),
        ),
        LinkState::Used => (StatusCode::OK, "used", None, None),
        LinkState::Unknown => (StatusCode::NOT_FOUND, "unknown", None, None),
    };
    let (title, lead) = (text.name("confirm-title", state), text.name("confirm-lead", state));
    let page = page.public(&title.clone(), None, |_| {
        let summary = summary.map(|application| application_summary(text, &application));
        let action = match form {
            Some(spec) => view! { <SimpleForm spec /> }.into_any(),
            None => {
                view! { <a class="button primary" href="/app/login">{text.say("home-sign-in")}</a> }
                    .into_any()
            }
        };
        view! { <Card title lead wide=summary.is_some()>{summary}{action}</Card> }
    });
    Ok((status, page).into_response())
}

#[server(prefix = "/forms", endpoint = "verification/confirm", input = FormPost)]
async fn confirm_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let confirmed = match registration::confirm(visit.portal(), visit.caller(), &fields).await {
            // The page was open too long, or the name went while it was: it knows what to offer now.
            Err(error)
                if matches!(error, service::Error::DeadLink)
                    || !fields.has("company_name")
                        && matches!(error, service::Error::Invalid(_)) =>
            {
                let query = serde_urlencoded::to_string([("token", fields.get("token"))])
                    .unwrap_or_default();
                return Ok(Done::go_to(format!("{}?{query}", registration::CONFIRM_PATH)));
            }
            other => other?,
        };
        let notice = visit
            .text()
            .say_with("notice-confirmed", [("company", confirmed.company.name.as_str().into())]);
        visit.browser().restart_login(Some(confirmed.email)).await?;
        Ok(Done::go_to(Panel::Company.login_page()).saying(Notice::Success(notice)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "verification/renew", input = FormPost)]
async fn renew_link(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let token = Token::presented(fields.get("token"));
        let email = registration::renew_link(visit.portal(), visit.caller(), &token).await?;
        Ok(Done::go_to(Panel::Company.login_page()).saying(super::link_sent(&visit, &email)))
    })
    .await
}
