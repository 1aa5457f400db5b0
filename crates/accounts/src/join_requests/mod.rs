//! Asking to join an existing company.
//!
//! The company sees a request only once its address is proven. The asker learns nothing about the
//! company until one of its admins approves.

mod answer;
mod ask;
mod notification;

pub use answer::{approve, approve_from_fields, decline, find, list_after};
pub(crate) use ask::made_by;
pub use ask::{AskInput, Asked, ConfirmInput, ask, ask_signed_in, confirm, inspect, of_user};
pub use notification::CONFIRM_PATH;
pub(crate) use notification::Notification;
