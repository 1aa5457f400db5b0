//! From a company's application to the company itself.
//!
//! Anyone can apply with any address. So an application reserves nothing and changes nobody until
//! the mailbox's owner has seen it and confirmed it.

mod confirm;
mod links;
mod submit;

pub use confirm::{Confirmed, confirm};
pub use links::{CONFIRM_PATH, LinkState, inspect, pending, renew_link, resend_link};
pub use submit::{check, submit};
