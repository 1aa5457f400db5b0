//! Safeguards for creating, changing or erasing a portal admin. These changes decide who controls
//! the portal, so they need a recent sign-in, and all other admins are notified.

use domain::UserKind;
use entity::{
    event::Kind,
    user::{Column, Entity, Model},
};
use platform::{Permission, Result, Tx};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::notifications::Notification;

/// The permission that changing this user needs.
pub(crate) fn permission_for(user: &Model) -> Permission {
    match user.kind {
        UserKind::Admin => Permission::ManageStaff,
        UserKind::Company => Permission::ManageUsers,
    }
}

/// Notifies the admins of a change to `user`. Does nothing unless `user` is a portal admin.
pub(crate) async fn announce(tx: &Tx<'_>, actor: &Model, user: &Model, change: Kind) -> Result<()> {
    if user.kind != UserKind::Admin {
        return Ok(());
    }
    let others = Entity::find()
        .filter(Column::Kind.eq(UserKind::Admin))
        .filter(Column::Id.is_not_in([actor.id, user.id]))
        .filter(crate::users::able());
    let mut told = others.all(&tx.db).await?;
    let has_own_notification = matches!(change, Kind::PasswordRemoved | Kind::FactorsReset);
    // Check `user` rather than the stored row, which this change may already have disabled. Skip an
    // erased user, because queuing the e-mail would store their address again.
    if user.id != actor.id && user.is_able() && !has_own_notification && change != Kind::UserErased
    {
        told.push(user.clone());
    }
    let (admin, actor, change) = (user.handle(), actor.handle(), change.to_string());
    let notification = Notification::AdminChanged { admin, actor, change };
    for recipient in told {
        tx.notify(&recipient, notification.clone()).await?;
    }
    Ok(())
}
