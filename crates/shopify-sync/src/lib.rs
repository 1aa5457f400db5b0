//! Keeping companies in step with a Shopify store. `docs/merchant/shopify.md` has the rules.
//!
//! The sync compares states and replays no commands. A change only makes its company due
//! (`triggers`). A run then reads both sides whole, takes in what changed in the store (`pull`) and
//! sends what changed here (`push`). So a run can be cut short anywhere and simply run again.

pub mod admin;
mod arrivals;
mod capabilities;
pub mod connect;
pub mod connection;
mod credentials;
mod handshake;
mod holds;
pub mod import_job;
mod lease;
pub mod operator;
mod pull;
mod push;
mod reconcile;
pub mod revocation;
mod screening;
pub mod selftest;
mod settings;
mod shop;
mod snapshot;
mod stop;
mod store;
mod tables;
mod terms;
mod terms_cache;
mod translate;
mod triggers;
pub mod webhooks;
mod worker;

use platform::{
    PortalBuilder,
    events::Listener,
    queue::{BackgroundTask, JobKind},
};
pub use shopify::{API_VERSION, Halt};

pub use self::{
    connect::load,
    settings::{Settings, ShopUrl},
    store::settings,
    tables::Tables,
};

pub fn register(builder: &mut PortalBuilder, settings: &Settings) {
    builder.add(store::Slot::new(settings.clone()));
    builder.add(JobKind::of::<arrivals::NewCompanyJob>());
    builder.add(JobKind::of::<import_job::ImportJob>());
    builder.add(BackgroundTask(|portal, stop| {
        Box::pin(async move { worker::work(&portal, &stop).await })
    }));
    builder.add::<&dyn Listener>(&triggers::Changes);
    builder.add(worker::WAKE);
    builder.add(connect::RELOAD);
}
