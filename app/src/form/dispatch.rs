//! The server's side of every form.

use axum::{
    Json,
    body::{Body, Bytes, to_bytes},
    extract::Request,
    http::{HeaderValue, StatusCode, header, request::Parts},
    response::{IntoResponse, Redirect, Response},
};
use domain::{Fields, ReturnPath};
use island_kit::Link;
use leptos::prelude::{provide_context, use_context};
use platform::{
    Error, Rule,
    form_submissions::{self, Submission},
    limits,
    version::VERSION_FIELD,
};
use serde::de::IgnoredAny;
use tracing::Instrument;

use super::{
    Done, PAGE_FIELD, Refusal, TOKEN_FIELD,
    repeat::{self, FirstPost, Outcome},
    saved_input, token,
};
use crate::{
    bot_check, paths,
    web::{Failure, SESSION_COOKIE, Visit, cookie_value, wants_page},
};

/// One post of a form.
#[derive(Clone)]
struct Post {
    visit: Visit,
    fields: Fields,
    /// The page that the form is on.
    page: Option<ReturnPath>,
    is_plain: bool,
    /// The session id in the cookie. That session may have ended since.
    session_id: Option<String>,
}

/// Which rate limit applies to a server function. The segment after `/forms/` decides.
#[derive(Clone, Copy, PartialEq, Eq)]
enum RateLimitGroup {
    SignedIn,
    /// Validates a form that is still being filled in, and changes nothing.
    Check,
    Anonymous,
}

/// Runs a server function's body, and translates its error for the user.
pub async fn act<T, F>(body: impl FnOnce(Visit) -> F) -> Result<T, Refusal>
where
    F: Future<Output = platform::Result<T>>,
{
    let post =
        use_context::<Post>().ok_or_else(|| Refusal { status: 500, ..Refusal::default() })?;
    body(post.visit.clone()).await.map_err(|error| post.refusal(error))
}

/// Calls the server function at the request's path, and answers as a hydrated or a plain form
/// needs.
pub async fn dispatch(visit: Visit, head: Parts, body: Bytes) -> Result<Response, Failure> {
    // Decided before the rate limit counts this post, so that it never needs a challenge that its
    // page did not show.
    let bot_checked_form = bot_check::required_for_post(&visit).await?;
    let group = check_rate_limit(&visit).await?;
    let fields: Fields = serde_urlencoded::from_bytes(&body).map_err(|_| Failure::Unreadable)?;
    let page = ReturnPath::parse(fields.get(PAGE_FIELD));
    let session_id = cookie_value(&head.headers, visit.portal(), SESSION_COOKIE);
    let post = Post { visit, fields, page, is_plain: wants_page(&head.headers), session_id };
    if let Some(form) = bot_checked_form
        && let Some((page, refusal)) =
            bot_check::verify_post(&post.visit, form, &post.fields).await?
    {
        saved_input::save_refused(&post.visit, post.fields.clone(), refusal).await?;
        return Ok(post.navigate(Done::go_to(page)));
    }
    if group != RateLimitGroup::Check {
        token::check_user(&post.visit, &post.fields).await?;
    }
    if !post.fields.has(TOKEN_FIELD) || group == RateLimitGroup::Check {
        return Ok(post.run(head, body).await?.0);
    }
    // These forms have no rate limit, so a signed-out visitor must not be able to store
    // submissions. Still look for a stored result: the first post may have ended the session.
    if group == RateLimitGroup::SignedIn && post.visit.known_user().is_none() {
        return match form_submissions::result(post.visit.portal(), post.visit.path(), &body).await?
        {
            Some(first) => post.repeat(first, head, body).await,
            None => Ok(post.run(head, body).await?.0),
        };
    }
    // In a task of its own: on a double click the browser drops the first request half-way.
    let task = tokio::time::timeout(db::DEADLINE, post.run_once(head, body));
    let ended = tokio::spawn(task.in_current_span()).await;
    ended.map_err(|panic| Error::Internal(panic.into()))?.map_err(|_| Error::timed_out())?
}

async fn check_rate_limit(visit: &Visit) -> platform::Result<RateLimitGroup> {
    let (portal, caller) = (visit.portal(), visit.caller());
    match visit.path().split('/').nth(2) {
        Some("signed-in") => Ok(RateLimitGroup::SignedIn),
        Some("check") => {
            limits::admit_field_check(portal, caller).await.map(|()| RateLimitGroup::Check)
        }
        _ => limits::admit_anonymous(portal, caller).await.map(|()| RateLimitGroup::Anonymous),
    }
}

impl Post {
    async fn run_once(self, head: Parts, body: Bytes) -> Result<Response, Failure> {
        let (portal, session) = (self.visit.portal(), self.visit.session());
        let claim = match form_submissions::begin(portal, self.visit.path(), &body).await? {
            Submission::First(claim) => claim,
            Submission::Repeat(first) => return self.repeat(first, head, body).await,
        };
        let login_before = session.state().await?.login_id;
        let (answer, outcome) = match self.run(head, body).await {
            Ok((response, outcome)) => (Ok(response), outcome),
            Err(failure) => (Err(failure), None),
        };
        let has_new_login = session.state().await?.login_id != login_before;
        // Save the session before the result, so that a repeat sees this post's changes to it.
        let stored = if let Some(outcome) = outcome
            && let Ok(session_after) = session.save().await
        {
            let first = FirstPost {
                is_sign_in: has_new_login
                    && matches!(outcome, Outcome::Done(Done { notice: None, .. })),
                outcome,
                cookies: answer.as_ref().map(repeat::cookies_of).unwrap_or_default(),
                // A hydrated form never posts twice at once, so it cannot lose the new cookie.
                session_before: self.session_id.clone().filter(|_| self.is_plain),
                session_after,
            };
            claim.complete(portal, &first).await
        } else {
            claim.release(portal).await
        };
        if let Err(error) = stored {
            tracing::warn!(%error, "cannot store how a form post ended");
        }
        answer
    }

    async fn repeat(
        &self,
        first: FirstPost,
        head: Parts,
        body: Bytes,
    ) -> Result<Response, Failure> {
        let is_same_browser =
            first.restore_session(&self.visit, self.session_id.as_deref()).await?;
        let response = match first.outcome {
            Outcome::Done(done) if is_same_browser || !first.is_sign_in => {
                self.save_notice(&done).await?;
                Some(self.navigate(done))
            }
            Outcome::Done(_) => None,
            Outcome::WrongGuess(refusal) => self.return_to_form(refusal).await?,
        };
        let Some(mut response) = response else { return Ok(self.run(head, body).await?.0) };
        if is_same_browser {
            repeat::set_cookies(&mut response, &first.cookies);
        }
        Ok(response)
    }

    /// Also returns the outcome, if a repeat of this post must get the same one.
    async fn run(&self, head: Parts, body: Bytes) -> Result<(Response, Option<Outcome>), Failure> {
        let (mut head, answer) = self.call(head, body).await?;
        if !head.status.is_success() {
            let refusal: Refusal =
                serde_json::from_slice(&answer).map_err(|_| Failure::Unreadable)?;
            head.status = StatusCode::from_u16(refusal.status).unwrap_or(StatusCode::BAD_REQUEST);
            let guess = saved_input::is_about_secret(&refusal)
                .then(|| Outcome::WrongGuess(refusal.clone()));
            return Ok(match self.return_to_form(refusal).await? {
                Some(response) => (response, guess),
                None => (Response::from_parts(head, answer.into()), None),
            });
        }
        let done = serde_json::from_slice::<Done<IgnoredAny>>(&answer).ok();
        let Some(done) = done.filter(|done| self.is_plain || done.view.is_none()) else {
            return Ok((Response::from_parts(head, answer.into()), None));
        };
        let done = Done { notice: done.notice, ..Done::go_to(done.location) };
        self.save_notice(&done).await?;
        let mut response = self.navigate(done.clone());
        for cookie in head.headers.get_all(header::SET_COOKIE) {
            response.headers_mut().append(header::SET_COOKIE, cookie.clone());
        }
        Ok((response, Some(Outcome::Done(done))))
    }

    async fn call(
        &self,
        mut head: Parts,
        body: Bytes,
    ) -> Result<(axum::http::response::Parts, Bytes), Failure> {
        // Leptos would answer a plain post by putting the error in a URL, where anyone can forge
        // one.
        head.headers.insert(header::ACCEPT, HeaderValue::from_static("application/json"));
        let (post, request) = (self.clone(), Request::from_parts(head, Body::from(body)));
        let provide = move || provide_context(post.clone());
        let response = leptos_axum::handle_server_fns_with_context(provide, request).await;
        let (head, body) = response.into_response().into_parts();
        Ok((head, to_bytes(body, usize::MAX).await.map_err(|_| Failure::Unreadable)?))
    }

    /// `None` where a hydrated form shows the refusal in place.
    async fn return_to_form(&self, refusal: Refusal) -> Result<Option<Response>, Failure> {
        let (visit, mut values) = (&self.visit, self.fields.clone());
        let Some(page) = self.page.as_ref().map(ReturnPath::as_str) else {
            return if self.is_plain { Err(Failure::Refused(refusal)) } else { Ok(None) };
        };
        if let Some(user) = token::user_of(&values).filter(|_| refusal.link.is_some())
            && visit.session().state().await?.login_id.is_some()
        {
            saved_input::save_draft(visit, Some(user), page, visit.path(), values.clone()).await?;
        }
        if refusal.status == StatusCode::PRECONDITION_FAILED {
            // Without the old version, the reloaded form gets the current one and can be saved.
            values.remove(VERSION_FIELD);
        } else if !self.is_plain {
            return Ok(None);
        }
        saved_input::save_refused(visit, values, refusal).await?;
        Ok(Some(self.navigate(Done::go_to(page))))
    }

    async fn save_notice(&self, done: &Done) -> platform::Result<()> {
        if done.notice.is_none() {
            return Ok(());
        }
        self.visit.session().change(|state| state.notice.clone_from(&done.notice)).await
    }

    fn navigate(&self, done: Done) -> Response {
        if self.is_plain {
            Redirect::to(&done.location).into_response()
        } else {
            Json(done).into_response()
        }
    }

    fn refusal(&self, error: Error) -> Refusal {
        let link = self.link_to_missing_step(&error);
        let failure =
            if matches!(error, Error::NotFound) { Failure::RecordGone } else { error.into() };
        Refusal { link, ..failure.refusal(self.visit.portal()) }
    }

    fn link_to_missing_step(&self, error: &Error) -> Option<Link> {
        let page = self.page.as_ref()?.as_str();
        let (href, label) = match error {
            Error::Conflict(Rule::StaleLogin) => {
                (paths::login_again_url(self.visit.known_user()?.1, page), "security-again-button")
            }
            // Loading the page redirects to the missing step, which then leads back.
            Error::Unauthenticated => (page.to_owned(), "home-sign-in"),
            Error::SecondFactorMissing => (page.to_owned(), "second-factor-show"),
            Error::SecondFactorUnenrolled => (page.to_owned(), "second-factor-set-up"),
            _ => return None,
        };
        Some(Link { href, label: self.visit.text().say(label) })
    }
}
