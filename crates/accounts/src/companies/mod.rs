//! Companies, their locations and their teams.

pub mod invitations;
pub mod locations;
pub mod main_contact;
pub mod record;
mod role_input;
pub mod team;
pub mod withdrawal;

use db::{Lookup, insert, parameter, update};
use domain::{Flatten, Name, PostedVersion, Problem, Required, Role, UserKind, Validator, input};
use entity::{
    UserId,
    company::{self, Origin, Status},
    event::Kind,
    membership, user,
};
use platform::{Error, Permission, Portal, Result, Scope, events::Event, version::Version};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, SelectTwo};

use crate::access::{Admin, Identity, Member};

pub use record::name_is_taken;
pub use role_input::{LOCATION_PREFIX, RoleInput};

input! {
    pub struct NewCompanyInput {
        company_name: Required<Name>,
        /// The company's first location.
        location: Flatten<locations::LocationInput>,
    }
}

input! {
    pub struct CompanyInput {
        company_name: Required<Name>,
        version: PostedVersion,
    }
}

/// The user's active companies, sorted by name. Empty if the session is not fully authenticated.
pub async fn of_user(portal: &Portal, identity: &Identity) -> Result<Vec<(company::Model, Role)>> {
    with_status(portal, identity, Status::Active).await
}

pub async fn with_status(
    portal: &Portal,
    identity: &Identity,
    status: Status,
) -> Result<Vec<(company::Model, Role)>> {
    static OF_USER: Lookup<SelectTwo<membership::Entity, company::Entity>> = Lookup::new(|| {
        membership::Entity::find()
            .find_also_related(company::Entity)
            .filter(membership::Column::UserId.eq(parameter()))
    });
    if identity.require(UserKind::Company).is_err() {
        return Ok(Vec::new());
    }
    let mut memberships = OF_USER.all(portal.lookups(), &[identity.user().id.into()]).await?;
    memberships.sort_by(|(_, one), (_, other)| one.search_key.cmp(&other.search_key));
    Ok(memberships
        .into_iter()
        .filter(|(_, company)| company.status == status)
        .map(|(held, company)| (company, held.role))
        .collect())
}

pub async fn memberships(
    portal: &Portal,
    users: &[UserId],
) -> Result<Vec<(membership::Model, company::Model)>> {
    let found = membership::Entity::find()
        .find_also_related(company::Entity)
        .filter(membership::Column::UserId.is_in(users.iter().copied()))
        .order_by_asc(company::Column::SearchKey)
        .all(portal.reader())
        .await?;
    Ok(found.into_iter().filter_map(|(membership, company)| Some((membership, company?))).collect())
}

/// Remembers which company to open after the next login. This never affects access: each request
/// takes its tenant from the URL.
pub async fn note_visit(portal: &Portal, member: &Member) {
    let (user, id) = (member.identity().user(), member.company().id);
    if user.last_company_id != Some(id) {
        let noted = user::Entity::update_many().col_expr(user::Column::LastCompanyId, id.into());
        let noted = noted.filter(user::Column::Id.eq(user.id));
        portal.change_in_background("the company last visited", noted).await;
    }
}

pub async fn create(
    portal: &Portal,
    admin: &Admin,
    input: &NewCompanyInput,
) -> Result<company::Model> {
    let mut validator = Validator::default();
    let name = validator.parse(&input.company_name, Name::parse);
    let details = locations::Details::read(portal, &mut validator, &input.location, true);
    let (name, details) = validator.finish(name.zip(details))?;

    let tx = portal.write(admin, Permission::ManageCompanies, Scope::Portal).await?;
    let company = record::add(&tx, name, Origin::Admin).await?;
    insert(&tx.db, details.applied_to(record::blank_location(&company, tx.now))).await?;
    tx.succeed(Event::new(Kind::CompanyCreated).within(company.id).noting(&company.name)).await?;
    Ok(company)
}

/// The version of the name that `rename` changes, to detect concurrent edits.
pub fn version(company: &company::Model) -> Version {
    Version::default().with("field-company-name", Some(&company.name))
}

pub async fn rename(portal: &Portal, member: &Member, input: &CompanyInput) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    version(member.company()).check(&input.version)?;
    let mut validator = Validator::default();
    let name = validator.parse(&input.company_name, Name::parse);
    let (name, old) = (validator.finish(name)?, member.company());
    if name == old.name {
        return Ok(());
    }
    if record::name_is_taken_for(&tx.db, &name, old).await? {
        return Err(Error::field("company_name", Problem::CompanyNameTaken));
    }
    let event = Event::new(Kind::CompanyRenamed).noting(&format!("{} → {name}", old.name));
    let new = record::renamed(old.clone(), name);
    // A member chose the new name, so imports must now treat the company as self-registered and ask
    // for confirmation before adding people to it.
    let origin = if member.is_portal_admin() || new.name_key == old.name_key {
        old.origin
    } else {
        Origin::Registration
    };
    update(&tx.db, member.company(), company::Model { origin, ..new }).await?;
    tx.succeed(event).await
}

/// Sets whether members need a second factor. If so, those without one must set it up before they
/// can do anything else.
pub async fn require_second_factor(
    portal: &Portal,
    member: &Member,
    is_required: bool,
) -> Result<()> {
    let (tx, member) =
        portal.write_as(member, Permission::RequireSecondFactor, member.scope()).await?;
    update(
        &tx.db,
        member.company(),
        company::Model { requires_second_factor: is_required, ..member.company().clone() },
    )
    .await?;
    let kind = if is_required { Kind::SecondFactorRequired } else { Kind::SecondFactorOptional };
    tx.succeed(Event::new(kind)).await
}

pub async fn set_status(portal: &Portal, member: &Member, status: Status) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    update(&tx.db, member.company(), company::Model { status, ..member.company().clone() }).await?;
    let kind = match status {
        Status::Active => Kind::CompanyRestored,
        Status::Suspended => Kind::CompanySuspended,
        Status::Archived => Kind::CompanyArchived,
    };
    tx.succeed(Event::new(kind).noting(&member.company().name)).await
}
