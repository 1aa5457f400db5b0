use std::collections::HashMap;

use db::unindexed;
use domain::{LoginAddress, Optional, Problem, Timestamp, Validator, input};
use entity::{
    CompanyId, UserId,
    event::{Column, Entity, Kind, Model, Outcome},
    user,
};
use platform::{
    Permission, Portal, Result, allow_if,
    listing::{Listing, Source},
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, IntoSimpleExpr, QueryFilter, QueryOrder, Select,
    sea_query::Expr,
};
use time::{Date, OffsetDateTime, macros::format_description};

use crate::access::{Admin, Member};

input! {
    pub struct EventFilters {
        kind: Optional<Kind>,
        outcome: Optional<Outcome>,
        /// An e-mail address or a mobile number.
        email: Optional<LoginAddress>,
        /// The first UTC day, as `2026-01-31`.
        from: Optional<i64>,
        /// The last UTC day.
        to: Optional<i64>,
    }
}

#[derive(Debug)]
pub struct Entry {
    pub event: Model,
    pub actor: Option<user::Model>,
    /// The user whom the event is about, if they were erased and the event no longer has their
    /// address.
    pub erased_subject: Option<user::Model>,
}

impl Entry {
    pub(crate) fn resolve(events: Vec<Model>, users: &HashMap<UserId, user::Model>) -> Vec<Self> {
        events
            .into_iter()
            .map(|event| Self {
                actor: event.actor_id.and_then(|id| users.get(&id).cloned()),
                erased_subject: (event.user_id.and_then(|id| users.get(&id)))
                    .filter(|user| user.erased_at.is_some())
                    .cloned(),
                event,
            })
            .collect()
    }
}

pub struct Events;

impl Source for Events {
    type Entity = Entity;
    type Row = Entry;
    const ID: Column = Column::Id;

    async fn rows(portal: &Portal, events: Vec<Model>) -> Result<Vec<Entry>> {
        let subjects = events.iter().filter(|it| it.address.is_none()).filter_map(|it| it.user_id);
        let ids: Vec<UserId> = events.iter().filter_map(|it| it.actor_id).chain(subjects).collect();
        let users =
            user::Entity::find().filter(user::Column::Id.is_in(ids)).all(portal.reader()).await?;
        Ok(Entry::resolve(events, &users.into_iter().map(|user| (user.id, user)).collect()))
    }
}

pub fn audit_log(portal: &Portal, _: &Admin, input: &EventFilters) -> Result<Listing<Events>> {
    Ok(Filter::read(portal, input)?.listing())
}

pub fn mail_log(portal: &Portal, _: &Admin, input: &EventFilters) -> Result<Listing<Events>> {
    Ok(Filter { kind: Some(Kind::Mail), ..Filter::read(portal, input)? }.listing())
}

/// The company's audit events. Members' logins are private to them and are left out.
pub fn of_company(member: &Member) -> Result<Listing<Events>> {
    allow_if(member.holds(Permission::ViewCompanyActivity))?;
    Ok(Filter { company: Some(member.company().id), ..Filter::default() }.listing())
}

#[derive(Default)]
struct Filter {
    kind: Option<Kind>,
    outcome: Option<Outcome>,
    address: Option<LoginAddress>,
    company: Option<CompanyId>,
    from: Option<Timestamp>,
    before: Option<Timestamp>,
}

impl Filter {
    fn read(portal: &Portal, input: &EventFilters) -> Result<Self> {
        let mut validator = Validator::default();
        let filter = Self {
            kind: validator.choice(&input.kind),
            outcome: validator.choice(&input.outcome),
            address: validator
                .parse(&input.email, |it| LoginAddress::parse(it, portal.config().region())),
            company: None,
            from: validator.parse(&input.from, day).map(Timestamp::start_of_day),
            before: validator.parse(&input.to, day).map(|last| Timestamp::start_of_day(last + 1)),
        };
        Ok(validator.finish(Some(filter))?)
    }

    fn listing(self) -> Listing<Events> {
        let indexed = |column: Column| column.into_simple_expr();
        // One address has few events, so make the query planner use the address index. Exports read
        // in id order and avoid all of these indexes.
        let by_address = |column| {
            if matches!(column, Column::Kind | Column::Outcome) {
                unindexed(column)
            } else {
                indexed(column)
            }
        };
        let sorted =
            if self.address.is_some() { self.select(by_address) } else { self.select(indexed) };
        Listing::new(
            sorted.order_by_desc(Column::At).order_by_desc(Column::Id),
            self.select(unindexed),
        )
    }

    fn select(&self, column: impl Fn(Column) -> Expr) -> Select<Entity> {
        use sea_orm::ExprTrait;
        Entity::find().filter(
            Condition::all()
                .add_option(self.kind.map(|kind| column(Column::Kind).eq(kind)))
                .add_option(self.outcome.map(|outcome| column(Column::Outcome).eq(outcome)))
                .add_option(self.address.clone().map(|address| column(Column::Address).eq(address)))
                .add_option(self.company.map(|company| column(Column::CompanyId).eq(company)))
                .add_option(self.from.map(|from| column(Column::At).gte(from)))
                .add_option(self.before.map(|before| column(Column::At).lt(before))),
        )
    }
}

fn day(text: &str) -> Result<i64, Problem> {
    let date = Date::parse(text, format_description!("[year]-[month]-[day]"))
        .map_err(|_| Problem::MalformedDate)?;
    Ok((date - OffsetDateTime::UNIX_EPOCH.date()).whole_days())
}
