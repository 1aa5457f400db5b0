use axum::response::{IntoResponse, Redirect, Response};
use domain::Fields;
use leptos::prelude::*;
use service::{Error, registration};

use crate::{
    form::{Done, FormPost, Refusal, SimpleForm, act},
    ui::Card,
    web::{Failure, Visit},
};

pub const PATH: &str = "/app/email-verification/prompt";

/// Lists each waiting registration by itself, as a stranger may have made one of them.
pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let identity = visit.identity().await?;
    let user = identity.user();
    if user.verified_at.is_some() {
        return Ok(Redirect::to(user.kind.panel().home()).into_response());
    }
    let pending = registration::pending(visit.portal(), &identity).await?;
    let text = visit.text();
    let (title, lead) = (
        text.say("prompt-title"),
        text.say_with("prompt-lead", [("email", user.email.as_str().into())]),
    );
    Ok(visit.page().await?.public(&title.clone(), Some(user), |page| {
        let items = pending.into_iter().map(|registration| {
            let spec = page.form::<ResendLink>(
                text.say("prompt-resend"),
                ("registration", &registration.id.to_string()),
            );
            let sent = text.say_with(
                "prompt-sent",
                [("when", text.date_and_time(registration.link_sent_at).into())],
            );
            view! {
                <li>
                    <div>
                        <h2 dir="auto">{registration.application.company_name.to_string()}</h2>
                        <p class="muted">{sent}</p>
                    </div>
                    <SimpleForm spec />
                </li>
            }
        });
        let items = items.collect_view();
        view! { <Card title lead><ul class="stack">{items}</ul></Card> }
    }))
}

#[server(prefix = "/forms", endpoint = "verification/resend", input = FormPost)]
async fn resend_link(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        let id = fields.get("registration").parse().map_err(|_| Error::NotFound)?;
        let email =
            registration::resend_link(visit.portal(), visit.caller(), &identity, id).await?;
        Ok(Done::go_to(PATH).saying(super::link_sent(&visit, &email)))
    })
    .await
}
