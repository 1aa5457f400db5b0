//! How many invitations a change would withdraw, for the warning that comes before it.

use entity::{
    UserId,
    invitation::{Column, Entity, Model},
};
use platform::{Permission, Portal, Result};
use sea_orm::{ColumnTrait, PaginatorTrait, QueryFilter, Select};

use crate::{
    access::{Admin, Identity, Member},
    memberships::{RoleAssignment, withdrawal::sent_by},
};

/// How many open invitations a member has sent, for a warning before their role changes.
pub async fn count_sent_in_company(
    portal: &Portal,
    viewer: &Member,
    sender: UserId,
) -> Result<u64> {
    count_open(portal, sent_by(sender, Some(viewer.company().id))).await
}

pub async fn count_sent(portal: &Portal, admin: &Admin, sender: UserId) -> Result<u64> {
    admin.require(Permission::ManageUsers)?;
    count_open(portal, sent_by(sender, None)).await
}

/// Counts the user's own open invitations that would be withdrawn if they accepted `offer`.
pub async fn count_lost_by_accepting(
    portal: &Portal,
    identity: &Identity,
    offer: &Model,
) -> Result<usize> {
    let own = sent_by(identity.user().id, Some(offer.company_id));
    let open = own.filter(Column::ExpiresAt.gt(portal.now())).all(portal.reader()).await?;
    let assignment = RoleAssignment::from(offer);
    Ok(open.iter().filter(|&invitation| !assignment.manages(&invitation.into())).count())
}

async fn count_open(portal: &Portal, sent: Select<Entity>) -> Result<u64> {
    Ok(sent.filter(Column::ExpiresAt.gt(portal.now())).count(portal.reader()).await?)
}
