//! What a company owes: in all, what is overdue, and what falls due next.

use std::collections::BTreeMap;

use accounts::access::Member;
use domain::{
    Date, Name,
    money::{Amount, Currency},
};
use entity::{
    LocationId,
    order_due::{Column, Entity},
};
use platform::{Permission, Portal, Result, listing::Page};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, Select};

use crate::{coverage::Coverage, locations, totals::sum, visibility};

/// In one currency.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Owed {
    pub currency: Currency,
    /// Less any refunds that the merchant owes, so it can be negative.
    pub open: Amount,
    pub overdue: Amount,
    /// The first day from today on which something falls due, and how much.
    pub next: Option<(Date, Amount)>,
}

#[derive(Debug)]
pub struct LocationBalance {
    pub location_id: Option<LocationId>,
    /// `None` for a location that was removed.
    pub name: Option<Name>,
    pub owed: Vec<Owed>,
}

type DayRow = (Currency, Option<Date>, Amount);

/// Of the locations that the member sees, for each currency in which something is open.
pub async fn totals(portal: &Portal, member: &Member) -> Result<Vec<Owed>> {
    of_dues(portal, visible_dues(portal, member).await?).await
}

/// The locations with something open, oldest first.
pub async fn page(portal: &Portal, member: &Member, number: u32) -> Result<Page<LocationBalance>> {
    let dues = visible_dues(portal, member).await?;
    let ids = dues.clone().select_only().column(Column::LocationId).distinct();
    let mut ids: Vec<Option<LocationId>> = ids.into_tuple().all(portal.reader()).await?;
    ids.sort_unstable();
    let page = Page::among(ids, number);
    let shown = Condition::any()
        .add(Column::LocationId.is_in(page.rows.iter().flatten().copied()))
        .add_option(page.rows.contains(&None).then(|| Column::LocationId.is_null()));
    Ok(page.with_rows(per_location(portal, dues.filter(shown)).await?))
}

/// Like `page`, with every location.
pub async fn by_location(portal: &Portal, member: &Member) -> Result<Vec<LocationBalance>> {
    per_location(portal, visible_dues(portal, member).await?).await
}

/// Fails unless the balance would be true.
pub(crate) async fn visible_dues(portal: &Portal, member: &Member) -> Result<Select<Entity>> {
    member.require(Permission::ViewBalance)?;
    let company = member.company().id;
    Coverage::of(portal, portal.reader(), company).await?.balance()?;
    let own = visibility::at_own_locations(member, Column::LocationId);
    Ok(Entity::find().filter(Column::CompanyId.eq(company)).filter(own))
}

pub(crate) async fn of_dues(portal: &Portal, dues: Select<Entity>) -> Result<Vec<Owed>> {
    Ok(add_up(per_day(dues).into_tuple().all(portal.reader()).await?, portal.today()))
}

async fn per_location(portal: &Portal, dues: Select<Entity>) -> Result<Vec<LocationBalance>> {
    let rows = per_day(dues.group_by(Column::LocationId)).column(Column::LocationId);
    let mut days: BTreeMap<Option<LocationId>, Vec<DayRow>> = BTreeMap::new();
    for (currency, due_on, amount, location) in rows.into_tuple().all(portal.reader()).await? {
        days.entry(location).or_default().push((currency, due_on, amount));
    }
    let mut names = locations::names(portal, days.keys().copied().collect::<Vec<_>>()).await?;
    let today = portal.today();
    let balance = |(location_id, days): (Option<LocationId>, _)| LocationBalance {
        location_id,
        name: location_id.and_then(|id| names.remove(&id)),
        owed: add_up(days, today),
    };
    Ok(days.into_iter().map(balance).collect())
}

fn per_day(dues: Select<Entity>) -> Select<Entity> {
    dues.select_only()
        .columns([Column::Currency, Column::DueOn])
        .expr(sum(Column::Amount))
        .group_by(Column::Currency)
        .group_by(Column::DueOn)
}

fn add_up(days: Vec<DayRow>, today: Date) -> Vec<Owed> {
    let mut totals = BTreeMap::new();
    for (currency, due_on, amount) in days {
        let (open, overdue) = (Amount::ZERO, Amount::ZERO);
        let owed =
            totals.entry(currency.clone()).or_insert(Owed { currency, open, overdue, next: None });
        owed.open += amount;
        match due_on {
            Some(day) if day < today => owed.overdue += amount,
            Some(day) if owed.next.is_none_or(|(next, _)| day < next) => {
                owed.next = Some((day, amount));
            }
            _ => {}
        }
    }
    totals.into_values().collect()
}
