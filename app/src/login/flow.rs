//! Which step of the login a browser is at, and how it moves on.

use accounts::{
    access::AuthState,
    login::{self, CodeRequested, SessionKind, SignedIn, factors::passkeys, password},
};
use domain::{Fields, LoginAddress, Panel};
use leptos::prelude::RenderHtml;
use login_islands::Step;
use platform::{CodeError, Error, Limit, Result};

use super::card::code_step;
use crate::{
    form::{Done, Notice},
    paths::{self, LoginTarget},
    web::{LoginFlow, Visit},
};

pub struct Flow {
    visit: Visit,
    pub target: LoginTarget,
    fields: Fields,
}

impl Flow {
    pub fn new(visit: Visit, fields: Fields) -> Self {
        Self { visit, target: LoginTarget::from_fields(&fields), fields }
    }

    /// The step to show on a page load, and whether it is about a mobile number.
    pub async fn resume(&self, by_mobile: bool) -> Result<(Step, bool, Option<Notice>)> {
        let first = Step::Address { suggested: None };
        Ok(match self.stored().await? {
            Some(stored) if self.is_live(&stored) => {
                (self.step_of(&stored), stored.address.is_mobile(), None)
            }
            Some(stored) => {
                (first, stored.address.is_mobile(), self.expire(Some(stored.address)).await?.notice)
            }
            None => (first, by_mobile, None),
        })
    }

    pub async fn request(self) -> Result<Done<Step>> {
        self.send_code(self.wants_remembering(), "sent").await
    }

    pub async fn resend(self) -> Result<Done<Step>> {
        if self.target.reason.is_none() && self.has_signed_in().await? {
            return self.skip_to_destination().await;
        }
        match self.posted_flow().await? {
            Some(stored) => self.send_code(stored.remember, "resent").await,
            None => self.expire(self.posted_address()).await,
        }
    }

    pub async fn verify(self) -> Result<Done<Step>> {
        let Some(LoginFlow { remember, .. }) = self.posted_flow().await? else {
            if self.target.reason.is_none() && self.has_signed_in().await? {
                return self.skip_to_destination().await;
            }
            return self.expire(self.posted_address()).await;
        };
        let (visit, session_kind) = (&self.visit, self.session_kind(remember).await?);
        let signed_in = match login::verify_code_for_page(
            visit.portal(),
            visit.caller(),
            session_kind,
            &self.fields.parse(),
            &self.target.next,
        )
        .await
        {
            Err(Error::Code(CodeError::Spent)) if self.has_signed_in().await? => {
                return self.skip_to_destination().await;
            }
            other => other?,
        };
        let done = self.finish(&signed_in).await?;
        if passkeys::take_offer(visit.portal(), &visit.identity_at_any_step().await?).await? {
            visit.session().change(|state| state.offers_passkey = true).await?;
        }
        Ok(done)
    }

    pub async fn password(self) -> Result<Done<Step>> {
        let (visit, remember) = (&self.visit, self.wants_remembering());
        let session_kind = self.session_kind(remember).await?;
        let signed_in =
            password::login(visit.portal(), visit.caller(), session_kind, &self.fields.parse())
                .await;
        if let Err(Error::WrongPassword { .. }) = signed_in {
            // Prefill the address, since the user will probably ask for a code or a password reset.
            visit.session().change(|state| state.suggested = self.posted_address()).await?;
        }
        self.finish(&signed_in?).await
    }

    pub async fn passkey(self) -> Result<Done> {
        // When the passkey is a second factor, keep the first step's "remember me".
        let remember = self.wants_remembering()
            || self.target.panel == Panel::Company
                && self.visit.session().state().await?.remembered_until.is_some();
        let (visit, session_kind) = (&self.visit, self.session_kind(remember).await?);
        visit
            .sign_in(
                &passkeys::login(
                    visit.portal(),
                    visit.caller(),
                    session_kind,
                    &self.fields.parse(),
                )
                .await?,
            )
            .await?;
        Ok(Done::go_to(&self.target.next))
    }

    async fn finish(&self, signed_in: &SignedIn) -> Result<Done<Step>> {
        let visit = &self.visit;
        visit.sign_in(signed_in).await?;
        // The modal stays on the home page, unless the visitor was on their way to another.
        if !self.fields.has("modal") || self.target.next != "/" {
            return Ok(Done::go_to(&self.target.next));
        }
        if signed_in.auth_state != AuthState::Full {
            // The panel redirects to the step that is still missing.
            return Ok(Done::go_to(self.target.panel.home()));
        }
        let (identity, page) = (visit.identity().await?, visit.page().await?);
        let user = identity.user();
        let step = Step::Done {
            greeting: visit
                .text()
                .say_with("login-done-lead", [("name", user.display_name().into())]),
            account: page.account_link(user.kind),
            menu: page.user_menu(user, true).to_html(),
        };
        Ok(Done { view: Some(step), ..Done::go_to(&self.target.next) })
    }

    pub async fn restart(&self, address: Option<LoginAddress>) -> Result<Done<Step>> {
        let step = Step::Address { suggested: address.clone().map(String::from) };
        self.visit.session().restart_login(address).await?;
        let by = (self.fields.get("by") == "mobile").then_some(("by", "mobile"));
        Ok(Done { view: Some(step), ..Done::go_to(self.target.login_page(by.as_slice())) })
    }

    pub async fn sign_out(self) -> Result<Done> {
        let after = if self.fields.has("home") {
            "/".to_owned()
        } else {
            paths::login_url(self.target.panel, &self.target.next)
        };
        let (visit, done) = (&self.visit, Done::go_to(after));
        let Some(identity) = visit.identity_if_any().await? else { return Ok(done) };
        login::sign_out(visit.portal(), identity).await?;
        visit.session().forget().await?;
        Ok(done.with_notice(visit.success("notice-signed-out")))
    }

    /// An admin's login always ends after a short idle time.
    fn wants_remembering(&self) -> bool {
        self.target.panel == Panel::Company && !self.fields.get("remember").is_empty()
    }

    async fn session_kind(&self, remember: bool) -> Result<SessionKind> {
        Ok(SessionKind::Browser {
            panel: self.target.panel,
            remember,
            replaces: self.visit.session().state().await?.login_id,
        })
    }

    async fn send_code(&self, remember: bool, success: &str) -> Result<Done<Step>> {
        let (portal, text) = (self.visit.portal(), self.visit.text());
        let requested = login::request_code(
            portal,
            self.visit.caller(),
            Some(self.target.panel),
            &self.fields.parse(),
        )
        .await;
        let (address, wait, notice) = match (requested, self.posted_address()) {
            (Ok(sent), _) => {
                let is_open = login::is_open_to_anyone(portal, &self.target.next).await?;
                let notice = self.sent_notice(&sent, success, is_open);
                (sent.address, sent.resend_in, notice)
            }
            // No new code may be sent yet, but the last one still works, so go on to the code step.
            (Err(error @ Error::Limited { limit: Limit::Sends, wait }), Some(address)) => {
                (address, wait, Notice::Warning(error.explain(text).message))
            }
            (Err(error), _) => return Err(error),
        };
        let now = portal.now();
        let expires_at = now + portal.config().codes.lifetime(&address);
        let stored = LoginFlow {
            panel: self.target.panel,
            address,
            remember,
            resend_at: now + wait,
            expires_at,
        };
        let step = self.step_of(&stored);
        self.visit
            .session()
            .change(|state| {
                state.show_flow(stored);
                state.suggested = None;
            })
            .await?;
        Ok(Done {
            view: Some(step),
            ..Done::go_to(self.target.login_page(&[])).with_notice(notice)
        })
    }

    fn sent_notice(&self, sent: &CodeRequested, success: &str, is_open: bool) -> Notice {
        let text = self.visit.text();
        let Some(wait) = sent.locked_for.filter(|_| !self.sends_only_link(&sent.address)) else {
            return Notice::Success(
                text.name(self.message_prefix(&sent.address, is_open), success),
            );
        };
        Notice::Warning(
            text.say_with("notice-locked-link-sent", [("wait", text.duration(wait).into())]),
        )
    }

    /// Whether the posted address is signed in already, for example by the mailed link in another
    /// tab.
    pub async fn has_signed_in(&self) -> Result<bool> {
        let (signed_in, address) = (self.visit.identity_if_any().await?, self.posted_address());
        Ok(signed_in.is_some_and(|it| it.user().addresses().any(|own| Some(own) == address)))
    }

    /// Goes to the destination, and clears the flow so that the login page does not resume it.
    async fn skip_to_destination(&self) -> Result<Done<Step>> {
        self.visit.session().restart_login(None).await?;
        Ok(Done::go_to(&self.target.next))
    }

    /// Leads to the password reset, which starts with the address that was typed here.
    pub async fn forgot_password(self) -> Result<Done> {
        if let Some(address) = self.posted_address() {
            self.visit.session().change(|state| state.suggested = Some(address)).await?;
        }
        Ok(Done::go_to(self.target.recovery_page(self.fields.has("mobile"))))
    }

    async fn expire(&self, address: Option<LoginAddress>) -> Result<Done<Step>> {
        let notice = Notice::Warning(self.visit.text().say("login-expired"));
        Ok(self.restart(address).await?.with_notice(notice))
    }

    async fn stored(&self) -> Result<Option<LoginFlow>> {
        let stored = self.visit.session().state().await?.login_flow;
        Ok(stored.filter(|stored| stored.panel == self.target.panel))
    }

    /// The unexpired flow that the posted form belongs to. It is made the current one, because a
    /// plain post reloads the page, which shows the current flow.
    async fn posted_flow(&self) -> Result<Option<LoginFlow>> {
        let (session, address) = (self.visit.session(), self.posted_address());
        let state = session.state().await?;
        let found = address.and_then(|address| state.find_flow(self.target.panel, &address));
        let Some(flow) = found.filter(|flow| self.is_live(flow)) else { return Ok(None) };
        if state.login_flow.as_ref() != Some(flow) {
            session.change(|state| state.show_flow(flow.clone())).await?;
        }
        Ok(Some(flow.clone()))
    }

    pub fn posted_address(&self) -> Option<LoginAddress> {
        login::address_in(self.visit.portal(), &self.fields.parse())
    }

    fn is_live(&self, stored: &LoginFlow) -> bool {
        self.visit.portal().now() < stored.expires_at
    }

    fn step_of(&self, stored: &LoginFlow) -> Step {
        let mut step = code_step(self.visit.portal(), &stored.address, stored.resend_at);
        if let Step::Code { length, .. } = &mut step {
            length.take_if(|_| self.sends_only_link(&stored.address));
        }
        step
    }

    fn sends_only_link(&self, address: &LoginAddress) -> bool {
        !address.is_mobile() && !self.visit.portal().settings().methods.of(self.target.panel).code
    }

    /// The prefix of the messages that say what was sent. With `is_open`, anyone can sign up by e-mail.
    fn message_prefix(&self, address: &LoginAddress, is_open: bool) -> &'static str {
        let anyone_signs_up =
            self.target.panel == Panel::Company && self.visit.portal().config().sms.signup;
        match address {
            LoginAddress::Mobile(_) if anyone_signs_up => "signup",
            LoginAddress::Mobile(_) => "text",
            LoginAddress::Email(_) if is_open => "anyone",
            LoginAddress::Email(_) if self.sends_only_link(address) => "link-only",
            LoginAddress::Email(_) => "login",
        }
    }
}
