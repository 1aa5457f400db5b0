//! Signing in with a mailed code, and signing out.
//!
//! An address that may not sign in takes the same path as one that may: the same limits, the same
//! writes and the same reply. Only the mail is missing.

mod codes;
mod known_browser;
mod start;

use std::time::Duration;

use domain::{Code, Email, Fields, Panel, Reader};
use entity::{
    code::Purpose,
    event::{Kind, Method, Outcome},
    login, user,
};
use sea_orm::EntityTrait;

pub use self::start::{Grant, SignedIn};
use crate::{
    Caller, CodeError, Error, Portal, Result,
    access::Identity,
    db::Tx,
    events::Event,
    limits::{Budget, lockout::IfWrong},
    mail::Letter,
    users,
};

#[derive(Debug)]
pub struct CodeRequested {
    pub email: Email,
    pub resend_in: Duration,
}

/// Reads `email`. `panel` is the login page in use; the API, which serves both, passes none.
pub async fn request_code(
    portal: &Portal,
    caller: &Caller,
    panel: Option<Panel>,
    fields: &Fields,
) -> Result<CodeRequested> {
    let event = Event::new(Kind::CodeRequest, caller).by(Method::EmailCode);
    let mut reader = Reader::new(fields);
    let email = reader.required("email", Email::parse);
    let email = match reader.finish(email) {
        Ok(email) => email,
        Err(errors) => return Tx::begin(portal).await?.conclude(event, Err(errors.into())).await,
    };
    let claimant = Claimant::look_up(portal, caller, panel, email).await?;
    let event = claimant.describe(event);
    let config = &portal.config().codes;

    let mut tx = Tx::begin(portal).await?;
    let next_send_in = match claimant.budget.claim_send(&tx).await {
        Ok(wait) => wait,
        Err(refusal) => return tx.conclude(event, Err(refusal)).await,
    };
    let expires_at = tx.now + config.mail_seconds.get();
    let code = codes::issue(&tx, &claimant, expires_at).await?;
    let recipient = claimant.admitted().ok();
    tx.send(recipient.map(Into::into), Letter::LoginCode { code }, expires_at).await?;
    tx.commit_as(event, claimant.admitted().err().unwrap_or(Outcome::Succeeded)).await?;
    Ok(CodeRequested {
        email: claimant.email,
        resend_in: next_send_in.max(config.resend_seconds.get()),
    })
}

/// Reads `email` and `code`.
pub async fn verify_code(
    portal: &Portal,
    caller: &Caller,
    grant: Grant,
    fields: &Fields,
) -> Result<SignedIn> {
    let mut event = Event::new(Kind::Login, caller).by(Method::EmailCode);
    let mut reader = Reader::new(fields);
    event.email = reader.required("email", Email::parse);
    let code =
        reader.required("code", |typed| Code::parse(typed, portal.config().codes.digits.get()));
    let (email, code) = match reader.finish(event.email.clone().zip(code)) {
        Ok(input) => input,
        Err(errors) => return Tx::begin(portal).await?.conclude(event, Err(errors.into())).await,
    };
    let claimant = Claimant::look_up(portal, caller, grant.panel(), email).await?;
    let event = claimant.describe(event);

    let tx = Tx::begin(portal).await?;
    let if_wrong = match claimant.budget.claim_guess(&tx).await {
        Ok(if_wrong) => if_wrong,
        Err(refusal) => return tx.conclude(event, Err(refusal)).await,
    };
    match (codes::redeem(&tx, &claimant, &code).await?, claimant.admitted()) {
        (codes::Redemption::Accepted, Ok(user)) => {
            claimant.budget.forget_guesses(&tx).await?;
            let signed_in = start::login(&tx, caller, user, grant, Method::EmailCode).await;
            tx.conclude(event, signed_in).await
        }
        // A code that was really sent is a slow mail or a double click, not a guess: its claim is undone.
        (codes::Redemption::Stale(reason), Ok(_)) => {
            tx.conclude(event, Err(Error::Code(reason))).await
        }
        (_, admitted) => {
            let refusal = match if_wrong {
                IfWrong::GuessesLeft(guesses_left) => CodeError::Wrong { guesses_left },
                IfWrong::LockedFor(locked_for) => {
                    codes::void(&tx, &claimant).await?;
                    CodeError::Exhausted { locked_for }
                }
            };
            tx.commit_as(event, admitted.err().unwrap_or(Outcome::WrongCode)).await?;
            Err(Error::Code(refusal))
        }
    }
}

pub async fn sign_out(portal: &Portal, caller: &Caller, identity: Identity) -> Result<()> {
    let tx = Tx::begin(portal).await?;
    login::Entity::delete_by_id(identity.login_id()).exec(&tx.db).await?;
    tx.commit_as(Event::new(Kind::Logout, caller).about(identity.user()), Outcome::Succeeded).await
}

/// Someone who says that an address is theirs.
struct Claimant {
    email: Email,
    user: Option<user::Model>,
    panel: Option<Panel>,
    budget: Budget,
}

impl Claimant {
    async fn look_up(
        portal: &Portal,
        caller: &Caller,
        panel: Option<Panel>,
        email: Email,
    ) -> Result<Self> {
        let user = users::by_email(portal.reader(), &email).await?;
        let scope = match known_browser::recognise(portal, caller, user.as_ref()).await? {
            Some(browser) => format!("login-code:{browser}"),
            None => "login-code".to_owned(),
        };
        Ok(Self { budget: Budget::new(portal, &email, scope), email, user, panel })
    }

    /// The account, or why it may not sign in here. The reason is for the audit log alone.
    fn admitted(&self) -> Result<&user::Model, Outcome> {
        match &self.user {
            None => Err(Outcome::UnknownAccount),
            Some(user) if !user.is_active() => Err(Outcome::InactiveAccount),
            Some(user) if self.panel.is_some_and(|panel| panel != user.kind.panel()) => {
                Err(Outcome::WrongPanel)
            }
            Some(user) => Ok(user),
        }
    }

    /// A decoy has its own purpose, so that a request at the wrong panel leaves the real code alone.
    fn purpose(&self) -> Purpose {
        if self.admitted().is_ok() { Purpose::Login } else { Purpose::Decoy }
    }

    fn describe<'a>(&self, mut event: Event<'a>) -> Event<'a> {
        event.email = Some(self.email.clone());
        event.user_id = self.user.as_ref().map(|user| user.id);
        event
    }
}
