use axum::response::Response;
use leptos::prelude::*;
use service::{
    access::Admin,
    directory::{self, Page},
    entity::{
        company,
        event::{self, Outcome},
        registration, user,
    },
    text::Catalogue,
};

use super::shell;
use crate::{
    ui::{Badge, Tone, pager, person, table},
    web::{Failure, Visit},
};

pub async fn users(visit: Visit) -> Result<Response, Failure> {
    let admin = visit.admin().await?;
    let list = directory::users(visit.portal(), &admin, page_number(&visit)).await?;
    show(&visit, &admin, "nav-users", list, users_table).await
}

pub async fn companies(visit: Visit) -> Result<Response, Failure> {
    let admin = visit.admin().await?;
    let list = directory::companies(visit.portal(), &admin, page_number(&visit)).await?;
    show(&visit, &admin, "nav-companies", list, companies_table).await
}

pub async fn registrations(visit: Visit) -> Result<Response, Failure> {
    let admin = visit.admin().await?;
    let list =
        directory::pending_registrations(visit.portal(), &admin, page_number(&visit)).await?;
    show(&visit, &admin, "admin-pending", list, registrations_table).await
}

pub async fn activity(visit: Visit) -> Result<Response, Failure> {
    let admin = visit.admin().await?;
    let list = directory::events(visit.portal(), &admin, page_number(&visit)).await?;
    show(&visit, &admin, "nav-activity", list, events_table).await
}

fn page_number(visit: &Visit) -> u32 {
    visit.query().get("page").parse().unwrap_or(1)
}

async fn show<T>(
    visit: &Visit,
    admin: &Admin,
    title: &str,
    list: Page<T>,
    table: fn(&Catalogue, &[T]) -> AnyView,
) -> Result<Response, Failure> {
    let text = visit.text();
    Ok(visit.page().await?.panel(shell(text, admin), &text.say(title), |_| {
        (table(text, &list.rows), pager(text, &list))
    }))
}

pub(super) fn users_table(text: &Catalogue, users: &[user::Model]) -> AnyView {
    let rows = users.iter().map(|user| {
        let (tone, status) = match user {
            user::Model { disabled_at: Some(_), .. } => (Tone::Bad, "status-disabled"),
            user::Model { verified_at: None, .. } => (Tone::Waiting, "status-unverified"),
            _ => (Tone::Good, "status-active"),
        };
        [
            person(user),
            text.name("user-kind", user.kind).into_any(),
            view! { <Badge tone label=text.say(status) /> }.into_any(),
            text.date(user.created_at).into_any(),
        ]
    });
    table(
        text,
        ["column-person", "column-type", "column-status", "column-created"],
        rows,
        "list-empty",
    )
}

pub(super) fn companies_table(text: &Catalogue, companies: &[company::Model]) -> AnyView {
    let rows = companies.iter().map(|company| {
        [
            two_lines(company.name.to_string(), Some(format!("/app/{}", company.slug))),
            text.date(company.created_at).into_any(),
        ]
    });
    table(text, ["section-company", "column-created"], rows, "admin-no-companies")
}

pub(super) fn registrations_table(
    text: &Catalogue,
    registrations: &[registration::Model],
) -> AnyView {
    let rows =
        registrations.iter().map(|registration::Model { application, created_at, .. }| {
            let country = application.shipping.country().map(|country| country.name().to_owned());
            [
                two_lines(application.company_name.to_string(), country),
                two_lines(
                    format!("{} {}", application.first_name, application.last_name),
                    Some(application.email.to_string()),
                ),
                text.date_and_time(*created_at).into_any(),
            ]
        });
    table(
        text,
        ["section-company", "section-contact", "column-submitted"],
        rows,
        "admin-no-registrations",
    )
}

fn events_table(text: &Catalogue, events: &[event::Model]) -> AnyView {
    let rows = events.iter().map(|event| {
        let tone = if event.outcome == Outcome::Succeeded { Tone::Good } else { Tone::Bad };
        let method = event.method.map(|method| text.name("method", method));
        let origin: Vec<String> = [Some(text.name("channel", event.channel)), event.ip.clone()]
            .into_iter()
            .flatten()
            .collect();
        [
            two_lines(text.name("event", event.kind), event.detail.clone().or(method)),
            event.email.as_ref().map(ToString::to_string).into_any(),
            view! { <Badge tone label=text.name("outcome", event.outcome) /> }.into_any(),
            view! { <span title=event.user_agent.clone()>{origin.join(" · ")}</span> }.into_any(),
            text.date_and_time(event.at).into_any(),
        ]
    });
    table(
        text,
        ["column-event", "field-email", "column-result", "column-from", "column-time"],
        rows,
        "list-empty",
    )
}

fn two_lines(main: String, minor: Option<String>) -> AnyView {
    view! { <div class="two-lines"><strong><bdi>{main}</bdi></strong><span class="muted"><bdi>{minor}</bdi></span></div> }.into_any()
}
