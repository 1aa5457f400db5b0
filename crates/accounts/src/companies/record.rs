//! Builds company rows, and keeps their names and slugs unique.

use db::insert;
use domain::{Name, Problem, Tags, Timestamp, commerce::CommerceSettings, slug};
use entity::{
    CompanyId, LocationId,
    company::{Column, Entity, Model, Origin, Status},
    location,
};
use platform::{Error, Result, Scope, Tx, UniqueValue};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect, Select, SelectExt,
};

pub async fn name_is_taken(db: &impl ConnectionTrait, name: &Name) -> Result<bool> {
    Ok(look_alikes(name).exists(db).await?)
}

/// Returns whether another company's name blocks renaming `company` to `name`. Earlier releases
/// allowed look-alike names, so a company may always keep its current one.
///
/// A name that is free stays so until the transaction ends.
pub async fn name_is_taken_for(tx: &Tx<'_>, name: &Name, company: &Model) -> Result<bool> {
    if name.comparison_key() == company.name_key {
        return Ok(false);
    }
    tx.lock_value(UniqueValue::CompanyName, &name.look_alike_key()).await?;
    Ok(look_alikes(name).filter(Column::Id.ne(company.id)).exists(&tx.db).await?)
}

/// Finds a company by name. If several have look-alike names, only the one that is spelled like
/// `name` matches.
pub async fn by_name(db: &impl ConnectionTrait, name: &Name) -> Result<Option<Model>> {
    Ok(best_match(name, &look_alikes(name).all(db).await?).cloned())
}

pub fn best_match<'a>(name: &Name, look_alikes: &'a [Model]) -> Option<&'a Model> {
    match look_alikes {
        [only] => Some(only),
        twins => twins.iter().find(|twin| twin.name_key == name.comparison_key()),
    }
}

fn look_alikes(name: &Name) -> Select<Entity> {
    Entity::find().filter(Column::LookAlikeKey.eq(name.look_alike_key()))
}

pub async fn add(tx: &Tx<'_>, name: Name, origin: Origin) -> Result<Model> {
    store(tx, draft(name, String::new(), origin, tx.now)).await
}

/// Stores a draft under a slug that is free.
pub async fn store(tx: &Tx<'_>, company: Model) -> Result<Model> {
    tx.require_scope(Scope::Portal)?;
    if name_is_taken(&tx.db, &company.name).await? {
        return Err(Error::field("company_name", Problem::CompanyNameTaken));
    }
    let company = Model { slug: free_slug(tx, &company.name, company.origin).await?, ..company };
    insert(&tx.db, company.clone()).await?;
    Ok(company)
}

pub fn draft(name: Name, slug: String, origin: Origin, now: Timestamp) -> Model {
    let [name_key, look_alike_key, search_key, tags_key] = Default::default();
    Model {
        id: CompanyId::generate(),
        name,
        name_key,
        look_alike_key,
        search_key,
        slug,
        status: Status::Active,
        origin,
        requires_second_factor: false,
        created_at: now,
        account_number: None,
        account_key: None,
        tags: Tags::default(),
        tags_key,
        rep_id: None,
        suspension_reason: None,
        billing_address: None,
        activated_at: None,
        updated_at: now,
        customer_since: None,
    }
    .rekeyed()
}

pub fn renamed(company: Model, name: Name) -> Model {
    Model { name, ..company }.rekeyed()
}

/// A new location named after the company, with no addresses or payment terms.
pub fn blank_location(company: &Model, now: Timestamp) -> location::Model {
    location::Model {
        id: LocationId::generate(),
        company_id: company.id,
        name: company.name.clone(),
        shipping_address: None,
        billing_address: None,
        payment_terms_id: None,
        created_at: now,
        archived_at: None,
        search_key: company.search_key.clone(),
        billing_search_key: String::new(),
        commerce: CommerceSettings::default(),
        tax_key: None,
    }
}

async fn free_slug(tx: &Tx<'_>, name: &Name, origin: Origin) -> Result<String> {
    const AT_ONCE: usize = 32;
    // Account sources map their users to companies by slug. Reserve those slugs, or a stranger
    // could register a matching name and receive the users as members.
    let sources = &tx.portal.config().sources;
    let is_reserved = |slug: &String| {
        origin == Origin::Registration && sources.values().any(|it| it.slugs().any(|it| it == slug))
    };
    let mut candidates = slug::candidates(name).filter(|slug| !is_reserved(slug));
    loop {
        let batch: Vec<String> = candidates.by_ref().take(AT_ONCE).collect();
        let taken =
            Entity::find().select_only().column(Column::Slug).filter(Column::Slug.is_in(&batch));
        let taken: Vec<String> = taken.into_tuple().all(&tx.db).await?;
        if let Some(free) = batch.into_iter().find(|slug| !taken.contains(slug)) {
            return Ok(free);
        }
    }
}
