//! From a company's application to the company itself.
//!
//! Anyone can apply with any address. So an application reserves nothing and changes nobody until
//! the mailbox's owner has seen it and confirmed it.

pub mod approval;
mod confirm;
mod establish;
mod further;

use platform::{PortalBuilder, events::Listener, mail::Mail, queue::JobKind};

mod links;
mod listener;
mod notifications;
pub mod queries;
mod submit;
mod tables;

pub use confirm::{ConfirmInput, Confirmed, RenameInput, confirm};
pub use establish::establish;
pub use further::register_further;
pub use links::{LinkState, inspect, of_user, renew_link, resend_link};
pub use notifications::{CONFIRM_PATH, FORM_PATH};
pub use submit::file;
pub use submit::{check, submit};
pub use tables::Tables;

pub fn register(builder: &mut PortalBuilder) {
    builder.add(JobKind::of::<Mail<notifications::Notification>>());
    builder.add::<&dyn Listener>(&listener::EmailChanges);
}
