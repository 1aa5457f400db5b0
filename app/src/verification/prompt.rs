use accounts::profile::email_proof;
use axum::response::{IntoResponse, Redirect, Response};
use domain::Fields;
use entity::registration::Stage;
use leptos::prelude::*;

use crate::{
    form::{Done, FormPost, Refusal, act},
    paths,
    ui::Card,
    web::{Failure, Visit, id},
};

/// Lists each pending registration separately, because a stranger may have made one with this
/// address.
pub async fn page(visit: Visit) -> Result<Response, Failure> {
    let (identity, text) = (visit.identity().await?, visit.text());
    let user = identity.user();
    if user.verified_at.is_some() {
        return Ok(Redirect::to(user.kind.panel().home()).into_response());
    }
    let pending = applications::of_user(visit.portal(), &identity, Stage::Pending).await?;
    let (title, lead) =
        (text.say("prompt-title"), text.say_with("prompt-lead", [("email", user.handle().into())]));
    Ok(visit.page().await?.public(&title.clone(), Some(user), |page| {
        let form = || page.form::<ResendLink>("prompt-resend");
        let items = pending.iter().map(|registration| {
            let sent = if registration.is_undeliverable {
                text.say("prompt-undeliverable")
            } else {
                let when = text.date_and_time(registration.link_sent_at);
                text.say_with("prompt-sent", [("when", when.into())])
            };
            view! {
                <li>
                    <div>
                        <h2 dir="auto">{registration.application.company_name.to_string()}</h2>
                        <p class="muted">{sent}</p>
                    </div>
                    {form().hidden("registration", &registration.id).view()}
                </li>
            }
        });
        let own = (!user.is_placeholder).then(|| form().hidden("registration", "").view());
        let items =
            (!pending.is_empty()).then(|| view! { <ul class="stack">{items.collect_view()}</ul> });
        view! { <Card title lead>{own}{items}</Card> }
    }))
}

/// Without `registration` it is for an account that an admin or an import made.
#[server(prefix = "/forms", endpoint = "verification/resend", input = FormPost)]
pub async fn resend_link(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        if fields.get("registration").is_empty() {
            email_proof::resend_own(visit.portal(), &identity).await?;
        } else {
            applications::resend_link(visit.portal(), &identity, id(fields.get("registration"))?)
                .await?;
        }
        Ok(Done::go_to(paths::VERIFICATION_PROMPT)
            .with_notice(visit.success_with_email("notice-link-sent", &identity.user().handle())))
    })
    .await
}
