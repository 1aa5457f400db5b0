//! Password reset. A correct code is exchanged for a reset token (the "proof"), which then allows
//! setting a new password.

use db::insert;
use domain::LoginAddress;
use entity::{
    code::Purpose,
    event::{Kind, Method, Outcome},
    reset_proof::{Column, Entity, Model},
    user,
};
use platform::{
    Caller, Error, Limit, Permission, Portal, Result, Scope, Tx, Visitor, events::Event, limits,
    secrets::Token, sms,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use super::{
    AddressInput, AuthMethod, CodeInput, CodeRequested, LoginAttempt, codes, end_all,
    password::{self, NewPasswordInput},
};
use crate::{access::Keep, notifications::Notification, users};

/// Sends a reset code to an admin or a company user, even one who has no password yet.
pub async fn request(
    portal: &Portal,
    caller: &Caller,
    input: &AddressInput,
) -> Result<CodeRequested> {
    let attempt =
        LoginAttempt::look_up(portal, caller, None, input.validate(portal)?, AuthMethod::Recovery)
            .await?;
    let event = Event::new(Kind::RecoveryRequest).by(Method::code_to(&attempt.address));

    let tx = attempt.begin(portal).await?;
    let sent = async {
        if let LoginAddress::Mobile(phone) = &attempt.address {
            sms::check_reach(portal, phone, "mobile")?;
        }
        attempt.rate_limit.check_lock(&tx, Limit::RecoveryGuesses).await?;
        let wait = attempt.rate_limit.claim_recovery(&tx, caller).await?;
        let (code, expires_at) = codes::issue(&tx, &attempt).await?;
        if attempt.must_verify_first() {
            let notification = Notification::ResetUnverified { panel: attempt.kind().panel() };
            attempt.send(&tx, Ok(()), notification, expires_at).await?;
            return Ok((Outcome::InactiveAccount, wait));
        }
        Ok((
            attempt
                .send(&tx, attempt.admitted(), Notification::RecoveryCode { code }, expires_at)
                .await?,
            wait,
        ))
    }
    .await;
    codes::conclude_request(tx, attempt.describe(event), &attempt, sent).await
}

/// Checks the code and returns the reset token.
pub async fn verify(portal: &Portal, caller: &Caller, input: &CodeInput) -> Result<Token> {
    let (address, code) = input.validate(portal)?;
    let attempt =
        LoginAttempt::look_up(portal, caller, None, address, AuthMethod::Recovery).await?;
    let method = Method::code_to(&attempt.address);
    let event = Event::new(Kind::RecoveryCode).by(method);
    let (tx, event) =
        codes::prove(attempt.begin(portal).await?, attempt.describe(event), &attempt, &code)
            .await?;

    let user = users::verify_imported(&tx, attempt.account(&tx).await?, method).await?;
    let (proof, user_id) = (Token::generate(), user.id);
    let expires_at = tx.now + portal.config().recovery.proof_seconds.get();
    insert(&tx.db, Model { token_hash: proof.hash(), user_id, expires_at }).await?;
    tx.succeed(event).await?;
    Ok(proof)
}

/// Returns the user whose password the reset token can set, without spending the token.
pub async fn holder(portal: &Portal, proof: &Token) -> Result<user::Model> {
    find(portal, portal.reader(), proof).await
}

/// Sets the new password. If the password is refused, the reset token can be used again.
pub async fn reset(
    portal: &Portal,
    caller: &Caller,
    proof: &Token,
    input: &NewPasswordInput,
) -> Result<user::Model> {
    let hash = password::read_new(portal, &holder(portal, proof).await?, input).await?;
    let tx = portal.write(&Visitor(caller), Permission::ResetPassword, Scope::Portal).await?;
    let user = find(portal, &tx.db, proof).await?;
    if tx.db.change(Entity::delete_by_id(proof.hash())).await? == 0 {
        return Err(Error::DeadLink);
    }
    password::store(&tx, user.id, hash).await?;
    end_all(&tx, &user, Keep { login: None, browser: caller.browser_token.as_ref() }).await?;
    users::cancel_email_change(&tx, &user).await?;
    limits::clear(&tx, &user).await?;
    tx.notify(&user, Notification::PasswordReset).await?;
    tx.succeed(Event::new(Kind::PasswordReset).about(&user)).await?;
    Ok(user)
}

/// Ends a reset that is under way.
pub(super) async fn cancel(tx: &Tx<'_>, user: &user::Model) -> Result<()> {
    Entity::delete_many().filter(Column::UserId.eq(user.id)).exec(&tx.db).await?;
    for address in user.addresses() {
        codes::spend_all(tx, &address, Purpose::Recovery).await?;
    }
    Ok(())
}

async fn find(portal: &Portal, db: &impl ConnectionTrait, proof: &Token) -> Result<user::Model> {
    let live = Entity::find_by_id(proof.hash()).filter(Column::ExpiresAt.gt(portal.now()));
    let user = users::by_id(db, live.one(db).await?.ok_or(Error::DeadLink)?.user_id).await?;
    let is_allowed = user.is_able() && portal.settings().methods.of(user.kind.panel()).password;
    is_allowed.then_some(user).ok_or(Error::DeadLink)
}
