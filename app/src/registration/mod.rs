//! The registration form.

mod actions;
mod page;
mod prefill;

use axum::routing::get;
pub use islands::registration::CompanyFormParts;
pub use page::company_form;
pub use prefill::{address_values, prefill_from_application};

use crate::{
    paths,
    web::{Route, route},
};

pub fn routes() -> Vec<Route> {
    vec![route(paths::REGISTRATION, get(page::page))]
}
