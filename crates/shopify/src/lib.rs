//! The B2B part of Shopify's Admin GraphQL API. It knows nothing of the portal.
//!
//! Every operation is checked at compile time against `schema.graphql`, which
//! `tools/shopify-schema` cuts from Shopify's own schema.
#![expect(unused_qualifications, reason = "cynic's derives spell out their paths")]

mod auth;
mod budget;
mod catalog_members;
mod catalogs;
mod client;
mod error;
mod input;
mod metafields;
mod model;
mod mutations;
pub mod orders;
mod queries;
mod reply;
mod secret;
pub mod webhook;

pub use catalogs::{Catalog, Features, is_market};
pub use client::{Client, Shop};
pub use cynic::Id;
pub use error::{Code, Error, Halt, Refusal, Result};
pub use input::{AddressKind, NewLocation, Person, RoleGrant};
pub use metafields::{Metafield, NewMetafield};
pub use model::{
    Address, Checkout, Company, CompanyHead, Contact, CountryCode, Customer, Location, Profile,
    Role, RoleAssignment, ShopInfo, Tax, TermsKind, TermsTemplate,
};
pub use queries::Readiness;
pub use {auth::Credentials, secret::Secret};

pub const API_VERSION: &str = "2026-10";

#[cynic::schema("admin")]
mod schema {}

/// The number at the end of a Shopify id. Admin URLs use it, and newer records have higher numbers.
pub fn number_of(id: &str) -> Option<u64> {
    id.rsplit('/').next()?.parse().ok()
}
