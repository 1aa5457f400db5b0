//! Adding, changing and removing a member. The team page, invitations, registration, account
//! sources and the Shopify sync all go through [`assign`] and [`remove`].

use db::{insert_all, row_batches};
use domain::Role;
use entity::{
    CompanyId, UserId,
    event::{Kind, Outcome},
    invitation, join_request, location, location_assignment, membership, user,
};
use platform::{Caller, Error, Result, Rule, Scope, Tx, events::Event};
use sea_orm::{
    ColumnTrait, EntityTrait, IntoActiveModel, QueryFilter, SelectExt, sea_query::OnConflict,
};

use super::{RoleAssignment, able_admins, capacity, find, withdrawal};

/// Who asks for a change to a membership. It decides which rules apply.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Initiator {
    /// A member of the company.
    Member,
    /// A portal admin.
    Staff,
    /// Someone who accepts an invitation.
    Invitee,
    /// The applicant who founds the company, and becomes its main contact.
    Founder,
    Shop,
    AccountSource,
    /// A spreadsheet, whose check has applied the contact limit.
    Import,
}

impl Initiator {
    /// Whether the company must be left with an admin. If it is not, the admin panel flags it.
    fn must_keep_an_admin(self) -> bool {
        matches!(self, Self::Member | Self::Invitee)
    }

    fn event(self, kind: Kind, company: CompanyId, user: &user::Model) -> Event {
        let event = Event::new(kind).within(company).about(user);
        // A source acts during the user's own sign-in, but the user did not ask for this.
        if self == Self::AccountSource { event.caused_by(Caller::SYSTEM) } else { event }
    }
}

/// Adds the user to the company, or changes the role and locations that they have there.
pub async fn assign(
    tx: &Tx<'_>,
    initiator: Initiator,
    company: CompanyId,
    user: &user::Model,
    assignment: &RoleAssignment,
) -> Result<()> {
    let held = find(&tx.db, company, user.id).await?;
    if assignment.role != Role::CompanyAdmin {
        keep_an_admin(tx, initiator, company, user.id, held.as_ref()).await?;
    }
    match initiator {
        Initiator::Member | Initiator::Staff => {
            capacity::require_room(tx, company, held.as_ref(), assignment).await?;
        }
        Initiator::Invitee => {
            capacity::require_room_to_accept(tx, company, held.as_ref(), assignment).await?;
        }
        // The store enforces its own limit, and a sign-in must not fail over it.
        Initiator::Founder | Initiator::Shop | Initiator::AccountSource | Initiator::Import => {}
    }
    put(tx, company, user.id, assignment, initiator == Initiator::Founder).await?;
    // The merchant has decided their role, and accepting an older invitation would undo that.
    if initiator == Initiator::Shop || initiator == Initiator::Staff && held.is_none() {
        end_invitation(tx, company, user).await?;
    }
    if held.is_none() {
        let asked =
            join_request::Entity::delete_many().filter(join_request::Column::UserId.eq(user.id));
        tx.db.change(asked.filter(join_request::Column::CompanyId.eq(company))).await?;
    }
    let kind = match (held, initiator) {
        (Some(_), _) => Kind::MemberChanged,
        // The event of the registration or of the accepted invitation says that they joined.
        (None, Initiator::Founder | Initiator::Invitee) => return Ok(()),
        (None, _) => Kind::MemberAdded,
    };
    tx.record(initiator.event(kind, company, user).noting(&assignment.role), Outcome::Succeeded)
        .await
}

/// Assigns a new or restored location to the members who have all locations.
pub async fn extend_to(tx: &Tx<'_>, location: &location::Model) -> Result<()> {
    use membership::{Column, Entity};
    let (location_id, company_id) = (location.id, location.company_id);
    let members = Entity::find()
        .filter(Column::CompanyId.eq(company_id))
        .filter(Column::HasAllLocations.eq(true));
    let assigned = |it: membership::Model| {
        location_assignment::Model { location_id, user_id: it.user_id, company_id }
            .into_active_model()
    };
    assign_missing(tx, members.all(&tx.db).await?.into_iter().map(assigned).collect()).await
}

/// Stores the assignments that do not exist yet.
pub async fn assign_missing(
    tx: &Tx<'_>,
    assignments: Vec<location_assignment::ActiveModel>,
) -> Result<()> {
    let if_assigned = OnConflict::columns([
        location_assignment::Column::LocationId,
        location_assignment::Column::UserId,
    ])
    .do_nothing()
    .to_owned();
    for batch in row_batches(&tx.db, assignments) {
        tx.db
            .change(
                location_assignment::Entity::insert_many(batch).on_conflict(if_assigned.clone()),
            )
            .await?;
    }
    Ok(())
}

/// Takes the user out of the company, and records an event of `kind`.
pub async fn remove(
    tx: &Tx<'_>,
    initiator: Initiator,
    company: CompanyId,
    user: &user::Model,
    kind: Kind,
) -> Result<()> {
    let held = find(&tx.db, company, user.id).await?;
    keep_an_admin(tx, initiator, company, user.id, held.as_ref()).await?;
    delete(tx, company, user).await?;
    tx.record(initiator.event(kind, company, user), Outcome::Succeeded).await
}

/// Deletes a membership and its invitations, with no check for the last admin and no event. Use
/// [`remove`] unless the user is deleted.
pub(crate) async fn delete(tx: &Tx<'_>, company: CompanyId, user: &user::Model) -> Result<()> {
    tx.require_scope(Scope::Company(company))?;
    membership::Entity::delete_by_id((company, user.id)).exec(&tx.db).await?;
    withdrawal::withdraw_beyond(tx, company, user.id, None).await?;
    // Otherwise an invitation sent before the user joined would let them rejoin.
    end_invitation(tx, company, user).await
}

async fn keep_an_admin(
    tx: &Tx<'_>,
    initiator: Initiator,
    company: CompanyId,
    outgoing: UserId,
    held: Option<&RoleAssignment>,
) -> Result<()> {
    if !initiator.must_keep_an_admin() || held.is_none_or(|it| it.role != Role::CompanyAdmin) {
        return Ok(());
    }
    let others = able_admins()
        .filter(membership::Column::CompanyId.eq(company))
        .filter(membership::Column::UserId.ne(outgoing));
    if others.exists(&tx.db).await? { Ok(()) } else { Err(Error::Conflict(Rule::LastCompanyAdmin)) }
}

async fn put(
    tx: &Tx<'_>,
    company_id: CompanyId,
    user_id: UserId,
    assignment: &RoleAssignment,
    is_main_contact: bool,
) -> Result<()> {
    use membership::{Column, Entity, Model};
    tx.require_scope(Scope::Company(company_id))?;
    let RoleAssignment { role, has_all_locations, .. } = *assignment;
    let locations = if has_all_locations {
        super::all_locations(&tx.db, company_id).await?
    } else {
        assignment.locations.clone()
    };
    let row =
        Model { company_id, user_id, role, has_all_locations, is_main_contact, created_at: tx.now };
    let keep_but_role = OnConflict::columns([Column::CompanyId, Column::UserId])
        .update_columns([Column::Role, Column::HasAllLocations])
        .to_owned();
    Entity::insert(row.into_active_model())
        .on_conflict(keep_but_role)
        .exec_without_returning(&tx.db)
        .await?;
    location_assignment::Entity::delete_many()
        .filter(location_assignment::Column::CompanyId.eq(company_id))
        .filter(location_assignment::Column::UserId.eq(user_id))
        .exec(&tx.db)
        .await?;
    withdrawal::withdraw_beyond(tx, company_id, user_id, Some(assignment)).await?;
    let assignments: Vec<_> = locations
        .iter()
        .map(|&location_id| {
            location_assignment::Model { location_id, user_id, company_id }.into_active_model()
        })
        .collect();
    Ok(insert_all(&tx.db, assignments).await?)
}

async fn end_invitation(tx: &Tx<'_>, company: CompanyId, user: &user::Model) -> Result<()> {
    invitation::Entity::delete_many()
        .filter(invitation::Column::CompanyId.eq(company))
        .filter(invitation::Column::Email.is_in(user.email.clone()))
        .exec(&tx.db)
        .await?;
    Ok(())
}
