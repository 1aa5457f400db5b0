//! A company's locations.

use accounts::{
    companies::{LocationFields, locations},
    records::Location,
};
use app::web::{Failure, Site, id};
use axum::{
    Json,
    extract::{Path, Query},
    http::StatusCode,
};
use domain::Fields;
use entity::location;
use platform::Error;

use super::{
    extract::{Body, CompanyPath, InCompany},
    paging::{Position, Slice},
};

/// List a company's locations.
#[utoipa::path(get, path = "/companies/{id}/locations", operation_id = "locations", params(CompanyPath, Position), security(("bearer" = [])), responses(
    (status = 200, body = Slice<Location>, description = "Some locations, oldest first."),
))]
pub async fn list(
    site: Site,
    InCompany(member): InCompany,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<Location>>, Failure> {
    let fetch = |cursor, limit| locations::list_after(&site.portal, &member, cursor, limit);
    let slice = Slice::load(&query, fetch, |it| it.id).await?;
    slice.map(|found| Location::all(&site.portal, found)).await
}

/// Add a location. It starts with the first location's terms and the shared billing address.
#[utoipa::path(post, path = "/companies/{id}/locations", operation_id = "add_location", params(CompanyPath), request_body = LocationFields, security(("bearer" = [])), responses(
    (status = 201, body = Location, description = "The location."),
))]
pub async fn add(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<LocationFields>,
) -> Result<(StatusCode, Json<Location>), Failure> {
    let location = Box::pin(locations::add_from_fields(&site.portal, &member, &input)).await?;
    Ok((StatusCode::CREATED, record(&site, location).await?))
}

/// Change a location.
#[utoipa::path(patch, path = "/companies/{id}/locations/{location_id}", operation_id = "change_location", params(CompanyPath, ("location_id" = String, Path, format = "uuid", description = "The location's id.")), request_body = LocationFields, security(("bearer" = [])), responses(
    (status = 200, body = Location, description = "The location."),
))]
pub async fn change(
    site: Site,
    InCompany(member): InCompany,
    Path((_, location)): Path<(String, String)>,
    Body(input): Body<LocationFields>,
) -> Result<Json<Location>, Failure> {
    record(
        &site,
        Box::pin(locations::edit_from_fields(&site.portal, &member, id(&location)?, &input))
            .await?,
    )
    .await
}

/// Remove a location. Its members stay in the company.
#[utoipa::path(delete, path = "/companies/{id}/locations/{location_id}", operation_id = "remove_location", params(CompanyPath, ("location_id" = String, Path, format = "uuid", description = "The location's id.")), security(("bearer" = [])), responses(
    (status = 204, description = "It is removed."),
    (status = 409, description = "It is the company's last location."),
))]
pub async fn remove(
    site: Site,
    InCompany(member): InCompany,
    Path((_, location)): Path<(String, String)>,
) -> Result<StatusCode, Failure> {
    locations::remove(&site.portal, &member, id(&location)?).await?;
    Ok(StatusCode::NO_CONTENT)
}

async fn record(site: &Site, location: location::Model) -> Result<Json<Location>, Failure> {
    Ok(Json(Location::all(&site.portal, vec![location]).await?.pop().ok_or(Error::NotFound)?))
}
