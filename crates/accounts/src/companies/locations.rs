//! Any member sees a company's locations. Its admins add and remove them; a location's own admins
//! may edit it; only a portal admin sets payment terms.

use db::{insert, update};
use domain::{
    Fields, Flatten, Name, Optional, PostedVersion, Problem, Required, Validator, input,
    postal_address::{Address, AddressesInput},
};
use entity::{
    CompanyId, LocationId,
    event::{Kind, Outcome},
    location::{Column, Entity, Model},
};
use platform::{
    Error, Permission, Portal, Result, Rule, allow_if, events::Event, version::Version,
};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
};

use super::record;
use crate::{access::Member, memberships::withdrawal, payment_terms};

input! {
    pub struct LocationInput {
        location_name: Required<Name>,
        addresses: Flatten<AddressesInput>,
        /// Required of a portal admin, and ignored otherwise.
        payment_terms_id: Optional<String>,
        version: PostedVersion,
    }
}

pub(super) struct Details {
    name: Name,
    addresses: (Address, Address),
    payment_terms_id: Option<String>,
}

impl Details {
    pub fn read(
        portal: &Portal,
        validator: &mut Validator,
        input: &LocationInput,
        with_terms: bool,
    ) -> Option<Self> {
        let name = validator.parse(&input.location_name, Name::parse);
        let addresses = Address::read_pair(validator, &input.addresses);
        let offered = |id: &str| payment_terms::choose(portal, id).ok_or(Problem::UnknownChoice);
        let payment_terms_id =
            with_terms.then(|| validator.require(&input.payment_terms_id, offered)).flatten();
        Some(Self { name: name?, addresses: addresses?, payment_terms_id })
    }

    fn parse(portal: &Portal, member: &Member, input: &LocationInput) -> Result<Self> {
        let mut validator = Validator::default();
        let details =
            Self::read(portal, &mut validator, input, member.holds(Permission::ManageCompanies));
        Ok(validator.finish(details)?)
    }

    pub fn applied_to(self, location: Model) -> Model {
        Model {
            name: self.name,
            shipping_address: Some(self.addresses.0),
            billing_address: Some(self.addresses.1),
            payment_terms_id: self.payment_terms_id.or(location.payment_terms_id),
            ..location
        }
    }
}

/// Oldest first.
pub async fn list(portal: &Portal, member: &Member) -> Result<Vec<Model>> {
    all(portal.reader(), member.company().id).await
}

pub async fn list_after(
    portal: &Portal,
    member: &Member,
    cursor: Option<LocationId>,
    limit: u64,
) -> Result<Vec<Model>> {
    let rest = Entity::in_use_at(member.company().id)
        .apply_if(cursor, |query, id| query.filter(Column::Id.gt(id)));
    Ok(rest.limit(limit).all(portal.reader()).await?)
}

pub async fn to_edit(portal: &Portal, member: &Member, id: LocationId) -> Result<Model> {
    managed(portal.reader(), member, id).await
}

/// Adds a location. It gets the first location's payment terms, unless a portal admin sets them.
pub async fn add(portal: &Portal, member: &Member, input: &LocationInput) -> Result<Model> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let details = Details::parse(portal, &member, input)?;
    let existing = all(&tx.db, member.company().id).await?;
    let payment_terms_id = existing.first().and_then(|first| first.payment_terms_id.clone());
    let location = details
        .applied_to(Model { payment_terms_id, ..record::blank_location(member.company(), tx.now) });
    require_free_name(&existing, &location.name)?;
    insert(&tx.db, location.clone()).await?;
    tx.succeed(Event::new(Kind::LocationAdded).noting(&location.name)).await?;
    Ok(location)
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

fn require_free_name(existing: &[Model], name: &Name) -> Result<()> {
    let key = name.comparison_key();
    if existing.iter().any(|location| location.name.comparison_key() == key) {
        return Err(Error::field("location_name", Problem::LocationNameTaken));
    }
    Ok(())
}

pub async fn edit(
    portal: &Portal,
    member: &Member,
    id: LocationId,
    input: &LocationInput,
) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditLocation, member.scope()).await?;
    let before = managed(&tx.db, &member, id).await?;
    version(portal, &member, &before).check(&input.version)?;
    let after = Details::parse(portal, &member, input)?.applied_to(before.clone());
    if after.name.comparison_key() != before.name.comparison_key() {
        require_free_name(&all(&tx.db, before.company_id).await?, &after.name)?;
    }
    if let Some(terms) = after
        .payment_terms_id
        .as_ref()
        .filter(|_| after.payment_terms_id != before.payment_terms_id)
    {
        let event = Event::new(Kind::TermsChanged).noting(&format!("{}: {terms}", after.name));
        tx.record(event, Outcome::Succeeded).await?;
    }
    let event = Event::new(Kind::LocationChanged).noting(&after.name);
    update(&tx.db, &before, after).await?;
    tx.succeed(event).await
}

pub async fn remove(portal: &Portal, member: &Member, id: LocationId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let location = managed(&tx.db, &member, id).await?;
    if all(&tx.db, location.company_id).await?.len() == 1 {
        return Err(Error::Conflict(Rule::LastLocation));
    }
    Entity::delete_by_id(id).exec(&tx.db).await?;
    withdrawal::drop_location(&tx, location.company_id, id).await?;
    tx.succeed(Event::new(Kind::LocationRemoved).noting(&location.name)).await
}

/// The locations that were deleted in Shopify. Empty unless the member may restore them.
pub async fn archived(portal: &Portal, member: &Member) -> Result<Vec<Model>> {
    if !member.runs_company() {
        return Ok(Vec::new());
    }
    Ok(archived_of(member.company().id).all(portal.reader()).await?)
}

pub async fn restore(portal: &Portal, member: &Member, id: LocationId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::EditCompany, member.scope()).await?;
    let archived = archived_of(member.company().id).filter(Column::Id.eq(id));
    let location = archived.one(&tx.db).await?.ok_or(Error::NotFound)?;
    require_free_name(&all(&tx.db, location.company_id).await?, &location.name)?;
    let event = Event::new(Kind::LocationRestored).noting(&location.name);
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
