//! What the merchant's admins do to accounts.

pub mod diagnosis;
mod erase;
pub mod manage;
pub mod remainder;
