//! A welcome in the merchant's own words, mailed to many people at a pace.
//!
//! No list of recipients is made in advance. `pacer` queues the next few who still match, so someone
//! who signs in or leaves in the meantime is not mailed, and pausing leaves nothing to take back.

mod audience;
mod delivery;
pub mod drafts;
mod notification;
mod pacer;
pub mod queries;
pub mod sending;
mod tables;
pub mod wording;

use platform::{PortalBuilder, mail::Mail, queue::JobKind};

pub use self::{pacer::REFUSALS_IN_A_ROW, tables::Tables};

pub fn register(builder: &mut PortalBuilder) {
    builder.add(JobKind::of::<pacer::PacerJob>());
    builder.add(JobKind::of::<delivery::DeliveryJob>());
    builder.add(JobKind::of::<Mail<notification::Notification>>());
}
