//! Outgoing webhooks, following the Standard Webhooks specification.
//!
//! A delivery is queued in its event's transaction, and points at the event instead of copying it.

mod delivery;
pub mod endpoints;
mod listener;
pub mod log;
mod message;
mod settings;
mod tables;

pub use self::{settings::Settings, tables::Tables};

use outbound::hooks::WebhookClient;
use platform::{PortalBuilder, events::Listener, queue::JobKind};

pub fn register(builder: &mut PortalBuilder, settings: &Settings) -> anyhow::Result<()> {
    builder.add(WebhookClient::new(settings.allow_private, settings.timeout_seconds.get())?);
    builder.add(settings.clone());
    builder.add(JobKind::of::<delivery::DeliveryJob>());
    builder.add::<&dyn Listener>(&listener::Subscriptions);
    Ok(())
}
