//! The audit log, the mail log and a company's activity.

use std::collections::{BTreeSet, HashMap};

use db::unindexed;
use domain::{Flatten, LoginAddress, Optional, Validator, input};
use entity::{
    UserId, api_key, company,
    event::{Column, Entity, Kind, Model, Outcome},
    user,
};
use platform::{
    Permission, Portal, Result,
    listing::{AgeFilters, Listing, Source},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QueryTrait, sea_query::Expr};

use crate::access::{Admin, CompanyScope, Member};

input! {
    pub struct EventFilters {
        kind: Optional<Kind>,
        outcome: Optional<Outcome>,
        /// An e-mail address or a mobile number.
        email: Optional<LoginAddress>,
        /// A company's slug, or words of its name or account number.
        company: Optional<String>,
        /// The id of a user or of an API key.
        actor: Optional<UserId>,
        age: Flatten<AgeFilters>,
    }
}

#[derive(Debug)]
pub struct Entry {
    pub event: Model,
    pub actor: Option<user::Model>,
    pub api_key: Option<api_key::Model>,
    pub company: Option<company::Model>,
    /// The user whom the event is about, if they were erased and the event no longer has their
    /// address.
    pub erased_subject: Option<user::Model>,
}

/// An entry that names nobody.
impl From<Model> for Entry {
    fn from(event: Model) -> Self {
        Self { event, actor: None, api_key: None, company: None, erased_subject: None }
    }
}

pub struct Events;

impl Source for Events {
    type Entity = Entity;
    type Row = Entry;
    const ID: Column = Column::Id;
    const MAX_COUNTED: Option<u64> = Some(10_000);

    async fn rows(portal: &Portal, events: Vec<Model>) -> Result<Vec<Entry>> {
        let db = portal.reader();
        let subjects = events.iter().filter(|it| it.address.is_none()).filter_map(|it| it.user_id);
        let users: BTreeSet<_> =
            events.iter().filter_map(|it| it.actor_id).chain(subjects).collect();
        let users = user::Entity::find().filter(user::Column::Id.is_in(users)).all(db).await?;
        let users: HashMap<_, _> = users.into_iter().map(|it| (it.id, it)).collect();
        let companies: BTreeSet<_> = events.iter().filter_map(|it| it.company_id).collect();
        let companies =
            company::Entity::find().filter(company::Column::Id.is_in(companies)).all(db).await?;
        let companies: HashMap<_, _> = companies.into_iter().map(|it| (it.id, it)).collect();
        let keys: BTreeSet<_> = events.iter().filter_map(|it| it.api_key_id).collect();
        let keys = api_key::Entity::find().filter(api_key::Column::Id.is_in(keys)).all(db).await?;
        let entry = |event: Model| Entry {
            actor: event.actor_id.and_then(|id| users.get(&id).cloned()),
            api_key: keys.iter().find(|it| Some(it.id) == event.api_key_id).cloned(),
            company: event.company_id.and_then(|id| companies.get(&id).cloned()),
            erased_subject: event
                .user_id
                .and_then(|id| users.get(&id))
                .filter(|it| it.erased_at.is_some())
                .cloned(),
            event,
        };
        Ok(events.into_iter().map(entry).collect())
    }
}

/// A rep gets the events of their own companies.
pub fn audit_log(portal: &Portal, admin: &Admin, input: &EventFilters) -> Result<Listing<Events>> {
    admin.require(Permission::ViewAuditLog)?;
    filtered(portal, admin, input, None)
}

pub fn mail_log(portal: &Portal, admin: &Admin, input: &EventFilters) -> Result<Listing<Events>> {
    admin.require(Permission::ViewMailLog)?;
    filtered(portal, admin, input, Some(Kind::Mail))
}

/// The company's audit events. Members' logins are private to them and are left out.
pub fn of_company(member: &Member) -> Result<Listing<Events>> {
    member.require(Permission::ViewCompanyActivity)?;
    let hidden = (!member.is_staff()).then(|| Column::Kind.is_not_in(Kind::INTERNAL));
    let events = Entity::find()
        .filter(Column::CompanyId.eq(member.company().id))
        .apply_if(hidden, QueryFilter::filter);
    Ok(Listing::new(events.clone().order_by_desc(Column::At).order_by_desc(Column::Id), events))
}

fn filtered(
    portal: &Portal,
    admin: &Admin,
    input: &EventFilters,
    only: Option<Kind>,
) -> Result<Listing<Events>> {
    use sea_orm::ExprTrait;
    let mut validator = Validator::default();
    let (kind, outcome) =
        (only.or(validator.choice(&input.kind)), validator.choice(&input.outcome));
    let address =
        validator.parse(&input.email, |it| LoginAddress::parse(it, portal.config().region()));
    let (actor, order) = (validator.choice(&input.actor), input.age.order(&mut validator));
    let companies = super::companies::ids_named(admin.companies(), input.company.text());
    let is_narrow = address.is_some()
        || actor.is_some()
        || companies.is_some()
        || admin.companies() != CompanyScope::All;

    let mut select = |column: &dyn Fn(Column) -> Expr| {
        let by_actor =
            actor.map(|id| column(Column::ActorId).eq(id).or(column(Column::ApiKeyId).eq(id)));
        Entity::find().filter(
            admin
                .companies()
                .by_company(Column::CompanyId)
                .add_option(kind.map(|kind| column(Column::Kind).eq(kind)))
                .add_option(outcome.map(|outcome| column(Column::Outcome).eq(outcome)))
                .add_option(address.clone().map(|address| column(Column::Address).eq(address)))
                .add_option(companies.clone().map(|ids| column(Column::CompanyId).in_subquery(ids)))
                .add_option(by_actor)
                .add(input.age.dates.condition(portal, &mut validator, column(Column::At))),
        )
    };
    // An address, an actor or a company has few of the events, so make the query planner use their
    // index. Exports read in id order and avoid the indexes.
    let column = |column: Column| {
        if is_narrow && matches!(column, Column::Kind | Column::Outcome | Column::At) {
            unindexed(column)
        } else {
            column.into_expr()
        }
    };
    let sorted =
        select(&column).order_by(column(Column::At), order.clone()).order_by(Column::Id, order);
    let listing = Listing::new(sorted, select(&unindexed));
    Ok(validator.finish(Some(listing))?)
}
