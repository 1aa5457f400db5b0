//! What the merchant's admins do to accounts.

pub mod diagnosis;
mod erase;
pub mod locks;
pub mod manage;
pub mod remainder;
pub mod view_as;
