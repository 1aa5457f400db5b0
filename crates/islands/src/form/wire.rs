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

/// Tells one rendering of a form from another, so that a repeated post acts once.
pub const TOKEN_FIELD: &str = "_token";

/// The id of the form that the language picker sends along.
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

    pub fn saying(self, notice: Notice) -> Self {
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
    /// To the step that is missing, which then leads back to the form.
    pub link: Option<Link>,
}

impl Refusal {
    /// All of it in one text, for when there are no fields to put errors at.
    pub fn in_full(&self) -> String {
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
