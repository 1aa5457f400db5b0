//! What the merchant's admins do to the portal itself: its brand and its job queue.

pub mod brand;
pub mod jobs;
