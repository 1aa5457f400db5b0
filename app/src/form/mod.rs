//! The one form mechanism.
//!
//! A form posts its [`Fields`](domain::Fields) to a server function, which answers [`Done`] or a
//! [`Refusal`]. A hydrated form shows that answer in place. For a plain post, `dispatch` keeps it
//! in the session and redirects, and the next page starts its form from it as a [`Seed`].
//!
//! Each form also carries a token against double submits and against acting for another user, and
//! one that edits a record carries its version.

mod builder;
mod codec;
mod dispatch;
pub mod entries;
mod repeat;
pub mod token;

pub use builder::{FormBuilder, version_to_post};
pub use codec::FormPost;
pub use dispatch::{act, dispatch};
pub use islands::form::{
    Choice, Done, FormState, Hidden, Input, MAIN_FORM_ID, Notice, NoticeBox, PAGE_FIELD, Phrases,
    Reading, Refusal, Seed, TOKEN_FIELD, TextField,
};
