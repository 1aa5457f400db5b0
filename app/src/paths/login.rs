//! The URLs of the login and password reset pages, with their queries.

use domain::{Fields, Panel, ReturnPath};
use island_kit::form::PAGE_FIELD;

use super::RECOVERY;

/// Query parameter: a signed-in user has to sign in again before a sensitive change.
pub const AGAIN: &str = "again";
/// Query parameter: someone wants to sign in while another user is signed in.
pub const SWITCH: &str = "switch";
/// Query parameter: an address to fill in.
pub const HINT: &str = "hint";

/// What a login is for, as read from its page's query or its posted form.
pub struct LoginTarget {
    pub panel: Panel,
    /// The page to open after signing in.
    pub next: String,
    /// Why a signed-in user is at the login page: [`AGAIN`] or [`SWITCH`].
    pub reason: Option<&'static str>,
}

impl LoginTarget {
    pub fn from_fields(fields: &Fields) -> Self {
        let panel = fields.get("panel").parse().unwrap_or(Panel::Company);
        let reason = [AGAIN, SWITCH].into_iter().find(|name| {
            let mut query = fields.get(PAGE_FIELD).split(['?', '&']);
            !fields.get(name).is_empty() || query.any(|it| it.strip_suffix("=1") == Some(name))
        });
        Self { panel, next: after_login(panel, fields.get("next")), reason }
    }

    /// The login page, with `more` added to its query.
    pub fn login_page(&self, more: &[(&str, &str)]) -> String {
        let reason = self.reason.map(|name| (name, "1"));
        login_url_with(self.panel, &self.next, &[more, reason.as_slice()].concat())
    }

    /// The login page at the step that asks for an address, with or without a password.
    pub fn first_step(&self, by_mobile: bool, with_password: bool) -> String {
        let by = by_mobile.then_some(("by", "mobile"));
        let method = with_password.then_some(("method", "password"));
        self.login_page(&[by.as_slice(), method.as_slice()].concat())
    }

    pub fn recovery_page(&self, by_mobile: bool) -> String {
        let more = self.reason.map(|reason| match reason {
            // With `AGAIN`, the login page sets no cookie for `next`, so the URL has to carry it.
            AGAIN => ("next", self.next.as_str()),
            _ => (reason, "1"),
        });
        recovery_url(self.panel, by_mobile, more)
    }
}

/// The panel's login page, which then leads to `next` if that is a page of this site.
pub fn login_url(panel: Panel, next: &str) -> String {
    login_url_with(panel, next, &[])
}

/// The login page for a user who signed in too long ago to make a sensitive change.
pub fn login_again_url(panel: Panel, next: &str) -> String {
    login_url_with(panel, next, &[(AGAIN, "1")])
}

pub fn login_url_with(panel: Panel, next: &str, more: &[(&str, &str)]) -> String {
    let next = after_login(panel, next);
    let next = (next != panel.home()).then_some(("next", next.as_str()));
    with_query(panel.login_page(), &[next.as_slice(), more].concat())
}

/// The first page of a password reset. Both panels share it; `panel` decides where Back leads.
pub fn recovery_url(panel: Panel, by_mobile: bool, more: Option<(&str, &str)>) -> String {
    let query = [
        (panel == Panel::Admin).then_some(("panel", "admin")),
        by_mobile.then_some(("by", "mobile")),
        more,
    ];
    with_query(RECOVERY, &query.into_iter().flatten().collect::<Vec<_>>())
}

/// `next` if it is a page of this site that suits the panel, or else the panel's home page.
pub fn after_login(panel: Panel, next: &str) -> String {
    let next = ReturnPath::parse(next).filter(|next| next.suits(panel));
    next.as_ref().map_or(panel.home(), ReturnPath::as_str).to_owned()
}

pub fn with_query(path: &str, query: &[(&str, &str)]) -> String {
    match serde_urlencoded::to_string(query) {
        Ok(query) if !query.is_empty() => format!("{path}?{query}"),
        _ => path.to_owned(),
    }
}
