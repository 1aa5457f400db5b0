//! Users, companies, memberships, access and signing in. They are one crate because their changes
//! share transactions.
//!
//! This crate names no feature. What it needs from a connected store it asks through
//! [`shop::Shop`].

pub mod access;
pub mod admin;
mod admin_changes;
pub mod admins;
pub mod api_keys;
pub mod application_form;
pub mod companies;
pub mod join_requests;
pub mod login;
pub mod members;
pub mod memberships;
pub mod notifications;
mod paths;
pub mod payment_terms;
pub mod personal_data;
pub mod profile;
pub mod queries;
pub mod records;
pub mod shop;
pub mod sources;
pub mod staff;
mod tables;
pub mod updates;
pub mod users;

use platform::{PortalBuilder, events::Listener, mail::Mail, queue::JobKind, sms::Sms};

pub use crate::tables::Tables;
use crate::{
    notifications::Notification,
    sources::{SourceLookup, Sources},
};

pub fn register(builder: &mut PortalBuilder) -> anyhow::Result<()> {
    builder.add(login::password::Pool::new(&builder.config().passwords));
    builder.add(Sources::open(&builder.config().sources)?);
    builder.add(JobKind::of::<Mail<Notification>>());
    builder.add(JobKind::of::<Sms<Notification>>());
    builder.add(JobKind::of::<Mail<join_requests::Notification>>());
    builder.add(JobKind::of::<SourceLookup>());
    builder.add(shop::ConnectedShop::default());
    builder.add::<&dyn Listener>(&updates::Changes);
    Ok(())
}
