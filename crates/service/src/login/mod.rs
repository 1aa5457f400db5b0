//! Signing in with a mailed code, and signing out.
//!
//! An address that may not sign in takes the same path as one that may: the same limits, the same
//! writes and the same reply. Only the mail is missing.

mod claimant;
mod codes;
mod known_browser;
mod start;

use std::time::Duration;

use domain::{Code, Email, Fields, Panel, Reader};
use entity::{
    event::{Kind, Method, Outcome},
    login,
};
use sea_orm::EntityTrait;

use self::claimant::Claimant;
pub(crate) use self::codes::void_all as void_codes;
pub use self::start::{Grant, SignedIn};
use crate::{
    Caller, CodeError, Error, Portal, Result, access::Identity, db::Tx, events::Event,
    limits::lockout::IfWrong, mail::Letter,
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
    tx.send(claimant.recipient(), Letter::LoginCode { code }, expires_at).await?;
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
        (codes::Redemption::Accepted, Ok(())) => {
            claimant.budget.forget_guesses(&tx).await?;
            let user = claimant.account(&tx).await?;
            let signed_in = start::login(&tx, caller, &user, grant, Method::EmailCode).await;
            tx.conclude(event.about(&user), signed_in).await
        }
        // A code that was really sent is a slow mail or a double click, not a guess: its claim is undone.
        (codes::Redemption::Stale(reason), Ok(())) => {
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

pub async fn sign_out(portal: &Portal, identity: Identity) -> Result<()> {
    let tx = Tx::begin(portal).await?;
    login::Entity::delete_by_id(identity.login_id()).exec(&tx.db).await?;
    tx.succeed(identity.event(Kind::Logout).about(identity.user())).await
}
