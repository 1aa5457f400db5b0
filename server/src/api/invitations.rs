//! A company's unanswered invitations.

use accounts::companies::{
    bulk_invitations::{self, InvitationFields, Invited},
    invitations,
};
use app::web::{Failure, Site, id};
use axum::{
    Json,
    extract::{Path, Query},
    http::StatusCode,
};
use domain::{Email, Fields, Role, whole_seconds};
use entity::{InvitationId, LocationId, invitation};
use platform::clock::rfc3339_millis;
use serde::Serialize;
use utoipa::ToSchema;

use super::{
    extract::{Body, CompanyPath, InCompany},
    paging::{Position, Slice},
};

#[derive(Serialize, ToSchema)]
pub struct Invitation {
    #[schema(value_type = String, format = "uuid")]
    id: InvitationId,
    #[schema(value_type = String)]
    email: Email,
    role: Role,
    /// Empty with `all_locations`.
    #[schema(value_type = Vec<String>)]
    location_ids: Vec<LocationId>,
    all_locations: bool,
    /// Its mail could not be delivered.
    is_undeliverable: bool,
    #[schema(format = "date-time")]
    expires_at: String,
}

impl From<invitation::Model> for Invitation {
    fn from(invitation: invitation::Model) -> Self {
        Self {
            id: invitation.id,
            email: invitation.email,
            role: invitation.role,
            location_ids: invitation.locations.0,
            all_locations: invitation.has_all_locations,
            is_undeliverable: invitation.is_undeliverable,
            expires_at: rfc3339_millis(invitation.expires_at),
        }
    }
}

#[derive(Serialize, ToSchema)]
pub struct SentInvitations {
    /// How many mails are queued.
    sent: usize,
    /// They are members already, or have this invitation.
    #[schema(value_type = Vec<String>)]
    skipped: Vec<Email>,
    /// A rate limit stopped these. Send them again after `retry_after_seconds`.
    #[schema(value_type = Vec<String>)]
    postponed: Vec<Email>,
    retry_after_seconds: u64,
}

/// List a company's unanswered invitations.
#[utoipa::path(get, path = "/companies/{id}/invitations", operation_id = "list_invitations", params(CompanyPath, Position), security(("bearer" = [])), responses(
    (status = 200, body = Slice<Invitation>, description = "Some invitations, oldest first. Expired ones are included."),
))]
pub async fn list(
    site: Site,
    InCompany(member): InCompany,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<Invitation>>, Failure> {
    let fetch = |cursor, limit| invitations::list_after(&site.portal, &member, cursor, limit);
    Ok(Json(Slice::load(&query, fetch, |it| it.id).await?.convert()))
}

/// Invite people to a company.
#[utoipa::path(post, path = "/companies/{id}/invitations", operation_id = "invite", params(CompanyPath), request_body = InvitationFields, security(("bearer" = [])), responses(
    (status = 200, body = SentInvitations, description = "What happened to the addresses."),
))]
pub async fn send(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<InvitationFields>,
) -> Result<Json<SentInvitations>, Failure> {
    let Invited { sent, skipped, postponed, wait } =
        Box::pin(bulk_invitations::invite_listed(&site.portal, &member, &input)).await?;
    let retry_after_seconds = whole_seconds(wait);
    Ok(Json(SentInvitations { sent, skipped, postponed, retry_after_seconds }))
}

/// Revoke an invitation.
#[utoipa::path(delete, path = "/companies/{id}/invitations/{invitation_id}", operation_id = "revoke_invitation", params(CompanyPath, ("invitation_id" = String, Path, format = "uuid", description = "The invitation's id.")), security(("bearer" = [])), responses(
    (status = 204, description = "It is revoked."),
))]
pub async fn revoke(
    site: Site,
    InCompany(member): InCompany,
    Path((_, invitation)): Path<(String, String)>,
) -> Result<StatusCode, Failure> {
    invitations::revoke(&site.portal, &member, id(&invitation)?).await?;
    Ok(StatusCode::NO_CONTENT)
}
