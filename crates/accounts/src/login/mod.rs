//! Signing in by code, link, password or passkey, and signing out. Every method ends in
//! `start::login`.
//!
//! To prevent account enumeration, an address that may not sign in gets the same rate limits,
//! writes and reply as one that may. The only difference is that no mail or text is sent.

mod address;
mod attempt;
mod by_code;
mod codes;
pub mod enrolment;
pub mod factors;
pub(crate) mod known_browser;
pub mod link;
mod open_signup;
pub mod password;
pub mod recovery;
mod signup;
mod start;

use domain::{FieldErrors, LoginAddress};
use entity::{UserId, event::Kind, login, user};
use platform::{
    Actor, Caller, Error, Permission, Portal, Result, Scope, Tx, Visitor, events::Event,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use self::attempt::{AuthMethod, LoginAttempt};
use crate::access::{Identity, Keep, LoginChange, end_logins};

pub use self::{
    address::{AddressInput, address_in},
    by_code::{
        CodeInput, CodeRequestInput, CodeRequested, LoginMailInput, Next, request_code,
        request_next, verify_code, verify_code_for_page,
    },
    open_signup::{OpenSignup, is_open_to_anyone},
    signup::{SignupInput, complete_profile},
    start::{SessionKind, SignedIn},
};

pub async fn sign_out(portal: &Portal, identity: Identity) -> Result<()> {
    let tx = match portal.write(&identity, Permission::SignOut, identity.scope()).await {
        // The login has ended already, as on the second click of two.
        Err(Error::Unauthenticated) => return Ok(()),
        other => other?,
    };
    login::Entity::delete_by_id(identity.login_id()).exec(&tx.db).await?;
    LoginChange::Ended(identity.login_id()).announce(&tx, identity.user().id).await?;
    tx.succeed(Event::new(Kind::Logout).about(identity.user())).await
}

/// Ends the user's sessions and API tokens, revokes their codes, links and pending resets, and
/// forgets their known browsers. Spares only what `keep` names.
pub(crate) async fn end_all(tx: &Tx<'_>, user: &user::Model, keep: Keep<'_>) -> Result<()> {
    for address in user.addresses() {
        codes::void_all(tx, &address).await?;
        link::revoke_all(tx, &address).await?;
    }
    recovery::cancel(tx, user).await?;
    end_logins(tx, user, keep).await
}

/// Detaches an address from a user, revoking every code, link and reset token sent to it.
pub(crate) async fn leave(tx: &Tx<'_>, user: UserId, address: &LoginAddress) -> Result<()> {
    use entity::{event, reset_proof, sign_in_link};
    codes::void_all(tx, address).await?;
    link::revoke_all(tx, address).await?;
    reset_proof::Entity::delete_many()
        .filter(reset_proof::Column::UserId.eq(user))
        .exec(&tx.db)
        .await?;
    // Links refer to the account only by address, so erasing the user later would miss these.
    sign_in_link::Entity::delete_many()
        .filter(sign_in_link::Column::Address.eq(address.clone()))
        .exec(&tx.db)
        .await?;
    // The same goes for events from before the account existed, so attach those to the user.
    event::Entity::update_many()
        .col_expr(event::Column::UserId, user.into())
        .filter(event::Column::Address.eq(address.clone()))
        .filter(event::Column::UserId.is_null())
        .exec(&tx.db)
        .await?;
    Ok(())
}

/// Queries the account source. On an outage, records the sign-in as failed; otherwise returns the
/// event for the caller to continue with.
async fn consult_source(
    portal: &Portal,
    (actor, permission): (&impl Actor, Permission),
    event: Event,
    attempt: &mut LoginAttempt,
) -> Result<Event> {
    match attempt.consult_source(portal).await {
        Ok(()) => Ok(event),
        Err(refusal) => {
            portal.write(actor, permission, Scope::Log).await?.conclude(event, Err(refusal)).await
        }
    }
}

/// Records a sign-in step that was refused for its input, and returns that refusal.
async fn refuse_input<T>(
    portal: &Portal,
    caller: &Caller,
    event: Event,
    errors: FieldErrors,
) -> Result<T> {
    let tx = portal.write(&Visitor(caller), Permission::SignIn, Scope::Log).await?;
    tx.conclude(event, Err(errors.into())).await
}
