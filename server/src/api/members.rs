//! A company's members.

use accounts::{
    access::Member,
    companies::team::{self, Teammate},
    members::{self, MemberFields, NewMemberFields},
    records::Person,
};
use app::web::{Failure, Site, id};
use axum::{
    Json,
    extract::{Path, Query},
    http::StatusCode,
};
use domain::Fields;
use platform::Error;

use super::{
    extract::{Body, CompanyPath, InCompany},
    paging::{Position, Slice},
};

/// List a company's members.
#[utoipa::path(get, path = "/companies/{id}/members", operation_id = "members", params(CompanyPath, Position), security(("bearer" = [])), responses(
    (status = 200, body = Slice<Person>, description = "Some members, oldest account first."),
))]
pub async fn list(
    site: Site,
    InCompany(member): InCompany,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<Person>>, Failure> {
    let fetch = |cursor, limit| team::list_after(&site.portal, &member, cursor, limit);
    let slice = Slice::load(&query, fetch, |it| it.user.id).await?;
    slice.map(|found| Person::all(&site.portal, member.company().id, found)).await
}

/// Add a member, without an invitation.
#[utoipa::path(post, path = "/companies/{id}/members", operation_id = "add_member", params(CompanyPath), request_body = NewMemberFields, security(("bearer" = [])), responses(
    (status = 201, body = Person, description = "The member."),
))]
pub async fn add(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<NewMemberFields>,
) -> Result<(StatusCode, Json<Person>), Failure> {
    let teammate = Box::pin(members::add(&site.portal, &member, &input)).await?;
    Ok((StatusCode::CREATED, record(&site, &member, teammate).await?))
}

/// Change a member.
#[utoipa::path(patch, path = "/companies/{id}/members/{user_id}", operation_id = "change_member", params(CompanyPath, ("user_id" = String, Path, format = "uuid", description = "The member's id.")), request_body = MemberFields, security(("bearer" = [])), responses(
    (status = 200, body = Person, description = "The member."),
))]
pub async fn change(
    site: Site,
    InCompany(member): InCompany,
    Path((_, user)): Path<(String, String)>,
    Body(input): Body<MemberFields>,
) -> Result<Json<Person>, Failure> {
    record(
        &site,
        &member,
        Box::pin(members::change(&site.portal, &member, id(&user)?, &input)).await?,
    )
    .await
}

/// Remove a member. Their account stays.
#[utoipa::path(delete, path = "/companies/{id}/members/{user_id}", operation_id = "remove_member", params(CompanyPath, ("user_id" = String, Path, format = "uuid", description = "The member's id.")), security(("bearer" = [])), responses(
    (status = 204, description = "They are removed."),
))]
pub async fn remove(
    site: Site,
    InCompany(member): InCompany,
    Path((_, user)): Path<(String, String)>,
) -> Result<StatusCode, Failure> {
    team::remove(&site.portal, &member, id(&user)?).await?;
    Ok(StatusCode::NO_CONTENT)
}

async fn record(site: &Site, member: &Member, teammate: Teammate) -> Result<Json<Person>, Failure> {
    Ok(Json(
        Person::all(&site.portal, member.company().id, vec![teammate])
            .await?
            .pop()
            .ok_or(Error::NotFound)?,
    ))
}
