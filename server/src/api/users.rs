//! The accounts of the companies' people.

use accounts::{
    admin::manage,
    personal_data,
    queries::changes::{self, Cursor},
    records::User,
};
use app::web::{Failure, Site, id};
use axum::{
    Json,
    extract::{Path, Query},
};
use domain::Fields;
use platform::Error;
use serde_json::Value;

use super::{
    extract::Merchant,
    paging::{Position, Slice},
};

/// List users.
#[utoipa::path(get, path = "/users", operation_id = "list_users", params(Position,
    ("q" = Option<String>, Query, description = "Words of a name, an e-mail address or a mobile number."),
    ("status" = Option<String>, Query, description = "`active`, `unverified`, `disabled` or `deleted`. Without it, all four."),
    ("updated_since" = Option<String>, Query, description = "Only records whose `updated_at` is this time or later, such as `2026-01-31T08:00:00Z`.")), security(("bearer" = [])), responses(
    (status = 200, body = Slice<User>, description = "Some users, the least recently changed first."),
))]
pub async fn list(
    site: Site,
    Merchant(admin): Merchant,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<User>>, Failure> {
    let filters = query.parse();
    let fetch = |cursor, limit| changes::users(&site.portal, &admin, &filters, cursor, limit);
    let slice = Slice::load(&query, fetch, |it| Cursor(it.updated_at, it.id)).await?;
    slice.map(|found| User::all(&site.portal, admin.companies(), found)).await
}

/// Read a user.
#[utoipa::path(get, path = "/users/{id}", params(("id" = String, Path, format = "uuid", description = "The user's id.")), security(("bearer" = [])), responses(
    (status = 200, body = User, description = "The user."),
))]
pub async fn user(
    site: Site,
    Merchant(admin): Merchant,
    Path(user): Path<String>,
) -> Result<Json<User>, Failure> {
    let user = manage::get(&site.portal, &admin, id(&user)?).await?;
    Ok(Json(
        User::all(&site.portal, admin.companies(), vec![user])
            .await?
            .pop()
            .ok_or(Error::NotFound)?,
    ))
}

/// Read everything that the portal holds about a user.
#[utoipa::path(get, path = "/users/{id}/data", operation_id = "user_data", params(("id" = String, Path, format = "uuid", description = "The user's id.")), security(("bearer" = [])), responses(
    (status = 200, body = Object, description = "Their personal data."),
))]
pub async fn personal_data(
    site: Site,
    Merchant(admin): Merchant,
    Path(user): Path<String>,
) -> Result<Json<Value>, Failure> {
    Ok(Json(personal_data::of_user(&site.portal, &admin, id(&user)?).await?))
}
