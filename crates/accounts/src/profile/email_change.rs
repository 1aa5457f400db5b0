//! Changing a user's e-mail address: requesting the change, confirming it by code and cancelling
//! it.

use db::insert;
use domain::{Code, Email, Problem, Required, Validator, input};
use entity::{
    email_proof::{Column, Entity},
    event::{Kind, Method},
    user,
};
use platform::{
    Actor, Error, Permission, Portal, Result, Rule, Scope, Tx, events::Event, limits::RateLimit,
    mail::Recipient,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use super::email_proof::{self, Proof, draft, expiry};
use crate::{
    access::Identity, admin_changes, login::enrolment, notifications::Notification, users,
};

input! {
    pub struct EmailCodeInput {
        code: Required<Code>,
    }
}

input! {
    pub struct EmailInput {
        email: Required<Email>,
    }
}

/// The new address that is waiting for confirmation, if any.
pub async fn pending(portal: &Portal, identity: &Identity) -> Result<Option<Email>> {
    find_pending(portal, portal.reader(), identity.user()).await
}

/// Confirms the new address by code. The code works only in the session that asked, so the
/// password and passkeys stay.
pub async fn confirm_by_code(
    portal: &Portal,
    identity: &Identity,
    input: &EmailCodeInput,
) -> Result<Email> {
    let (tx, identity) =
        portal.write_as(identity, Permission::ConfirmAddress, Scope::Portal).await?;
    let user = identity.user().clone();
    let email =
        find_pending(portal, &tx.db, &user).await?.ok_or(Error::Conflict(Rule::Outdated))?;
    let tx = enrolment::prove_code(tx, &identity, &email, &input.code).await?;
    let (proof, keep) = (Proof { user, email }, Some(identity.login_id()));
    let proved = email_proof::apply(tx, identity.caller(), proof, keep, Method::EmailCode).await?;
    Ok(proved.email)
}

pub async fn cancel(portal: &Portal, identity: &Identity) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::EditProfile, identity.scope()).await?;
    find_pending(portal, &tx.db, identity.user()).await?.ok_or(Error::Conflict(Rule::Outdated))?;
    users::cancel_email_change(&tx, identity.user()).await?;
    tx.succeed(Event::new(Kind::EmailChangeCancelled).about(identity.user())).await
}

/// `actor` is the user, or an admin.
pub(crate) async fn request(
    tx: Tx<'_>,
    actor: &Identity,
    user: &user::Model,
    input: &EmailInput,
) -> Result<Email> {
    if user.source.is_some() {
        return Err(Error::Conflict(Rule::ManagedBySource));
    }
    let mut validator = Validator::default();
    let email = validator.parse(&input.email, Email::parse);
    let email = validator.finish(email)?;
    let is_taken = match users::by_email(&tx.db, &email).await? {
        Some(holder) => holder.id == user.id || !users::is_replaceable_placeholder(&holder),
        None => false,
    };
    let may_know =
        !tx.portal.config().hide_accounts || actor.user().kind == domain::UserKind::Admin;
    if is_taken && may_know {
        return Err(Error::field("email", Problem::EmailTaken));
    }
    // Rate limit by recipient and by account, so that nobody can flood one mailbox or send to many
    // from one account.
    RateLimit::new(tx.portal, &email, "verification").claim_send(&tx).await?;
    RateLimit::of_account(tx.portal, user.id).claim_send(&tx).await?;

    // Invalidate links sent to other addresses, which may have been typing mistakes.
    users::keep_only_proofs_for(&tx, user.id, Some(&email)).await?;
    let (proof, token) = draft(&tx, user.id, &email);
    insert(&tx.db, proof).await?;
    let notification = if actor.user().id == user.id {
        Notification::EmailChangeCode {
            token,
            code: enrolment::issue_code(&tx, actor, &email).await?,
        }
    } else {
        Notification::EmailChange { token }
    };
    tx.send((!is_taken).then(|| Recipient::user(user.id, &email)), notification, expiry(&tx))
        .await?;
    admin_changes::announce(&tx, Some(actor), user, Kind::EmailChangeRequested).await?;
    tx.succeed(Event::new(Kind::EmailChangeRequested).about(user)).await?;
    Ok(email)
}

async fn find_pending(
    portal: &Portal,
    db: &impl ConnectionTrait,
    user: &user::Model,
) -> Result<Option<Email>> {
    let pending = Entity::find()
        .filter(Column::UserId.eq(user.id))
        .filter(Column::Email.is_not_in(user.email.clone()))
        .filter(Column::ExpiresAt.gt(portal.now()));
    Ok(pending.one(db).await?.map(|proof| proof.email))
}
