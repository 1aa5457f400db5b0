//! The values Anteroom deals in, each parsed once at the edge. Nothing here does I/O.

mod account;
mod code;
pub mod digits;
mod fields;
mod language;
mod return_path;
mod timestamp;

pub use account::{Ability, Panel, Role, StaffRole, UserKind};
pub use code::Code;
pub use fields::{FieldError, FieldErrors, Fields, Problem, choice};
pub use language::Language;
pub use return_path::ReturnPath;
pub use timestamp::{Timestamp, whole_seconds};

/// The flag that makes a billing address a copy of the shipping address.
pub const SAME_AS_SHIPPING: &str = "billing_same_as_shipping";
/// The largest file that an applicant can upload.
pub const MAX_DOCUMENT_BYTES: u32 = 10 * 1024 * 1024;

#[cfg(feature = "rules")]
pub mod address;
#[cfg(feature = "rules")]
pub mod application_form;
#[cfg(feature = "rules")]
pub mod avatar;
#[cfg(feature = "rules")]
pub mod certificate;
#[cfg(feature = "rules")]
pub mod colour;
#[cfg(feature = "rules")]
pub mod commerce;
#[cfg(feature = "rules")]
mod date;
#[cfg(feature = "rules")]
mod email;
#[cfg(feature = "rules")]
mod email_cleanup;
#[cfg(feature = "rules")]
pub mod input;
#[cfg(feature = "rules")]
mod login_address;
#[cfg(feature = "rules")]
pub mod money;
#[cfg(feature = "rules")]
mod name;
#[cfg(feature = "rules")]
mod national_id;
#[cfg(feature = "rules")]
pub mod number;
#[cfg(feature = "rules")]
mod password;
#[cfg(feature = "rules")]
pub mod phone;
#[cfg(feature = "rules")]
pub mod postal_address;
#[cfg(feature = "rules")]
pub mod registration;
#[cfg(feature = "rules")]
pub mod slug;
#[cfg(feature = "rules")]
mod tags;
#[cfg(feature = "rules")]
pub mod tax_id;
#[cfg(feature = "rules")]
mod typography;

#[cfg(feature = "rules")]
pub use {
    date::Date,
    email::Email,
    input::{Choices, Flag, Flatten, List, Nested, Optional, PostedVersion, Required, Validator},
    login_address::LoginAddress,
    name::{Name, look_alike_key, multiline, search_key},
    national_id::NationalId,
    number::usual_decimal_mark,
    password::Password,
    tags::Tags,
    tax_id::TaxId,
};
