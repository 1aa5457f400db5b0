//! Charts as plain SVG. Every figure is also there as text.

use i18n::Catalogue;
use leptos::prelude::*;
use service::dashboard::Day;

use crate::server_view::IntoServerView;

const HEIGHT: u64 = 1000;
const STEP: usize = 100;

/// A column for each day, its failures stacked on its successes. `series` names the two.
pub fn daily(text: &Catalogue, days: &[Day], series: [&str; 2]) -> AnyView {
    let [good, bad] = series.map(|id| text.say(id));
    let peak = days.iter().map(|day| day.succeeded + day.failed).max().unwrap_or(0).max(1);
    let figures = |day: &Day| {
        format!("{}: {good} {}, {bad} {}", text.date(day.start), day.succeeded, day.failed)
    };
    let columns = days.iter().enumerate().map(|(index, day)| {
        let [lower, upper] = [day.succeeded, day.failed].map(|count| (count * HEIGHT).div_ceil(peak));
        let x = index * STEP + 14;
        view! {
            <g>
                {leptos::svg::title().child(figures(day))}
                <rect class="track" x=x y="0" width="72" height=HEIGHT />
                <rect class="good" x=x y=HEIGHT - lower width="72" height=lower />
                <rect class="bad" x=x y=HEIGHT.saturating_sub(lower + upper) width="72" height=upper />
            </g>
        }
    });
    let total = |count: fn(&Day) -> u64| days.iter().map(count).sum::<u64>();
    let [first, last] = [days.first(), days.last()].map(|day| day.map(|day| text.date(day.start)));
    let description = days.iter().map(figures).collect::<Vec<_>>().join("; ");
    view! {
        <ul class="legend">
            <li class="good"><strong>{total(|day| day.succeeded)}</strong>" "{good.clone()}</li>
            <li class="bad"><strong>{total(|day| day.failed)}</strong>" "{bad.clone()}</li>
        </ul>
        <div>
            <svg class="columns" viewBox=format!("0 0 {} {HEIGHT}", days.len() * STEP) preserveAspectRatio="none" role="img" aria-label=description>
                {columns.collect_view()}
            </svg>
            <p class="axis muted"><span>{first}</span><span>{last}</span></p>
        </div>
    }
    .into_server_view()
}

pub struct Bar {
    pub label: String,
    pub href: String,
    pub count: u64,
    /// `good`, `bad`, or `idle` for a state that is neither.
    pub colour: &'static str,
}

pub fn bars(bars: Vec<Bar>) -> AnyView {
    let peak = bars.iter().map(|bar| bar.count).max().unwrap_or(0).max(1);
    let rows = bars.into_iter().map(|Bar { label, href, count, colour }| {
        view! {
            <li>
                <a href=href>{label}</a>
                <strong>{count}</strong>
                <svg aria-hidden="true">
                    <rect class="track" width="100%" height="100%" />
                    <rect class=colour width=format!("{}%", (count * 100).div_ceil(peak)) height="100%" />
                </svg>
            </li>
        }
    });
    view! { <ul class="bars">{rows.collect_view()}</ul> }.into_server_view()
}
