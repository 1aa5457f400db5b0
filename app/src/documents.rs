//! Downloading a document.

use accounts::access::Admin;
use applications::documents::{self, Reader};
use axum::{extract::Path, response::Response, routing::get};
use domain::UserKind;

use crate::web::{self, Failure, Route, Visit, id, route};

pub fn routes() -> Vec<Route> {
    vec![route("/documents/{id}", get(download))]
}

async fn download(visit: Visit, Path(document): Path<String>) -> Result<Response, Failure> {
    let identity = visit.identity().await?;
    identity.require_verified()?;
    let admin = (identity.user().kind == UserKind::Admin)
        .then(|| Admin::check(identity.clone()))
        .transpose()?;
    let reader = admin.as_ref().map_or(Reader::Customer(&identity), Reader::Staff);
    Ok(web::document(documents::download(visit.portal(), reader, id(&document)?).await?))
}
