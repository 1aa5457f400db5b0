//! The settings that the merchant decides, under the keys of the settings file.

use app::web::{Failure, Site};
use axum::Json;
use back_office::settings::{self, SettingsInput};
use serde_json::{Value, json};

use super::extract::{Body, Merchant};

/// Read the settings. Only for owners.
#[utoipa::path(get, path = "/settings", operation_id = "settings", security(("bearer" = [])), responses(
    (status = 200, body = Object, description = "The fields of `SettingsChange`, and `locked`: the keys that the settings file or the environment decides."),
))]
pub async fn get(site: Site, Merchant(admin): Merchant) -> Result<Json<Value>, Failure> {
    let mut answer = json!(*settings::get(&site.portal, &admin)?);
    let locked = site.portal.config().locked.iter().map(ToString::to_string).collect();
    if let Some(answer) = answer.as_object_mut() {
        answer.insert("locked".to_owned(), locked);
    }
    Ok(Json(answer))
}

/// Change settings. Only for owners.
#[utoipa::path(patch, path = "/settings", operation_id = "change_settings", request_body = SettingsInput, security(("bearer" = [])), responses(
    (status = 200, body = Object, description = "The settings, as reading gives them."),
))]
pub async fn change(
    site: Site,
    Merchant(admin): Merchant,
    Body(input): Body<SettingsInput>,
) -> Result<Json<Value>, Failure> {
    settings::change(&site.portal, &admin, &input).await?;
    get(site, Merchant(admin)).await
}
