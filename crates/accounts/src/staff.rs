//! The merchant's own team: listing it, choosing a rep from it, and changing roles.

use std::collections::HashMap;

use domain::{Email, Optional, PostedVersion, Problem, Required, StaffRole, Validator, input};
use entity::{
    UserId, company,
    event::Kind,
    user::{Column, Entity, Model},
};
use platform::{
    Error, Permission, Portal, Result, Scope, Tx, events::Event, mail::Recipient, version::Version,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect};

use crate::{
    access::{Admin, CompanyScope},
    admin_changes, users,
};

input! {
    pub struct StaffRoleInput {
        role: Required<StaffRole>,
        version: PostedVersion,
    }
}

#[derive(Debug)]
pub struct StaffMember {
    pub user: Model,
    /// How many companies have them as their rep.
    pub companies: u64,
}

/// Everyone who is not deleted, sorted by name.
pub async fn list(portal: &Portal, admin: &Admin) -> Result<Vec<StaffMember>> {
    admin.require(Permission::ManageStaff)?;
    let counts = company::Entity::find()
        .select_only()
        .column(company::Column::RepId)
        .expr(company::Column::Id.count());
    let counts =
        counts.filter(company::Column::RepId.is_not_null()).group_by(company::Column::RepId);
    let counts: HashMap<UserId, i64> =
        counts.into_tuple().all(portal.reader()).await?.into_iter().collect();
    let member = |user: Model| StaffMember {
        companies: counts.get(&user.id).map_or(0, |it| it.unsigned_abs()),
        user,
    };
    Ok(all(portal.reader()).await?.into_iter().map(member).collect())
}

/// The staff, for a filter or a choice of rep. A rep sees only themselves.
pub async fn colleagues(portal: &Portal, admin: &Admin) -> Result<Vec<Model>> {
    let mut staff = all(portal.reader()).await?;
    staff.retain(|it| {
        admin.companies() == CompanyScope::All || admin.companies() == CompanyScope::OfRep(it.id)
    });
    Ok(staff)
}

/// Whether companies can be given to this user.
pub fn can_be_rep(user: &Model) -> bool {
    user.is_active() && user.staff_role.is_some_and(|role| role != StaffRole::Support)
}

/// Finds the rep that a field names by id or e-mail address. `current` is accepted even if they
/// could not be chosen any more.
pub async fn read_rep(
    db: &impl ConnectionTrait,
    validator: &mut Validator,
    field: &Optional<UserId>,
    current: Option<UserId>,
) -> Result<Option<Model>> {
    let named = match field.text().parse::<UserId>() {
        Ok(id) => Entity::find_by_id(id).one(db).await?,
        Err(_) => {
            Entity::find()
                .filter(Column::Email.is_in(Email::parse(field.text()).ok()))
                .one(db)
                .await?
        }
    };
    let named = named.filter(|user| can_be_rep(user) || Some(user.id) == current);
    validator.parse(field, |_| named.as_ref().map(|user| user.id).ok_or(Problem::NoSuchRep));
    Ok(named)
}

/// The version of the role that `set_role` changes, to detect concurrent edits.
pub fn version(portal: &Portal, user: &Model) -> Version {
    let role = user.staff_role.unwrap_or(StaffRole::Support);
    Version::default().with_words(
        "field-role",
        &role.to_string(),
        portal.catalogue().name("staff-role", role),
    )
}

pub async fn set_role(
    portal: &Portal,
    admin: &Admin,
    id: UserId,
    input: &StaffRoleInput,
) -> Result<()> {
    let (tx, admin) = portal.write_as(admin, Permission::ManageStaff, Scope::Portal).await?;
    let user = Some(admin.find_user(&tx.db, id).await?)
        .filter(|it| it.staff_role.is_some() && it.erased_at.is_none());
    let (user, mut validator) = (user.ok_or(Error::NotFound)?, Validator::default());
    version(portal, &user).check(&input.version)?;
    let role = validator.choice(&input.role);
    let role = validator.finish(role)?;
    if user.staff_role == Some(role) {
        return Ok(());
    }
    admin_changes::keep_an_owner(&tx, &user).await?;
    let user = users::save(&tx, &user, Model { staff_role: Some(role), ..user.clone() }).await?;
    admin_changes::announce(&tx, admin.identity().ok(), &user, Kind::StaffRoleChanged).await?;
    tx.succeed(Event::new(Kind::StaffRoleChanged).about(&user).noting(&role)).await
}

/// Who is mailed what concerns the whole team: the mailbox in the settings, or else every owner and
/// manager.
pub async fn notification_recipients(tx: &Tx<'_>) -> Result<Vec<Recipient>> {
    if let Some(email) = tx.portal.settings().notifications.email.clone() {
        return Ok(vec![Recipient { user_id: None, email }]);
    }
    let leads = all(&tx.db).await?.into_iter().filter(|it| {
        it.is_able() && matches!(it.staff_role, Some(StaffRole::Owner | StaffRole::Manager))
    });
    Ok(leads.filter_map(|it| Recipient::of(&it)).collect())
}

/// The staff who are not deleted, by name.
pub async fn all(db: &impl ConnectionTrait) -> Result<Vec<Model>> {
    let staff =
        Entity::find().filter(Column::StaffRole.is_not_null()).filter(Column::DeletedAt.is_null());
    // Sorted here, or the database would walk its index of all users' names.
    let mut staff = staff.all(db).await?;
    staff.sort_by(|one, other| one.search_key.cmp(&other.search_key));
    Ok(staff)
}
