//! A company's members, with their roles and locations.

use std::collections::HashSet;

use db::unindexed;
use domain::{Email, Flatten, PostedVersion, Problem, Required, UserKind, Validator, input};
use entity::{
    CompanyId, UserId, company,
    event::{self, Kind},
    location, membership,
    user::{self, Column},
};
use platform::{
    Error, Permission, Portal, Result, allow_if, events::history_of, listing::Page,
    version::Version,
};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
    Select, SelectExt,
};

use super::{RoleInput, locations, role_input};
use crate::{
    access::{Identity, Member},
    memberships::{self, RoleAssignment, able_admins},
    notifications::Notification,
    users,
};

const LOCATIONS_NAMED: usize = 10;

#[derive(Debug, Clone)]
pub struct Teammate {
    pub user: user::Model,
    pub assignment: RoleAssignment,
    pub is_main_contact: bool,
}

input! {
    pub struct NewMemberInput {
        email: Required<Email>,
        assignment: Flatten<RoleInput>,
    }
}

input! {
    pub struct MemberInput {
        assignment: Flatten<RoleInput>,
        version: PostedVersion,
    }
}

pub async fn page(portal: &Portal, member: &Member, number: u32) -> Result<Page<Teammate>> {
    let users =
        Page::of(portal, users_of(member.company().id).order_by_asc(Column::SearchKey), number)
            .await?;
    let rows = with_roles(portal.reader(), member.company().id, users.rows).await?;
    Ok(Page { rows, number: users.number, has_next: users.has_next })
}

pub async fn list_after(
    portal: &Portal,
    member: &Member,
    cursor: Option<UserId>,
    limit: u64,
) -> Result<Vec<Teammate>> {
    let rest =
        users_of(member.company().id).apply_if(cursor, |query, id| query.filter(Column::Id.gt(id)));
    let users = rest.order_by_asc(Column::Id).limit(limit).all(portal.reader()).await?;
    with_roles(portal.reader(), member.company().id, users).await
}

pub async fn to_edit(portal: &Portal, member: &Member, id: UserId) -> Result<Teammate> {
    managed(portal.reader(), member, id).await
}

pub async fn has_able_admin(portal: &Portal, member: &Member) -> Result<bool> {
    Ok(able_admins()
        .filter(membership::Column::CompanyId.eq(member.company().id))
        .exists(portal.reader())
        .await?)
}

/// Adds an existing user without inviting them, which only a portal admin may do.
pub async fn add(portal: &Portal, member: &Member, input: &NewMemberInput) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    let (company, mut validator) = (member.company().id, Validator::default());
    let email = users::read_email(&tx.db, &mut validator, &input.email).await?;
    let assignment = role_input::read(&tx, company, &input.assignment, &mut validator).await?;
    let (email, assignment) = validator.finish(email.zip(assignment))?;
    let user = users::by_email(&tx.db, &email)
        .await?
        .filter(|user| user.kind == UserKind::Company && user.deleted_at.is_none());
    let user = user.ok_or_else(|| Error::field("email", Problem::NoSuchUser))?;
    if memberships::find(&tx.db, company, user.id).await?.is_some() {
        return Err(Error::field("email", Problem::AlreadyMember));
    }
    memberships::assign(&tx, member.initiator(), company, &user, &assignment).await?;
    users::save(&tx, &user, user::Model { is_placeholder: false, ..user.clone() }).await?;
    tx.commit().await
}

/// The version of the fields that `change` edits, to detect concurrent edits. `locations` must list
/// all of the company's locations.
pub fn version(
    portal: &Portal,
    assignment: &RoleAssignment,
    locations: &[location::Model],
) -> Version {
    let held: HashSet<_> = assignment.locations.iter().collect();
    let held: Vec<_> = locations.iter().filter(|location| held.contains(&location.id)).collect();
    let ids: String = held.iter().map(|location| location.id.to_string()).collect();
    let names = held.iter().take(LOCATIONS_NAMED).map(|location| location.name.as_str());
    let names: Vec<&str> = names.chain((held.len() > LOCATIONS_NAMED).then_some("…")).collect();
    Version::default()
        .with_words(
            "field-role",
            &assignment.role.to_string(),
            portal.catalogue().name("role", assignment.role),
        )
        .with_words("field-locations", &ids, names.join(", "))
}

pub async fn change(
    portal: &Portal,
    member: &Member,
    id: UserId,
    input: &MemberInput,
) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, member.scope()).await?;
    let teammate = managed(&tx.db, &member, id).await?;
    version(portal, &teammate.assignment, &locations::all(&tx.db, member.company().id).await?)
        .check(&input.version)?;
    let mut validator = Validator::default();
    let assignment =
        role_input::read(&tx, member.company().id, &input.assignment, &mut validator).await?;
    let assignment = validator.finish(assignment)?;
    allow_if(member.manages_assignment(&assignment))?;
    memberships::assign(&tx, member.initiator(), member.company().id, &teammate.user, &assignment)
        .await?;
    tx.commit().await
}

pub async fn remove(portal: &Portal, member: &Member, id: UserId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, member.scope()).await?;
    let teammate = managed(&tx.db, &member, id).await?;
    if id != member.identity().user().id && teammate.user.is_able() {
        tx.notify(
            &teammate.user,
            Notification::MemberRemoved { company: member.company().name.clone() },
        )
        .await?;
    }
    memberships::remove(
        &tx,
        member.initiator(),
        member.company().id,
        &teammate.user,
        Kind::MemberRemoved,
    )
    .await?;
    tx.commit().await
}

pub async fn leave(portal: &Portal, member: &Member) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::LeaveCompany, member.scope()).await?;
    let own = find(&tx.db, member.company().id, member.identity().user().id).await?;
    memberships::remove(&tx, member.initiator(), member.company().id, &own.user, Kind::MemberLeft)
        .await?;
    tx.commit().await
}

/// Whether the user has left, or was removed from, the company with this slug.
pub async fn is_former_member(portal: &Portal, identity: &Identity, slug: &str) -> Result<bool> {
    let company = company::Entity::find().select_only().column(company::Column::Id);
    let company = company.filter(company::Column::Slug.eq(slug)).into_query();
    let parted = departures(identity.user().id)
        .filter(sea_orm::ExprTrait::in_subquery(unindexed(event::Column::CompanyId), company));
    Ok(parted.exists(portal.reader()).await?)
}

/// The events in which the user left a company, or was removed from one.
pub(crate) fn departures(user: UserId) -> Select<event::Entity> {
    let kinds = [Kind::MemberRemoved, Kind::MemberLeft];
    event::Entity::find()
        .filter(history_of(user))
        .filter(sea_orm::ExprTrait::is_in(unindexed(event::Column::Kind), kinds))
}

pub async fn all(db: &impl ConnectionTrait, company: CompanyId) -> Result<Vec<Teammate>> {
    with_roles(db, company, users_of(company).all(db).await?).await
}

/// A SQL condition that matches companies with no active, verified admin.
pub(crate) fn lacks_admin() -> sea_orm::sea_query::Expr {
    let run = able_admins().select_only().column(membership::Column::CompanyId);
    company::Column::Id.not_in_subquery(run.into_query())
}

fn users_of(company: CompanyId) -> Select<user::Entity> {
    let ids = membership::Entity::find().select_only().column(membership::Column::UserId);
    user::Entity::find()
        .filter(
            Column::Id
                .in_subquery(ids.filter(membership::Column::CompanyId.eq(company)).into_query()),
        )
        .filter(Column::DeletedAt.is_null())
}

async fn with_roles(
    db: &impl ConnectionTrait,
    company: CompanyId,
    users: Vec<user::Model>,
) -> Result<Vec<Teammate>> {
    let mut held_roles =
        memberships::of_users(db, company, &users.iter().map(|user| user.id).collect::<Vec<_>>())
            .await?;
    let teammate = |user: user::Model| {
        let (membership, assignment) = held_roles.remove(&user.id)?;
        Some(Teammate { user, assignment, is_main_contact: membership.is_main_contact })
    };
    Ok(users.into_iter().filter_map(teammate).collect())
}

async fn find(db: &impl ConnectionTrait, company: CompanyId, id: UserId) -> Result<Teammate> {
    let user = user::Entity::find_by_id(id).all(db).await?;
    with_roles(db, company, user).await?.pop().ok_or(Error::NotFound)
}

pub(super) async fn managed(
    db: &impl ConnectionTrait,
    member: &Member,
    id: UserId,
) -> Result<Teammate> {
    let teammate = find(db, member.company().id, id).await?;
    allow_if(member.manages_assignment(&teammate.assignment))?;
    Ok(teammate)
}
