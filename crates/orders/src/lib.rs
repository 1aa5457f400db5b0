//! Ordering: the link into the store, a copy of its B2B orders, what is owed on them, and budgets
//! and credit limits.
//!
//! `mirror` keeps the copy, and is its only writer. Pages read the copy, so they wait for the store
//! only for the lines of an old order and for a link to pay. `holds` compares the figures with the
//! limits after each change, and the Shopify sync passes its verdict on to the store.

pub mod balance;
pub mod budgets;
pub mod coverage;
pub mod credit;
pub mod details;
mod holds;
pub mod invented;
pub mod list;
pub mod locations;
pub mod mirror;
mod notifications;
mod records;
pub mod spending;
mod state;
pub mod statement;
pub mod storefront;
mod tables;
mod totals;
mod translate;
mod visibility;

use accounts::shop::{CurrencySource, ShopListener};
use platform::{
    PortalBuilder,
    events::Listener,
    housekeeping::PeriodicTask,
    mail::Mail,
    queue::{BackgroundTask, JobKind},
};

pub use self::{
    holds::{Hold, of_member as hold},
    tables::Tables,
    totals::Total,
};

pub fn register(builder: &mut PortalBuilder) {
    builder.add(mirror::Waker::default());
    builder.add(mirror::WAKE);
    builder.add(BackgroundTask(|portal, stop| Box::pin(mirror::work(portal, stop))));
    builder.add::<&dyn ShopListener>(&mirror::Triggers);
    builder.add::<&dyn Listener>(&credit::NewLimits);
    builder.add::<&dyn CurrencySource>(&credit::StoreCurrency);
    builder.add(JobKind::of::<Mail<notifications::Notification>>());
    builder.add(PeriodicTask(|portal| Box::pin(holds::release_outdated(portal))));
}
