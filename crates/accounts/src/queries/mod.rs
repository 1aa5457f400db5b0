//! The admin panel's lists of companies, users and events.

pub mod changes;
pub mod companies;
pub mod events;
pub mod users;
