use accounts::{
    companies,
    login::{AddressInput, CodeInput, enrolment},
};
use app::web::{Failure, Site};
use axum::{Json, http::StatusCode};
use domain::{Email, Name, Role, UserKind};
use entity::{CompanyId, UserId};
use serde::Serialize;
use utoipa::ToSchema;

use super::extract::{Bearer, Post};

#[derive(Serialize, ToSchema)]
pub struct Me {
    #[schema(value_type = String, format = "uuid")]
    id: UserId,
    /// Null for someone who signed up by text and has not added one.
    #[schema(required, value_type = Option<String>)]
    email: Option<Email>,
    /// In E.164.
    #[schema(required)]
    mobile: Option<String>,
    /// With a number: whether they have proved it, and so can sign in with it.
    #[serde(skip_serializing_if = "Option::is_none")]
    mobile_confirmed: Option<bool>,
    #[schema(required, value_type = Option<String>)]
    first_name: Option<Name>,
    #[schema(required, value_type = Option<String>)]
    last_name: Option<Name>,
    /// Only if their account source gives one.
    #[serde(skip_serializing_if = "Option::is_none")]
    avatar_url: Option<String>,
    #[serde(rename = "type")]
    #[schema(inline)]
    kind: UserKind,
    /// Empty for a limited token.
    companies: Vec<Membership>,
}

#[derive(Serialize, ToSchema)]
struct Membership {
    #[schema(value_type = String, format = "uuid")]
    id: CompanyId,
    slug: String,
    #[schema(value_type = String)]
    name: Name,
    role: Role,
}

/// Read the token's owner.
#[utoipa::path(get, path = "/me", security(("bearer" = [])), responses(
    (status = 200, body = Me, description = "The user."),
))]
pub async fn me(site: Site, Bearer(identity): Bearer) -> Result<Json<Me>, Failure> {
    let companies = companies::of_user(&site.portal, &identity).await?.into_iter();
    let companies = companies.map(|(company, role)| Membership {
        id: company.id,
        slug: company.slug,
        name: company.name,
        role,
    });
    let user = identity.user().clone();
    Ok(Json(Me {
        id: user.id,
        mobile: user.mobile().map(str::to_owned),
        mobile_confirmed: user.mobile().map(|_| user.login_mobile.is_some()),
        email: user.email,
        first_name: user.first_name,
        last_name: user.last_name,
        avatar_url: user.source.and_then(|source| source.avatar_url),
        kind: user.kind,
        companies: companies.collect(),
    }))
}

/// Ask for a code that adds a mobile number, or a first e-mail address.
#[utoipa::path(post, path = "/me/addresses", request_body = AddressInput, security(("bearer" = [])), responses(
    (status = 204, description = "The code is on its way. It works only with this token."),
    (status = 403, description = "The token is limited, or mobile numbers are switched off."),
    (status = 409, description = "The login is not recent, or the user has an e-mail address already."),
))]
pub async fn add_address(
    site: Site,
    Bearer(identity): Bearer,
    post: Post<AddressInput>,
) -> Result<StatusCode, Failure> {
    enrolment::request(&site.portal, &identity, &post.input).await?;
    Ok(StatusCode::NO_CONTENT)
}

/// Confirm the new address with its code.
///
/// A number takes the place of the one before, and the user's other logins then end.
#[utoipa::path(post, path = "/me/addresses/confirm", request_body = CodeInput, security(("bearer" = [])), responses(
    (status = 204, description = "The address now signs the user in."),
    (status = 403, description = "The token is limited, or mobile numbers are switched off."),
    (status = 409, description = "The user has an e-mail address already."),
    (status = 422, description = "The code is not right, or the address is another account's."),
))]
pub async fn confirm_address(
    site: Site,
    Bearer(identity): Bearer,
    post: Post<CodeInput>,
) -> Result<StatusCode, Failure> {
    enrolment::confirm(&site.portal, &identity, &post.input).await?;
    Ok(StatusCode::NO_CONTENT)
}

/// Read everything that the portal holds about the token's owner.
#[utoipa::path(get, path = "/me/data", operation_id = "my_data", security(("bearer" = [])), responses(
    (status = 200, body = Object, description = "Their personal data."),
))]
pub async fn personal_data(
    site: Site,
    Bearer(identity): Bearer,
) -> Result<Json<serde_json::Value>, Failure> {
    Ok(Json(accounts::personal_data::own(&site.portal, &identity).await?))
}
