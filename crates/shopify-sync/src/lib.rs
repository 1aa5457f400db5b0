//! Keeping companies in step with a Shopify store. `docs/shopify.md` has the rules.
//!
//! The sync compares states and replays no commands. A change only makes its company due
//! (`triggers`). A run then reads both sides whole, takes in what changed in the store (`pull`) and
//! sends what changed here (`push`). So a run can be cut short anywhere and simply run again.

pub mod admin;
mod arrivals;
pub mod connection;
mod handshake;
mod lease;
pub mod operator;
mod pull;
mod push;
mod reconcile;
pub mod revocation;
mod screening;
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

use std::sync::Arc;

use accounts::shop::Shop;
use platform::{
    PortalBuilder,
    events::Listener,
    queue::{BackgroundTask, JobKind},
};

pub use shopify::{API_VERSION, Halt};

pub use self::{
    settings::{Settings, ShopUrl},
    store::settings,
    tables::Tables,
};

pub async fn register(builder: &mut PortalBuilder, settings: &Settings) -> anyhow::Result<()> {
    builder.add(settings.clone());
    builder.add(JobKind::of::<arrivals::NewCompanyJob>());
    builder.add(BackgroundTask(|portal, stop| {
        Box::pin(async move { worker::work(&portal, &stop).await })
    }));
    if let Some(store) = store::Store::open(settings, builder.reader()).await? {
        let store = Arc::new(store);
        builder.add::<Arc<dyn Shop>>(store.clone());
        builder.add(store);
        builder.add::<&dyn Listener>(&triggers::Changes);
        builder.add(worker::WAKE);
    }
    Ok(())
}
