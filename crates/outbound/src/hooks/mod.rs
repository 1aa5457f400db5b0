//! Sends webhooks to URLs that admins enter, signed as Standard Webhooks specifies.

mod address;
mod client;
mod signature;
mod target;

pub use self::{
    client::{Answer, Message, WebhookClient},
    signature::generate_secret,
    target::{BadTarget, check_target},
};
