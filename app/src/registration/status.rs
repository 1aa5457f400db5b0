//! The page where an applicant follows their application and replies to its reviewer.

use applications::applicant::{self, Status};
use axum::{extract::Path, response::Response};
use domain::Fields;
use entity::{registration::Stage, registration_message::Kind};
use leptos::prelude::*;

use crate::{
    form::{Done, FormPost, Refusal, act},
    paths,
    ui::{application_summary, documents, review, section},
    web::{Failure, Visit, id},
};

pub async fn page(visit: Visit, Path(registration): Path<String>) -> Result<Response, Failure> {
    let (identity, text) = (visit.identity().await?, visit.text());
    identity.require_verified()?;
    let Status { registration, messages, documents } =
        applicant::status(visit.portal(), &identity, id(&registration)?).await?;
    let (name, stage) = (registration.application.company_name.as_str(), registration.stage);
    let lead = match stage {
        Stage::AwaitingReply => text.say("status-lead-reply"),
        Stage::Confirmed => text.say("status-lead-approved"),
        Stage::Rejected => text.say_with(
            "status-lead-rejected",
            [("reason", registration.rejection_reason.clone().unwrap_or_default().into())],
        ),
        _ => text.say("status-lead-waiting"),
    };
    Ok(visit.page().await?.public(name, Some(identity.user()), |page| {
        let entries = messages.iter().map(|it| {
            let title = if it.kind == Kind::Question { text.say_with("status-from-merchant", [("brand", page.brand().into())]) } else { text.say("status-from-you") };
            review::entry(text, title, Some(it.text.clone()), None, it.created_at)
        });
        let conversation = (!messages.is_empty()).then(|| section(text.say("status-messages"), None, view! { <ul class="rows">{entries.collect_view()}</ul> }));
        let reply = stage.is_in_review().then(|| {
            let form = page.form::<ReplyToReviewer>("status-send").hidden("id", &registration.id);
            let message = form.input("message", "off").optional();
            let title = if stage == Stage::AwaitingReply { "status-reply" } else { "status-add" };
            section(text.say(title), None, documents::fields(form.labelled(message, 4), true).view())
        });
        view! {
            <div class="sheet">
                <div class="heading">
                    <p>{review::status_badge(text, stage)}</p>
                    <h1><bdi>{name.to_owned()}</bdi></h1>
                    <p class="muted">{lead}</p>
                </div>
                {conversation}
                {reply}
                {(!documents.is_empty()).then(|| section(text.say("nav-documents"), None, documents::list(page, &documents, |_| Vec::new())))}
                {section(text.say("status-application"), None, application_summary(page.portal(), &registration.application))}
                <div class="buttons"><a class="button" href=paths::OWN_COMPANIES>{text.say("companies-title")}</a></div>
            </div>
        }
    }))
}

#[server(prefix = "/forms", endpoint = "signed-in/application/reply", input = FormPost)]
pub async fn reply_to_reviewer(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let identity = visit.identity().await?;
        identity.require_verified()?;
        let id = id(fields.get("id"))?;
        applicant::reply(visit.portal(), &identity, id, &fields.parse()).await?;
        Ok(Done::go_to(applications::status_path(id)).with_notice(visit.success("notice-replied")))
    })
    .await
}
