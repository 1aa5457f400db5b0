//! A company's name, and what the merchant files it under: its account number, tags, rep
//! and first day as a customer.

use std::fmt::Display;

use db::update;
use domain::{
    Choices, Date, Flatten, Name, Optional, PostedVersion, Problem, Required, Tags, Validator,
    input,
};
use entity::{
    UserId,
    company::{Column, Entity, Model, Origin},
    event::{Kind, Outcome},
    user,
};
use platform::{
    Error, Permission, Portal, Result, Tx, UniqueValue, events::Event, version::Version,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, SelectExt};

use super::record;
use crate::{access::Member, staff};

const MAX_ACCOUNT_NUMBER_CHARS: usize = 64;

input! {
    pub struct AccountInput {
        /// Unique, whatever its case.
        account_number: Optional<Name>,
        /// They replace the company's tags.
        tags: Option<Choices>,
        /// The id or the e-mail address of an owner, a manager or a rep.
        rep: Optional<UserId>,
        /// A date, such as `2019-01-31`.
        customer_since: Optional<Date>,
    }
}

input! {
    /// A field that is left out stays as it is, and `null` clears it.
    pub struct CompanyChange {
        name: Optional<Name>,
        account: Flatten<AccountInput>,
        version: PostedVersion,
    }
}

input! {
    pub struct TagInput {
        tags: Required<Tags>,
    }
}

impl AccountInput {
    pub(super) async fn applied_to(
        &self,
        tx: &Tx<'_>,
        validator: &mut Validator,
        mut company: Model,
    ) -> Result<Model> {
        company.account_number =
            validator.patch(&self.account_number, company.account_number, account_number);
        company.customer_since =
            validator.patch(&self.customer_since, company.customer_since, Date::parse);
        if let Some(Choices(tags)) = &self.tags {
            match Tags::parse(tags.iter().map(String::as_str)) {
                Ok(tags) => company.tags = tags,
                Err(problem) => validator.reject("tags", problem),
            }
        }
        if !self.rep.is_absent() {
            company.rep_id = staff::read_rep(&tx.db, validator, &self.rep, company.rep_id)
                .await?
                .map(|rep| rep.id);
        }
        let company = company.rekeyed();
        if let Some(key) = &company.account_key {
            tx.lock_value(UniqueValue::AccountNumber, key).await?;
            let holders = Entity::find().filter(Column::AccountKey.eq(key));
            if holders.filter(Column::Id.ne(company.id)).exists(&tx.db).await? {
                validator.reject_field(&self.account_number, Problem::AccountNumberTaken);
            }
        }
        Ok(company)
    }
}

pub fn account_number(typed: &str) -> Result<Name, Problem> {
    let number = Name::parse(typed)?;
    let fits = number.as_str().chars().count() <= MAX_ACCOUNT_NUMBER_CHARS;
    if fits { Ok(number) } else { Err(Problem::TooLong { max: MAX_ACCOUNT_NUMBER_CHARS }) }
}

/// The company's rep. Its members are not shown one who has left or has yet to confirm their address.
pub async fn rep(portal: &Portal, member: &Member) -> Result<Option<user::Model>> {
    let rep = stored_rep(portal.reader(), member.company()).await?;
    Ok(rep.filter(|rep| member.is_staff() || rep.is_able() && staff::can_be_rep(rep)))
}

async fn stored_rep(db: &impl ConnectionTrait, company: &Model) -> Result<Option<user::Model>> {
    let Some(id) = company.rep_id else { return Ok(None) };
    Ok(user::Entity::find_by_id(id).one(db).await?)
}

/// The version of the fields of [`AccountInput`], to detect concurrent edits.
pub fn version(company: &Model, rep: Option<&user::Model>) -> Version {
    let (id, name) = rep.map(|rep| (rep.id.to_string(), rep.display_name())).unwrap_or_default();
    Version::default()
        .with("field-account-number", company.account_number.as_ref())
        .with("field-tags", Some(company.tags.joined()))
        .with_words("field-rep", &id, name)
        .with("field-customer-since", company.customer_since)
}

/// Returns whether anything changed, as [`add_tags`] and [`remove_tags`] do.
pub async fn change(portal: &Portal, member: &Member, input: &CompanyChange) -> Result<bool> {
    let AccountInput { account_number, tags, rep, customer_since } = &*input.account;
    let only_renames = !input.name.is_absent()
        && account_number.is_absent()
        && tags.is_none()
        && rep.is_absent()
        && customer_since.is_absent();
    let permission =
        if only_renames { Permission::EditCompany } else { Permission::ManageCompanies };
    let (tx, member) = portal.write_as(member, permission, member.scope()).await?;
    let (before, mut validator) = (member.company(), Validator::default());
    version(before, stored_rep(&tx.db, before).await?.as_ref()).check(&input.version)?;
    let name = validator.replace(&input.name, before.name.clone(), Name::parse);
    let company = renamed(&tx, &member, name, "name").await?;
    let company = input.account.applied_to(&tx, &mut validator, company).await?;
    save(tx, before, validator.finish(Some(company))?).await
}

pub async fn add_tags(portal: &Portal, member: &Member, input: &TagInput) -> Result<bool> {
    retag(portal, member, input, |own, given| Tags::parse(own.iter().chain(given.iter()))).await
}

pub async fn remove_tags(portal: &Portal, member: &Member, input: &TagInput) -> Result<bool> {
    retag(portal, member, input, |own, given| Ok(own.without(given))).await
}

async fn retag(
    portal: &Portal,
    member: &Member,
    input: &TagInput,
    combine: fn(&Tags, &Tags) -> Result<Tags, Problem>,
) -> Result<bool> {
    let (tx, member) = portal.write_as(member, Permission::ManageCompanies, member.scope()).await?;
    let (before, mut validator) = (member.company(), Validator::default());
    let tags = validator.parse(&input.tags, |typed| combine(&before.tags, &Tags::parse([typed])?));
    save(tx, before, Model { tags: validator.finish(tags)?, ..before.clone() }.rekeyed()).await
}

/// The member's company under a new name. `field` is where a refusal is reported.
pub(super) async fn renamed(
    tx: &Tx<'_>,
    member: &Member,
    name: Name,
    field: &'static str,
) -> Result<Model> {
    let old = member.company();
    if record::name_is_taken_for(tx, &name, old).await? {
        return Err(Error::field(field, Problem::CompanyNameTaken));
    }
    let new = record::renamed(old.clone(), name);
    // A member chose the new name, so imports must now treat the company as self-registered and ask
    // for confirmation before adding people to it.
    let origin = if member.is_staff() || new.name_key == old.name_key {
        old.origin
    } else {
        Origin::Registration
    };
    Ok(Model { origin, ..new })
}

/// Stores what differs, with an event for each difference.
pub(super) async fn save(tx: Tx<'_>, before: &Model, after: Model) -> Result<bool> {
    update(&tx.db, before, after.clone()).await?;
    let rep = if before.rep_id == after.rep_id { None } else { stored_rep(&tx.db, &after).await? };
    let events = events(before, &after, rep.as_ref());
    let has_changed = !events.is_empty();
    for event in events {
        tx.record(event, Outcome::Succeeded).await?;
    }
    tx.commit().await.map(|()| has_changed)
}

/// An event for each difference. `rep` is the rep of `after`.
pub fn events(before: &Model, after: &Model, rep: Option<&user::Model>) -> Vec<Event> {
    fn change<T: PartialEq + Display>(kind: Kind, [old, new]: [Option<T>; 2]) -> Option<Event> {
        let shown = |value: Option<T>| value.map_or_else(|| "–".to_owned(), |it| it.to_string());
        (old != new).then(|| Event::new(kind).noting(&format!("{} → {}", shown(old), shown(new))))
    }
    let both = [before, after];
    let rep_changed = rep.into_iter().fold(Event::new(Kind::RepChanged), Event::about);
    let events = [
        change(Kind::CompanyRenamed, both.map(|it| Some(&it.name))),
        change(Kind::AccountNumberChanged, both.map(|it| it.account_number.as_ref())),
        change(Kind::CustomerSinceChanged, both.map(|it| it.customer_since)),
        (before.tags != after.tags)
            .then(|| Event::new(Kind::TagsChanged).noting(&after.tags.joined())),
        (before.rep_id != after.rep_id).then_some(rep_changed),
    ];
    events.into_iter().flatten().map(|event| event.within(after.id)).collect()
}

/// Takes a rep who is being erased off their companies.
pub(crate) async fn release_rep(tx: &Tx<'_>, rep: UserId) -> Result<()> {
    for company in Entity::find().filter(Column::RepId.eq(rep)).all(&tx.db).await? {
        update(&tx.db, &company, Model { rep_id: None, ..company.clone() }).await?;
        tx.record(Event::new(Kind::RepChanged).within(company.id), Outcome::Succeeded).await?;
    }
    Ok(())
}
