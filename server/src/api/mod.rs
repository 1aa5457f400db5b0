//! The JSON API. Each handler's attribute gives both its route and its entry in the OpenAPI document.

mod auth;
mod companies;
pub mod cors;
mod extract;
pub mod idempotency;
mod invitations;
mod locations;
mod me;
mod members;
mod notes;
mod openapi;
mod paging;
mod registration;
mod reports;
mod search;
mod settings;
mod setup;
mod store;
mod users;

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
        routes!(companies::list, companies::create),
        routes!(companies::company, companies::change),
        routes!(companies::suspend),
        routes!(companies::restore),
        routes!(companies::archive),
        routes!(companies::set_terms),
        routes!(companies::share_billing, companies::stop_sharing_billing),
        routes!(locations::list, locations::add),
        routes!(locations::change, locations::remove),
        routes!(members::list, members::add),
        routes!(members::change, members::remove),
        routes!(invitations::list, invitations::send),
        routes!(invitations::revoke),
        routes!(notes::list, notes::add),
        routes!(notes::delete),
        routes!(users::list),
        routes!(users::user),
        routes!(users::personal_data),
        routes!(me::personal_data),
        routes!(registration::assign_rep),
        routes!(search::search),
        routes!(store::progress, store::start),
        routes!(reports::report),
        routes!(settings::get, settings::change),
        routes!(setup::steps, setup::dismiss),
        routes!(setup::latest_test_mail, setup::send_test_mail),
    ]
}

pub fn routes() -> impl Iterator<Item = (String, MethodRouter<Site>)> {
    let handlers = handlers().into_iter().filter_map(|(_, paths, handler)| {
        Some((format!("{PREFIX}{}", paths.paths.into_keys().next()?), handler))
    });
    handlers.chain(openapi::routes())
}
