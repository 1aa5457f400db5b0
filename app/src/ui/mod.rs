//! The pieces that server-rendered pages are made of. Their looks are in `style/`.

mod avatar;
mod details;
mod icon;
mod layout;
mod table;

pub use avatar::{Size, avatar};
pub use details::{Facts, application_summary, location_facts};
pub use icon::Icon;
pub use layout::{Card, NavItem, Shell};
pub use table::{Badge, Tone, pager, person, table};
