//! The pieces that server-rendered pages are made of. Their looks are in `style/`.

mod avatar;
pub mod brand;
pub mod chart;
mod details;
pub mod event;
mod icon;
mod language_picker;
mod layout;
mod reauthenticate;
mod table;
mod top_bar;
mod user_fields;

pub use avatar::Size;
pub use details::{Fact, Facts, application_summary, location_facts};
pub use icon::Icon;
pub use islands::Link;
pub use layout::{Card, Shell, section};
pub use reauthenticate::sign_in_again;
pub use table::{
    Tone, buttons, moment, pager, person, short, table, two_lines, user_name, user_status_badge,
};
pub use top_bar::Switcher;
pub use user_fields::{detail_fields, details_of, new_password_fields};
