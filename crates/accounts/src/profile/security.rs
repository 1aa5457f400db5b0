//! Lets users see and revoke their own sessions, API tokens and trusted devices.

use std::cmp::Reverse;

use db::unindexed;
use domain::Timestamp;
use entity::{
    DeviceId, LoginId,
    event::{self, Kind, Outcome},
    known_browser as browser, login,
};
use platform::{
    Error, Permission, Portal, Result,
    events::{Event, history_of},
};
use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, QuerySelect};

use crate::{
    access::{Identity, LoginChange, is_live},
    login::{end_all, known_browser, password},
    notifications::Notification,
    users,
};

pub use crate::paths::{SECURITY as PATH, security as path};

const RECENT_SUCCESSES: u64 = 10;
const RECENT_FAILURES: u64 = 5;
const SHOWN_KINDS: [Kind; 21] = [
    Kind::Login,
    Kind::Logout,
    Kind::LoginEnded,
    Kind::UserSignedOut,
    Kind::PasswordSet,
    Kind::PasswordRemoved,
    Kind::PasswordReset,
    Kind::DeviceTrusted,
    Kind::DeviceDistrusted,
    Kind::EmailChanged,
    Kind::Enrolment,
    Kind::MobileRemoved,
    Kind::SecondFactor,
    Kind::PasskeyAdded,
    Kind::PasskeyRemoved,
    Kind::AuthenticatorAdded,
    Kind::AuthenticatorRemoved,
    Kind::RecoveryCodesRenewed,
    Kind::FactorsReset,
    Kind::ApplicationDisconnected,
    Kind::CodeReplayed,
];

#[derive(Debug)]
pub struct Overview {
    pub password_set_at: Option<Timestamp>,
    /// Browser sessions and API tokens: the current one first, then the most recently used.
    pub logins: Vec<login::Model>,
    pub devices: Vec<browser::Model>,
    pub activity: Vec<event::Model>,
}

pub async fn overview(portal: &Portal, identity: &Identity) -> Result<Overview> {
    identity.require_verified()?;
    let (db, user) = (portal.reader(), identity.user());
    let logins = login::Entity::find().filter(login::Column::UserId.eq(user.id));
    let mut logins = logins.order_by_desc(login::Column::LastSeenAt).all(db).await?;
    logins.retain(|login| is_live(portal, login, user.kind));
    logins.sort_by_key(|login| login.id != identity.login_id());
    let events = event::Entity::find()
        .filter(history_of(user.id))
        .filter(unindexed(event::Column::Kind).is_in(SHOWN_KINDS))
        .order_by_desc(event::Column::At)
        .order_by_desc(event::Column::Id);
    // Successes and failures have separate limits. Otherwise an attacker could push a successful
    // sign-in off the list with failed attempts.
    let succeeded = unindexed(event::Column::Outcome).eq(Outcome::Succeeded);
    let mut activity =
        events.clone().filter(succeeded.clone()).limit(RECENT_SUCCESSES).all(db).await?;
    activity.extend(events.filter(succeeded.not()).limit(RECENT_FAILURES).all(db).await?);
    activity.sort_by_key(|event| Reverse(event.id));
    Ok(Overview {
        password_set_at: password::of_user(db, user.id).await?.map(|password| password.set_at),
        logins,
        devices: known_browser::trusted(portal, user.id).await?,
        activity,
    })
}

pub async fn end_login(portal: &Portal, identity: &Identity, id: LoginId) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::EndSessions, identity.scope()).await?;
    let own = login::Entity::delete_by_id(id).filter(login::Column::UserId.eq(identity.user().id));
    if tx.db.change(own).await? == 0 {
        return Err(Error::NotFound);
    }
    LoginChange::Ended(id).announce(&tx, identity.user().id).await?;
    tx.notify(identity.user(), Notification::AccessEnded).await?;
    tx.succeed(Event::new(Kind::LoginEnded).about(identity.user())).await
}

/// Revokes the user's other sessions, tokens, codes, links and trusted devices.
pub async fn end_others(portal: &Portal, identity: &Identity) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::EndSessions, identity.scope()).await?;
    end_all(&tx, identity.user(), (&identity).into()).await?;
    users::cancel_email_change(&tx, identity.user()).await?;
    tx.notify(identity.user(), Notification::AccessEnded).await?;
    tx.succeed(Event::new(Kind::UserSignedOut).about(identity.user())).await
}

pub async fn distrust(portal: &Portal, identity: &Identity, device: DeviceId) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::EndSessions, identity.scope()).await?;
    if !known_browser::distrust(&tx, identity.user().id, device).await? {
        return Err(Error::NotFound);
    }
    tx.succeed(Event::new(Kind::DeviceDistrusted).about(identity.user())).await
}
