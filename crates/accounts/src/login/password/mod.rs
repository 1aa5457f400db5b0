//! Optional passwords. A failed sign-in does not reveal whether the account has one.

mod hasher;
mod own;
mod pool;
mod strength;

use db::{Lookup, parameter, upsert};
use domain::{Flatten, Password, Problem, Required, Validator, input};
use entity::{
    UserId,
    event::{Kind, Method, Outcome},
    password::{Column, Entity, Model},
    user,
};
use platform::{
    Actor, Caller, Error, Permission, Portal, Result, Tx, Visitor, events::Event,
    limits::lockout::IfWrong,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, Select};

use self::{hasher::Hasher, strength::StrengthChecker};
use super::{AddressInput, AuthMethod, LoginAttempt, SessionKind, SignedIn, address, start};

pub use own::{ChangePasswordInput, CurrentPasswordInput, remove, set};
pub(crate) use pool::Pool;
pub use strength::Strength;

input! {
    /// Give `email` or `mobile`.
    pub struct PasswordLoginInput as "PasswordProof" {
        address: Flatten<AddressInput>,
        password: Required<Password>,
    }
}

input! {
    pub struct NewPasswordInput {
        password: Required<Password>,
        password_confirmation: Required<Password>,
    }
}

pub async fn login(
    portal: &Portal,
    caller: &Caller,
    session_kind: SessionKind,
    input: &PasswordLoginInput,
) -> Result<SignedIn> {
    let mut event = Event::new(Kind::Login).by(Method::Password);
    let mut validator = Validator::default();
    event.address = address::read(portal, &mut validator, &input.address);
    let password = validator.verbatim(&input.password, Password::parse);
    let (address, password) = match validator.finish(event.address.clone().zip(password)) {
        Ok(parsed) => parsed,
        Err(errors) => return super::refuse_input(portal, caller, event, errors).await,
    };
    let mut attempt =
        LoginAttempt::look_up(portal, caller, session_kind.panel(), address, AuthMethod::Password)
            .await?;
    let (tx, event) = prove(
        portal,
        (&Visitor(caller), Permission::SignIn),
        attempt.describe(event),
        &mut attempt,
        password,
    )
    .await?;
    let user = attempt.account(&tx).await?;
    let signed_in = start::login(&tx, caller, &user, session_kind, Method::Password).await;
    tx.conclude(event, signed_in).await
}

/// Scores a password for the meter. The caller must have checked that the visitor may set this
/// user's password.
pub async fn strength(
    portal: &Portal,
    user: &user::Model,
    input: &NewPasswordInput,
) -> Result<Strength> {
    let typed: String = input.password.raw().chars().take(Password::MAX_CHARS).collect();
    let Ok(password) = Password::parse(&typed) else { return Ok(Strength::TooShort) };
    let checker = StrengthChecker::new(portal, user);
    portal.state::<Pool>()?.meter_ticket()?.run(move |_| checker.strength(&password)).await
}

pub(crate) async fn of_user(db: &impl ConnectionTrait, user: UserId) -> Result<Option<Model>> {
    Ok(Entity::find_by_id(user).one(db).await?)
}

/// Loads the attempt's password hash. Runs the same query even without a user, to keep timing
/// equal.
pub(super) async fn of_attempt(portal: &Portal, attempt: &LoginAttempt) -> Result<Option<Model>> {
    static OF_USER: Lookup<Select<Entity>> =
        Lookup::new(|| Entity::find().filter(Column::UserId.eq(parameter())));
    let user = attempt.user().map_or_else(UserId::generate, |user| user.id);
    Ok(OF_USER.one(portal.lookups(), &[user.into()]).await?)
}

/// Validates the new password and returns its hash.
pub(super) async fn read_new(
    portal: &Portal,
    user: &user::Model,
    input: &NewPasswordInput,
) -> Result<String> {
    let mut validator = Validator::default();
    let password = validator.verbatim(&input.password, Password::parse);
    let repeated = validator.verbatim(&input.password_confirmation, Password::parse);
    if password.is_some() && repeated != password {
        validator.reject("password_confirmation", Problem::PasswordsDiffer);
    }
    hash_new(portal, user, validator.finish(password)?).await
}

/// Hashes a new password, rejecting it if it is too weak.
pub(super) async fn hash_new(
    portal: &Portal,
    user: &user::Model,
    password: Password,
) -> Result<String> {
    let checker = StrengthChecker::new(portal, user);
    let hash = move |hasher: &mut Hasher| match checker.objection(&password) {
        Some(problem) => Err(Error::field("password", problem)),
        None => hasher.hash(&password),
    };
    portal.state::<Pool>()?.ticket()?.run(hash).await?
}

pub(super) async fn store(tx: &Tx<'_>, user_id: UserId, hash: String) -> Result<()> {
    Ok(upsert(&tx.db, Model { user_id, hash, set_at: tx.now }).await?)
}

pub(crate) async fn delete(tx: &Tx<'_>, user: UserId) -> Result<bool> {
    Ok(tx.db.change(Entity::delete_by_id(user)).await? > 0)
}

/// Counts the guess, then checks the password with no transaction open, because hashing is slow. A
/// failure is recorded here. On success, returns a new transaction and the event.
async fn prove<'a>(
    portal: &'a Portal,
    (actor, permission): (&impl Actor, Permission),
    event: Event,
    attempt: &mut LoginAttempt,
    password: Password,
) -> Result<(Tx<'a>, Event)> {
    // Reserve a place in the hashing queue first, so that a full queue does not cost a guess.
    let ticket = portal.state::<Pool>()?.ticket()?;
    let stored = of_attempt(portal, attempt).await?;
    let tx = portal.write(actor, permission, attempt.scope()).await?;
    let if_wrong = match attempt.rate_limit.claim_guess(&tx, attempt.guesses(portal)).await {
        Ok(if_wrong) => if_wrong,
        Err(refusal) => return tx.conclude(event, Err(refusal)).await,
    };
    tx.commit().await?;

    let hash = stored.as_ref().map(|stored| stored.hash.clone());
    let is_right = ticket.run(move |hasher| hasher.matches(&password, hash.as_deref())).await?;
    let event = if is_right {
        super::consult_source(portal, (actor, permission), event, attempt).await?
    } else {
        event
    };
    let tx = portal.write(actor, permission, attempt.scope()).await?;
    // Read the password again, in case it was reset while this one was being checked.
    if let Some(stored) = stored.filter(|_| is_right && attempt.admitted().is_ok())
        && of_user(&tx.db, stored.user_id).await? == Some(stored)
    {
        attempt.rate_limit.forget_guesses(&tx).await?;
        return Ok((tx, event));
    }
    tx.commit_as(event, attempt.admitted().err().unwrap_or(Outcome::WrongPassword)).await?;
    let locked_for = match if_wrong {
        IfWrong::GuessesLeft(_) => None,
        IfWrong::LockedFor(wait) => Some(wait),
    };
    Err(Error::WrongPassword { locked_for })
}
