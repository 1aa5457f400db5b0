//! The company's side of a request to join.

use db::{rows_after, update};
use domain::{Timestamp, Validator};
use entity::{
    JoinRequestId,
    company::Status,
    event::Kind,
    join_request::{Column, Entity, Model},
    membership, user,
};
use platform::{Error, Permission, Portal, Result, Rule, Tx, events::Event};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QuerySelect, QueryTrait, Select};

use super::Notification;
use crate::{
    access::Member,
    companies::role_input::{self, AssignmentFields, RoleInput},
    memberships::{self, RoleAssignment},
    users,
};

/// The requests that wait for an answer, oldest first.
pub async fn list_after(
    portal: &Portal,
    member: &Member,
    cursor: Option<JoinRequestId>,
    limit: u64,
) -> Result<Vec<Model>> {
    Ok(rows_after(waiting(member, portal.now())?, Column::Id, cursor, limit)
        .all(portal.reader())
        .await?)
}

pub async fn find(portal: &Portal, member: &Member, id: JoinRequestId) -> Result<Model> {
    let found = waiting(member, portal.now())?.filter(Column::Id.eq(id));
    found.one(portal.reader()).await?.ok_or(Error::NotFound)
}

/// Makes the asker a member, with the role from a form.
pub async fn approve(
    portal: &Portal,
    member: &Member,
    id: JoinRequestId,
    input: &RoleInput,
) -> Result<user::Model> {
    let (tx, member) =
        portal.write_as(member, Permission::AnswerJoinRequests, member.scope()).await?;
    let ((_, user), mut validator) = (open(&tx, &member, id).await?, Validator::default());
    let assignment =
        role_input::read(&tx, member.company().id, input, None, &mut validator).await?;
    admit(tx, &member, user, &validator.finish(assignment)?).await
}

/// Makes the asker a member, with the role from a program's fields.
pub async fn approve_from_fields(
    portal: &Portal,
    member: &Member,
    id: JoinRequestId,
    input: &AssignmentFields,
) -> Result<user::Model> {
    let (tx, member) =
        portal.write_as(member, Permission::AnswerJoinRequests, member.scope()).await?;
    let ((_, user), mut validator) = (open(&tx, &member, id).await?, Validator::default());
    let assignment = input.read_new(&tx, member.company().id, &mut validator).await?;
    admit(tx, &member, user, &validator.finish(Some(assignment))?).await
}

/// The new membership ends the request.
async fn admit(
    tx: Tx<'_>,
    member: &Member,
    user: user::Model,
    assignment: &RoleAssignment,
) -> Result<user::Model> {
    let company = member.company();
    if company.status != Status::Active {
        return Err(Error::Conflict(Rule::JoinInactiveCompany));
    }
    if !user.is_active() {
        return Err(Error::Conflict(Rule::InactiveAsker));
    }
    memberships::assign(&tx, member.initiator(), company.id, &user, assignment).await?;
    let order_page =
        crate::shop::order_page(tx.portal, company).filter(|_| assignment.role.can_order());
    tx.notify(&user, Notification::JoinApproved { company: company.name.clone(), order_page })
        .await?;
    tx.commit().await.map(|()| user)
}

/// The request is kept for a while, so that asking again does not mail the admins again.
pub async fn decline(portal: &Portal, member: &Member, id: JoinRequestId) -> Result<()> {
    let (tx, member) =
        portal.write_as(member, Permission::AnswerJoinRequests, member.scope()).await?;
    let (request, user) = open(&tx, &member, id).await?;
    let expires_at = tx.now + portal.config().retention.registrations_seconds.get();
    update(&tx.db, &request, Model { declined_at: Some(tx.now), expires_at, ..request.clone() })
        .await?;
    if user.is_active() {
        tx.notify(&user, Notification::JoinDeclined { company: request.company_name }).await?;
    }
    tx.succeed(Event::new(Kind::JoinDeclined).about(&user)).await
}

async fn open(tx: &Tx<'_>, member: &Member, id: JoinRequestId) -> Result<(Model, user::Model)> {
    let request = waiting(member, tx.now)?
        .filter(Column::Id.eq(id))
        .one(&tx.db)
        .await?
        .ok_or(Error::NotFound)?;
    let user = users::by_id(&tx.db, request.user_id.ok_or(Error::NotFound)?).await?;
    Ok((request, user))
}

/// Leaves out those who have meanwhile joined in another way.
fn waiting(member: &Member, now: Timestamp) -> Result<Select<Entity>> {
    member.require(Permission::AnswerJoinRequests)?;
    let company = member.company().id;
    let members = membership::Entity::find().select_only().column(membership::Column::UserId);
    let members = members.filter(membership::Column::CompanyId.eq(company)).into_query();
    Ok(Entity::find()
        .filter(Column::CompanyId.eq(company))
        .filter(Column::UserId.is_not_null())
        .filter(Column::UserId.not_in_subquery(members))
        .filter(Column::DeclinedAt.is_null())
        .filter(Column::ExpiresAt.gt(now)))
}
