//! The JSON API. Each handler's attribute gives both its route and its entry in the OpenAPI document.

mod application_form;
mod auth;
mod companies;
pub mod cors;
mod documents;
mod extract;
pub mod idempotency;
mod invitations;
mod join_requests;
mod limits;
mod locations;
mod me;
mod members;
mod money;
mod notes;
mod openapi;
mod orders;
mod paging;
mod presets;
mod registration;
mod reports;
mod review;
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
        routes!(registration::check_tax_id),
        routes!(registration::register, review::list),
        routes!(application_form::get, application_form::replace),
        routes!(review::get),
        routes!(review::approve),
        routes!(review::approve_into),
        routes!(review::reject),
        routes!(review::ask),
        routes!(review::set_assignee),
        routes!(review::add_note),
        routes!(presets::list, presets::add),
        routes!(presets::replace, presets::delete),
        routes!(presets::catalogs),
        routes!(documents::upload),
        routes!(documents::download),
        routes!(documents::list, documents::add),
        routes!(documents::delete),
        routes!(documents::accept),
        routes!(join_requests::ask),
        routes!(join_requests::list),
        routes!(join_requests::approve),
        routes!(join_requests::decline),
        routes!(companies::change_commerce),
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
        routes!(orders::list),
        routes!(orders::get),
        routes!(orders::balance),
        routes!(limits::set_credit_limit, limits::remove_credit_limit),
        routes!(limits::list_budgets),
        routes!(limits::set_budget, limits::remove_budget),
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
        let path = paths.paths.into_keys().next()?;
        let handler = if path == application_form::PATH {
            handler.layer(application_form::BODY_LIMIT)
        } else {
            handler
        };
        Some((format!("{PREFIX}{path}"), handler))
    });
    handlers.chain(openapi::routes())
}
