//! What portal admins do to accounts.

use domain::{
    Email, Flag, Flatten, LoginAddress, Problem, Required, StaffRole, UserKind, Validator, input,
};
use entity::{UserId, event::Kind, user::Model};
use platform::{
    Actor, Error, Operator, Permission, Portal, Result, Rule, Scope, Tx, events::Event, limits,
};

use super::erase;
use crate::{
    access::{Admin, Keep},
    admin_changes,
    login::{self, factors, password},
    memberships::withdrawal,
    notifications::Notification,
    profile::{
        self, ProfileInput,
        email_change::{self, EmailInput},
        email_proof,
    },
    sources::unmapped,
    users,
};

input! {
    pub struct NewUserInput {
        email: Required<Email>,
        r#type: Required<UserKind>,
        /// Unless it is true, the user is mailed a link to verify the address.
        verified: Flag,
        profile: Flatten<ProfileInput>,
    }
}

input! {
    pub struct UserAddressInput {
        /// An e-mail address or a mobile number.
        email: Required<LoginAddress>,
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display, strum::EnumString, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Action {
    ResendVerification,
    Unlock,
    SignOut,
    RemovePassword,
    ResetFactors,
    /// Unlinks the user from their account source, which is then no longer checked at login.
    Detach,
    Enable,
    Disable,
    Restore,
    Delete,
    Erase,
}

impl Action {
    pub fn applies_to(self, user: &Model) -> bool {
        user.erased_at.is_none()
            && match self {
                Self::ResendVerification => user.is_active() && user.verified_at.is_none(),
                Self::Unlock | Self::SignOut | Self::RemovePassword | Self::ResetFactors => {
                    user.is_active()
                }
                Self::Detach => user.source.is_some(),
                Self::Enable => user.disabled_at.is_some(),
                Self::Disable => user.disabled_at.is_none(),
                Self::Restore => user.deleted_at.is_some(),
                Self::Delete => user.deleted_at.is_none(),
                Self::Erase => true,
            }
    }

    pub fn permission(self) -> Permission {
        match self {
            Self::ResendVerification | Self::Unlock => Permission::HelpUsers,
            Self::ResetFactors => Permission::RecoverAccounts,
            _ => Permission::ManageUsers,
        }
    }

    pub fn ends_logins(self) -> bool {
        matches!(self, Self::SignOut | Self::RemovePassword | Self::ResetFactors)
            || self.ends_access()
    }

    pub fn ends_access(self) -> bool {
        matches!(self, Self::Disable | Self::Delete | Self::Erase)
    }
}

pub async fn get(portal: &Portal, admin: &Admin, id: UserId) -> Result<Model> {
    admin.find_user(portal.reader(), id).await
}

/// Creates a user, who is an owner if their type is `admin`, and mails a verification link unless `verified` is set.
pub async fn create(portal: &Portal, admin: &Admin, input: &NewUserInput) -> Result<Model> {
    let tx = portal.write(admin, Permission::ManageUsers, Scope::Portal).await?;
    let mut validator = Validator::default();
    let email = users::read_email(&tx.db, &mut validator, &input.email).await?;
    let kind = validator.choice(&input.r#type);
    let verified_at = validator.flag(&input.verified).then_some(tx.now);
    let user = match kind.zip(email) {
        Some((kind, email)) => Some(
            profile::with_details(
                &tx,
                users::draft(kind, Some(email), tx.now),
                &mut validator,
                &input.profile,
            )
            .await?,
        ),
        None => None,
    };
    let user = validator.finish(user)?;
    let user =
        Model { verified_at, staff_role: user.staff_role.and(Some(StaffRole::Owner)), ..user };
    admin.authorise(portal, admin_changes::permission_for(&user))?;
    let user = users::add(&tx, user).await?;
    if verified_at.is_none() {
        email_proof::welcome(&tx, &user).await?;
    }
    let kind = if user.kind == UserKind::Admin { Kind::AdminCreation } else { Kind::UserCreated };
    admin_changes::announce(&tx, admin.identity().ok(), &user, kind).await?;
    tx.succeed(Event::new(kind).about(&user)).await?;
    Ok(user)
}

pub async fn edit(portal: &Portal, admin: &Admin, id: UserId, input: &ProfileInput) -> Result<()> {
    let tx = portal.write(admin, Permission::ManageUsers, Scope::User(id)).await?;
    let (user, mut validator) = (unerased(&tx, admin, id).await?, Validator::default());
    admin.authorise(portal, admin_changes::permission_for(&user))?;
    profile::version(&user).check(&input.version)?;
    let edited = profile::with_details(&tx, user.clone(), &mut validator, input).await?;
    let user = users::save(&tx, &user, validator.finish(Some(edited))?).await?;
    admin_changes::announce(&tx, admin.identity().ok(), &user, Kind::UserChanged).await?;
    tx.succeed(Event::new(Kind::UserChanged).about(&user)).await
}

/// Requests a new e-mail address for a user. It takes effect only once its owner confirms it.
pub async fn request_email_change(
    portal: &Portal,
    admin: &Admin,
    id: UserId,
    input: &EmailInput,
) -> Result<Email> {
    let tx = portal.write(admin, Permission::RecoverAccounts, Scope::User(id)).await?;
    let user = unerased(&tx, admin, id).await?;
    admin.authorise(portal, admin_changes::permission_for(&user))?;
    email_change::request(tx, admin.identity()?, &user, input).await
}

pub async fn apply(portal: &Portal, admin: &Admin, id: UserId, action: Action) -> Result<()> {
    let (tx, admin) = portal.write_as(admin, action.permission(), Scope::Portal).await?;
    let admin = &admin;
    let mut user = admin.find_user(&tx.db, id).await?;
    if !action.applies_to(&user) {
        return Err(Error::Conflict(Rule::Outdated));
    }
    if user.kind == UserKind::Admin {
        admin.authorise(portal, Permission::ManageStaff)?;
    }
    if action.ends_access() {
        admin_changes::keep_an_owner(&tx, &user).await?;
        withdrawal::withdraw_all_sent_by(&tx, id).await?;
    }
    if action == Action::Erase && Some(id) == admin.user_id() {
        return Err(Error::Conflict(Rule::SelfErasure));
    }
    let before = user.clone();
    if action.ends_logins() {
        login::end_all(&tx, &user, Keep::default()).await?;
        users::cancel_email_change(&tx, &user).await?;
    }
    let kind = match action {
        Action::ResendVerification => {
            return email_proof::resend(tx, &user).await;
        }
        Action::SignOut => Kind::UserSignedOut,
        Action::RemovePassword => {
            if !password::delete(&tx, id).await? {
                return Err(Error::Conflict(Rule::Outdated));
            }
            tx.notify(&user, Notification::PasswordRemoved { panel: user.kind.panel() }).await?;
            Kind::PasswordRemoved
        }
        Action::ResetFactors => strip_factors(&tx, &mut user).await.map(|()| Kind::FactorsReset)?,
        Action::Unlock => limits::unlock(&tx, &user).await.map(|()| Kind::UserUnlocked)?,
        Action::Detach => {
            user.source = None;
            unmapped::clear(&tx, id).await?;
            Kind::UserDetached
        }
        Action::Enable | Action::Disable => {
            user.disabled_at = (action == Action::Disable).then_some(tx.now);
            if action == Action::Disable { Kind::UserDisabled } else { Kind::UserEnabled }
        }
        Action::Restore | Action::Delete => {
            user.deleted_at = (action == Action::Delete).then_some(tx.now);
            if action == Action::Delete { Kind::UserDeleted } else { Kind::UserRestored }
        }
        Action::Erase => {
            user = erase::erase(&tx, &user).await?;
            Kind::UserErased
        }
    };
    let user = users::save(&tx, &before, user).await?;
    admin_changes::announce(&tx, admin.identity().ok(), &before, kind).await?;
    tx.succeed(Event::new(kind).about(&user)).await
}

/// Lifts a user's lockouts, from the command line.
pub async fn unlock(portal: &Portal, input: &UserAddressInput) -> Result<LoginAddress> {
    let (tx, user, address) = named_by_operator(portal, Permission::ManageUsers, input).await?;
    limits::unlock(&tx, &user).await?;
    tx.succeed(Event::new(Kind::UserUnlocked).about(&user)).await?;
    Ok(address)
}

/// Resets a user's second factors from the command line, for when no admin can sign in to do it.
pub async fn rescue(portal: &Portal, input: &UserAddressInput) -> Result<LoginAddress> {
    let (tx, before, address) =
        named_by_operator(portal, Permission::RecoverAccounts, input).await?;
    let mut user = before.clone();
    login::end_all(&tx, &user, Keep::default()).await?;
    users::cancel_email_change(&tx, &user).await?;
    strip_factors(&tx, &mut user).await?;
    let user = users::save(&tx, &before, user).await?;
    tx.succeed(Event::new(Kind::FactorsReset).about(&user)).await?;
    Ok(address)
}

async fn named_by_operator<'a>(
    portal: &'a Portal,
    permission: Permission,
    input: &UserAddressInput,
) -> Result<(Tx<'a>, Model, LoginAddress)> {
    let mut validator = Validator::default();
    let address =
        validator.parse(&input.email, |it| LoginAddress::parse(it, portal.config().region()));
    let address = users::address_as_stored(portal, validator.finish(address)?).await?;
    let tx = portal.write(&Operator, permission, Scope::Portal).await?;
    let user = users::by_address(&tx.db, &address).await?;
    Ok((tx, user.ok_or_else(|| Error::field("email", Problem::NoSuchUser))?, address))
}

async fn strip_factors(tx: &Tx<'_>, user: &mut Model) -> Result<()> {
    factors::delete_all(tx, user.id).await?;
    user.has_authenticator = false;
    tx.notify(user, Notification::FactorsReset { panel: user.kind.panel() }).await
}

async fn unerased(tx: &Tx<'_>, admin: &Admin, id: UserId) -> Result<Model> {
    Some(admin.find_user(&tx.db, id).await?)
        .filter(|user| user.erased_at.is_none())
        .ok_or(Error::Conflict(Rule::Outdated))
}
