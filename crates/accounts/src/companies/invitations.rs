//! Asking someone to join a company. Only a user signed in with the invited address can answer.

use db::insert;
use domain::{Email, Flatten, Name, Optional, Problem, Required, Role, UserKind, Validator, input};
use entity::{
    InvitationId,
    company::{self, Status},
    event::Kind,
    invitation::{Column, Entity, Locations, Model},
    user,
};
use platform::{
    Error, Permission, Portal, Result, Scope, Tx, allow_if,
    events::Event,
    limits::{self, RateLimit},
    mail::Recipient,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

use super::{RoleInput, locations, role_input};
use crate::{
    access::{Identity, Member},
    memberships::{self, Initiator, RoleAssignment, capacity},
    notifications::Notification,
    users,
};

pub use crate::paths::invitation as path;

#[derive(Debug, Clone)]
pub struct Offer {
    pub invitation: Model,
    pub company: company::Model,
}

/// The state of an invitation, as its page shows it to the visitor.
#[derive(Debug)]
pub enum InvitationStatus {
    Open(Box<Offer>),
    /// The invitation is open, but not for the signed-in user.
    ForAnotherAddress,
    /// Answered, revoked or expired.
    Closed,
}

input! {
    pub struct InvitationInput {
        email: Required<Email>,
        assignment: Flatten<RoleInput>,
    }
}

input! {
    /// The names are used only for someone who has none yet.
    pub struct AcceptanceInput {
        first_name: Optional<Name>,
        last_name: Optional<Name>,
    }
}

/// The unanswered invitations that this member may manage, including expired ones.
pub async fn list(portal: &Portal, member: &Member) -> Result<Vec<Model>> {
    let of_company =
        Entity::find().filter(Column::CompanyId.eq(member.company().id)).order_by_desc(Column::Id);
    let mut invitations = of_company.all(portal.reader()).await?;
    invitations.retain(|invitation| member.manages_assignment(&invitation.into()));
    Ok(invitations)
}

/// Mails an invitation. Inviting the same address again replaces the earlier one.
pub async fn invite(portal: &Portal, member: &Member, input: &InvitationInput) -> Result<Email> {
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, member.scope()).await?;
    let (company_id, mut validator) = (member.company().id, Validator::default());
    let email = users::read_email(&tx.db, &mut validator, &input.email).await?;
    let assignment = role_input::read(&tx, company_id, &input.assignment, &mut validator).await?;
    let (email, assignment) = validator.finish(email.zip(assignment))?;
    allow_if(member.manages_assignment(&assignment))?;
    if let Some(user) = users::by_email(&tx.db, &email).await?
        && let Some(held) = memberships::find(&tx.db, company_id, user.id).await?
    {
        if user.deleted_at.is_none() {
            return Err(Error::field("email", Problem::AlreadyMember));
        }
        // A deleted user's membership is hidden but still stored. Remove it, or restoring the user
        // would bring back the old role instead of the invited one.
        allow_if(member.manages_assignment(&held))?;
        memberships::delete(&tx, company_id, &user).await?;
    }
    capacity::require_room(&tx, company_id, None, &assignment).await?;
    let earlier = Entity::find()
        .filter(Column::CompanyId.eq(company_id))
        .filter(Column::Email.eq(email.clone()));
    let id = match earlier.one(&tx.db).await? {
        Some(earlier) => allow_if(member.manages_assignment(&RoleAssignment::from(&earlier)))
            .map(|()| earlier.id)?,
        None => InvitationId::generate(),
    };
    let invitation = Model {
        id,
        company_id,
        email,
        role: assignment.role,
        locations: Locations(assignment.locations),
        sent_by: member.identity().user().id,
        expires_at: tx.now,
        is_undeliverable: false,
    };
    send(tx, &member, invitation).await
}

/// Sends the invitation again and resets its expiry.
pub async fn resend(portal: &Portal, member: &Member, id: InvitationId) -> Result<Email> {
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, member.scope()).await?;
    let invitation = managed(&tx, &member, id).await?;
    send(tx, &member, invitation).await
}

pub async fn revoke(portal: &Portal, member: &Member, id: InvitationId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, member.scope()).await?;
    let invitation = managed(&tx, &member, id).await?;
    Entity::delete_by_id(id).exec(&tx.db).await?;
    tx.succeed(Event::new(Kind::InvitationRevoked).addressed_to(&invitation.email)).await
}

pub async fn received(portal: &Portal, identity: &Identity) -> Result<Vec<Offer>> {
    identity.require(UserKind::Company)?;
    let Some(email) = &identity.user().email else { return Ok(Vec::new()) };
    open_for(portal, email).await
}

/// Returns whether the invitation can still be accepted, so that a signed-out visitor is not asked
/// to sign in for nothing.
pub async fn is_open(portal: &Portal, id: InvitationId) -> Result<bool> {
    Ok(!open(portal.reader(), portal, Column::Id.eq(id)).await?.is_empty())
}

pub async fn inspect(
    portal: &Portal,
    identity: &Identity,
    id: InvitationId,
) -> Result<InvitationStatus> {
    status(portal.reader(), portal, identity, id).await
}

pub async fn accept(
    portal: &Portal,
    identity: &Identity,
    id: InvitationId,
    input: &AcceptanceInput,
) -> Result<company::Model> {
    let (tx, identity) =
        portal.write_as(identity, Permission::AnswerInvitation, Scope::Portal).await?;
    let Offer { invitation, company } = take(&tx, &identity, id).await?;
    let (user, mut validator) = (identity.user().clone(), Validator::default());
    let first_name =
        user.first_name.clone().or_else(|| validator.parse(&input.first_name, Name::parse));
    let last_name =
        user.last_name.clone().or_else(|| validator.parse(&input.last_name, Name::parse));
    let user = validator.finish(Some(user::Model { first_name, last_name, ..user }))?;
    let user = users::save(&tx, identity.user(), user).await?;

    let (mut assignment, remaining) =
        (RoleAssignment::from(&invitation), locations::all(&tx.db, company.id).await?);
    assignment.locations.retain(|&id| remaining.iter().any(|location| location.id == id));
    if assignment.locations.is_empty() && assignment.role != Role::CompanyAdmin {
        return Err(Error::DeadLink);
    }
    // They may have become a member another way meanwhile. What they accept replaces that role.
    memberships::assign(&tx, Initiator::Invitee, company.id, &user, &assignment).await?;
    tx.succeed(
        Event::new(Kind::InvitationAccepted)
            .within(company.id)
            .about(&user)
            .noting(&invitation.role),
    )
    .await?;
    Ok(company)
}

pub async fn decline(portal: &Portal, identity: &Identity, id: InvitationId) -> Result<()> {
    let (tx, identity) =
        portal.write_as(identity, Permission::AnswerInvitation, Scope::Portal).await?;
    let offer = take(&tx, &identity, id).await?;
    tx.succeed(Event::new(Kind::InvitationDeclined).within(offer.company.id).about(identity.user()))
        .await
}

pub(crate) async fn open_for(portal: &Portal, email: &Email) -> Result<Vec<Offer>> {
    open(portal.reader(), portal, Column::Email.eq(email.clone())).await
}

async fn open(
    db: &impl ConnectionTrait,
    portal: &Portal,
    which: sea_orm::sea_query::Expr,
) -> Result<Vec<Offer>> {
    let found = Entity::find()
        .find_also_related(company::Entity)
        .filter(which)
        .filter(Column::ExpiresAt.gt(portal.now()))
        .filter(company::Column::Status.eq(Status::Active))
        .all(db)
        .await?;
    Ok(found
        .into_iter()
        .filter_map(|(invitation, company)| Some(Offer { invitation, company: company? }))
        .collect())
}

async fn status(
    db: &impl ConnectionTrait,
    portal: &Portal,
    identity: &Identity,
    id: InvitationId,
) -> Result<InvitationStatus> {
    let user = identity.user();
    Ok(match open(db, portal, Column::Id.eq(id)).await?.pop() {
        Some(offer)
            if Some(&offer.invitation.email) == user.email.as_ref()
                && user.kind == UserKind::Company =>
        {
            InvitationStatus::Open(Box::new(offer))
        }
        Some(_) => InvitationStatus::ForAnotherAddress,
        None => InvitationStatus::Closed,
    })
}

async fn take(tx: &Tx<'_>, identity: &Identity, id: InvitationId) -> Result<Offer> {
    match status(&tx.db, tx.portal, identity, id).await? {
        InvitationStatus::Open(offer) => {
            Entity::delete_by_id(id).exec(&tx.db).await?;
            Ok(*offer)
        }
        InvitationStatus::ForAnotherAddress => Err(Error::Forbidden),
        InvitationStatus::Closed => Err(Error::DeadLink),
    }
}

async fn send(tx: Tx<'_>, member: &Member, invitation: Model) -> Result<Email> {
    let Model { id, company_id, role, .. } = invitation;
    let (email, expires_at) =
        (invitation.email.clone(), tx.now + tx.portal.config().links.invitation_seconds.get());
    limits::claim_invitation(&tx, company_id).await?;
    // The rate limit is per company, so one company cannot use it up and stop another from inviting
    // this address.
    RateLimit::new(tx.portal, &email, format!("invitation:{company_id}")).claim_send(&tx).await?;
    Entity::delete_by_id(id).exec(&tx.db).await?;
    let sent_by = member.identity().user().id;
    insert(&tx.db, Model { expires_at, sent_by, is_undeliverable: false, ..invitation }).await?;
    let notification = Notification::Invitation { id, company: member.company().name.clone() };
    let user = users::by_email(&tx.db, &email).await?;
    tx.send(
        Some(Recipient { user_id: user.map(|user| user.id), email: email.clone() }),
        notification,
        expires_at,
    )
    .await?;
    tx.succeed(Event::new(Kind::InvitationSent).addressed_to(&email).noting(&role)).await?;
    Ok(email)
}

async fn managed(tx: &Tx<'_>, member: &Member, id: InvitationId) -> Result<Model> {
    let own = Entity::find_by_id(id).filter(Column::CompanyId.eq(member.company().id));
    let invitation = own.one(&tx.db).await?.ok_or(Error::NotFound)?;
    allow_if(member.manages_assignment(&RoleAssignment::from(&invitation)))?;
    Ok(invitation)
}
