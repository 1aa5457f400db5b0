//! What islands are built from: form controls, posting a form, and passkeys.
//!
//! It has no island of its own, because a wasm module holds every island of each crate that it
//! links. Of this crate, a module holds only what its islands use.

pub mod case;
pub mod form;
mod island_view;
mod link;
pub mod passkey;
pub mod paths;

pub use island_view::IntoIslandView;
pub use link::Link;
