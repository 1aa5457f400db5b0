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
pub use details::{DescriptionItem, DescriptionList, application_summary, location_details};
pub use icon::Icon;
pub use islands::Link;
pub use layout::{Card, Shell, section};
pub use reauthenticate::sign_in_again;
pub use table::{
    Tone, buttons, date_and_time, no_wrap, pager, person, table, two_lines, user_name,
    user_status_badge,
};
pub use top_bar::Switcher;
pub use user_fields::{detail_fields, detail_values, new_password_fields};
