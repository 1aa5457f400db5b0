//! The registration form, and following an application.

mod actions;
mod conditions;
mod form;
mod page;
mod prefill;
mod questions;
mod status;

use axum::routing::get;
pub use form::{application_form, company_form};
pub use prefill::{address_values, prefill_from_application};
pub use registration_islands::CompanyFormParts;

use crate::{
    form::upload,
    paths,
    web::{Route, route},
};

pub fn routes() -> Vec<Route> {
    vec![
        route(paths::REGISTRATION, get(page::page)),
        route("/app/register/{id}", get(status::page)),
        upload::route::<actions::Register>(),
        upload::route::<actions::RegisterFurther>(),
        upload::route::<status::ReplyToReviewer>(),
    ]
}
