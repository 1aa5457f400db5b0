//! The staff's internal notes on a company.

use accounts::companies::notes::{self, Note};
use axum::response::Response;
use domain::Fields;
use leptos::prelude::*;
use platform::Permission;

use super::Tenant;
use crate::{
    form::{Done, FormPost, Refusal, act},
    ui::{pager, section, user_name},
    web::{Failure, Page},
};

pub async fn page(tenant: Tenant) -> Result<Response, Failure> {
    let (notes, text) = (
        notes::page(tenant.portal(), &tenant.member, tenant.visit.page_number()).await?,
        tenant.text(),
    );
    tenant
        .page(&text.say("notes-title"), Vec::new(), |page| {
            (card(&tenant, page, &notes.rows, false), pager(text, &Fields::default(), &notes))
        })
        .await
}

/// The form for a new note, and these notes.
pub(super) fn card(tenant: &Tenant, page: &Page, notes: &[Note], has_more: bool) -> AnyView {
    let text = tenant.text();
    let form = tenant
        .member
        .holds(Permission::WriteNotes)
        .then(|| tenant.form::<AddNote>(page, "notes-add").text_area("text", 3, None).view());
    let rows = notes.iter().map(|Note { note, author, api_key }| {
        let author = author.as_ref().map(|it| user_name(text, it)).or_else(|| api_key.as_ref().map(|it| it.name.to_string()));
        let delete = notes::may_delete(&tenant.member, note).then(|| tenant.form::<DeleteNote>(page, "button-delete").hidden("id", &note.id).confirm_button(text.say("ask-delete-note")));
        view! {
            <li>
                <div class="two-lines">
                    <p class="note" dir="auto">{note.text.clone()}</p>
                    <span class="muted"><bdi>{author}</bdi>" · "{text.date_and_time(note.created_at)}</span>
                </div>
                {delete}
            </li>
        }
    });
    let rows = (!notes.is_empty()).then(|| view! { <ul class="rows">{rows.collect_view()}</ul> });
    let more =
        has_more.then(|| view! { <p><a href=tenant.url("/notes")>{text.say("notes-all")}</a></p> });
    section(text.say("notes-heading"), Some(text.say("notes-lead")), (form, rows, more))
}

#[server(prefix = "/forms", endpoint = "signed-in/note/add", input = FormPost)]
async fn add_note(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        notes::add(tenant.portal(), &tenant.member, &fields.parse()).await?;
        Ok(tenant.done("", "notice-note-added"))
    })
    .await
}

#[server(prefix = "/forms", endpoint = "signed-in/note/delete", input = FormPost)]
async fn delete_note(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let tenant = Tenant::posted(visit, &fields).await?;
        notes::delete(tenant.portal(), &tenant.member, tenant.id()?).await?;
        Ok(tenant.done("", "notice-note-deleted"))
    })
    .await
}
