//! A signed-in person's own pages, outside any one company.

mod applications;
mod authenticator;
mod companies;
mod invitation;
mod passkeys;
mod password;
mod profile;
mod recovery_codes;
mod second_factor;
mod security;
mod welcome;

use axum::routing::get;
use domain::UserKind;

use crate::{
    paths,
    web::{Route, route},
};

pub fn routes() -> Vec<Route> {
    vec![
        route("/app", get(companies::home)),
        route(paths::OWN_COMPANIES, get(companies::page)),
        route("/app/invitations/{id}", get(invitation::page)),
        route("/app/profile", get(|visit| profile::page(visit, UserKind::Company))),
        route("/admin/profile", get(|visit| profile::page(visit, UserKind::Admin))),
        route(profile::DATA_PATH, get(profile::personal_data)),
        route(paths::COMPLETE_PROFILE, get(welcome::page)),
        route(accounts::profile::security::PATH, get(security::page)),
        route(paths::SECOND_FACTOR, get(second_factor::page)),
        route(authenticator::PATH, get(authenticator::page)),
        route(recovery_codes::PATH, get(recovery_codes::page)),
        route(recovery_codes::DOWNLOAD_PATH, get(recovery_codes::download)),
    ]
}
