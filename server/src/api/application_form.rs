//! The registration form's design.

use app::web::{Failure, Site};
use axum::{Json, extract::DefaultBodyLimit};
use domain::application_form::{ApplicationForm, FormInput};

use super::extract::{Body, Merchant};

pub const PATH: &str = "/application-form";
/// A form with many questions in several languages is larger than other bodies may be.
pub const BODY_LIMIT: DefaultBodyLimit = DefaultBodyLimit::max(1024 * 1024);

/// Read the registration form's questions and options.
#[utoipa::path(get, path = "/application-form", operation_id = "application_form", responses(
    (status = 200, body = ApplicationForm, description = "The form."),
))]
pub async fn get(site: Site) -> Result<Json<ApplicationForm>, Failure> {
    Ok(Json(applications::form::get(&site.portal).await?))
}

/// Replace the registration form. Earlier answers stay as they are. Only for owners.
#[utoipa::path(put, path = "/application-form", operation_id = "replace_application_form", request_body = FormInput, security(("bearer" = [])), responses(
    (status = 200, body = ApplicationForm, description = "The form, with its questions in the order of their sections."),
))]
pub async fn replace(
    site: Site,
    Merchant(admin): Merchant,
    Body(input): Body<FormInput>,
) -> Result<Json<ApplicationForm>, Failure> {
    Ok(Json(applications::form::replace(&site.portal, &admin, &input).await?))
}
