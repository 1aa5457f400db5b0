//! The admin panel. A company's own pages are in `company`.

mod brand;
mod companies;
mod consequences;
mod dashboard;
mod filters;
mod import;
mod integrations;
mod jobs;
mod limits;
mod links;
mod list;
mod logs;
mod registrations;
mod setup;
pub mod shopify;
mod user;
mod users;
mod webhooks;

use accounts::admins::SETUP_PATH;
use axum::routing::get;
use i18n::Catalogue;

use crate::{
    ui::{Icon, Link, Shell},
    web::{Route, route},
};

/// The only posts that may take longer than other requests.
pub const UPLOAD_PATHS: [&str; 2] = [import::PATH, brand::LOGO_PATH];

/// In the order of the menu.
const SECTIONS: &[Section] = &[
    dashboard::SECTION,
    users::SECTION,
    companies::SECTION,
    registrations::SECTION,
    links::SECTION,
    shopify::SECTION,
    integrations::SECTION,
    brand::SECTION,
    logs::AUDIT_SECTION,
    logs::MAIL_SECTION,
    jobs::SECTION,
    limits::SECTION,
];

/// An entry of the admin menu, with the pages that belong to it.
struct Section {
    path: &'static str,
    /// A message id.
    label: &'static str,
    icon: Icon,
    routes: fn() -> Vec<Route>,
}

pub fn routes() -> Vec<Route> {
    let sections = SECTIONS.iter().flat_map(|section| (section.routes)());
    sections.chain([route(SETUP_PATH, get(setup::page))]).collect()
}

/// The layout of an admin page, with the admin menu.
pub fn shell<'a>(text: &Catalogue, user: &'a entity::user::Model) -> Shell<'a> {
    let nav = SECTIONS.iter().map(|it| (it.icon, link(text, it.path, it.label))).collect();
    Shell { user, nav, switcher: None, context: None, tabs: Vec::new(), actions: Vec::new() }
}

fn link(text: &Catalogue, href: &str, label: &str) -> Link {
    Link { href: href.to_owned(), label: text.say(label) }
}
