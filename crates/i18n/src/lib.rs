//! The message catalogues: everything that pages, errors and mail say, in each language.
//!
//! This crate reads files at start-up and does no other I/O.

mod catalogue;
mod catalogues;
mod countries;
pub mod custom;
mod dates;
mod files;
mod money;
mod numbers;
mod problems;
mod time_zone;

pub use fluent_bundle::FluentValue;

pub use self::{
    catalogue::Catalogue,
    catalogues::Catalogues,
    files::{BUILT_IN, Outline, built_in_files, outline},
    problems::describe,
    time_zone::TimeZone,
};
