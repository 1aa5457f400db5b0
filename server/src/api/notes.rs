//! The staff's internal notes on a company.

use accounts::companies::notes::{self, NoteInput};
use app::web::{Failure, Site, id};
use axum::{
    Json,
    extract::{Path, Query},
    http::StatusCode,
};
use domain::Fields;
use entity::{NoteId, UserId, note};
use platform::clock::rfc3339_millis;
use serde::Serialize;
use utoipa::ToSchema;

use super::{
    extract::{Body, CompanyPath, InCompany},
    paging::{Position, Slice},
};

#[derive(Serialize, ToSchema)]
pub struct Note {
    #[schema(value_type = String, format = "uuid")]
    id: NoteId,
    text: String,
    /// Null if an API key wrote it.
    #[schema(value_type = Option<String>, format = "uuid")]
    author_id: Option<UserId>,
    #[schema(format = "date-time")]
    created_at: String,
}

impl From<note::Model> for Note {
    fn from(note::Model { id, text, author_id, created_at, .. }: note::Model) -> Self {
        Self { id, text, author_id, created_at: rfc3339_millis(created_at) }
    }
}

/// List the staff's notes on a company.
#[utoipa::path(get, path = "/companies/{id}/notes", operation_id = "list_notes", params(CompanyPath, Position), security(("bearer" = [])), responses(
    (status = 200, body = Slice<Note>, description = "Some notes, oldest first."),
))]
pub async fn list(
    site: Site,
    InCompany(member): InCompany,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<Note>>, Failure> {
    let fetch = |cursor, limit| notes::list_after(&site.portal, &member, cursor, limit);
    Ok(Json(Slice::load(&query, fetch, |it| it.id).await?.convert()))
}

/// Add a note.
#[utoipa::path(post, path = "/companies/{id}/notes", operation_id = "add_note", params(CompanyPath), request_body = NoteInput, security(("bearer" = [])), responses(
    (status = 201, body = Note, description = "The note."),
))]
pub async fn add(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<NoteInput>,
) -> Result<(StatusCode, Json<Note>), Failure> {
    Ok((StatusCode::CREATED, Json(notes::add(&site.portal, &member, &input).await?.into())))
}

/// Delete a note.
#[utoipa::path(delete, path = "/companies/{id}/notes/{note_id}", operation_id = "delete_note", params(CompanyPath, ("note_id" = String, Path, format = "uuid", description = "The note's id.")), security(("bearer" = [])), responses(
    (status = 204, description = "It is deleted."),
))]
pub async fn delete(
    site: Site,
    InCompany(member): InCompany,
    Path((_, note)): Path<(String, String)>,
) -> Result<StatusCode, Failure> {
    notes::delete(&site.portal, &member, id(&note)?).await?;
    Ok(StatusCode::NO_CONTENT)
}
