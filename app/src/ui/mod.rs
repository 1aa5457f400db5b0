//! The pieces that server-rendered pages are made of. Their looks are in `style/`.

mod avatar;
pub mod brand;
mod cells;
pub mod chart;
pub mod commerce;
mod countries;
mod details;
pub mod documents;
pub mod event;
pub mod filters;
mod icon;
mod language_picker;
mod layout;
mod menu;
pub mod orders;
mod reauthenticate;
pub mod review;
mod table;
mod top_bar;
mod user_fields;
mod view_as;

pub use avatar::Size;
pub use cells::{
    Tone, buttons, company_status_badge, date_and_time, no_wrap, person, two_lines, user_name,
    user_status_badge,
};
pub use countries::country_choices;
pub use details::{
    DescriptionItem, DescriptionList, answer_items, application_summary, description_list,
    location_details,
};
pub use icon::Icon;
pub use island_kit::Link;
pub use layout::{Card, Shell, section};
pub use menu::{MenuGroup, MenuItem};
pub use reauthenticate::sign_in_again;
pub use table::{Sorting, Table, pager, pager_for, table, total};
pub use top_bar::Switcher;
pub use user_fields::{detail_fields, detail_values, new_password_fields};
pub use view_as::view_as_button;
