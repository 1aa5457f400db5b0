//! Lets a signed-in user set or remove their own password. Both require a recent sign-in, and the
//! current password if there is one.

use domain::{Flag, Flatten, Optional, Password, Problem, Validator, input};
use entity::event::Kind;
use platform::{Actor, Error, Permission, Portal, Result, Rule, Tx, allow_if, events::Event};

use super::{NewPasswordInput, delete, of_user, prove, read_new, store};
use crate::{
    access::Identity,
    login::{AuthMethod, LoginAttempt, end_all, recovery},
    notifications::Notification,
    users,
};

const CURRENT: &str = "current_password";

input! {
    pub struct CurrentPasswordInput {
        /// Required of someone who has a password.
        current_password: Optional<Password>,
    }
}

input! {
    pub struct ChangePasswordInput {
        new: Flatten<NewPasswordInput>,
        current: Flatten<CurrentPasswordInput>,
        sign_out_others: Flag,
    }
}

pub async fn set(portal: &Portal, identity: &Identity, input: &ChangePasswordInput) -> Result<()> {
    let user = identity.user();
    identity.authorise(portal, Permission::ChangeCredentials)?;
    allow_if(portal.settings().methods.of(user.kind.panel()).password)?;
    let hash = read_new(portal, user, &input.new).await?;
    let tx = begin(portal, identity, Kind::PasswordSet, &input.current).await?;
    store(&tx, user.id, hash).await?;
    if Validator::default().flag(&input.sign_out_others) {
        end_all(&tx, user, identity.into()).await?;
        users::cancel_email_change(&tx, user).await?;
    }
    recovery::cancel(&tx, user).await?;
    tx.notify(user, Notification::PasswordSet { panel: user.kind.panel() }).await?;
    tx.succeed(Event::new(Kind::PasswordSet).about(user)).await
}

pub async fn remove(
    portal: &Portal,
    identity: &Identity,
    input: &CurrentPasswordInput,
) -> Result<()> {
    let user = identity.user();
    identity.authorise(portal, Permission::ChangeCredentials)?;
    if !portal.settings().methods.of(user.kind.panel()).by_mail() {
        return Err(Error::Conflict(Rule::OnlyMethod));
    }
    let tx = begin(portal, identity, Kind::PasswordRemoved, input).await?;
    if !delete(&tx, user.id).await? {
        return Err(Error::Conflict(Rule::Outdated));
    }
    recovery::cancel(&tx, user).await?;
    tx.notify(user, Notification::PasswordRemoved { panel: user.kind.panel() }).await?;
    tx.succeed(Event::new(Kind::PasswordRemoved).about(user)).await
}

/// Verifies the current password, if there is one. Returns a transaction in which the session is
/// still valid and the password is unchanged.
async fn begin<'a>(
    portal: &'a Portal,
    identity: &Identity,
    kind: Kind,
    input: &CurrentPasswordInput,
) -> Result<Tx<'a>> {
    let user = identity.user();
    let tx = portal.write(identity, Permission::ChangeCredentials, identity.scope()).await?;
    if of_user(&tx.db, user.id).await?.is_none() {
        return Ok(tx);
    }
    tx.commit().await?;

    let mut validator = Validator::default();
    let current = validator.verbatim(&input.current_password, Password::parse);
    let current = validator.finish(current)?;
    let address = user.address().ok_or(Error::Unauthenticated)?;
    let mut attempt =
        LoginAttempt::look_up(portal, identity.caller(), None, address, AuthMethod::Password)
            .await?;
    match prove(
        portal,
        (identity, Permission::ChangeCredentials),
        Event::new(kind).about(user),
        &mut attempt,
        current,
    )
    .await
    {
        Ok((tx, _)) => Ok(tx),
        Err(Error::WrongPassword { .. }) => Err(Error::field(CURRENT, Problem::WrongPassword)),
        Err(error) => Err(error),
    }
}
