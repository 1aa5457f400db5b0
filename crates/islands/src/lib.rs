//! The interactive parts of pages. The server renders them, and the wasm hydrates them.
//!
//! Everything here is downloaded by the browser, so keep it small. An island gets its data and its
//! translated messages as props, and reaches the server only by posting to a path.

pub mod copy_and_print;
pub mod list;
pub mod login_modal;
pub mod passkey_form;
pub mod simple_form;
pub mod switcher;
