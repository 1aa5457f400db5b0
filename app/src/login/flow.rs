//! Which step of the login a browser is at, and how it moves on.

use axum::response::{IntoResponse, Redirect, Response};
use domain::{Email, Fields, Panel, ReturnPath};
use leptos::prelude::*;
use service::{
    Error, Limit, Result,
    clock::whole_seconds,
    login::{self, Grant},
};

use super::{
    Step,
    actions::{RequestCode, ResendCode, RestartLogin, VerifyCode},
    island::{Login, Setup},
};
use crate::{
    form::{Done, Notice},
    web::{Failure, LoginFlow, Visit},
};

/// The panel's login page, leading on to `next` if that is a page of this site.
pub fn url(panel: Panel, next: &str) -> String {
    let next = destination(panel, next);
    match serde_urlencoded::to_string([("next", &next)]) {
        Ok(query) if next != panel.home() => format!("{}?{query}", panel.login_page()),
        _ => panel.login_page().to_owned(),
    }
}

fn destination(panel: Panel, next: &str) -> String {
    let next = ReturnPath::parse(next)
        .filter(|next| Panel::of_path(next.as_str()).is_none_or(|owner| owner == panel));
    next.as_ref().map_or(panel.home(), ReturnPath::as_str).to_owned()
}

pub async fn page(visit: Visit, panel: Panel) -> Result<Response, Failure> {
    let next = destination(panel, visit.query().get("next"));
    if visit.identity_if_any().await?.is_some_and(|identity| identity.user().kind.panel() == panel)
    {
        return Ok(Redirect::to(&next).into_response());
    }
    let mut page = visit.page().await?;
    let flow = Flow { visit, panel, next, fields: Fields::default() };
    let step = match flow.stored().await? {
        Some(stored) if flow.is_live(&stored) => flow.code_step(&stored),
        Some(stored) => {
            page.notice = flow.expire(Some(stored.email)).await?.notice;
            Step::Email { suggested: None }
        }
        None => Step::Email { suggested: None },
    };

    let mut request = page.seed::<RequestCode>();
    if let (None, Some(email)) =
        (&request.refusal, flow.visit.browser().state().await?.suggested_email)
    {
        request.values.set("email", email.as_str());
    }
    let setup = Setup {
        panel,
        step,
        next: flow.next,
        code_length: flow.visit.portal().config().codes.digits.get(),
        notice: page.notice.take(),
        phrases: page.phrases(&["login-", "field-email", "field-code"]),
        request,
        verify: page.seed::<VerifyCode>(),
        resend: page.seed::<ResendCode>(),
        restart: page.seed::<RestartLogin>(),
    };
    Ok(page.public(&page.text().name("login-title", panel), None, |_| view! { <Login setup /> }))
}

pub(super) struct Flow {
    visit: Visit,
    panel: Panel,
    next: String,
    fields: Fields,
}

impl Flow {
    pub fn new(visit: Visit, fields: Fields) -> Self {
        let panel = fields.get("panel").parse().unwrap_or(Panel::Company);
        Self { visit, panel, next: destination(panel, fields.get("next")), fields }
    }

    pub async fn request(self) -> Result<Done<Step>> {
        // An admin's login always ends after a short idle time.
        let remember = self.panel == Panel::Company && !self.fields.get("remember").is_empty();
        self.send_code(remember, "login-sent").await
    }

    pub async fn resend(self) -> Result<Done<Step>> {
        match self.continued().await? {
            Some(stored) => self.send_code(stored.remember, "login-resent").await,
            None => self.expire(self.posted_email()).await,
        }
    }

    pub async fn verify(self) -> Result<Done<Step>> {
        let Some(stored) = self.continued().await? else {
            return self.expire(self.posted_email()).await;
        };
        let (visit, remember) = (&self.visit, stored.remember);
        let grant = Grant::Browser {
            panel: self.panel,
            remember,
            replaces: visit.browser().state().await?.login_id,
        };
        let signed_in =
            login::verify_code(visit.portal(), visit.caller(), grant, &self.fields).await?;
        visit
            .browser()
            .sign_in(signed_in.login_id, remember.then_some(signed_in.expires_at))
            .await?;
        visit.hand_browser_token(&signed_in.token);
        Ok(Done::go_to(self.next))
    }

    pub async fn restart(&self, suggested_email: Option<Email>) -> Result<Done<Step>> {
        let suggested = suggested_email.as_ref().map(Email::to_string);
        self.visit.browser().restart_login(suggested_email).await?;
        Ok(self.at(Step::Email { suggested }))
    }

    pub async fn sign_out(self) -> Result<Done> {
        let (visit, done) = (&self.visit, Done::go_to(url(self.panel, &self.next)));
        let Some(identity) = visit.identity_if_any().await? else { return Ok(done) };
        login::sign_out(visit.portal(), identity).await?;
        visit.browser().forget().await?;
        Ok(done.saying(visit.success("notice-signed-out")))
    }

    async fn send_code(&self, remember: bool, success: &str) -> Result<Done<Step>> {
        let (portal, text) = (self.visit.portal(), self.visit.text());
        let requested =
            login::request_code(portal, self.visit.caller(), Some(self.panel), &self.fields).await;
        let (email, wait, notice) = match (requested, self.posted_email()) {
            (Ok(sent), _) => (sent.email, sent.resend_in, Notice::Success(text.say(success))),
            // The last code still works, so the person goes on to enter it.
            (Err(error @ Error::Limited { limit: Limit::Sends, wait }), Some(email)) => {
                (email, wait, Notice::Warning(error.explain(text).message))
            }
            (Err(error), _) => return Err(error),
        };
        let now = portal.now();
        let expires_at = now + portal.config().codes.mail_seconds.get();
        let stored =
            LoginFlow { panel: self.panel, email, remember, resend_at: now + wait, expires_at };
        let step = self.code_step(&stored);
        self.visit
            .browser()
            .change(|state| (state.login_flow, state.suggested_email) = (Some(stored), None))
            .await?;
        Ok(self.at(step).saying(notice))
    }

    async fn expire(&self, email: Option<Email>) -> Result<Done<Step>> {
        Ok(self
            .restart(email)
            .await?
            .saying(Notice::Warning(self.visit.text().say("login-expired"))))
    }

    async fn stored(&self) -> Result<Option<LoginFlow>> {
        Ok(self
            .visit
            .browser()
            .state()
            .await?
            .login_flow
            .filter(|stored| stored.panel == self.panel))
    }

    /// The flow that the posted form belongs to, unless it has expired or another tab replaced it.
    async fn continued(&self) -> Result<Option<LoginFlow>> {
        let email = self.posted_email();
        Ok(self
            .stored()
            .await?
            .filter(|stored| self.is_live(stored) && email.as_ref() == Some(&stored.email)))
    }

    fn posted_email(&self) -> Option<Email> {
        Email::parse(self.fields.get("email")).ok()
    }

    fn is_live(&self, stored: &LoginFlow) -> bool {
        self.visit.portal().now() < stored.expires_at
    }

    fn code_step(&self, stored: &LoginFlow) -> Step {
        let wait = whole_seconds(self.visit.portal().now().until(stored.resend_at));
        Step::Code {
            email: stored.email.to_string(),
            resend_in_seconds: wait.try_into().unwrap_or(u32::MAX),
        }
    }

    fn at(&self, step: Step) -> Done<Step> {
        Done { view: Some(step), ..Done::go_to(url(self.panel, &self.next)) }
    }
}
