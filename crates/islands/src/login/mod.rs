//! The login card, which also serves as the code form of other pages.

mod card;
mod countdown;
mod modal;
mod steps;

use serde::{Deserialize, Serialize};

pub use self::{
    card::{Login, LoginSetup, MethodUrls},
    modal::LoginControl,
};
use crate::link::Link;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    Address {
        suggested: Option<String>,
    },
    Password,
    Code {
        address: String,
        /// `None` where the mail holds only a link.
        length: Option<u8>,
        resend_in_seconds: u32,
    },
    /// Only in the modal.
    Done {
        greeting: String,
        account: Link,
        /// The user's menu, as HTML.
        menu: String,
    },
}
