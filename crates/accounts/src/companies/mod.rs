//! Companies, their locations and their teams.

pub mod billing;
pub mod bulk_invitations;
pub mod commerce;
pub mod details;
pub mod invitations;
mod location_input;
pub mod location_list;
pub mod locations;
pub mod main_contact;

pub mod notes;
pub mod record;
pub(crate) mod role_input;
pub mod status;
pub mod team;
pub mod terms;
pub mod withdrawal;

use db::{Lookup, insert, parameter, update};
use domain::{
    Flatten, Name, Nested, PostedVersion, Problem, Required, Role, UserKind, Validator, input,
};
use entity::{
    UserId,
    company::{self, Origin, Status},
    event::Kind,
    location, membership, user,
};
pub use location_input::{LocationFields, LocationInput};
use platform::{Permission, Portal, Result, Scope, Tx, events::Event, version::Version};
pub use record::name_is_taken;
pub use role_input::{AssignmentFields, LOCATION_PREFIX, OFFERED_FIELD, RoleInput};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, SelectTwo};

use crate::access::{Admin, Identity, Member};

input! {
    pub struct NewCompanyInput {
        company_name: Required<Name>,
        /// The company's first location.
        location: Flatten<LocationInput>,
    }
}

input! {
    pub struct NewCompanyFields as "NewCompany" {
        name: Required<Name>,
        account: Flatten<details::AccountInput>,
        /// The first location. Without a name, it is called after the company.
        location: Nested<LocationFields>,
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
    if identity.require(UserKind::Company).is_err() {
        return Ok(Vec::new());
    }
    let mut companies = with_any_status(portal, identity.user().id).await?;
    companies.retain(|(company, _)| company.status == status);
    Ok(companies)
}

/// Sorted by name. The caller checks access.
pub async fn with_any_status(portal: &Portal, user: UserId) -> Result<Vec<(company::Model, Role)>> {
    static OF_USER: Lookup<SelectTwo<membership::Entity, company::Entity>> = Lookup::new(|| {
        membership::Entity::find()
            .find_also_related(company::Entity)
            .filter(membership::Column::UserId.eq(parameter()))
    });
    let mut memberships = OF_USER.all(portal.lookups(), &[user.into()]).await?;
    memberships.sort_by(|(_, one), (_, other)| one.search_key.cmp(&other.search_key));
    Ok(memberships.into_iter().map(|(held, company)| (company, held.role)).collect())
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
/// takes its tenant from the URL. A company's first visit also counts it as activated.
pub async fn note_visit(portal: &Portal, member: &Member) {
    let Some(user) =
        member.identity().ok().map(Identity::user).filter(|it| it.kind == UserKind::Company)
    else {
        return;
    };
    let id = member.company().id;
    if member.company().activated_at.is_none() {
        let activated = company::Entity::update_many()
            .col_expr(company::Column::ActivatedAt, portal.now().into());
        let activated = activated
            .filter(company::Column::Id.eq(id))
            .filter(company::Column::ActivatedAt.is_null());
        portal.change_in_background("a company's first visit", activated).await;
    }
    if user.last_company_id != Some(id) {
        let noted = user::Entity::update_many().col_expr(user::Column::LastCompanyId, id.into());
        let noted = noted.filter(user::Column::Id.eq(user.id));
        portal.change_in_background("the company last visited", noted).await;
    }
}

/// Creates a company from the panel's form.
pub async fn create(
    portal: &Portal,
    admin: &Admin,
    input: &NewCompanyInput,
) -> Result<company::Model> {
    let tx = portal.write(admin, Permission::ManageCompanies, Scope::Portal).await?;
    let mut validator = Validator::default();
    let name = validator.parse(&input.company_name, Name::parse);
    let company = record::draft(name.unwrap_or(Name::BLANK), String::new(), Origin::Admin, tx.now);
    let location = input.location.applied_to(
        portal,
        &mut validator,
        record::blank_location(&company, tx.now),
        true,
    );
    validator.finish(Some(()))?;
    store_new(tx, company, location).await
}

/// Creates a company from a program's fields.
pub async fn create_from_fields(
    portal: &Portal,
    admin: &Admin,
    input: &NewCompanyFields,
) -> Result<company::Model> {
    let tx = portal.write(admin, Permission::ManageCompanies, Scope::Portal).await?;
    let mut validator = Validator::default();
    let name = validator.parse(&input.name, Name::parse);
    if let Some(name) = &name
        && name_is_taken(&tx.db, name).await?
    {
        validator.reject_as(&input.name, "company_name", Problem::CompanyNameTaken);
    }
    let company = record::draft(name.unwrap_or(Name::BLANK), String::new(), Origin::Admin, tx.now);
    let company = input.account.applied_to(&tx, &mut validator, company).await?;
    let mut location = record::blank_location(&company, tx.now);
    if let Nested::Given(fields) = &input.location {
        location = fields.applied_to(portal, &mut validator, location);
    }
    validator.finish(Some(()))?;
    store_new(tx, company, location).await
}

async fn store_new(
    tx: Tx<'_>,
    company: company::Model,
    location: location::Model,
) -> Result<company::Model> {
    let company = record::store(&tx, company).await?;
    insert(&tx.db, location).await?;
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
    let company = details::renamed(&tx, &member, validator.finish(name)?, "company_name").await?;
    details::save(tx, member.company(), company).await.map(drop)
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
