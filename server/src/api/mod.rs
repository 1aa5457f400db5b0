//! The JSON API. Each handler's attribute gives both its route and its entry in the OpenAPI document.

mod auth;
mod companies;
pub mod cors;
mod extract;
mod me;
mod openapi;
mod registration;

use app::web::Site;
use axum::routing::MethodRouter;
pub use openapi::Refused;
use utoipa_axum::{router::UtoipaMethodRouter, routes};

const PREFIX: &str = "/api/v1";

fn handlers() -> Vec<UtoipaMethodRouter<Site>> {
    vec![
        routes!(auth::request),
        routes!(auth::verify_otp),
        routes!(auth::log_in),
        routes!(auth::complete_profile),
        routes!(auth::second_factor),
        routes!(auth::logout),
        routes!(me::me),
        routes!(me::add_address),
        routes!(me::confirm_address),
        routes!(registration::payment_terms),
        routes!(registration::check_address),
        routes!(registration::register),
        routes!(companies::company),
        routes!(companies::members),
        routes!(companies::locations),
    ]
}

pub fn routes() -> impl Iterator<Item = (String, MethodRouter<Site>)> {
    let handlers = handlers().into_iter().filter_map(|(_, paths, handler)| {
        Some((format!("{PREFIX}{}", paths.paths.into_keys().next()?), handler))
    });
    handlers.chain(openapi::routes())
}
