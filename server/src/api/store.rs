//! Importing the store's companies.

use app::web::{Failure, Site};
use axum::{Json, http::StatusCode};
use serde::Serialize;
use shopify_sync::import_job::{self, Progress};
use utoipa::ToSchema;

use super::extract::Merchant;

#[derive(Serialize, ToSchema)]
pub struct StoreImport {
    /// `none`, `running`, `done` or `stopped`.
    state: &'static str,
    /// How many companies are imported so far, of `total`.
    done: usize,
    total: usize,
}

/// Read how far the latest import from the Shopify store is.
#[utoipa::path(get, path = "/shopify/import", operation_id = "store_import", security(("bearer" = [])), responses(
    (status = 200, body = StoreImport, description = "Its progress."),
))]
pub async fn progress(site: Site, Merchant(admin): Merchant) -> Result<Json<StoreImport>, Failure> {
    let (state, done, total) = match import_job::progress(&site.portal, &admin).await? {
        None => ("none", 0, 0),
        Some(Progress::Running { done, total }) => ("running", done, total),
        Some(Progress::Done { new, known, .. }) => ("done", new + known, new + known),
        Some(Progress::Stopped { .. }) => ("stopped", 0, 0),
    };
    Ok(Json(StoreImport { state, done, total }))
}

/// Start importing the Shopify store's companies.
#[utoipa::path(post, path = "/shopify/import", operation_id = "start_store_import", security(("bearer" = [])), responses(
    (status = 202, description = "It is queued."),
    (status = 409, description = "No store is connected, or an import is running."),
))]
pub async fn start(site: Site, Merchant(admin): Merchant) -> Result<StatusCode, Failure> {
    import_job::start(&site.portal, &admin).await?;
    Ok(StatusCode::ACCEPTED)
}
