//! Safeguards for creating, changing or erasing a portal admin. These changes decide who controls
//! the portal, so they need a recent sign-in, and the other owners are notified.

use domain::{StaffRole, UserKind};
use entity::{
    event::Kind,
    user::{Column, Entity, Model},
};
use platform::{Error, Permission, Result, Rule, Tx};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, SelectExt};

use crate::{access::Identity, notifications::Notification};

/// The permission that changing this user needs.
pub(crate) fn permission_for(user: &Model) -> Permission {
    match user.kind {
        UserKind::Admin => Permission::ManageStaff,
        UserKind::Company => Permission::ManageUsers,
    }
}

/// Notifies the owners of a change to `user`. Does nothing unless `user` is one of the staff, whom
/// an API key cannot change.
pub(crate) async fn announce(
    tx: &Tx<'_>,
    actor: Option<&Identity>,
    user: &Model,
    change: Kind,
) -> Result<()> {
    let Some(actor) = actor.map(Identity::user).filter(|_| user.kind == UserKind::Admin) else {
        return Ok(());
    };
    let others = Entity::find()
        .filter(Column::StaffRole.eq(StaffRole::Owner))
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

/// Refuses to let the last owner who can sign in stop being one.
pub(crate) async fn keep_an_owner(tx: &Tx<'_>, outgoing: &Model) -> Result<()> {
    let others = Entity::find()
        .filter(Column::StaffRole.eq(StaffRole::Owner))
        .filter(Column::Id.ne(outgoing.id))
        .filter(crate::users::able());
    if outgoing.staff_role == Some(StaffRole::Owner) && !others.exists(&tx.db).await? {
        return Err(Error::Conflict(Rule::LastAdmin));
    }
    Ok(())
}
