use std::{
    net::IpAddr,
    sync::{Arc, OnceLock},
};

use accounts::{
    access::{Admin, Identity},
    login::SignedIn,
};
use axum::{
    extract::FromRequestParts,
    http::{HeaderValue, Uri, header, request::Parts},
    response::Response,
};
use cookie::{Cookie, CookieBuilder, SameSite};
use domain::{Fields, Panel, ReturnPath};
use entity::{UserId, event::Channel};
use i18n::Catalogue;
use island_kit::form::Notice;
use leptos::prelude::use_context;
use platform::{Caller, Error, Permission, Portal, Result, secrets::Token};
use tower_sessions::Session;

use super::{
    Draft, Failure, Page, Site, cookie_name, cookie_value, language, leave, return_target,
    session::BrowserSession,
};

const BROWSER_COOKIE: &str = "browser";

/// The client's address, as the server's middleware worked it out.
#[derive(Debug, Clone, Copy)]
pub struct ClientIp(pub IpAddr);

impl ClientIp {
    pub fn caller(head: &Parts, channel: Channel) -> Result<Caller> {
        let Self(ip) = *head.extensions.get().ok_or_else(|| missing_layer("client address"))?;
        let user_agent = head
            .headers
            .get(header::USER_AGENT)
            .map(|agent| String::from_utf8_lossy(agent.as_bytes()));
        Ok(Caller::remote(channel, ip, user_agent.as_deref()))
    }
}

/// One request from a browser.
#[derive(Clone)]
pub struct Visit {
    site: Site,
    caller: Caller,
    session: BrowserSession,
    uri: Uri,
    return_target: Option<ReturnPath>,
    is_opened_directly: bool,
    may_follow_form: bool,
    /// Set once the request has looked up the signed-in user.
    user: Arc<OnceLock<(UserId, Panel)>>,
}

impl FromRequestParts<Site> for Visit {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, site: &Site) -> Result<Self, Failure> {
        let session: &Session = head.extensions.get().ok_or_else(|| missing_layer("session"))?;
        let browser_token = cookie_value(&head.headers, &site.portal, BROWSER_COOKIE);
        let browser_token = browser_token.as_deref().map(Token::presented);
        Ok(Self {
            site: site.in_request_language(&head.headers),
            caller: Caller { browser_token, ..ClientIp::caller(head, Channel::Web)? },
            session: session.clone().into(),
            uri: head.uri.clone(),
            return_target: return_target::read(&head.headers, &site.portal),
            is_opened_directly: head.headers.get("sec-fetch-site").is_some_and(|it| it == "none"),
            may_follow_form: leave::may_follow_form(&head.headers, &site.portal),
            user: Arc::default(),
        })
    }
}

impl Visit {
    pub fn portal(&self) -> &Portal {
        &self.site.portal
    }

    pub fn text(&self) -> &Catalogue {
        self.portal().catalogue()
    }

    pub fn caller(&self) -> &Caller {
        &self.caller
    }

    pub fn session(&self) -> &BrowserSession {
        &self.session
    }

    pub fn path(&self) -> &str {
        self.uri.path()
    }

    pub fn query(&self) -> Fields {
        serde_urlencoded::from_str(self.uri.query().unwrap_or_default()).unwrap_or_default()
    }

    pub fn page_number(&self) -> u32 {
        self.page_number_in("page")
    }

    /// For the second list on a page.
    pub fn page_number_in(&self, parameter: &str) -> u32 {
        self.query().get(parameter).parse().unwrap_or(1)
    }

    /// The signed-in user. Fails until they have entered a required second factor.
    pub async fn identity(&self) -> Result<Identity> {
        let identity = self.identity_at_any_step().await?;
        if identity.auth_state().lacks_second_factor() {
            identity.require_verified()?;
        }
        Ok(identity)
    }

    pub async fn identity_at_any_step(&self) -> Result<Identity> {
        let login_id = self.session.state().await?.login_id.ok_or(Error::Unauthenticated)?;
        let identity = Identity::of_login(self.portal(), self.caller.clone(), login_id).await?;
        self.user.get_or_init(|| (identity.user().id, identity.user().kind.panel()));
        Ok(identity)
    }

    /// The signed-in user and their panel, if this request has already looked them up.
    pub fn known_user(&self) -> Option<(UserId, Panel)> {
        self.user.get().copied()
    }

    /// The page that this browser recently asked for before it was sent to the login.
    pub fn return_target(&self) -> &str {
        self.return_target.as_ref().map_or("", ReturnPath::as_str)
    }

    pub fn remember_return_target(&self, target: &str, page: &mut Response) {
        let cookie = self.cookie_header(return_target::remember(self.portal(), target));
        page.headers_mut().extend(cookie.map(|cookie| (header::SET_COOKIE, cookie)));
    }

    /// Call it before leaving the portal. The last step's notice would otherwise greet the next
    /// visit, maybe days later.
    pub async fn drop_notice(&self) -> Result<()> {
        if self.session().state().await?.notice.is_some() {
            self.session().change(|state| state.notice = None).await?;
        }
        Ok(())
    }

    /// Sends the browser to another site.
    pub fn leave_for(&self, url: &str) -> Response {
        leave::response(&Page::new(self.site.clone(), Uri::default()), url, self.may_follow_form)
    }

    /// Whether the page was opened by a bookmark or a typed address, rather than by a link.
    pub fn is_opened_directly(&self) -> bool {
        self.is_opened_directly
    }

    /// The signed-in user, even one who has yet to enter a second factor.
    pub async fn identity_if_any(&self) -> Result<Option<Identity>> {
        match self.identity_at_any_step().await {
            Err(Error::Unauthenticated) => Ok(None),
            other => other.map(Some),
        }
    }

    pub async fn admin(&self) -> Result<Admin> {
        Admin::check(self.identity().await?)
    }

    /// For a page that shows only a form, and so calls no use case that would check the permission.
    pub async fn admin_with(&self, permission: Permission) -> Result<Admin> {
        let admin = self.admin().await?;
        admin.require(permission).map(|()| admin)
    }

    pub fn success_with_count(&self, id: &str, count: usize) -> Notice {
        Notice::Success(self.text().say_with(id, [("count", count.into())]))
    }

    pub fn success(&self, id: &str) -> Notice {
        Notice::Success(self.text().say(id))
    }

    pub fn success_with_email(&self, id: &str, address: &impl ToString) -> Notice {
        Notice::Success(self.text().say_with(id, [("email", address.to_string().into())]))
    }

    /// Starts a page, and moves the last post's notice, errors and draft from the session to it.
    pub async fn page(&self) -> Result<Page> {
        let mut page = Page::new(self.site.clone(), self.uri.clone());
        let state = self.session.state().await?;
        page.user = self.known_user().map(|(id, _)| id);
        // After a refused post the flash fills the form, so leave the draft for a later visit.
        let is_for_page = |draft: &Draft| draft.page == self.path() && draft.user == page.user;
        if state.flash.is_none() && state.draft.as_ref().is_some_and(is_for_page) {
            let draft = self.session.change(|state| state.draft.take()).await?;
            page.draft = draft.filter(|draft| self.portal().now() < draft.expires_at);
        }
        if state.notice.is_some() || state.flash.is_some() {
            (page.notice, page.flash) =
                self.session.change(|state| (state.notice.take(), state.flash.take())).await?;
        }
        if state.offers_passkey {
            page.offers_passkey =
                self.session.change(|state| std::mem::take(&mut state.offers_passkey)).await?;
        }
        Ok(page)
    }

    /// Stores the login in the session and sets its cookies. Works only inside a server function.
    pub async fn sign_in(&self, signed_in: &SignedIn) -> Result<()> {
        self.session.sign_in(signed_in).await?;
        if self.return_target.is_some() {
            self.set_cookie(return_target::forget(self.portal()));
        }
        // Lets this browser be recognised at later logins.
        let kept = self.portal().config().logins.known_browser_seconds.get();
        let cookie =
            Cookie::build((cookie_name(self.portal(), BROWSER_COOKIE), signed_in.token.expose()));
        self.set_cookie(
            cookie.same_site(SameSite::Strict).max_age(kept.try_into().unwrap_or_default()),
        );
        if let Some(picked) = signed_in.language {
            language::remember(self, picked);
        }
        Ok(())
    }

    /// Works only inside a server function.
    pub fn set_cookie(&self, cookie: CookieBuilder<'_>) {
        if let Some((response, cookie)) =
            use_context::<leptos_axum::ResponseOptions>().zip(self.cookie_header(cookie))
        {
            response.append_header(header::SET_COOKIE, cookie);
        }
    }

    fn cookie_header(&self, cookie: CookieBuilder<'_>) -> Option<HeaderValue> {
        let is_https = self.portal().config().public_url.is_https();
        HeaderValue::try_from(cookie.path("/").http_only(true).secure(is_https).to_string()).ok()
    }
}

fn missing_layer(what: &str) -> Error {
    Error::Internal(std::io::Error::other(format!("the router provides no {what}")).into())
}
