//! Reviewing together: who has an application, notes on it, and its history.

use applications::review::{self, Review, can_review};
use domain::Fields;
use entity::{UserId, event::Kind, registration::Model, user};
use leptos::prelude::*;

use crate::{
    admin::{list::cell, rep_choices},
    form::{Choice, Done, FormPost, Refusal, act},
    paths,
    server_view::IntoServerView,
    ui::{event, review::entry, section, user_name},
    web::{Page, id},
};

pub(super) fn assignment(page: &Page, registration: &Model, staff: &[user::Model]) -> AnyView {
    let text = page.text();
    let assignee = registration.stage.is_in_review().then(|| {
        let reviewers = staff
            .iter()
            .filter(|it| can_review(it))
            .map(|it| Choice(it.id.to_string(), it.display_name()));
        let form = page
            .form::<SetAssignee>("review-assign")
            .hidden("id", &registration.id)
            .optional_select("assignee", reviewers.collect());
        section(
            text.say("review-reviewer"),
            Some(text.say("review-reviewer-lead")),
            form.values(Fields::default().with("assignee", cell(registration.assignee_id))).view(),
        )
    });
    let form = page
        .form::<AssignRegistration>("rep-assign")
        .hidden("id", &registration.id)
        .optional_select("rep", rep_choices(staff, registration.rep_id));
    let rep = section(
        text.say("rep-title"),
        Some(text.say("rep-application-lead")),
        form.values(Fields::default().with("rep", cell(registration.rep_id))).view(),
    );
    view! { <div class="pair">{assignee}{rep}</div> }.into_server_view()
}

/// The form for a note, and below it the messages and events, newest first.
pub(super) fn history(
    page: &Page,
    Review { registration, messages, events, people, .. }: &Review,
) -> AnyView {
    let text = page.text();
    let name = |id: Option<UserId>| {
        people.iter().find(|it| Some(it.id) == id).map(|it| user_name(text, it))
    };
    let events = events.iter().map(|it| {
        let tells_more = matches!(
            it.kind,
            Kind::RuleApplied
                | Kind::TaxIdChecked
                | Kind::RegistrationAssigneeChanged
                | Kind::RegistrationMerged
        );
        (
            it.at,
            entry(
                text,
                text.name("event", it.kind),
                event::detail(text, it).filter(|_| tells_more),
                name(it.actor_id),
                it.at,
            ),
        )
    });
    let messages = messages.iter().map(|it| {
        (
            it.created_at,
            entry(
                text,
                text.name("review-message", it.kind),
                Some(it.text.clone()),
                name(it.author_id),
                it.created_at,
            ),
        )
    });
    let mut entries: Vec<_> = events.chain(messages).collect();
    entries.sort_by_key(|(at, _)| *at);
    let entries = entries.into_iter().rev().map(|(_, entry)| entry).collect_view();
    let form = page
        .form::<AddRegistrationNote>("notes-add")
        .hidden("id", &registration.id)
        .text_area("text", 2, None)
        .view();
    section(
        text.say("review-history"),
        Some(text.say("review-history-lead")),
        (form, view! { <ul class="rows">{entries}</ul> }),
    )
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/assignee", input = FormPost)]
async fn set_assignee(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        review::assign(visit.portal(), &admin, id, &fields.parse()).await?;
        Ok(Done::go_to(paths::admin_registration(id)).with_notice(visit.success("notice-saved")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/note", input = FormPost)]
async fn add_registration_note(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        review::add_note(visit.portal(), &admin, id, &fields.parse()).await?;
        Ok(Done::go_to(paths::admin_registration(id))
            .with_notice(visit.success("notice-note-added")))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/registration/assign", input = FormPost)]
async fn assign_registration(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (admin, id) = (visit.admin().await?, id(fields.get("id"))?);
        applications::manage::assign_rep(visit.portal(), &admin, id, &fields.parse()).await?;
        Ok(Done::go_to(paths::admin_registration(id)).with_notice(visit.success("notice-saved")))
    })
    .await
}
