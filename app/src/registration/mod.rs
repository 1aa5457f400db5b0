//! The registration form.

mod actions;
mod entries;
mod page;

use axum::routing::get;
pub use entries::{address_values, keep_application};
pub use islands::registration::Asks;
pub use page::company_form;

use crate::{
    paths,
    web::{Route, route},
};

pub fn routes() -> Vec<Route> {
    vec![route(paths::REGISTRATION, get(page::page))]
}
