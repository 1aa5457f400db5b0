//! Asking someone to join a company. Only a user signed in with the invited address can answer.

use std::collections::HashSet;

use db::{insert, rows_after, search};
use domain::{Email, Flatten, Name, Optional, Problem, Required, Role, UserKind, Validator, input};
use entity::{
    CompanyId, InvitationId, LocationId,
    company::{self, Status},
    event::{Kind, Outcome},
    invitation::{Column, Entity, Locations, Model},
    user,
};
use platform::{
    Error, Permission, Portal, Result, Rule, Scope, Tx, allow_if,
    events::Event,
    limits::{self, RateLimit},
    listing::Page,
    mail::Recipient,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

use super::{RoleInput, role_input};
pub use crate::paths::invitation as path;
use crate::{
    access::{Identity, Member},
    memberships::{self, Initiator, RoleAssignment, capacity},
    notifications::Notification,
    updates, users,
};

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

/// The unanswered invitations whose address matches `query`, including expired ones. A location
/// admin gets only those that they may manage.
pub async fn page(
    portal: &Portal,
    member: &Member,
    query: &str,
    number: u32,
) -> Result<Page<Model>> {
    let own = Entity::find()
        .filter(Column::CompanyId.eq(member.company().id))
        .filter(search(query, &[Column::Email]))
        .order_by_desc(Column::Id);
    if member.is_staff() || member.runs_company() {
        return Page::of(portal, own, number).await;
    }
    let mut invitations =
        if member.manages_people() { own.all(portal.reader()).await? } else { Vec::new() };
    invitations.retain(|invitation| member.manages_assignment(&invitation.into()));
    Ok(Page::among(invitations, number))
}

/// For the merchant: the unanswered invitations after `cursor`, oldest first, also expired ones.
pub async fn list_after(
    portal: &Portal,
    member: &Member,
    cursor: Option<InvitationId>,
    limit: u64,
) -> Result<Vec<Model>> {
    allow_if(member.is_staff())?;
    let own = Entity::find().filter(Column::CompanyId.eq(member.company().id));
    Ok(rows_after(own, Column::Id, cursor, limit).all(portal.reader()).await?)
}

/// Mails an invitation. Inviting the same address again replaces the earlier one.
pub async fn invite(portal: &Portal, member: &Member, input: &InvitationInput) -> Result<Email> {
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, member.scope()).await?;
    let (company_id, mut validator) = (member.company().id, Validator::default());
    let email = users::read_email(&tx.db, &mut validator, &input.email).await?;
    let assignment =
        role_input::read(&tx, company_id, &input.assignment, None, &mut validator).await?;
    let (email, assignment) = validator.finish(email.zip(assignment))?;
    allow_if(member.manages_assignment(&assignment))?;
    capacity::require_room(&tx, company_id, None, &assignment).await?;
    invite_one(&tx, &member, &email, &assignment).await?;
    tx.commit().await.map(|()| email)
}

/// Whether the address has an invitation to exactly this assignment that it can still accept.
pub(super) async fn is_invited(
    tx: &Tx<'_>,
    company: CompanyId,
    email: &Email,
    assignment: &RoleAssignment,
) -> Result<bool> {
    let sent = Entity::find()
        .filter(Column::CompanyId.eq(company))
        .filter(Column::Email.eq(email.clone()));
    Ok(sent.one(&tx.db).await?.is_some_and(|it| {
        it.expires_at > tx.now && !it.is_undeliverable && RoleAssignment::from(&it) == *assignment
    }))
}

/// After a refusal, the transaction can go on with another address.
pub(super) async fn invite_one(
    tx: &Tx<'_>,
    member: &Member,
    email: &Email,
    assignment: &RoleAssignment,
) -> Result<()> {
    let (company_id, mut deleted_member) = (member.company().id, None);
    if let Some(user) = users::by_email(&tx.db, email).await?
        && let Some(held) = memberships::find(&tx.db, company_id, user.id).await?
    {
        if user.deleted_at.is_none() {
            return Err(Error::field("email", Problem::AlreadyMember));
        }
        // A deleted user's membership is hidden but still stored. Remove it, or restoring the user
        // would bring back the old role instead of the invited one.
        allow_if(member.manages_assignment(&held))?;
        deleted_member = Some(user);
    }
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
        email: email.clone(),
        role: assignment.role,
        locations: Locations(assignment.locations.clone()),
        has_all_locations: assignment.has_all_locations,
        sender_id: member.responsible_user(),
        expires_at: tx.now,
        is_undeliverable: false,
    };
    claim_sending(tx, member, &invitation.email).await?;
    if let Some(user) = deleted_member {
        memberships::delete(tx, company_id, &user).await?;
        updates::touch_users(tx, [user.id])?;
    }
    send(tx, member, invitation).await
}

/// Sends the invitation again and resets its expiry.
pub async fn resend(portal: &Portal, member: &Member, id: InvitationId) -> Result<Email> {
    let (tx, member) =
        portal.write_as(member, Permission::ResendInvitation, member.scope()).await?;
    let mut invitation = managed(&tx, &member, id).await?;
    // Support could not have sent it, so it goes on depending on its sender.
    if member.manages_people() {
        invitation.sender_id = member.responsible_user();
    }
    claim_sending(&tx, &member, &invitation.email).await?;
    let email = invitation.email.clone();
    send(&tx, &member, invitation).await?;
    tx.commit().await.map(|()| email)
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

    let mut assignment = RoleAssignment::from(&invitation);
    let remaining: HashSet<LocationId> =
        memberships::all_locations(&tx.db, company.id).await?.into_iter().collect();
    assignment.locations.retain(|id| remaining.contains(id));
    if assignment.locations.is_empty()
        && !assignment.has_all_locations
        && assignment.role != Role::CompanyAdmin
    {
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

async fn claim_sending(tx: &Tx<'_>, member: &Member, email: &Email) -> Result<()> {
    // Its mail would lead to an invitation that cannot be accepted.
    if member.company().status != Status::Active {
        return Err(Error::Conflict(Rule::InvitationToInactiveCompany));
    }
    let company_id = member.company().id;
    limits::claim_invitation(tx, company_id).await?;
    // The rate limit is per company, so one company cannot use it up and stop another from inviting
    // this address.
    RateLimit::new(tx.portal, email, format!("invitation:{company_id}"))
        .claim_send(tx)
        .await
        .map(drop)
}

async fn send(tx: &Tx<'_>, member: &Member, invitation: Model) -> Result<()> {
    let (id, role, email) = (invitation.id, invitation.role, invitation.email.clone());
    let expires_at = tx.now + tx.portal.config().links.invitation_seconds.get();
    Entity::delete_by_id(id).exec(&tx.db).await?;
    insert(&tx.db, Model { expires_at, is_undeliverable: false, ..invitation }).await?;

    let (company, can_order) =
        (member.company(), role.can_order() && crate::shop::connected(tx.portal).is_some());
    let order = can_order.then(|| company.slug.clone());
    let notification = Notification::Invitation { id, company: company.name.clone(), order };
    let user_id = users::by_email(&tx.db, &email).await?.map(|user| user.id);
    tx.send(Some(Recipient { user_id, email: email.clone() }), notification, expires_at).await?;
    tx.record(
        Event::new(Kind::InvitationSent).addressed_to(&email).noting(&role),
        Outcome::Succeeded,
    )
    .await
}

async fn managed(tx: &Tx<'_>, member: &Member, id: InvitationId) -> Result<Model> {
    let own = Entity::find_by_id(id).filter(Column::CompanyId.eq(member.company().id));
    let invitation = own.one(&tx.db).await?.ok_or(Error::NotFound)?;
    allow_if(member.is_staff() || member.manages_assignment(&RoleAssignment::from(&invitation)))?;
    Ok(invitation)
}
