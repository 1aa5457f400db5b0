//! Setting a location's budget, and how much of it is spent.

use std::collections::HashMap;

use accounts::access::Member;
use db::upsert;
use domain::{
    Date, Flag, Optional, PostedVersion, Problem, Required, Validator, input,
    money::{Amount, Currency},
};
use entity::{
    LocationId,
    budget::{Column, Entity, Model, Period},
    event::{Kind, Outcome},
    location, order,
};
use platform::{Error, Permission, Portal, Result, events::Event, listing::Page, version::Version};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
    Select,
};

use crate::{
    Total,
    coverage::{Coverage, Gap},
    holds, locations, spending,
};

input! {
    pub struct BudgetInput as "NewBudget" {
        /// `monthly`, `quarterly` or `yearly`.
        period: Required<Period>,
        /// A decimal, such as `2500.00`.
        amount: Required<Amount>,
        /// Without one, that of the location's latest order, or else the store's.
        currency: Optional<Currency>,
        /// Whether new orders go to the merchant for review once the budget is exceeded.
        hold_orders: Flag,
        version: PostedVersion,
    }
}

/// A location with its budget, if it has one.
#[derive(Debug)]
pub struct Row {
    pub location: location::Model,
    pub budget: Option<Progress>,
}

#[derive(Debug)]
pub struct Progress {
    pub budget: Model,
    pub first_day: Date,
    pub last_day: Date,
    pub spent: Result<Total, Gap>,
}

/// The member's locations that have a budget. Whoever can set one also gets the others, after them.
pub async fn page(portal: &Portal, member: &Member, query: &str, number: u32) -> Result<Page<Row>> {
    let mut all = locations::own(member, query);
    if member.holds(Permission::ManageBudgets) {
        QueryTrait::query(&mut all).clear_order_by();
        all = all.order_by_desc(has_budget(member)).order_by_asc(location::Column::Id);
    } else {
        all = all.filter(has_budget(member));
    }
    let mut page = Page::of(portal, all, number).await?;
    let rows = rows(portal, member, std::mem::take(&mut page.rows)).await?;
    Ok(page.with_rows(rows))
}

/// Only locations that have a budget, oldest first.
pub async fn after(
    portal: &Portal,
    member: &Member,
    cursor: Option<LocationId>,
    limit: u64,
) -> Result<Vec<Row>> {
    let budgeted = locations::own(member, "").filter(has_budget(member));
    let rest = db::rows_after(budgeted, location::Column::Id, cursor, limit);
    rows(portal, member, rest.all(portal.reader()).await?).await
}

pub async fn find(portal: &Portal, member: &Member, id: LocationId) -> Result<Row> {
    let location = own_location(member, id).one(portal.reader()).await?;
    rows(portal, member, location.into_iter().collect()).await?.pop().ok_or(Error::NotFound)
}

/// What was spent on each day of the period, up to today.
pub async fn daily(portal: &Portal, progress: &Progress) -> Result<Vec<Amount>> {
    match progress.spent {
        Ok(_) => spending::by_day(portal, &progress.budget).await,
        Err(_) => Ok(Vec::new()),
    }
}

fn own_location(member: &Member, id: LocationId) -> Select<location::Entity> {
    locations::own(member, "").filter(location::Column::Id.eq(id))
}

fn has_budget(member: &Member) -> sea_orm::sea_query::Expr {
    let ids = Entity::find().select_only().column(Column::LocationId);
    location::Column::Id
        .in_subquery(ids.filter(Column::CompanyId.eq(member.company().id)).into_query())
}

async fn rows(
    portal: &Portal,
    member: &Member,
    locations: Vec<location::Model>,
) -> Result<Vec<Row>> {
    member.require(Permission::ViewOrders)?;
    let db = portal.reader();
    let coverage = Coverage::of(portal, db, member.company().id).await?;
    coverage.orders()?;
    let budgets = Entity::find().filter(Column::LocationId.is_in(locations.iter().map(|it| it.id)));
    let mut progress = HashMap::new();
    for budget in budgets.all(db).await? {
        let spent = match coverage.spending(budget.period) {
            Ok(()) => Ok(spending::of_budget(portal, db, &budget).await?),
            Err(gap) => Err(gap),
        };
        let days = spending::days_of(budget.period, portal.today());
        let [first_day, last_day] = [days.start, days.end - 1].map(Date::from_day);
        progress.insert(budget.location_id, Progress { budget, first_day, last_day, spent });
    }
    let row = |location: location::Model| Row { budget: progress.remove(&location.id), location };
    Ok(locations.into_iter().map(row).collect())
}

/// The currency that a new budget starts with.
pub async fn usual_currency(
    db: &impl ConnectionTrait,
    coverage: &Coverage,
    location: LocationId,
) -> Result<Option<Currency>> {
    let latest = order::Entity::find()
        .filter(order::Column::LocationId.eq(location))
        .filter(order::Column::Status.eq(order::Status::Placed))
        .order_by_desc(order::Column::PlacedAt);
    Ok(latest.one(db).await?.map(|it| it.currency).or_else(|| coverage.currency.clone()))
}

/// The version of what `set` changes, to detect concurrent edits.
pub fn version(portal: &Portal, budget: Option<&Model>) -> Version {
    let text = portal.catalogue();
    let words = budget.map(|it| {
        let amount = text.money(&it.amount.of(&it.currency));
        let hold = it.holds_orders.then(|| text.say("budget-holds"));
        [amount, text.name("budget-period", it.period)].into_iter().chain(hold).collect::<Vec<_>>()
    });
    let stored = budget
        .map(|it| format!("{} {} {}", it.amount.of(&it.currency), it.period, it.holds_orders));
    Version::default().with_words(
        "budget-title",
        &stored.unwrap_or_default(),
        words.unwrap_or_default().join(", "),
    )
}

pub async fn set(
    portal: &Portal,
    member: &Member,
    id: LocationId,
    input: &BudgetInput,
) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageBudgets, member.scope()).await?;
    let location = own_location(&member, id).one(&tx.db).await?.ok_or(Error::NotFound)?;
    let coverage = Coverage::of(portal, &tx.db, location.company_id).await?;
    coverage.orders()?;
    let before = Entity::find_by_id(id).one(&tx.db).await?;
    version(portal, before.as_ref()).check(&input.version)?;

    let mut validator = Validator::default();
    let usual = usual_currency(&tx.db, &coverage, id).await?;
    let money = read_money(portal, &mut validator, (&input.amount, &input.currency), usual);
    if money.as_ref().is_some_and(|(amount, _)| *amount == Amount::ZERO) {
        validator.reject_field(&input.amount, Problem::ZeroAmount);
    }
    let (period, holds_orders) =
        (validator.choice(&input.period), validator.flag(&input.hold_orders));
    let ((amount, currency), period) = validator.finish(money.zip(period))?;
    // Another amount or period has thresholds of its own, which have not been mailed about.
    let same = before
        .as_ref()
        .filter(|it| (it.amount, &it.currency, it.period) == (amount, &currency, period));
    let (was_holding, money) =
        (before.as_ref().is_some_and(|it| it.is_holding), amount.of(&currency));
    let budget = Model {
        location_id: id,
        company_id: location.company_id,
        period,
        currency,
        amount,
        holds_orders,
        is_holding: was_holding && holds_orders,
        alerted_percent: same.map_or(0, |it| it.alerted_percent),
        alerted_period: same.map_or_else(|| portal.today(), |it| it.alerted_period),
    };
    upsert(&tx.db, budget.clone()).await?;
    let event =
        Event::new(Kind::BudgetSet).at(&location).noting(&format!("{}: {money}", location.name));
    tx.record(event, Outcome::Succeeded).await?;
    holds::record(&tx, location.company_id, Some(id), [was_holding, budget.is_holding]).await?;
    holds::check(&tx, location.company_id, &[id]).await?;
    tx.commit().await
}

pub async fn remove(portal: &Portal, member: &Member, id: LocationId) -> Result<()> {
    let (tx, member) = portal.write_as(member, Permission::ManageBudgets, member.scope()).await?;
    let location = own_location(&member, id).one(&tx.db).await?.ok_or(Error::NotFound)?;
    let budget = Entity::find_by_id(id).one(&tx.db).await?.ok_or(Error::NotFound)?;
    tx.db.change(Entity::delete_by_id(id)).await?;
    tx.record(Event::new(Kind::BudgetRemoved).at(&location), Outcome::Succeeded).await?;
    holds::record(&tx, location.company_id, Some(id), [budget.is_holding, false]).await?;
    tx.commit().await
}

/// An amount with its currency, which is `usual` unless one is given.
pub(crate) fn read_money(
    portal: &Portal,
    validator: &mut Validator,
    (amount, currency): (&Required<Amount>, &Optional<Currency>),
    usual: Option<Currency>,
) -> Option<(Amount, Currency)> {
    let is_usual = |usual: &Currency| ["", usual.as_str()].contains(&currency.text());
    let currency =
        usual.filter(is_usual).or_else(|| validator.require(currency, Currency::parse))?;
    let language = portal.catalogue().language();
    Some((
        validator.parse(amount, |typed| Amount::parse_typed(typed, &currency, language))?,
        currency,
    ))
}
