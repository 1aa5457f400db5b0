//! The login card, which also serves as the code form of other pages.
//!
//! The login page downloads every island of this crate, so those of other pages go in `islands`.

mod card;
mod countdown;
mod passkey_button;
mod setup;
mod state;
mod steps;

pub use card::Login;
pub use setup::{LoginSetup, MethodUrls, Step};
pub use state::State;
