//! What counts against a budget or a credit limit.

use std::ops::Range;

use domain::{
    Date, Timestamp,
    money::{Amount, Currency},
};
use entity::{
    budget::{self, Period},
    credit_limit,
    order::{Column, Entity, Status},
    order_due,
};
use i18n::TimeZone;
use platform::{Portal, Result};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect, Select, sea_query::Expr,
};

use crate::totals::{Sums, Total, sum};

/// The day numbers of the period that `today` lies in.
pub fn days_of(period: Period, today: Date) -> Range<i64> {
    let months = match period {
        Period::Monthly => 1,
        Period::Quarterly => 3,
        Period::Yearly => 12,
    };
    let past = (i32::from(today.month()) - 1) % months;
    let first = |months| TimeZone::first_of_month(today.day(), months);
    first(-past)..first(months - past)
}

/// The total of the orders that the location has placed in the present period.
pub(crate) async fn of_budget(
    portal: &Portal,
    db: &impl ConnectionTrait,
    budget: &budget::Model,
) -> Result<Total> {
    let sums = in_period(portal, budget).1.into_tuple::<Sums>().all(db).await?;
    Ok(total(&budget.currency, &sums))
}

/// The same for each day of the period so far.
pub(crate) async fn by_day(portal: &Portal, budget: &budget::Model) -> Result<Vec<Amount>> {
    let (start, sums) = in_period(portal, budget);
    // Days of 24 hours. Summer time moves an hour's orders to the next column, and no total.
    let day = Expr::cust(format!("(placed_at - {}) / 86400000", start.millis()));
    let sums = sums.expr(day.clone()).group_by(day);
    let so_far = portal.today().day() - days_of(budget.period, portal.today()).start;
    let mut days = vec![Total::default(); usize::try_from(so_far + 1).unwrap_or(1)];
    for (currency, amount, shop, converted, day) in sums.into_tuple().all(portal.reader()).await? {
        let index = usize::try_from(i64::min(day, so_far)).unwrap_or(0);
        if let Some(total) = days.get_mut(index) {
            total.add(&budget.currency, &(currency, amount, shop, converted));
        }
    }
    Ok(days.into_iter().map(|total| total.amount).collect())
}

fn in_period(portal: &Portal, budget: &budget::Model) -> (Timestamp, Select<Entity>) {
    let (days, zone) = (days_of(budget.period, portal.today()), &portal.settings().time_zone);
    let [start, end] = [days.start, days.end].map(|day| zone.start_of_day(day));
    let sums = Entity::find()
        .select_only()
        .column(Column::Currency)
        .expr(sum(Column::Total))
        .column(Column::ShopCurrency)
        .expr(sum(Column::ShopTotal))
        .filter(Column::LocationId.eq(budget.location_id))
        .filter(Column::Status.eq(Status::Placed))
        .filter(Column::PlacedAt.gte(start))
        .filter(Column::PlacedAt.lt(end))
        .group_by(Column::Currency)
        .group_by(Column::ShopCurrency);
    (start, sums)
}

/// The company's open balance, in the limit's currency.
pub(crate) async fn of_credit(
    db: &impl ConnectionTrait,
    limit: &credit_limit::Model,
) -> Result<Total> {
    use order_due::{Column, Entity};
    let sums = Entity::find()
        .select_only()
        .column(Column::Currency)
        .expr(sum(Column::Amount))
        .column(Column::ShopCurrency)
        .expr(sum(Column::ShopAmount))
        .filter(Column::CompanyId.eq(limit.company_id))
        .group_by(Column::Currency)
        .group_by(Column::ShopCurrency);
    Ok(total(&limit.currency, &sums.into_tuple::<Sums>().all(db).await?))
}

fn total(currency: &Currency, sums: &[Sums]) -> Total {
    let mut total = Total::default();
    for sums in sums {
        total.add(currency, sums);
    }
    total
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn periods_are_those_of_the_calendar() {
        for (period, today, first, last) in [
            (Period::Monthly, "2032-02-29", "2032-02-01", "2032-02-29"),
            (Period::Quarterly, "2030-12-31", "2030-10-01", "2030-12-31"),
            (Period::Quarterly, "2030-04-01", "2030-04-01", "2030-06-30"),
            (Period::Yearly, "2030-07-15", "2030-01-01", "2030-12-31"),
        ] {
            let days = days_of(period, today.parse().unwrap());
            let found = [days.start, days.end - 1].map(|day| Date::from_day(day).to_string());
            assert_eq!(found, [first, last]);
        }
    }
}
