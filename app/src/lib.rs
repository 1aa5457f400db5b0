//! Anteroom's pages and server functions, by feature. Pages are rendered on the server and call
//! the use cases directly. What also runs in the browser is in the `islands` crate.
//!
//! Imports go one way: features → `ui` → `form` → `web` → `paths`. `tools/module-cycles` checks
//! that no two modules import each other.

mod account;
mod admin;
pub mod api_reference;
mod bot_check;
mod brand;
mod company;
mod documents;
mod error_page;
mod form;
mod forward_auth;
mod home;
mod inbox;
mod join;
mod login;
mod passkey;
mod paths;
mod registration;
mod routes;
mod server_view;
mod single_sign_on;
mod ui;
mod verification;
pub mod web;

pub use admin::UPLOAD_PATHS;
pub use form::upload::PREFIX as FORM_UPLOAD_PREFIX;
pub use paths::{REMOVE_MEMBER, SIGN_OUT};
pub use routes::routes;
pub use single_sign_on::CROSS_SITE_PATHS;
