//! Verifying an e-mail address: the pages behind the mailed links, and the page that an unverified
//! user sees.

mod address;
mod confirm;
pub mod prompt;

use accounts::profile::email_proof;
use applications::CONFIRM_PATH;
use axum::routing::get;

use crate::{
    paths,
    web::{Route, route},
};

pub fn routes() -> Vec<Route> {
    vec![
        route(email_proof::PATH, get(address::page)),
        route(CONFIRM_PATH, get(confirm::page)),
        route(paths::VERIFICATION_PROMPT, get(prompt::page)),
    ]
}
