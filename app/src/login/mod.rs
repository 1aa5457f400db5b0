//! Signing in at either panel, by code, link or password; resetting a password; and signing out.

mod actions;
mod card;
pub mod enrolment;
mod flow;
mod link;
mod page;
pub mod recovery;

use axum::routing::get;
use domain::Panel;

use crate::{
    paths,
    web::{Route, route},
};

pub use self::{
    actions::{SignOut, VerifyPasskey},
    page::{modal_setup, url_for},
};

pub fn routes() -> Vec<Route> {
    vec![
        route(Panel::Company.login_page(), get(|visit| page::page(visit, Panel::Company))),
        route(Panel::Admin.login_page(), get(|visit| page::page(visit, Panel::Admin))),
        route(accounts::login::link::PATH, get(link::page)),
        route(link::STEP_UP_PATH, get(link::step_up_page)),
        route(paths::RECOVERY, get(recovery::initiate)),
        route(recovery::CODE_PATH, get(recovery::code)),
        route(recovery::RESET_PATH, get(recovery::reset)),
        route(enrolment::PATH, get(enrolment::page)),
    ]
}
