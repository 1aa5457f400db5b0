//! Adds an address to the user's own account: a mobile number, or a first e-mail address.
//!
//! Confirmation is by a code that works only in the session that requested it. With a link, a
//! victim's click could attach their mailbox to an attacker's account.

use domain::{Code, Email, LoginAddress, Problem, Required};
use entity::{
    event::{Kind, Method},
    user,
};
use platform::{
    Actor, Error, Permission, Portal, Result, Rule, Scope, Tx, allow_if, events::Event,
    limits::RateLimit,
};

use super::{AddressInput, CodeInput, CodeRequested, LoginAttempt, codes, leave};
use crate::{
    access::{Identity, Keep, end_logins},
    notifications::Notification,
    users,
};

/// Sends a code to the address. Only someone who enters it learns whether the address is taken.
pub async fn request(
    portal: &Portal,
    identity: &Identity,
    input: &AddressInput,
) -> Result<CodeRequested> {
    identity.authorise(portal, Permission::ChangeCredentials)?;
    let attempt = attempt(portal, identity, input.validate(portal)?)?;
    let event = Event::new(Kind::EnrolmentRequest).by(Method::code_to(&attempt.address));
    let tx = portal.write(identity, Permission::ChangeCredentials, identity.scope()).await?;
    let sent = async {
        // Rate-limit both the account and the address, so that one account cannot flood many
        // addresses, nor many accounts one address.
        let own_wait = RateLimit::of_account(portal, identity.user().id).claim_send(&tx).await?;
        let (outcome, wait) =
            codes::send_unless_locked(&tx, &attempt, |code| Notification::EnrolmentCode { code })
                .await?;
        Ok((outcome, wait.max(own_wait)))
    }
    .await;
    codes::conclude_request(tx, attempt.describe(event), &attempt, sent).await
}

/// Checks the code and adds the address. A new mobile number replaces the old one.
pub async fn confirm(
    portal: &Portal,
    identity: &Identity,
    input: &CodeInput,
) -> Result<LoginAddress> {
    let (address, code) = input.validate(portal)?;
    let (tx, identity) =
        portal.write_as(identity, Permission::ConfirmAddress, Scope::Portal).await?;
    let attempt = attempt(portal, &identity, address)?;
    let event = Event::new(Kind::Enrolment).by(Method::code_to(&attempt.address));
    let (tx, event) = codes::prove(tx, attempt.describe(event), &attempt, &code).await?;
    let added = add(&tx, &identity, &attempt.address).await;
    tx.conclude(event, added.map(|()| attempt.address)).await
}

/// Issues a code for the user's new e-mail address. Fails during a lockout.
pub(crate) async fn issue_code(tx: &Tx<'_>, identity: &Identity, new: &Email) -> Result<Code> {
    let attempt = LoginAttempt::enrolling(tx.portal, identity, new.into());
    codes::check_lock(tx, &attempt).await?;
    Ok(codes::issue(tx, &attempt).await?.0)
}

/// Checks that `code` is the one from [`issue_code`].
pub(crate) async fn prove_code<'a>(
    tx: Tx<'a>,
    identity: &Identity,
    new: &Email,
    code: &Required<Code>,
) -> Result<Tx<'a>> {
    let code = codes::validate(tx.portal, code)?;
    let attempt = LoginAttempt::enrolling(tx.portal, identity, new.into());
    let event = attempt.describe(Event::new(Kind::EmailChanged).by(Method::EmailCode));
    Ok(codes::prove(tx, event, &attempt, &code).await?.0)
}

pub async fn remove_mobile(portal: &Portal, identity: &Identity) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::ChangeCredentials, identity.scope()).await?;
    let event = Event::new(Kind::MobileRemoved).about(identity.user());
    users::save(&tx, identity.user(), without_mobile(&tx, identity.user().clone()).await?).await?;
    tx.succeed(event).await
}

/// Removes the user's mobile number, revokes the codes and links sent to it, and notifies them. The
/// caller must save the returned user.
pub(crate) async fn without_mobile(tx: &Tx<'_>, mut user: user::Model) -> Result<user::Model> {
    let old = user.login_mobile.take().ok_or(Error::Conflict(Rule::Outdated))?;
    if user.email.is_none() {
        return Err(Error::Conflict(Rule::OnlyAddress));
    }
    leave(tx, user.id, &(&old).into()).await?;
    tx.notify(&user, Notification::MobileRemoved { panel: user.kind.panel() }).await?;
    Ok(user)
}

fn attempt(portal: &Portal, identity: &Identity, address: LoginAddress) -> Result<LoginAttempt> {
    if !address.is_mobile() && identity.user().email.is_some() {
        return Err(Error::Conflict(Rule::HasEmail));
    }
    let attempt = LoginAttempt::enrolling(portal, identity, address);
    allow_if(attempt.admitted().is_ok()).map(|()| attempt)
}

async fn add(tx: &Tx<'_>, identity: &Identity, address: &LoginAddress) -> Result<()> {
    let mut user = identity.user().clone();
    match address {
        LoginAddress::Email(email) => {
            users::free_address(tx, email).await?;
            user.email = Some(email.clone());
        }
        LoginAddress::Mobile(phone) if user.login_mobile.as_ref() == Some(phone) => return Ok(()),
        LoginAddress::Mobile(phone) => {
            if users::by_address(&tx.db, address).await?.is_some() {
                return Err(Error::field("mobile", Problem::MobileTaken));
            }
            if let Some(old) = user.login_mobile.replace(phone.clone()) {
                // A number often changes because the phone was lost, so revoke what that phone
                // could use.
                leave(tx, user.id, &(&old).into()).await?;
                end_logins(tx, &user, Keep::from(identity)).await?;
            }
            user.mobile_number = Some(phone.as_str().to_owned());
            let notification =
                Notification::MobileAdded { mobile: phone.clone(), panel: user.kind.panel() };
            tx.notify(&user, notification).await?;
        }
    }
    users::save(tx, identity.user(), user).await.map(drop)
}
