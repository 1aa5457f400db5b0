//! Asking to join a company, and the company's answer.

use accounts::{
    companies::AssignmentFields,
    join_requests::{self, AskInput},
    records::Person,
};
use app::web::{Failure, Site, id};
use axum::{
    Json,
    extract::{Path, Query},
    http::StatusCode,
};
use domain::{Email, Fields, Name};
use entity::{JoinRequestId, join_request::Model};
use platform::{Error, clock::rfc3339_millis};
use serde::Serialize;
use utoipa::ToSchema;

use super::{
    extract::{Body, CompanyPath, InCompany, Post},
    paging::{Position, Slice},
    registration::Registered,
};

#[derive(Serialize, ToSchema)]
pub struct JoinRequest {
    #[schema(value_type = String, format = "uuid")]
    id: JoinRequestId,
    #[schema(value_type = String)]
    email: Email,
    first_name: Name,
    last_name: Option<Name>,
    #[schema(format = "date-time")]
    created_at: String,
}

impl From<Model> for JoinRequest {
    fn from(Model { id, email, first_name, last_name, created_at, .. }: Model) -> Self {
        Self { id, email, first_name, last_name, created_at: rfc3339_millis(created_at) }
    }
}

/// Ask to join an existing company.
#[utoipa::path(post, path = "/join-requests", operation_id = "ask_to_join", request_body = AskInput, responses(
    (status = 201, body = Registered, description = "A link that confirms it is on its way."),
))]
pub async fn ask(
    site: Site,
    post: Post<AskInput>,
) -> Result<(StatusCode, Json<Registered>), Failure> {
    let email = join_requests::ask(&site.portal, &post.caller, &post.input).await?;
    Ok((StatusCode::CREATED, Json(Registered::at(email))))
}

/// List the requests to join a company that wait for an answer.
#[utoipa::path(get, path = "/companies/{id}/join-requests", operation_id = "list_join_requests", params(CompanyPath, Position), security(("bearer" = [])), responses(
    (status = 200, body = Slice<JoinRequest>, description = "Some requests, oldest first."),
))]
pub async fn list(
    site: Site,
    InCompany(member): InCompany,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<JoinRequest>>, Failure> {
    let fetch = |cursor, limit| join_requests::list_after(&site.portal, &member, cursor, limit);
    Ok(Json(Slice::load(&query, fetch, |it| it.id).await?.convert()))
}

/// Approve a request to join.
#[utoipa::path(post, path = "/companies/{id}/join-requests/{request_id}/approve", operation_id = "approve_join_request", params(CompanyPath, ("request_id" = String, Path, format = "uuid", description = "The request's id.")), request_body = AssignmentFields, security(("bearer" = [])), responses(
    (status = 200, body = Person, description = "The new member."),
    (status = 409, description = "The company or the asker is not active, or the `Idempotency-Key` was used for another request."),
))]
pub async fn approve(
    site: Site,
    InCompany(member): InCompany,
    Path((_, request)): Path<(String, String)>,
    Body(input): Body<AssignmentFields>,
) -> Result<Json<Person>, Failure> {
    let user =
        join_requests::approve_from_fields(&site.portal, &member, id(&request)?, &input).await?;
    Ok(Json(
        Person::find(&site.portal, member.company().id, user.id).await?.ok_or(Error::NotFound)?,
    ))
}

/// Decline a request to join.
#[utoipa::path(post, path = "/companies/{id}/join-requests/{request_id}/decline", operation_id = "decline_join_request", params(CompanyPath, ("request_id" = String, Path, format = "uuid", description = "The request's id.")), security(("bearer" = [])), responses(
    (status = 204, description = "It is declined."),
))]
pub async fn decline(
    site: Site,
    InCompany(member): InCompany,
    Path((_, request)): Path<(String, String)>,
) -> Result<StatusCode, Failure> {
    join_requests::decline(&site.portal, &member, id(&request)?).await?;
    Ok(StatusCode::NO_CONTENT)
}
