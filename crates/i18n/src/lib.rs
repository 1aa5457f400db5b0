//! The message catalogues: everything that pages, errors and mail say, in each language.
//!
//! This crate reads files at start-up and does no other I/O.

mod catalogue;
mod countries;
pub mod custom;
mod dates;
mod files;
mod problems;

pub use fluent_bundle::FluentValue;

pub use self::{
    catalogue::{Catalogue, Catalogues, preferred_language},
    files::{Outline, built_in_files, outline},
    problems::describe,
};
