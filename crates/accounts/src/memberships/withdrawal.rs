//! Invitations that end without an answer. An invitation lasts only while its sender could still
//! send it. Otherwise one sent to their own second address would give back the access they lost.

use db::update;
use domain::Role;
use entity::{
    CompanyId, LocationId, UserId,
    event::{Kind, Outcome},
    invitation::{Column, Entity, Model},
};
use platform::{Caller, Result, Tx, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryTrait, Select};

use super::RoleAssignment;

/// Withdraws the invitations that `sender` may no longer send under their new role assignment.
/// `None` means that they are no longer a member.
pub(super) async fn withdraw_beyond(
    tx: &Tx<'_>,
    company: CompanyId,
    sender: UserId,
    assignment: Option<&RoleAssignment>,
) -> Result<()> {
    let mut invitations = sent_by(sender, Some(company)).all(&tx.db).await?;
    invitations.retain(|invitation| {
        !assignment.is_some_and(|assignment| assignment.manages(&invitation.into()))
    });
    withdraw(tx, invitations).await
}

pub(crate) async fn withdraw_all_sent_by(tx: &Tx<'_>, sender: UserId) -> Result<()> {
    withdraw(tx, sent_by(sender, None).all(&tx.db).await?).await
}

/// Removes a location from the company's invitations. An invitation left with no location is
/// withdrawn, unless it is for a company admin.
pub async fn drop_location(tx: &Tx<'_>, company: CompanyId, location: LocationId) -> Result<()> {
    let all = Entity::find().filter(Column::CompanyId.eq(company)).all(&tx.db).await?;
    let mut emptied = Vec::new();
    for before in all.iter().filter(|it| it.locations.0.contains(&location)) {
        let mut invitation = before.clone();
        invitation.locations.0.retain(|&id| id != location);
        if invitation.locations.0.is_empty() && invitation.role != Role::CompanyAdmin {
            emptied.push(invitation);
        } else {
            update(&tx.db, before, invitation).await?;
        }
    }
    withdraw(tx, emptied).await
}

async fn withdraw(tx: &Tx<'_>, invitations: Vec<Model>) -> Result<()> {
    for invitation in invitations {
        Entity::delete_by_id(invitation.id).exec(&tx.db).await?;
        let event = Event::new(Kind::InvitationWithdrawn)
            .caused_by(Caller::SYSTEM)
            .within(invitation.company_id)
            .addressed_to(&invitation.email);
        tx.record(event, Outcome::Succeeded).await?;
    }
    Ok(())
}

pub(crate) fn sent_by(sender: UserId, company: Option<CompanyId>) -> Select<Entity> {
    let sent = Entity::find().filter(Column::SenderId.eq(sender));
    sent.apply_if(company, |sent, company| sent.filter(Column::CompanyId.eq(company)))
}
