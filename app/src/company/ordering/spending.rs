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

/// Each column is as high as the budget, and is filled by what was spent up to its last day.
pub(super) fn chart(tenant: &Tenant, progress: &Progress, daily: &[Amount]) -> AnyView {
    let (text, limit) = (tenant.text(), progress.budget.amount);
    let width = if progress.budget.period == Period::Monthly { 1 } else { 7 };
    let (first, last) = (progress.first_day.day(), progress.last_day.day());
    let (mut spent, mut parts) = (Amount::ZERO, daily.chunks(width));
    let columns = (first..=last).step_by(width).map(|day| {
        let so_far = parts.next().map(|days| {
            spent += days.iter().copied().sum();
            spent
        });
        let [so_far, limit] = [so_far.unwrap_or_default(), limit].map(Amount::whole_units);
        let at = text.time_zone().start_of_day(day);
        let values =
            vec![so_far.min(limit), so_far.saturating_sub(limit), limit.saturating_sub(so_far)];
        Column { label: text.day_and_month(at), values }
    });
    let series = [("chart-spent", "good"), ("chart-over", "bad"), ("chart-left", "track")];
    let series = series.map(|(id, colour)| (text.say(id), colour));
    let legend = series
        .iter()
        .map(|(name, colour)| view! { <li class={*colour}>{name.clone()}</li> })
        .collect_view();
    let caption =
        text.say_with("chart-caption", [("currency", progress.budget.currency.as_str().into())]);
    view! {
        <p class="muted">{caption}</p>
        <ul class="legend">{legend}</ul>
        {chart::columns(text, &columns.collect::<Vec<_>>(), &series)}
    }
    .into_server_view()
}
