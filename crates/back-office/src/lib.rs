//! What the merchant's owners do to the portal itself: its settings, its brand and its job queue.

pub mod brand;
pub mod jobs;
pub mod settings;
pub mod test_mail;

use platform::{PortalBuilder, mail::Mail, queue::JobKind};

pub fn register(builder: &mut PortalBuilder) {
    builder.add(JobKind::of::<Mail<test_mail::Notification>>());
}
