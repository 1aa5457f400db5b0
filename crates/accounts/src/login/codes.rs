//! Issues and verifies one-time codes. Each address has at most one live code per purpose.

use std::time::Duration;

use domain::{Code, LoginAddress, Problem, Timestamp, Validator};
use entity::{
    code::{Purpose, State},
    event::Outcome,
};
use platform::{
    CodeError, Error, Portal, Result, Tx,
    events::Event,
    limits::{self, lockout::IfWrong},
    sms,
};

use super::{AuthMethod, CodeRequested, LoginAttempt};
use crate::notifications::Notification;

enum Redemption {
    Accepted,
    Stale(CodeError),
    Unknown,
}

/// Issues and sends a code. Returns the outcome, and the wait until another may be requested.
pub(super) async fn send(
    tx: &Tx<'_>,
    attempt: &LoginAttempt,
    notification: fn(Code) -> Notification,
) -> Result<(Outcome, Duration)> {
    if let LoginAddress::Mobile(phone) = &attempt.address {
        sms::check_reach(tx.portal, phone, "mobile")?;
    }
    let wait = attempt.rate_limit.claim_send(tx).await?;
    let (code, expires_at) = issue(tx, attempt).await?;
    Ok((attempt.send(tx, attempt.admitted(), notification(code), expires_at).await?, wait))
}

/// Issues and sends a code, but fails during a lockout, when no code would be accepted.
pub(super) async fn send_unless_locked(
    tx: &Tx<'_>,
    attempt: &LoginAttempt,
    notification: fn(Code) -> Notification,
) -> Result<(Outcome, Duration)> {
    check_lock(tx, attempt).await?;
    send(tx, attempt, notification).await
}

pub(super) async fn check_lock(tx: &Tx<'_>, attempt: &LoginAttempt) -> Result<()> {
    attempt.rate_limit.check_lock(tx, attempt.guesses(tx.portal).1).await
}

/// Records a code request and commits it. The reply is the same whether or not a code was sent.
pub(super) async fn conclude_request(
    tx: Tx<'_>,
    event: Event,
    attempt: &LoginAttempt,
    sent: Result<(Outcome, Duration)>,
) -> Result<CodeRequested> {
    let (outcome, wait) = match sent {
        Ok(sent) => sent,
        Err(refusal) => return tx.conclude(event, Err(refusal)).await,
    };
    let countdown = tx.portal.config().codes.resend_seconds.get();
    let resend_in =
        if attempt.auth_method == AuthMethod::Recovery { wait } else { wait.max(countdown) };
    tx.commit_as(event, outcome).await?;
    Ok(CodeRequested { address: attempt.address.clone(), resend_in, locked_for: None })
}

/// Generates and stores a code. Returns it with its expiry time.
pub(super) async fn issue(tx: &Tx<'_>, attempt: &LoginAttempt) -> Result<(Code, Timestamp)> {
    let config = tx.portal.config();
    let expires_at = match attempt.auth_method {
        AuthMethod::Recovery => tx.now + config.recovery.code_seconds.get(),
        _ => tx.now + config.codes.lifetime(&attempt.address),
    };
    let code = Code::generate(config.codes.digits.get(), || rand::random_range(0..10));
    let (subject, hash) = (&attempt.rate_limit.subject, hash(tx, attempt, &code));
    tx.ephemeral().issue_code(subject, attempt.purpose(), &hash, expires_at).await?;
    Ok((code, expires_at))
}

pub(super) fn read<const IS_REQUIRED: bool>(
    portal: &Portal,
    validator: &mut Validator,
    field: &domain::input::Field<Code, IS_REQUIRED>,
) -> Option<Code> {
    let digits = portal.config().codes.digits.get();
    if field.text().is_empty() {
        validator.reject_field(field, Problem::Missing);
    }
    validator.parse(field, |_| Code::parse(&field.zero_padded(digits), digits))
}

/// Reads a code that is its form's only field.
pub(super) fn validate<const IS_REQUIRED: bool>(
    portal: &Portal,
    field: &domain::input::Field<Code, IS_REQUIRED>,
) -> Result<Code> {
    let mut validator = Validator::default();
    let code = read(portal, &mut validator, field);
    Ok(validator.finish(code)?)
}

/// Counts the guess, then checks the code. A failure is recorded here. On success, returns the
/// transaction and the event for the caller to continue with.
pub(super) async fn prove<'a>(
    tx: Tx<'a>,
    event: Event,
    attempt: &LoginAttempt,
    code: &Code,
) -> Result<(Tx<'a>, Event)> {
    let claimed = async {
        let if_wrong = attempt.rate_limit.claim_guess(&tx, attempt.guesses(tx.portal)).await?;
        Ok((if_wrong, claim_own_guess(&tx, attempt).await?))
    };
    let (if_wrong, own_left) = match claimed.await {
        Ok(claimed) => claimed,
        Err(refusal) => return tx.conclude(event, Err(refusal)).await,
    };
    match (redeem(&tx, attempt, code).await?, attempt.admitted()) {
        (Redemption::Accepted, Ok(())) => {
            attempt.rate_limit.forget_guesses(&tx).await?;
            Ok((tx, event))
        }
        // An outdated code that we did send means slow mail or a double click, so the guess is
        // rolled back and does not count.
        (Redemption::Stale(reason), Ok(())) => tx.conclude(event, Err(Error::Code(reason))).await,
        (_, admitted) => {
            let refusal = match (if_wrong, own_left) {
                (IfWrong::LockedFor(locked_for), _) => CodeError::Exhausted { locked_for },
                (_, 0) => CodeError::Void,
                (IfWrong::GuessesLeft(left), _) => {
                    CodeError::Wrong { guesses_left: left.min(own_left) }
                }
            };
            if !matches!(refusal, CodeError::Wrong { .. }) {
                tx.ephemeral()
                    .void_codes(&attempt.rate_limit.subject, Some(attempt.purpose()))
                    .await?;
            }
            tx.commit_as(event, admitted.err().unwrap_or(Outcome::WrongCode)).await?;
            Err(Error::Code(refusal))
        }
    }
}

/// Counts a guess against a reset code's own limit, and returns how many are left. Other codes have
/// no such limit.
async fn claim_own_guess(tx: &Tx<'_>, attempt: &LoginAttempt) -> Result<u32> {
    if attempt.auth_method != AuthMethod::Recovery {
        return Ok(u32::MAX);
    }
    let allowed = tx.portal.config().recovery.guesses_per_code.get();
    let store = tx.ephemeral();
    let had =
        store.claim_code_guess(&attempt.rate_limit.subject, attempt.purpose(), allowed).await?;
    Ok(allowed.saturating_sub(had.ok_or(Error::Code(CodeError::Void))?))
}

/// Checks and spends the code in one atomic step, so that only one concurrent attempt succeeds.
async fn redeem(tx: &Tx<'_>, attempt: &LoginAttempt, code: &Code) -> Result<Redemption> {
    let (store, subject, purpose) =
        (tx.ephemeral(), &attempt.rate_limit.subject, attempt.purpose());
    let hash = hash(tx, attempt, code);
    if store.spend_code(subject, purpose, Some(&hash)).await? {
        return Ok(Redemption::Accepted);
    }
    Ok(match store.find_code(subject, purpose, &hash).await? {
        None => Redemption::Unknown,
        Some(known) => Redemption::Stale(match known.state {
            State::Live => CodeError::Expired,
            State::Replaced => CodeError::Replaced { newer_sent_at: known.newest_issued_at },
            State::Spent => CodeError::Spent,
        }),
    })
}

pub(super) async fn spend_all(tx: &Tx<'_>, address: &LoginAddress, purpose: Purpose) -> Result<()> {
    tx.ephemeral().spend_code(&limits::subject(tx.portal, address), purpose, None).await.map(drop)
}

pub(super) async fn void_all(tx: &Tx<'_>, address: &LoginAddress) -> Result<()> {
    tx.ephemeral().void_codes(&limits::subject(tx.portal, address), None).await
}

fn hash(tx: &Tx<'_>, attempt: &LoginAttempt, code: &Code) -> Vec<u8> {
    let (key, address) = (tx.portal.key(), attempt.address.as_str());
    match attempt.auth_method {
        AuthMethod::Enrolment(login) => {
            key.digest("code", &[address, code.expose(), &login.to_string()])
        }
        _ => key.digest("code", &[address, code.expose()]),
    }
}
