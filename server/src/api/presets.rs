//! The approval presets, and the catalogs that they can name.

use accounts::{records::Commerce, shop};
use app::web::{Failure, Site, id};
use applications::presets::{self, PresetInput};
use axum::{Json, extract::Path, http::StatusCode};
use domain::{Name, Tags, application_form::Condition};
use entity::{PresetId, UserId, approval_preset::Model};
use platform::Permission;
use serde::Serialize;
use utoipa::ToSchema;

use super::extract::{Body, Merchant};

#[derive(Serialize, ToSchema)]
pub struct ApprovalPreset {
    #[schema(value_type = String, format = "uuid")]
    id: PresetId,
    name: Name,
    payment_terms_id: String,
    #[serde(flatten)]
    commerce: Commerce,
    exempt_by_certificate: bool,
    #[schema(value_type = Option<String>, format = "uuid")]
    rep: Option<UserId>,
    #[schema(value_type = Vec<String>)]
    tags: Tags,
    rule: Option<ApprovalRule>,
}

#[derive(Serialize, ToSchema)]
struct ApprovalRule {
    countries: Vec<String>,
    valid_vat_number: bool,
    answer: Option<Condition>,
}

impl From<Model> for ApprovalPreset {
    fn from(
        Model { id, name, payment_terms_id, commerce, exempt_by_certificate, rep_id, tags, rule }: Model,
    ) -> Self {
        let rule = rule.map(|it| ApprovalRule {
            countries: it.countries,
            valid_vat_number: it.valid_vat_number,
            answer: it.answer,
        });
        Self {
            id,
            name,
            payment_terms_id,
            commerce: commerce.into(),
            exempt_by_certificate,
            rep: rep_id,
            tags,
            rule,
        }
    }
}

#[derive(Serialize, ToSchema)]
pub struct ApprovalPresets {
    items: Vec<ApprovalPreset>,
}

/// List the approval presets.
#[utoipa::path(get, path = "/approval-presets", operation_id = "list_presets", security(("bearer" = [])), responses(
    (status = 200, body = ApprovalPresets, description = "All of them, in the order in which their rules are tried."),
))]
pub async fn list(site: Site, Merchant(admin): Merchant) -> Result<Json<ApprovalPresets>, Failure> {
    Ok(Json(ApprovalPresets {
        items: presets::list(&site.portal, &admin).await?.into_iter().map(Into::into).collect(),
    }))
}

/// Add a preset.
#[utoipa::path(post, path = "/approval-presets", operation_id = "add_preset", request_body = PresetInput, security(("bearer" = [])), responses(
    (status = 201, body = ApprovalPreset, description = "The preset."),
))]
pub async fn add(
    site: Site,
    Merchant(admin): Merchant,
    Body(input): Body<PresetInput>,
) -> Result<(StatusCode, Json<ApprovalPreset>), Failure> {
    Ok((StatusCode::CREATED, Json(presets::save(&site.portal, &admin, None, &input).await?.into())))
}

/// Replace a preset. Companies that were approved with it keep their settings.
#[utoipa::path(put, path = "/approval-presets/{id}", operation_id = "replace_preset", params(("id" = String, Path, format = "uuid", description = "The preset's id.")), request_body = PresetInput, security(("bearer" = [])), responses(
    (status = 200, body = ApprovalPreset, description = "The preset."),
))]
pub async fn replace(
    site: Site,
    Merchant(admin): Merchant,
    Path(preset): Path<String>,
    Body(input): Body<PresetInput>,
) -> Result<Json<ApprovalPreset>, Failure> {
    Ok(Json(presets::save(&site.portal, &admin, Some(id(&preset)?), &input).await?.into()))
}

/// Delete a preset.
#[utoipa::path(delete, path = "/approval-presets/{id}", operation_id = "delete_preset", params(("id" = String, Path, format = "uuid", description = "The preset's id.")), security(("bearer" = [])), responses(
    (status = 204, description = "It is deleted."),
))]
pub async fn delete(
    site: Site,
    Merchant(admin): Merchant,
    Path(preset): Path<String>,
) -> Result<StatusCode, Failure> {
    presets::delete(&site.portal, &admin, id(&preset)?).await?;
    Ok(StatusCode::NO_CONTENT)
}

#[derive(Serialize, ToSchema)]
pub struct Catalogs {
    items: Vec<Catalog>,
    /// The scopes with which the app could offer more.
    missing_scopes: Vec<String>,
}

#[derive(Serialize, ToSchema)]
struct Catalog {
    id: String,
    name: String,
    is_market: bool,
}

/// List the store's catalogs and B2B markets that a location can be given.
#[utoipa::path(get, path = "/catalogs", security(("bearer" = [])), responses(
    (status = 200, body = Catalogs, description = "None without a store."),
))]
pub async fn catalogs(site: Site, Merchant(admin): Merchant) -> Result<Json<Catalogs>, Failure> {
    admin.require(Permission::ManageCompanies)?;
    let store = shop::fresh_capabilities(&site.portal).await.unwrap_or_default();
    let items = store.catalogs.iter().cloned().map(|it| Catalog {
        id: it.id,
        name: it.name,
        is_market: it.is_market,
    });
    Ok(Json(Catalogs { items: items.collect(), missing_scopes: store.missing_scopes.clone() }))
}
