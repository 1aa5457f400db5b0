//! Verifying an e-mail address by link, either for an account that someone else created or for a
//! change of address.

use db::insert;
use domain::{Email, Timestamp};
use entity::{
    LoginId, UserId,
    email_proof::{Column, Entity, Model},
    event::{Kind, Method},
    login, user,
};
use platform::{
    Caller, Error, Permission, Portal, Result, Rule, Scope, Tx, Visitor, events::Event,
    limits::RateLimit, mail::Recipient, secrets::Token,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

pub use crate::paths::CONFIRM_EMAIL as PATH;
use crate::{
    access::{Identity, Keep, second_factor},
    login::{end_all, enrolment, factors::passkeys, leave, password},
    notifications::Notification,
};

#[derive(Debug)]
pub struct Proof {
    pub user: user::Model,
    pub email: Email,
}

impl Proof {
    pub fn is_change(&self) -> bool {
        Some(&self.email) != self.user.email.as_ref()
    }
}

/// Looks up the link without using it up, because mail scanners open links too.
pub async fn inspect(portal: &Portal, token: &Token) -> Result<Proof> {
    find(portal.reader(), token, portal.now()).await
}

/// Returns whether confirming from the session `login` would remove the user's password, passkeys
/// or sign-in number.
pub async fn removes_credentials(
    portal: &Portal,
    proof: &Proof,
    login: Option<LoginId>,
) -> Result<bool> {
    let (db, user) = (portal.reader(), &proof.user);
    if !proof.is_change() || is_own_login(db, user, login).await? {
        return Ok(false);
    }
    Ok(user.login_mobile.is_some()
        || password::of_user(db, user.id).await?.is_some()
        || second_factor::has_passkey(portal, user.id).await?)
}

/// Confirms the address. A change of address ends every session except `keep`, because whoever
/// requested the change may not own the new mailbox.
pub async fn confirm(
    portal: &Portal,
    caller: &Caller,
    token: &Token,
    keep: Option<LoginId>,
) -> Result<Proof> {
    let tx = portal.write(&Visitor(caller), Permission::ConfirmEmail, Scope::Portal).await?;
    let proof = find(&tx.db, token, tx.now).await?;
    apply(tx, caller, proof, keep, Method::EmailLink).await
}

/// Stores the verified address on the user.
pub(crate) async fn apply(
    tx: Tx<'_>,
    caller: &Caller,
    mut proof: Proof,
    keep: Option<LoginId>,
    method: Method,
) -> Result<Proof> {
    let before = proof.user.clone();
    Entity::delete_many().filter(Column::UserId.eq(proof.user.id)).exec(&tx.db).await?;
    let kind = if proof.is_change() { Kind::EmailChanged } else { Kind::Verification };
    if proof.is_change() {
        crate::users::free_address(&tx, &proof.email).await?;
        leave_address(
            &tx,
            &mut proof,
            Keep { login: keep, browser: caller.browser_token.as_ref() },
        )
        .await?;
    }
    let verified_at = proof.user.verified_at.or(Some(tx.now));
    let user = crate::users::save(
        &tx,
        &before,
        user::Model {
            email: Some(proof.email.clone()),
            is_placeholder: false,
            verified_at,
            ..proof.user
        },
    )
    .await?;
    tx.succeed(Event::new(kind).by(method).about(&user)).await?;
    Ok(Proof { user, email: proof.email })
}

/// Resends the verification link to a signed-in user who is not verified yet.
pub async fn resend_own(portal: &Portal, identity: &Identity) -> Result<()> {
    resend(
        portal.write(identity, Permission::ResendVerification, identity.scope()).await?,
        identity.user(),
    )
    .await
}

pub(crate) async fn resend(tx: Tx<'_>, user: &user::Model) -> Result<()> {
    if user.verified_at.is_some() || !user.is_active() {
        return Err(Error::Conflict(Rule::Outdated));
    }
    welcome(&tx, user).await?;
    tx.succeed(Event::new(Kind::VerificationResend).by(Method::EmailLink).about(user)).await
}

pub(crate) async fn welcome(tx: &Tx<'_>, user: &user::Model) -> Result<()> {
    let email = user.email.as_ref().ok_or(Error::Conflict(Rule::NeedsEmail))?;
    RateLimit::new(tx.portal, email, "verification").claim_send(tx).await?;
    let (proof, token) = draft(tx, user.id, email);
    insert(&tx.db, proof).await?;
    let notification = match user.staff_role {
        Some(role) => Notification::StaffInvitation { token, role },
        None => Notification::Welcome { token },
    };
    tx.send(Recipient::of(user), notification, expiry(tx)).await
}

pub fn expiry(tx: &Tx<'_>) -> Timestamp {
    tx.now + tx.portal.config().links.verification_seconds.get()
}

pub fn draft(tx: &Tx<'_>, user_id: UserId, email: &Email) -> (Model, Token) {
    let (token, expires_at) = (Token::generate(), expiry(tx));
    (Model { token_hash: token.hash(), user_id, email: email.clone(), expires_at }, token)
}

async fn find(db: &impl ConnectionTrait, token: &Token, now: Timestamp) -> Result<Proof> {
    let proof = Entity::find_by_id(token.hash())
        .filter(Column::ExpiresAt.gt(now))
        .one(db)
        .await?
        .ok_or(Error::DeadLink)?;
    let user = Some(crate::users::by_id(db, proof.user_id).await?)
        .filter(user::Model::is_active)
        .ok_or(Error::DeadLink)?;
    Ok(Proof { user, email: proof.email })
}

async fn is_own_login(
    db: &impl ConnectionTrait,
    user: &user::Model,
    login: Option<LoginId>,
) -> Result<bool> {
    let own = login::Entity::find()
        .filter(login::Column::Id.is_in(login))
        .filter(login::Column::UserId.eq(user.id));
    Ok(own.one(db).await?.is_some_and(|login| login.has_second_factor || !user.has_authenticator))
}

/// Revokes the sessions, codes and links of the old address, and notifies it of the change.
async fn leave_address(
    tx: &Tx<'_>,
    Proof { user, email }: &mut Proof,
    keep: Keep<'_>,
) -> Result<()> {
    end_all(tx, user, keep).await?;
    // Unless the change is confirmed from one of the account's own sessions, the password, passkeys
    // and sign-in number may belong to someone other than the new mailbox's owner, so remove them.
    // An authenticator app stays, because it is not enough to sign in.
    let is_own = is_own_login(&tx.db, user, keep.login).await?;
    let moved = user::Model { email: Some(email.clone()), ..user.clone() };
    if !is_own && password::delete(tx, user.id).await? {
        tx.notify(&moved, Notification::PasswordRemoved { panel: user.kind.panel() }).await?;
    }
    if !is_own && passkeys::delete_all(tx, user.id).await? {
        tx.notify(&moved, Notification::FactorRemoved { panel: user.kind.panel() }).await?;
    }
    if !is_own && user.login_mobile.is_some() {
        user.login_mobile = enrolment::without_mobile(tx, moved).await?.login_mobile;
    }
    if let Some(old) = &user.email {
        leave(tx, user.id, &old.into()).await?;
    }

    // Do not notify an unverified address: it is probably a typing mistake that belongs to someone
    // else.
    if user.verified_at.is_some() {
        tx.notify(user, Notification::EmailChanged { new: email.clone() }).await?;
    }
    Ok(())
}
