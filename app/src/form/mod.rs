//! The server's side of forms. The browser's side is `island_kit::form`, whose types pages import from
//! here.
//!
//! A form posts its [`Fields`](domain::Fields) to a server function, which answers [`Done`] or a
//! [`Refusal`]. A hydrated form shows that answer in place. For a plain post, `dispatch` saves it
//! in the session and redirects, and the next page reads it into the form's [`FormInit`].
//!
//! Each form also carries a token against double submits and against acting for another user, and
//! one that edits a record carries its version.

mod builder;
mod codec;
mod dispatch;
mod parts;
mod plain;
mod repeat;
pub mod saved_input;
pub mod token;
pub mod upload;

pub use builder::{FormBuilder, version_to_post};
pub use codec::FormPost;
pub use dispatch::{act, dispatch};
pub use island_kit::form::{
    Choice, Done, FormInit, FormState, Hidden, Input, MAIN_FORM_ID, Messages, Notice, NoticeBox,
    PAGE_FIELD, PasswordStrength, Refusal, TOKEN_FIELD, TextField,
};
