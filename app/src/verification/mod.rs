//! Proving an address: the pages behind the mailed links, and the one an unverified user waits on.

mod address;
mod confirm;
pub mod prompt;

use axum::routing::get;
use service::{registration::CONFIRM_PATH, users::email_proof};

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
