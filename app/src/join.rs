//! Asking to join a company that is a customer already.

use accounts::{
    access::Identity,
    join_requests::{self, Asked},
};
use axum::{
    http::StatusCode,
    response::{IntoResponse, Response},
    routing::get,
};
use domain::{Fields, Panel, UserKind};
use leptos::prelude::*;
use platform::secrets::Token;

use crate::{
    form::{Done, FormPost, Notice, Refusal, act},
    login, paths,
    server_view::IntoServerView,
    ui::{Card, detail_values},
    web::{Failure, Route, Visit, route},
};

pub fn routes() -> Vec<Route> {
    vec![
        route(paths::ASK_TO_JOIN, get(page)),
        route(join_requests::CONFIRM_PATH, get(confirm_page)),
    ]
}

/// One of the staff gets the form for strangers, as on the registration page.
async fn customer(visit: &Visit) -> platform::Result<Option<Identity>> {
    let identity = visit.identity_if_any().await?;
    identity.as_ref().map(Identity::require_verified).transpose()?;
    Ok(identity.filter(|it| it.user().kind == UserKind::Company))
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (identity, text) = (customer(&visit).await?, visit.text());
    let (user, title) = (identity.as_ref().map(Identity::user), text.say("register-join"));
    Ok(visit.page().await?.public(&title.clone(), user, |page| {
        let mut form = page
            .form::<AskToJoin>("register-join")
            .values(user.map(detail_values).unwrap_or_default())
            .text("company_name", "organization", |input| input)
            .text("first_name", "given-name", |input| input)
            .text("last_name", "family-name", island_kit::form::Input::optional);
        if user.is_none() {
            form = form.text("email", "email", |input| input.hint(text.say("register-email-hint")));
        }
        let form = form.view();
        view! { <Card title lead=text.say("join-lead")>{form}</Card> }
    }))
}

/// Only its button changes anything.
async fn confirm_page(visit: Visit) -> Result<Response, Failure> {
    let (token, text) = (Token::presented(visit.query().get("token")), visit.text());
    let request = join_requests::inspect(visit.portal(), &token).await?;
    let (status, title) = (
        if request.is_some() { StatusCode::OK } else { StatusCode::NOT_FOUND },
        text.say("register-join"),
    );
    let page = visit.page().await?.public(&title.clone(), None, |page| {
        let (lead, content) = match request {
            Some(request) => {
                let args = [("company", request.company_name.to_string().into()), ("name", request.name().into()), ("email", request.email.to_string().into())];
                (text.say_with("join-confirm-lead", args), page.form::<ConfirmJoinRequest>("join-confirm").hidden("token", token.expose()).view())
            }
            None => (text.say("error-dead-link"), view! { <a class="button primary" href=paths::ASK_TO_JOIN>{text.say("register-join")}</a> }.into_server_view()),
        };
        view! { <Card title lead>{content}</Card> }
    });
    Ok((status, page).into_response())
}

fn notice(visit: &Visit, asked: Asked) -> Notice {
    let words = visit.text().name("join-asked", asked);
    if asked == Asked::Declined { Notice::Warning(words) } else { Notice::Success(words) }
}

#[server(prefix = "/forms", endpoint = "join/ask", input = FormPost)]
async fn ask_to_join(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        if let Some(identity) = customer(&visit).await? {
            let asked =
                join_requests::ask_signed_in(visit.portal(), &identity, &fields.parse()).await?;
            return Ok(Done::go_to(paths::OWN_COMPANIES).with_notice(notice(&visit, asked)));
        }
        let email = join_requests::ask(visit.portal(), visit.caller(), &fields.parse()).await?;
        Ok(Done::go_to(Panel::Company.login_page())
            .with_notice(visit.success_with_email("notice-join-link-sent", &email)))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "join/confirm", input = FormPost)]
async fn confirm_join_request(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (email, asked) =
            Box::pin(join_requests::confirm(visit.portal(), visit.caller(), &fields.parse()))
                .await?;
        let login_page = login::url_for(&visit, (&email).into(), Panel::Company, "").await?;
        Ok(Done::go_to(login_page).with_notice(notice(&visit, asked)))
    })
    .await
}
