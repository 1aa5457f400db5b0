//! What travels between a form and its server function.

use std::collections::BTreeMap;

use leptos::server_fn::{
    codec::JsonEncoding,
    error::{FromServerFnError, ServerFnErrorErr},
};
use serde::{Deserialize, Serialize};

use crate::link::Link;

/// Names the page that a form is on, so that a plain post can return there.
pub const PAGE_FIELD: &str = "_page";

/// A random value for each rendering of a form, by which the server recognises a double submit.
pub const TOKEN_FIELD: &str = "_token";

/// The id of the form that the language picker submits, so that its input survives the change.
pub const MAIN_FORM_ID: &str = "main-form";

pub type Reply<View = ()> = Result<Done<View>, Refusal>;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Done<View = ()> {
    /// The page that shows the result.
    pub location: String,
    pub notice: Option<Notice>,
    /// With this, a hydrated form shows the result itself and stays on its page.
    pub view: Option<View>,
}

impl<View> Done<View> {
    pub fn go_to(location: impl Into<String>) -> Self {
        Self { location: location.into(), notice: None, view: None }
    }

    pub fn with_notice(self, notice: Notice) -> Self {
        Self { notice: Some(notice), ..self }
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Notice {
    Success(String),
    Warning(String),
    Danger(String),
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Refusal {
    pub status: u16,
    /// Empty when no answer came from the server.
    pub message: String,
    pub fields: BTreeMap<String, String>,
    /// Leads to a step that the user must take first, such as signing in again, and then back.
    pub link: Option<Link>,
}

impl Refusal {
    /// The message and every field's error as one text, for a page that has no fields to show them
    /// at.
    pub fn full_message(&self) -> String {
        let sentences: Vec<&str> =
            [&self.message].into_iter().chain(self.fields.values()).map(String::as_str).collect();
        sentences.join(" ")
    }
}

impl FromServerFnError for Refusal {
    type Encoder = JsonEncoding;

    fn from_server_fn_error(_: ServerFnErrorErr) -> Self {
        Self { status: 400, ..Self::default() }
    }
}
