//! Any member sees a company's locations. Its admins add and remove them; a location's own admins
//! may edit it; only owners and managers set payment terms.

use db::{insert, rows_after, update};
use domain::{Fields, Name, Problem, Timestamp, Validator, postal_address::Address};
use entity::{
    CompanyId, LocationId, company,
    event::{Kind, Outcome},
    location::{Column, Entity, Model},
};
use platform::{
    Error, Permission, Portal, Result, Rule, Tx, allow_if, events::Event, listing::Page,
    version::Version,
};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect,
};

use super::{LocationFields, LocationInput, record};
use crate::{access::Member, memberships, memberships::withdrawal, payment_terms};

pub async fn list_after(
    portal: &Portal,
    member: &Member,
    cursor: Option<LocationId>,
    limit: u64,
) -> Result<Vec<Model>> {
    let own = Entity::in_use_at(member.company().id);
    Ok(rows_after(own, Column::Id, cursor, limit).all(portal.reader()).await?)
}

pub async fn to_edit(portal: &Portal, member: &Member, id: LocationId) -> Result<Model> {
    managed(portal.reader(), member, id).await
}

/// Adds a location from a form.
pub async fn add(portal: &Portal, member: &Member, input: &LocationInput) -> Result<Model> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let (with_terms, mut validator) =
        (member.holds(Permission::ManageCompanies), Validator::default());
    let location =
        input.applied_to(portal, &mut validator, draft(&tx, member.company()).await?, with_terms);
    store_new(tx, validator.finish(Some(location))?, "location_name").await
}

/// Adds a location from a program's fields.
pub async fn add_from_fields(
    portal: &Portal,
    member: &Member,
    input: &LocationFields,
) -> Result<Model> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let (draft, mut validator) = (draft(&tx, member.company()).await?, Validator::default());
    let location = input.applied_to(portal, &mut validator, draft.clone());
    if input.name.is_absent() {
        validator.reject_field(&input.name, Problem::Missing);
    }
    let location = validator.finish(Some(location))?;
    allow_if(
        location.payment_terms_id == draft.payment_terms_id
            || member.holds(Permission::ManageCompanies),
    )?;
    store_new(tx, location, "name").await
}

/// A new location starts with the first one's payment terms and settings, and the shared billing
/// address.
pub async fn draft(tx: &Tx<'_>, company: &company::Model) -> Result<Model> {
    let first = Entity::in_use_at(company.id).one(&tx.db).await?;
    Ok(draft_beside(company, first.as_ref(), tx.now))
}

/// Like [`draft`], for a caller that has the company's first location.
pub fn draft_beside(company: &company::Model, first: Option<&Model>, now: Timestamp) -> Model {
    Model {
        payment_terms_id: first.and_then(|it| it.payment_terms_id.clone()),
        commerce: first.map(|it| it.commerce.clone()).unwrap_or_default(),
        billing_address: company.billing_address.clone(),
        ..record::blank_location(company, now)
    }
    .rekeyed()
}

async fn store_new(tx: Tx<'_>, location: Model, name_field: &'static str) -> Result<Model> {
    insert_new(&tx, &location, name_field).await?;
    tx.commit().await.map(|()| location)
}

/// Stores a draft with its event. `name_field` is where a name that is taken is reported.
pub async fn insert_new(tx: &Tx<'_>, location: &Model, name_field: &'static str) -> Result<()> {
    require_free_name(tx, location, name_field).await?;
    insert(&tx.db, location.clone()).await?;
    memberships::extend_to(tx, location).await?;
    let event = Event::new(Kind::LocationAdded).within(location.company_id).at(location);
    tx.record(event, Outcome::Succeeded).await
}

async fn require_free_name(tx: &Tx<'_>, location: &Model, field: &'static str) -> Result<()> {
    let others = Entity::in_use_at(location.company_id).filter(Column::Id.ne(location.id));
    let names: Vec<Name> =
        others.select_only().column(Column::Name).into_tuple().all(&tx.db).await?;
    let key = location.name.comparison_key();
    if names.iter().any(|name| name.comparison_key() == key) {
        return Err(Error::field(field, Problem::LocationNameTaken));
    }
    Ok(())
}

/// The version of the fields that `edit` lets this member change, to detect concurrent edits.
pub fn version(portal: &Portal, member: &Member, location: &Model) -> Version {
    let version = Version::default()
        .with("field-location-name", Some(&location.name))
        .with("section-shipping", location.shipping_address.as_ref().map(in_one_line))
        .with("section-billing", location.billing_address.as_ref().map(in_one_line));
    if !member.holds(Permission::ManageCompanies) {
        return version;
    }
    let terms = location.payment_terms_id.as_deref();
    let words = terms.map(|id| payment_terms::label(portal, id)).unwrap_or_default();
    version.with_words("field-payment-terms-id", terms.unwrap_or_default(), words)
}

fn in_one_line(address: &Address) -> String {
    const PARTS: [&str; 10] = [
        "first_name",
        "last_name",
        "recipient",
        "address_1",
        "address_2",
        "postal_code",
        "city",
        "province",
        "country_code",
        "phone",
    ];
    let mut fields = Fields::default();
    address.write("", &mut fields);
    let parts = PARTS.into_iter().map(|name| fields.get(name)).filter(|part| !part.is_empty());
    parts.collect::<Vec<_>>().join(", ")
}

/// Changes a location from a form.
pub async fn edit(
    portal: &Portal,
    member: &Member,
    id: LocationId,
    input: &LocationInput,
) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditLocation, member.scope()).await?;
    let (before, mut validator) = (managed(&tx.db, &member, id).await?, Validator::default());
    version(portal, &member, &before).check(&input.version)?;
    let after = input.applied_to(
        portal,
        &mut validator,
        before.clone(),
        member.holds(Permission::ManageCompanies),
    );
    save(tx, &member, &before, validator.finish(Some(after))?, "location_name").await.map(drop)
}

/// Changes a location from a program's fields.
pub async fn edit_from_fields(
    portal: &Portal,
    member: &Member,
    id: LocationId,
    input: &LocationFields,
) -> Result<Model> {
    let (tx, member) = portal.write_as(member, Permission::EditLocation, member.scope()).await?;
    let (before, mut validator) = (managed(&tx.db, &member, id).await?, Validator::default());
    let after = input.applied_to(portal, &mut validator, before.clone());
    let after = validator.finish(Some(after))?;
    // A program that sends every record again must not hear of each as a change.
    if after == before.clone().rekeyed() {
        Ok(after)
    } else {
        save(tx, &member, &before, after, "name").await
    }
}

async fn save(
    tx: Tx<'_>,
    member: &Member,
    before: &Model,
    after: Model,
    name_field: &'static str,
) -> Result<Model> {
    if after.name.comparison_key() != before.name.comparison_key() {
        require_free_name(&tx, &after, name_field).await?;
    }
    update(&tx.db, before, after.clone()).await?;
    if after.payment_terms_id != before.payment_terms_id {
        member.require(Permission::ManageCompanies)?;
        let detail =
            format!("{}: {}", after.name, after.payment_terms_id.as_deref().unwrap_or("–"));
        tx.record(Event::new(Kind::TermsChanged).at(&after).noting(&detail), Outcome::Succeeded)
            .await?;
    }
    tx.succeed(Event::new(Kind::LocationChanged).at(&after)).await?;
    Ok(after)
}

pub async fn remove(portal: &Portal, member: &Member, id: LocationId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let location = managed(&tx.db, &member, id).await?;
    if Entity::in_use_at(location.company_id).count(&tx.db).await? == 1 {
        return Err(Error::Conflict(Rule::LastLocation));
    }
    Entity::delete_by_id(id).exec(&tx.db).await?;
    withdrawal::drop_location(&tx, location.company_id, id).await?;
    tx.succeed(Event::new(Kind::LocationRemoved).at(&location)).await
}

/// The locations that were deleted in Shopify. Empty unless the member may restore them.
pub async fn archived(portal: &Portal, member: &Member, number: u32) -> Result<Page<Model>> {
    if !member.runs_company() {
        return Ok(Page::among(Vec::new(), 1));
    }
    Page::of(portal, archived_of(member.company().id), number).await
}

pub async fn restore(portal: &Portal, member: &Member, id: LocationId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let archived = archived_of(member.company().id).filter(Column::Id.eq(id));
    let location = archived.one(&tx.db).await?.ok_or(Error::NotFound)?;
    require_free_name(&tx, &location, "location_name").await?;
    memberships::extend_to(&tx, &location).await?;
    let event = Event::new(Kind::LocationRestored).at(&location);
    update(&tx.db, &location, Model { archived_at: None, ..location.clone() }).await?;
    tx.succeed(event).await
}

pub async fn all(db: &impl ConnectionTrait, company: CompanyId) -> Result<Vec<Model>> {
    Ok(Entity::in_use_at(company).all(db).await?)
}

fn archived_of(company: CompanyId) -> sea_orm::Select<Entity> {
    let own = Entity::find().filter(Column::CompanyId.eq(company));
    own.filter(Column::ArchivedAt.is_not_null()).order_by_asc(Column::Id)
}

async fn managed(db: &impl ConnectionTrait, member: &Member, id: LocationId) -> Result<Model> {
    let location = Entity::in_use_at(member.company().id)
        .filter(Column::Id.eq(id))
        .one(db)
        .await?
        .ok_or(Error::NotFound)?;
    allow_if(member.manages_location(id))?;
    Ok(location)
}
