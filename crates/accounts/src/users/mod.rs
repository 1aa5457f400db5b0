//! People's accounts.

mod address_status;
pub mod language;
mod spelling;

use db::{Lookup, insert, parameter, update};
use domain::{Email, LoginAddress, Problem, StaffRole, Timestamp, UserKind, phone::Phone};
use entity::{
    UserId, email_proof,
    event::{Kind, Method, Outcome},
    user::{Column, Entity, Model},
};
use platform::{Error, Result, Scope, Tx, events::Event};
use sea_orm::{ColumnTrait, Condition, ConnectionTrait, EntityTrait, QueryFilter, Select};

pub use self::spelling::email_as_stored;
pub(crate) use self::{
    address_status::AddressStatus,
    spelling::{address_as_stored, read_email},
};
use crate::updates;

pub async fn by_email(db: &impl ConnectionTrait, email: &Email) -> Result<Option<Model>> {
    Ok(Entity::find().filter(Column::Email.eq(email.clone())).one(db).await?)
}

pub(crate) async fn by_address(
    db: &impl ConnectionTrait,
    address: &LoginAddress,
) -> Result<Option<Model>> {
    let column = if address.is_mobile() { Column::LoginMobile } else { Column::Email };
    Ok(Entity::find().filter(column.eq(address.as_str())).one(db).await?)
}

/// Like `by_address`, but reuses a cached query. For the sign-in transaction.
pub(crate) async fn look_up_during(tx: &Tx<'_>, address: &LoginAddress) -> Result<Option<Model>> {
    static BY_EMAIL: Lookup<Select<Entity>> =
        Lookup::new(|| Entity::find().filter(Column::Email.eq(parameter())));
    static BY_MOBILE: Lookup<Select<Entity>> =
        Lookup::new(|| Entity::find().filter(Column::LoginMobile.eq(parameter())));
    let lookup = if address.is_mobile() { &BY_MOBILE } else { &BY_EMAIL };
    Ok(lookup.all_during(&tx.db, &[address.as_str().into()]).await?.pop())
}

pub async fn by_id(db: &impl ConnectionTrait, id: UserId) -> Result<Model> {
    Entity::find_by_id(id).one(db).await?.ok_or(Error::NotFound)
}

/// A SQL condition that matches active, verified users.
pub fn able() -> Condition {
    Condition::all()
        .add(Column::VerifiedAt.is_not_null())
        .add(Column::DisabledAt.is_null())
        .add(Column::DeletedAt.is_null())
}

/// Like [`able`], but also matches imported users, whom their first sign-in verifies.
pub fn able_or_imported() -> Condition {
    Condition::all()
        .add(
            Condition::any().add(Column::VerifiedAt.is_not_null()).add(Column::IsImported.eq(true)),
        )
        .add(Column::DisabledAt.is_null())
        .add(Column::DeletedAt.is_null())
}

/// A user who is not stored yet: nameless and unverified.
pub fn draft(kind: UserKind, email: Option<Email>, now: Timestamp) -> Model {
    Model {
        id: UserId::generate(),
        kind,
        // The role with the least access, unless the caller gives another.
        staff_role: (kind == UserKind::Admin).then_some(StaffRole::Support),
        email,
        login_mobile: None,
        first_name: None,
        last_name: None,
        search_key: String::new(),
        mobile_number: None,
        is_placeholder: false,
        needs_profile: false,
        national_id: None,
        source: None,
        has_authenticator: false,
        passkey_offered_at: None,
        picked_language: None,
        seen_language: None,
        verified_at: None,
        disabled_at: None,
        deleted_at: None,
        erased_at: None,
        last_company_id: None,
        created_at: now,
        updated_at: now,
        is_imported: false,
    }
}

/// Stores a new user. A company user takes over the id of a placeholder with the same address, so
/// that the placeholder's registrations can still be confirmed.
pub async fn add(tx: &Tx<'_>, user: Model) -> Result<Model> {
    tx.require_scope(Scope::Portal)?;
    if let Some(email) = &user.email {
        if user.kind == UserKind::Company
            && let Some(holder) = by_email(&tx.db, email).await?.filter(is_replaceable_placeholder)
        {
            return save(tx, &holder, Model { id: holder.id, ..user }).await;
        }
        free_address(tx, email).await?;
    }
    let user = Model { updated_at: updates::for_new_user(tx).await?, ..user.rekeyed() };
    insert(&tx.db, user.clone()).await?;
    Ok(user)
}

/// Writes what differs between `before` and `user`.
pub async fn save(tx: &Tx<'_>, before: &Model, user: Model) -> Result<Model> {
    let mut user = Model { updated_at: before.updated_at, ..user.rekeyed() };
    if user == *before {
        return Ok(user);
    }
    tx.require_scope(scope_of_change(before, &user))?;
    update(&tx.db, before, user.clone()).await?;
    // Programs are not told which company was opened last.
    if (Model { last_company_id: before.last_company_id, ..user.clone() }) != *before {
        user.updated_at = updates::touch_user_now(tx, user.id).await?;
    }
    Ok(user)
}

/// Rules about unique values, the last admin and the contact limit reach beyond the one user.
fn scope_of_change(before: &Model, after: &Model) -> Scope {
    let concerns_others = after.email != before.email
        || after.login_mobile.is_some() && after.login_mobile != before.login_mobile
        || after.national_id != before.national_id
        || after.staff_role != before.staff_role
        || (after.disabled_at, after.deleted_at) != (before.disabled_at, before.deleted_at);
    if concerns_others { Scope::Portal } else { Scope::User(before.id) }
}

/// Returns whether another user may take this user's address. Only a placeholder gives up its
/// address, and not if an admin has disabled or deleted it.
pub fn is_replaceable_placeholder(user: &Model) -> bool {
    user.is_placeholder && user.is_active()
}

/// Deletes the placeholder that holds the address, if any. Fails if the address is taken by a user
/// who keeps it.
pub(crate) async fn free_address(tx: &Tx<'_>, email: &Email) -> Result<()> {
    tx.require_scope(Scope::Portal)?;
    let Some(holder) = by_email(&tx.db, email).await? else { return Ok(()) };
    if !is_replaceable_placeholder(&holder) {
        return Err(Error::field("email", Problem::EmailTaken));
    }
    Entity::delete_by_id(holder.id).exec(&tx.db).await?;
    Ok(())
}

/// Finds or creates the user for an invited address that was just verified, and marks them
/// verified.
pub(crate) async fn admit_invited(tx: &Tx<'_>, email: &Email) -> Result<Model> {
    match by_email(&tx.db, email).await? {
        Some(user) if !user.is_placeholder => {
            save(
                tx,
                &user,
                Model { verified_at: user.verified_at.or(Some(tx.now)), ..user.clone() },
            )
            .await
        }
        _ => {
            add(
                tx,
                Model {
                    verified_at: Some(tx.now),
                    ..draft(UserKind::Company, Some(email.clone()), tx.now)
                },
            )
            .await
        }
    }
}

/// Marks an imported user as verified, once they have used a code or link that was mailed to them.
pub(crate) async fn verify_imported(tx: &Tx<'_>, user: Model, method: Method) -> Result<Model> {
    let is_mailed = matches!(method, Method::EmailCode | Method::EmailLink);
    if !user.is_imported || user.verified_at.is_some() || !is_mailed {
        return Ok(user);
    }
    let user = save(tx, &user, Model { verified_at: Some(tx.now), ..user.clone() }).await?;
    tx.record(Event::new(Kind::Verification).by(method).about(&user), Outcome::Succeeded).await?;
    Ok(user)
}

/// Creates the user for an unknown mobile number that was just verified. The user has no name,
/// e-mail address or company yet.
pub(crate) async fn sign_up(tx: &Tx<'_>, phone: &Phone) -> Result<Model> {
    // Another account may have confirmed this number since the login attempt looked it up.
    if by_address(&tx.db, &phone.into()).await?.is_some() {
        return Err(Error::field("mobile", Problem::MobileTaken));
    }
    let user = Model {
        login_mobile: Some(phone.clone()),
        mobile_number: Some(phone.as_str().to_owned()),
        needs_profile: true,
        verified_at: Some(tx.now),
        ..draft(UserKind::Company, None, tx.now)
    };
    let user = add(tx, user).await?;
    tx.record(Event::new(Kind::UserCreated).by(Method::SmsCode).about(&user), Outcome::Succeeded)
        .await?;
    Ok(user)
}

/// Cancels a pending change of address, which an intruder may have requested.
pub(crate) async fn cancel_email_change(tx: &Tx<'_>, user: &Model) -> Result<()> {
    keep_only_proofs_for(tx, user.id, user.email.as_ref()).await
}

/// Deletes the user's pending e-mail confirmations, except those for `email`.
pub(crate) async fn keep_only_proofs_for(
    tx: &Tx<'_>,
    user: UserId,
    email: Option<&Email>,
) -> Result<()> {
    email_proof::Entity::delete_many()
        .filter(email_proof::Column::UserId.eq(user))
        .filter(email_proof::Column::Email.is_not_in(email.cloned()))
        .exec(&tx.db)
        .await?;
    Ok(())
}
