//! Showing how much of a budget or a credit limit is used.

use domain::money::{Amount, Money};
use entity::budget::Period;
use leptos::prelude::*;
use orders::{Total, budgets::Progress, coverage::Gap};

use super::notices;
use crate::{
    company::Tenant,
    server_view::IntoServerView,
    ui::chart::{self, Column},
};

const NEARLY_PERCENT: u32 = 80;

pub(super) fn meter(
    tenant: &Tenant,
    label: &str,
    used: Result<Total, Gap>,
    limit: &Money,
) -> AnyView {
    let (text, money) =
        (tenant.text(), |amount: Amount| tenant.text().money(&amount.of(&limit.currency)));
    let Total { amount, is_partial } = match used {
        Ok(used) => used,
        Err(gap) => {
            return view! { <p><strong>{money(limit.amount)}</strong></p><p class="muted">{notices::explain(tenant, gap)}</p> }
                .into_server_view();
        }
    };
    let is_over = amount > limit.amount;
    let percent = if amount > Amount::ZERO { amount.percent_of(limit.amount).min(100) } else { 0 };
    let (id, rest) = if is_over {
        ("meter-over", amount - limit.amount)
    } else {
        ("meter-left", limit.amount - amount)
    };
    let used = text.say_with(
        "meter-used",
        [("used", money(amount).into()), ("limit", money(limit.amount).into())],
    );
    view! {
        <div class="meter" class:nearly={percent >= NEARLY_PERCENT && !is_over} class:over=is_over>
            <p><span>{used}</span>" "<strong>{text.say_with(id, [("amount", money(rest).into())])}</strong></p>
            <progress max="100" value=percent aria-label=label.to_owned()></progress>
            {is_partial.then(|| view! { <p class="muted">{text.say("meter-partial")}</p> })}
        </div>
    }
    .into_server_view()
}

pub(super) fn budget_meter(
    tenant: &Tenant,
    label: &str,
    Progress { budget, spent, .. }: &Progress,
) -> AnyView {
    meter(tenant, label, *spent, &budget.amount.of(&budget.currency))
}

/// Such as "Monthly, until 31 Jan 2030".
pub(super) fn period(tenant: &Tenant, progress: &Progress) -> String {
    let text = tenant.text();
    let period = text.name("budget-period", progress.budget.period);
    let until = text.say_with(
        "budget-until",
        [("period", period.into()), ("date", text.day(progress.last_day).into())],
    );
    let hold = progress.budget.holds_orders.then(|| text.say("budget-holds"));
    [until].into_iter().chain(hold).collect::<Vec<_>>().join(" · ")
}

/// A column for each day or week that has begun, with all that was spent up to its end.
pub(super) fn chart(tenant: &Tenant, progress: &Progress, daily: &[Amount]) -> AnyView {
    let (text, limit) = (tenant.text(), progress.budget.amount.whole_units());
    let width = if progress.budget.period == Period::Monthly { 1 } else { 7 };
    let days: Vec<_> = (progress.first_day.day()..=progress.last_day.day()).collect();
    let (mut spent, mut parts) = (Amount::ZERO, daily.chunks(width));
    let columns = days.chunks(width).filter_map(<[_]>::last).map(|&end| {
        let values = parts.next().map(|days| {
            spent += days.iter().copied().sum();
            let so_far = spent.whole_units();
            vec![so_far.min(limit), so_far.saturating_sub(limit)]
        });
        let label = text.day_and_month(text.time_zone().start_of_day(end));
        Column { label, values: values.unwrap_or_default() }
    });
    let columns: Vec<_> = columns.collect();
    let series = [("chart-spent", "good"), ("chart-over", "bad")];
    let series = series.map(|(id, colour)| (text.say(id), colour));
    let legend =
        series.iter().map(|(name, colour)| view! { <li class={*colour}>{name.clone()}</li> });
    let caption =
        text.say_with("chart-caption", [("currency", progress.budget.currency.as_str().into())]);
    view! {
        <div class="spending">
            <div class="chart-heading">
                <h3>{caption}</h3>
                <ul class="legend">{legend.collect_view()}<li class="limit">{text.say("budget-title")}</li></ul>
            </div>
            {chart::columns_under(text, &columns, &series, Some(limit))}
        </div>
    }
    .into_server_view()
}
