use std::collections::BTreeMap;

use accounts::payment_terms;
use app::web::{Failure, Site, id};
use applications::manage::RepInput;
use axum::{
    Json,
    extract::{Path, Query},
    http::StatusCode,
};
use domain::{
    Email, Fields,
    postal_address::{self, AddressCheck},
    registration::ApplicationInput,
    tax_id::{Label, TaxIdCheck},
};
use platform::Error;
use serde::Serialize;
use utoipa::ToSchema;

use super::extract::{Body, Merchant, Post};

#[derive(Serialize, ToSchema)]
pub struct TermsList {
    items: Vec<Terms>,
}

#[derive(Serialize, ToSchema)]
struct Terms {
    id: String,
    name: String,
}

/// List the payment terms that a registration can ask for.
#[utoipa::path(get, path = "/payment-terms", params(
    ("all" = Option<bool>, Query, description = "Also list the terms that the registration form does not offer."),
), responses(
    (status = 200, body = TermsList, description = "The store's terms, or the built-in ones."),
))]
pub async fn payment_terms(
    site: Site,
    Query(query): Query<Fields>,
) -> Result<Json<TermsList>, Failure> {
    payment_terms::refresh(&site.portal).await;
    let form = applications::form::get(&site.portal).await?;
    let known = payment_terms::known(&site.portal)
        .into_iter()
        .filter(|it| query.get("all") == "true" || form.offers_terms(&it.id));
    Ok(Json(TermsList { items: known.map(|it| Terms { id: it.id, name: it.name }).collect() }))
}

#[derive(Serialize, ToSchema)]
pub struct CheckedTaxId {
    country_code: &'static str,
    /// Capitals and digits only, and with its prefix for a VAT number.
    tax_id: String,
    /// What the country calls it.
    label: String,
}

/// Check a tax id's format and check digits. No registry is asked.
#[utoipa::path(post, path = "/tax-ids/check", request_body = TaxIdCheck, responses(
    (status = 200, body = CheckedTaxId, description = "It is well-formed."),
))]
pub async fn check_tax_id(
    site: Site,
    post: Post<TaxIdCheck>,
) -> Result<Json<CheckedTaxId>, Failure> {
    let (country, tax_id) = post.input.read().map_err(Error::from)?;
    let label = site.portal.catalogue().name("field", <&str>::from(Label::of(country.code())));
    Ok(Json(CheckedTaxId { country_code: country.code(), tax_id: tax_id.to_string(), label }))
}

/// The fields that were given, normalised. One that the country does not use is null.
#[derive(Serialize, ToSchema)]
pub struct CheckedAddress(BTreeMap<String, Option<String>>);

/// Check parts of a postal address by its country's rules.
#[utoipa::path(post, path = "/addresses/check", request_body = AddressCheck, responses(
    (status = 200, body = CheckedAddress, description = "They are valid."),
))]
pub async fn check_address(post: Post<AddressCheck>) -> Result<Json<CheckedAddress>, Failure> {
    let checked = postal_address::check(&post.input).map_err(Error::from)?.into_iter();
    Ok(Json(CheckedAddress(checked.map(|(name, value)| (name.to_owned(), value)).collect())))
}

#[derive(Serialize, ToSchema)]
pub struct Registered {
    /// Always `pending_verification`.
    status: &'static str,
    /// Where the link went.
    #[schema(value_type = String)]
    email: Email,
}

impl Registered {
    pub fn at(email: Email) -> Self {
        Self { status: "pending_verification", email }
    }
}

/// Register a company.
#[utoipa::path(post, path = "/registrations", request_body = ApplicationInput, responses(
    (status = 201, body = Registered, description = "A link that confirms it is on its way."),
))]
pub async fn register(
    site: Site,
    post: Post<ApplicationInput>,
) -> Result<(StatusCode, Json<Registered>), Failure> {
    let email = applications::submit(&site.portal, &post.caller, &post.input).await?;
    Ok((StatusCode::CREATED, Json(Registered::at(email))))
}

/// Give an open registration to a rep.
#[utoipa::path(post, path = "/registrations/{id}/assign", params(("id" = String, Path, format = "uuid", description = "The registration's id.")), request_body = RepInput, security(("bearer" = [])), responses(
    (status = 204, description = "It is assigned."),
    (status = 409, description = "It is decided already, or the `Idempotency-Key` was used for another request."),
))]
pub async fn assign_rep(
    site: Site,
    Merchant(admin): Merchant,
    Path(registration): Path<String>,
    Body(input): Body<RepInput>,
) -> Result<StatusCode, Failure> {
    applications::manage::assign_rep(&site.portal, &admin, id(&registration)?, &input).await?;
    Ok(StatusCode::NO_CONTENT)
}
