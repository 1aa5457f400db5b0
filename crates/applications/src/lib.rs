//! From a company's application to the company itself: the form, its documents and tax checks, the
//! review and the approval.
//!
//! Anyone can apply with any address. So an application reserves nothing and changes nobody until
//! the mailbox's owner has seen it and confirmed it.

mod advance;
pub mod applicant;
pub mod approval;
mod confirm;
pub mod documents;
pub mod duplicates;
mod establish;
pub mod form;
mod further;
mod links;
mod listener;
mod lookup;
pub mod manage;
pub mod merge;
mod messages;
mod notifications;
pub mod presets;
pub mod queries;
pub mod review;
mod rules;
mod submit;
mod tables;
pub mod tax_checks;

use platform::{
    PortalBuilder, events::Listener, housekeeping::PeriodicTask, mail::Mail, queue::JobKind,
};

pub use self::{
    confirm::{ConfirmInput, Confirmed, confirm},
    establish::{RenameInput, establish},
    further::register_further,
    links::{LinkState, inspect, of_user, renew_link, resend_link},
    notifications::{CONFIRM_PATH, FORM_PATH, status_path},
    submit::{check, check_location, file, submit},
    tables::Tables,
};

pub fn register(builder: &mut PortalBuilder, vies: &tax_checks::Settings) -> anyhow::Result<()> {
    builder.add(vies.client()?);
    builder.add(JobKind::of::<Mail<notifications::Notification>>());
    builder.add(JobKind::of::<tax_checks::CheckVatNumber>());
    builder.add(JobKind::of::<rules::ApplyRules>());
    builder.add(JobKind::of::<documents::DeleteFiles>());
    builder.add(PeriodicTask(|portal| Box::pin(tax_checks::queue_due(portal))));
    builder.add(PeriodicTask(|portal| Box::pin(documents::watch_expiry(portal))));
    builder.add::<&dyn Listener>(&listener::EmailChanges);
    builder.add::<&dyn Listener>(&listener::TaxIdChanges);
    builder.add::<&dyn Listener>(&listener::TaxChecks);
    Ok(())
}
