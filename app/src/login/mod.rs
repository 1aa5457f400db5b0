//! Signing in with a mailed code, at either panel, and signing out.

mod actions;
mod countdown;
#[cfg(feature = "ssr")]
mod flow;
mod island;

use serde::{Deserialize, Serialize};

#[cfg(feature = "ssr")]
pub use self::{
    actions::SignOut,
    flow::{page, url},
};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    Email { suggested: Option<String> },
    Code { email: String, resend_in_seconds: u32 },
}
