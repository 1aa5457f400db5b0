//! A company's members, with their roles and locations.

use db::{rows_after, search, unindexed};
use domain::{
    Email, Flatten, Optional, PostedVersion, Problem, Required, Role, UserKind, Validator, input,
};
use entity::{
    CompanyId, UserId, company,
    event::{self, Kind},
    membership,
    user::{self, Column},
};
use platform::{
    Actor, Error, Permission, Portal, Result, allow_if, events::history_of, listing::Page,
    version::Version,
};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
    Select, SelectExt,
};

use super::{RoleInput, location_list, role_input};
use crate::{
    access::{Identity, Member},
    memberships::{self, RoleAssignment, admins_among},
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
    pub struct TeamFilters {
        q: Optional<String>,
        role: Optional<Role>,

    }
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

/// The members who match the filters, sorted by name.
pub async fn page(
    portal: &Portal,
    member: &Member,
    filters: &TeamFilters,
    number: u32,
) -> Result<Page<Teammate>> {
    let (company, mut validator) = (member.company().id, Validator::default());
    let role = validator.choice(&filters.role);
    validator.finish(Some(()))?;
    let members = membership::Entity::find()
        .select_only()
        .column(membership::Column::UserId)
        .filter(membership::Column::CompanyId.eq(company));

    let users = users_of(company)
        .filter(search(filters.q.text(), &[Column::SearchKey, Column::Email]))
        .apply_if(role, |all, role| {
            all.filter(
                Column::Id
                    .in_subquery(members.filter(membership::Column::Role.eq(role)).into_query()),
            )
        });
    let users = Page::of(
        portal,
        users.order_by_asc(unindexed(Column::SearchKey)).order_by_asc(Column::Id),
        number,
    )
    .await?;
    Ok(users.with_rows(with_roles(portal.reader(), company, users.rows.clone()).await?))
}

pub async fn list_after(
    portal: &Portal,
    member: &Member,
    cursor: Option<UserId>,
    limit: u64,
) -> Result<Vec<Teammate>> {
    let rest = rows_after(users_of(member.company().id), Column::Id, cursor, limit);
    let users = rest.all(portal.reader()).await?;
    with_roles(portal.reader(), member.company().id, users).await
}

pub async fn to_edit(portal: &Portal, member: &Member, id: UserId) -> Result<Teammate> {
    managed(portal.reader(), member, id).await
}

pub async fn has_able_admin(portal: &Portal, member: &Member) -> Result<bool> {
    Ok(admins_among(users::able_or_imported())
        .filter(membership::Column::CompanyId.eq(member.company().id))
        .exists(portal.reader())
        .await?)
}

/// Adds an existing user without inviting them, which only owners and managers may do.
pub async fn add(portal: &Portal, member: &Member, input: &NewMemberInput) -> Result<()> {
    let (tx, member) =
        portal.write_as(member, Permission::ManageCompanies, member.scope_with_users()).await?;
    let (company, mut validator) = (member.company().id, Validator::default());
    let email = users::read_email(&tx.db, &mut validator, &input.email).await?;
    let assignment =
        role_input::read(&tx, company, &input.assignment, None, &mut validator).await?;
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

/// The version of the fields that `change` edits, to detect concurrent edits.
pub async fn version(
    portal: &Portal,
    db: &impl ConnectionTrait,
    member: &Member,
    assignment: &RoleAssignment,
) -> Result<Version> {
    let (text, RoleAssignment { role, locations, has_all_locations }) =
        (portal.catalogue(), assignment);
    let version =
        Version::default().with_words("field-role", &role.to_string(), text.name("role", role));
    if *has_all_locations {
        return Ok(version.with_words("field-locations", "all", text.say("field-all-locations")));
    }
    let first =
        location_list::by_ids(db, member, locations.iter().copied().take(LOCATIONS_NAMED)).await?;
    let names = first.iter().map(|location| location.name.as_str());
    let names: Vec<&str> =
        names.chain((locations.len() > LOCATIONS_NAMED).then_some("…")).collect();
    let ids: String = locations.iter().map(ToString::to_string).collect();
    Ok(version.with_words("field-locations", &ids, names.join(", ")))
}

pub async fn change(
    portal: &Portal,
    member: &Member,
    id: UserId,
    input: &MemberInput,
) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, member.scope()).await?;
    let teammate = managed(&tx.db, &member, id).await?;
    version(portal, &tx.db, &member, &teammate.assignment).await?.check(&input.version)?;
    let mut validator = Validator::default();
    let assignment = role_input::read(
        &tx,
        member.company().id,
        &input.assignment,
        Some(&teammate.assignment),
        &mut validator,
    )
    .await?;
    let assignment = validator.finish(assignment)?;
    allow_if(member.manages_assignment(&assignment))?;
    memberships::assign(&tx, member.initiator(), member.company().id, &teammate.user, &assignment)
        .await?;
    tx.commit().await
}

pub async fn remove(portal: &Portal, member: &Member, id: UserId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageTeam, member.scope()).await?;
    let teammate = managed(&tx.db, &member, id).await?;
    if Some(id) != member.user_id() && teammate.user.is_able() {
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
    let own = find(&tx.db, member.company().id, member.identity()?.user().id).await?;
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
    with_every_location(
        db,
        company,
        with_roles(db, company, users_of(company).all(db).await?).await?,
    )
    .await
}

/// A SQL condition that matches companies with no admin who can sign in.
pub(crate) fn lacks_admin() -> sea_orm::sea_query::Expr {
    let admins = admins_among(users::able_or_imported());
    db::not_among(company::Column::Id, admins, membership::Column::CompanyId)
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

/// Lists the locations of the members who have them all. Pages do without, as there may be thousands.
pub(crate) async fn with_every_location(
    db: &impl ConnectionTrait,
    company: CompanyId,
    mut team: Vec<Teammate>,
) -> Result<Vec<Teammate>> {
    if team.iter().any(|it| it.assignment.has_all_locations) {
        let all = memberships::all_locations(db, company).await?;
        for member in team.iter_mut().filter(|it| it.assignment.has_all_locations) {
            member.assignment.locations.clone_from(&all);
        }
    }
    Ok(team)
}

pub(super) async fn with_roles(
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

pub(crate) async fn find(
    db: &impl ConnectionTrait,
    company: CompanyId,
    id: UserId,
) -> Result<Teammate> {
    let user = user::Entity::find_by_id(id).all(db).await?;
    with_roles(db, company, user).await?.pop().ok_or(Error::NotFound)
}

pub(crate) async fn managed(
    db: &impl ConnectionTrait,
    member: &Member,
    id: UserId,
) -> Result<Teammate> {
    let teammate = find(db, member.company().id, id).await?;
    allow_if(member.manages_assignment(&teammate.assignment))?;
    Ok(teammate)
}
