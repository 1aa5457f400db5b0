//! Compares a company's figures with its credit limit and budgets: mails the alerts, and decides
//! whose new orders go to the merchant for review.

use accounts::{access::Member, memberships, shop};
use db::update;
use domain::Date;
use entity::{
    CompanyId, LocationId, budget, company, credit_limit,
    event::{Kind, Outcome},
    location, shopify_location,
};
use platform::{
    Caller, Permission, Portal, Result, Scope, System, Tx, events::Event, mail::NOTICE_LIFETIME,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait, Select};

use crate::{
    coverage::{Coverage, Gap},
    locations,
    notifications::Notification,
    spending,
};

/// The shares of a budget at which its company's admins are mailed, highest first.
const ALERT_PERCENTS: [i32; 2] = [100, 80];
const LOCATIONS_NAMED: u64 = 5;

/// Call it after any change to the company's orders or limits. `locations` are those concerned.
pub(crate) async fn check(tx: &Tx<'_>, company: CompanyId, locations: &[LocationId]) -> Result<()> {
    let mut budgets = budgets_of(tx, company).await?;
    budgets.retain(|budget| locations.contains(&budget.location_id));
    check_these(tx, company, budgets).await
}

pub(crate) async fn check_everywhere(tx: &Tx<'_>, company: CompanyId) -> Result<()> {
    check_these(tx, company, budgets_of(tx, company).await?).await
}

async fn budgets_of(tx: &Tx<'_>, company: CompanyId) -> Result<Vec<budget::Model>> {
    Ok(budget::Entity::find().filter(budget::Column::CompanyId.eq(company)).all(&tx.db).await?)
}

async fn check_these(tx: &Tx<'_>, company: CompanyId, budgets: Vec<budget::Model>) -> Result<()> {
    let limit = credit_limit::Entity::find_by_id(company).one(&tx.db).await?;
    if limit.is_none() && budgets.is_empty() {
        return Ok(());
    }
    let coverage = Coverage::of(tx.portal, &tx.db, company).await?;
    if let Some(limit) = limit.filter(|_| !is_temporary(coverage.balance())) {
        let is_holding = coverage.balance().is_ok()
            && spending::of_credit(&tx.db, &limit).await?.amount > limit.amount;
        update(&tx.db, &limit, credit_limit::Model { is_holding, ..limit.clone() }).await?;
        record(tx, company, None, [limit.is_holding, is_holding]).await?;
    }
    for budget in budgets.into_iter().filter(|it| !is_temporary(coverage.spending(it.period))) {
        check_budget(tx, &budget, coverage.spending(budget.period).is_ok()).await?;
    }
    Ok(())
}

/// While figures are missing only for now, a hold stays as it is. For want of a scope, it ends.
fn is_temporary(figures: Result<(), Gap>) -> bool {
    matches!(figures, Err(Gap::NoStore | Gap::Loading))
}

async fn check_budget(tx: &Tx<'_>, before: &budget::Model, has_figures: bool) -> Result<()> {
    let mut budget = budget::Model { is_holding: false, ..before.clone() };
    if has_figures {
        let spent = spending::of_budget(tx.portal, &tx.db, &budget).await?.amount;
        let period = Date::from_day(spending::days_of(budget.period, tx.portal.today()).start);
        if budget.alerted_period != period {
            (budget.alerted_period, budget.alerted_percent) = (period, 0);
        }
        budget.is_holding = budget.holds_orders && spent > budget.amount;
        let percent = i32::try_from(spent.percent_of(budget.amount)).unwrap_or(i32::MAX);
        let reached = ALERT_PERCENTS.into_iter().find(|&threshold| percent >= threshold);
        if let Some(threshold) = reached.filter(|&it| it > budget.alerted_percent) {
            budget.alerted_percent = threshold;
            alert(tx, &budget, spent).await?;
        }
    }
    update(&tx.db, before, budget.clone()).await?;
    record(tx, budget.company_id, Some(budget.location_id), [before.is_holding, budget.is_holding])
        .await
}

async fn alert(tx: &Tx<'_>, budget: &budget::Model, spent: domain::money::Amount) -> Result<()> {
    let company = company::Entity::find_by_id(budget.company_id).one(&tx.db).await?;
    let location = location::Entity::find_by_id(budget.location_id).one(&tx.db).await?;
    let Some((company, location)) = company.zip(location) else { return Ok(()) };
    if company.status != company::Status::Active || location.archived_at.is_some() {
        return Ok(());
    }
    let notification = Notification::about(&company, &location, budget, spent);
    for admin in memberships::admin_recipients(tx, company.id).await? {
        tx.send(Some(admin), notification.clone(), tx.now + NOTICE_LIFETIME).await?;
    }
    Ok(())
}

/// Records that a hold began or ended, if it did. The event also starts a sync.
pub(crate) async fn record(
    tx: &Tx<'_>,
    company: CompanyId,
    location: Option<LocationId>,
    [was_holding, is_holding]: [bool; 2],
) -> Result<()> {
    if was_holding == is_holding {
        return Ok(());
    }
    let kind = if is_holding { Kind::OrdersHeld } else { Kind::OrdersReleased };
    let mut event = Event::new(kind).caused_by(Caller::SYSTEM).within(company);
    if let Some(id) = location
        && let Some(location) = location::Entity::find_by_id(id).one(&tx.db).await?
    {
        event = event.at(&location);
    }
    tx.record(event, Outcome::Succeeded).await
}

/// Ends the holds that have cleared with no change to an order, as when a new period begins.
pub(crate) async fn release_outdated(portal: &Portal) -> Result<()> {
    let (limits, budgets) = (
        credit_limit::Entity::find().filter(credit_limit::Column::IsHolding.eq(true)),
        budget::Entity::find().filter(budget::Column::IsHolding.eq(true)),
    );
    let limits = limits.all(portal.reader()).await?.into_iter().map(|it| (it.company_id, None));
    let budgets = budgets.all(portal.reader()).await?.into_iter();
    let held = limits.chain(budgets.map(|it| (it.company_id, Some(it.location_id))));
    for (company, location) in held.collect::<Vec<_>>() {
        let tx =
            portal.write(&System, Permission::RunBackgroundWork, Scope::Company(company)).await?;
        check(&tx, company, location.as_slice()).await?;
        tx.commit().await?;
    }
    Ok(())
}

/// Why new orders of the member's locations go to review.
#[derive(Debug)]
pub struct Hold {
    pub is_over_credit_limit: bool,
    /// The first few locations that are over their budgets.
    pub over_budget: Vec<domain::Name>,
    /// False until the sync has passed it on to the store.
    pub is_in_store: bool,
}

pub async fn of_member(portal: &Portal, member: &Member) -> Result<Option<Hold>> {
    let (db, company) = (portal.reader(), member.company().id);
    let limit = credit_limit::Entity::find_by_id(company).one(db).await?;
    let holding = budget::Entity::find()
        .select_only()
        .column(budget::Column::LocationId)
        .filter(budget::Column::CompanyId.eq(company))
        .filter(budget::Column::IsHolding.eq(true));
    let held =
        locations::own(member, "").filter(location::Column::Id.in_subquery(holding.into_query()));
    let over_budget: Vec<_> =
        held.clone().limit(LOCATIONS_NAMED).all(db).await?.into_iter().map(|it| it.name).collect();
    let is_over_credit_limit = limit.is_some_and(|it| it.is_holding);
    if !is_over_credit_limit && over_budget.is_empty() {
        return Ok(None);
    }
    let held = if is_over_credit_limit { locations::own(member, "") } else { held };
    let is_in_store = shop::connected(portal).is_none() || is_in_store(portal, held).await?;
    Ok(Some(Hold { is_over_credit_limit, over_budget, is_in_store }))
}

/// The sync sends a company's locations oldest first, so the newest speaks for them all.
async fn is_in_store(portal: &Portal, held: Select<location::Entity>) -> Result<bool> {
    use shopify_location::{Column, Entity};
    let ids = held.select_only().column(location::Column::Id).into_query();
    let links = Entity::find().filter(Column::LocationId.in_subquery(ids));
    let newest = links.order_by_desc(Column::LocationId).one(portal.reader()).await?;
    Ok(newest.is_none_or(|it| it.commerce.is_holding && it.commerce.sending.is_none()))
}
