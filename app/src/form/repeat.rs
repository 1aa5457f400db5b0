//! The stored result of a post, which is replayed if the post is repeated, as by a double click.
//!
//! It includes the cookies, because a browser discards the first response when it posts again.

use axum::{
    http::{HeaderValue, header},
    response::Response,
};
use platform::Result;
use serde::{Deserialize, Serialize};

use super::{Done, Refusal};
use crate::web::Visit;

#[derive(Serialize, Deserialize)]
pub(super) enum Outcome {
    /// A success that leads to another page.
    Done(Done),
    /// A wrong code or password. Checking it again would use up another attempt.
    WrongGuess(Refusal),
}

#[derive(Serialize, Deserialize)]
pub(super) struct FirstPost {
    pub outcome: Outcome,
    /// The post did nothing but sign in, so its result is replayed only to the same browser.
    pub is_sign_in: bool,
    pub cookies: Vec<String>,
    /// The session id in the post's cookie. A repeat with this id gets a copy of the new session.
    pub session_before: Option<String>,
    pub session_after: Option<String>,
}

impl FirstPost {
    /// Updates a repeat's session to what the first post left. Returns whether both came from the
    /// same browser.
    pub async fn restore_session(&self, visit: &Visit, session: Option<&str>) -> Result<bool> {
        if session == self.session_after.as_deref() {
            visit.session().reload().await?;
            return Ok(true);
        }
        match (self.session_before.as_deref(), &self.session_after) {
            (before @ Some(_), Some(after)) if before == session => {
                visit.session().copy_from(visit.portal(), after).await
            }
            _ => Ok(false),
        }
    }
}

pub(super) fn cookies_of(response: &Response) -> Vec<String> {
    let cookies = response.headers().get_all(header::SET_COOKIE).iter();
    cookies.filter_map(|cookie| cookie.to_str().ok().map(str::to_owned)).collect()
}

pub(super) fn set_cookies(response: &mut Response, cookies: &[String]) {
    for cookie in cookies.iter().filter_map(|cookie| HeaderValue::try_from(cookie).ok()) {
        response.headers_mut().append(header::SET_COOKIE, cookie);
    }
}
