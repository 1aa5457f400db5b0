//! Signing in with a one-time code, sent by mail or SMS.

use std::time::Duration;

use domain::{
    Code, Flatten, LoginAddress, Optional, Panel, Required, ReturnPath, Validator, input,
};
use entity::event::{Kind, Method, Outcome};
use platform::{Caller, Error, Limit, Permission, Portal, Result, Tx, Visitor, events::Event};

use super::{
    AddressInput, AuthMethod, LoginAttempt, SessionKind, SignedIn, address, codes, link, start,
};
use crate::{notifications::Notification, users};

#[derive(Debug)]
pub struct CodeRequested {
    pub address: LoginAddress,
    pub resend_in: Duration,
    /// The time left on a lockout caused by too many wrong codes.
    pub locked_for: Option<Duration>,
}

/// What an API client should ask its user for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Next {
    Code,
    Password,
}

input! {
    /// Give `email` or `mobile`.
    pub struct CodeRequestInput as "CodeRequest" {
        address: Flatten<AddressInput>,
        /// `otp` asks for a code even if the user has a password.
        method: Optional<String>,
    }
}

input! {
    pub struct LoginMailInput {
        address: Flatten<AddressInput>,
        /// Where the link in the mail leads. Only a login page can ask for that.
        next: Optional<ReturnPath>,
    }
}

input! {
    /// Give `email` or `mobile`, as in the request for the code.
    pub struct CodeInput as "CodeProof" {
        address: Flatten<AddressInput>,
        /// Best sent as text. A number gets its leading zeros back.
        code: Required<Code>,
    }
}

impl CodeInput {
    pub(super) fn validate(&self, portal: &Portal) -> Result<(LoginAddress, Code)> {
        let mut validator = Validator::default();
        let address = address::read(portal, &mut validator, &self.address);
        let code = codes::read(portal, &mut validator, &self.code);
        Ok(validator.finish(address.zip(code))?)
    }
}

/// Starts an API login. A user with a password is sent no code, unless `method` is `otp` or
/// accounts are hidden.
pub async fn request_next(
    portal: &Portal,
    caller: &Caller,
    input: &CodeRequestInput,
) -> Result<Next> {
    let (attempt, event) = look_up(portal, caller, None, &input.address).await?;
    let attempt = attempt.by(portal, AuthMethod::Password);
    if input.method.raw() != "otp" && asks_for_password(portal, &attempt) {
        return Ok(Next::Password);
    }
    let attempt = attempt.by(portal, AuthMethod::Code);
    send_code(portal, &attempt, event, None, None).await.map(|_| Next::Code)
}

fn asks_for_password(portal: &Portal, attempt: &LoginAttempt) -> bool {
    let methods = portal.settings().methods.company;
    // Does not depend on the account, so the answer does not reveal whether one exists.
    let is_only_way = !attempt.address.is_mobile() && !methods.code && methods.password;
    is_only_way || !portal.config().hide_accounts && attempt.has_password()
}

/// `panel` is the login page in use; the API, which serves both, passes none.
pub async fn request_code(
    portal: &Portal,
    caller: &Caller,
    panel: Option<Panel>,
    input: &LoginMailInput,
) -> Result<CodeRequested> {
    let next = panel.and(ReturnPath::parse(input.next.raw()));
    let (attempt, event) = look_up(portal, caller, panel, &input.address).await?;
    let attempt = attempt.leading_to(portal, next.as_ref().map_or("", ReturnPath::as_str)).await?;
    send_code(portal, &attempt, event, panel, next).await
}

async fn look_up(
    portal: &Portal,
    caller: &Caller,
    panel: Option<Panel>,
    input: &AddressInput,
) -> Result<(LoginAttempt, Event)> {
    let mut validator = Validator::default();
    let address = address::read(portal, &mut validator, input);
    let event = describe(Event::new(Kind::CodeRequest), address.as_ref());
    let address = match validator.finish(address) {
        Ok(address) => address,
        Err(errors) => return super::refuse_input(portal, caller, event, errors).await,
    };
    Ok((LoginAttempt::look_up(portal, caller, panel, address, AuthMethod::Code).await?, event))
}

async fn send_code(
    portal: &Portal,
    attempt: &LoginAttempt,
    event: Event,
    panel: Option<Panel>,
    next: Option<ReturnPath>,
) -> Result<CodeRequested> {
    let (tx, event) = (attempt.begin(portal).await?, attempt.describe(event));
    let locked_for = attempt.rate_limit.locked_for(&tx).await?;
    let sent = match locked_for.zip(panel) {
        Some((wait, panel)) => send_during_lock(&tx, attempt, next, panel, wait).await,
        None => send(&tx, attempt, next, locked_for).await,
    };
    Ok(CodeRequested { locked_for, ..codes::conclude_request(tx, event, attempt, sent).await? })
}

/// Handles a login page's code request during a lockout: mails a sign-in link if possible, and
/// otherwise reports the lockout. API clients only learn of a lockout when they submit a code.
async fn send_during_lock(
    tx: &Tx<'_>,
    attempt: &LoginAttempt,
    next: Option<ReturnPath>,
    panel: Panel,
    wait: Duration,
) -> Result<(Outcome, Duration)> {
    let locked = Error::Limited { limit: Limit::Guesses, wait };
    if attempt.address.is_mobile() || !tx.portal.settings().methods.of(panel).link {
        return Err(locked);
    }
    match send(tx, attempt, next, Some(wait)).await {
        // Report the lockout instead. The send-limit message would claim the last code still works.
        Err(Error::Limited { limit: Limit::Sends, .. }) => Err(locked),
        sent => sent,
    }
}

async fn send(
    tx: &Tx<'_>,
    attempt: &LoginAttempt,
    next: Option<ReturnPath>,
    locked_for: Option<Duration>,
) -> Result<(Outcome, Duration)> {
    if attempt.address.is_mobile() {
        return codes::send(tx, attempt, |code| Notification::LoginCode { code, link: None }).await;
    }
    let next_send_in = attempt.rate_limit.claim_send(tx).await?;
    let (code, expires_at) = codes::issue(tx, attempt).await?;
    let (token, link_expires_at) =
        link::for_login_mail(tx, attempt, next, tx.now + next_send_in).await?;
    let (admitted, notification, expires_at) =
        match (attempt.admitted(), attempt.admitted_by(AuthMethod::Link), locked_for) {
            (Err(_), Ok(()), _) => (Ok(()), Notification::SignInLink { token }, link_expires_at),
            (Ok(()), Ok(()), Some(locked_for)) => {
                (Ok(()), Notification::LockedSignInLink { token, locked_for }, link_expires_at)
            }
            (by_code, by_link, _) => (
                by_code,
                Notification::LoginCode { code, link: by_link.ok().map(|()| token) },
                expires_at,
            ),
        };
    Ok((attempt.send(tx, admitted, notification, expires_at).await?, next_send_in))
}

pub async fn verify_code(
    portal: &Portal,
    caller: &Caller,
    session_kind: SessionKind,
    input: &CodeInput,
) -> Result<SignedIn> {
    verify_code_for_page(portal, caller, session_kind, input, "").await
}

/// For a browser that goes to the page `next` afterwards.
pub async fn verify_code_for_page(
    portal: &Portal,
    caller: &Caller,
    session_kind: SessionKind,
    input: &CodeInput,
    next: &str,
) -> Result<SignedIn> {
    let mut validator = Validator::default();
    let (address, code) = (
        address::read(portal, &mut validator, &input.address),
        codes::read(portal, &mut validator, &input.code),
    );
    let event = describe(Event::new(Kind::Login), address.as_ref());
    let (address, code) = match validator.finish(address.zip(code)) {
        Ok(parsed) => parsed,
        Err(errors) => return super::refuse_input(portal, caller, event, errors).await,
    };
    let mut attempt =
        LoginAttempt::look_up(portal, caller, session_kind.panel(), address, AuthMethod::Code)
            .await?
            .leading_to(portal, next)
            .await?;
    let (mut tx, mut event) =
        codes::prove(attempt.begin(portal).await?, attempt.describe(event), &attempt, &code)
            .await?;
    if attempt.awaits_source() {
        // The code is right. Roll back, and spend it only after the account source has answered, so
        // that an outage does not use it up.
        tx.roll_back().await?;
        event = super::consult_source(
            portal,
            (&Visitor(caller), Permission::SignIn),
            event,
            &mut attempt,
        )
        .await?;
        (tx, event) = codes::prove(attempt.begin(portal).await?, event, &attempt, &code).await?;
    }
    link::end_login_mail(&tx, &attempt.address).await?;
    let (user, method) = (attempt.account(&tx).await?, Method::code_to(&attempt.address));
    let user = Box::pin(users::verify_imported(&tx, user, method)).await?;
    let signed_in = start::login(&tx, caller, &user, session_kind, method).await;
    tx.conclude(event.about(&user), signed_in).await
}

fn describe(event: Event, address: Option<&LoginAddress>) -> Event {
    match address {
        Some(address) => event.by(Method::code_to(address)).addressed_to(address),
        None => event,
    }
}
