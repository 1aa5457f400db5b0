//! Charts as plain SVG. Every figure is also there as text.

use i18n::Catalogue;
use leptos::prelude::*;
use service::dashboard::Day;

use crate::server_view::IntoServerView;

const HEIGHT: u64 = 1000;
const STEP: usize = 100;

/// One column of a chart, with a value for each series from the bottom up.
pub struct Column {
    pub label: String,
    pub values: Vec<u64>,
}

/// A series' name, and its colour as in [`Bar`].
pub type Series = (String, &'static str);

/// A column for each day, its failures stacked on its successes. `series` names the two.
pub fn daily(text: &Catalogue, days: &[Day], [good, bad]: [&str; 2]) -> AnyView {
    let column = |day: &Day| Column {
        label: text.day_and_month(day.start),
        values: vec![day.succeeded, day.failed],
    };
    let (days, series): (Vec<_>, _) =
        (days.iter().map(column).collect(), [(text.say(good), "good"), (text.say(bad), "bad")]);
    (legend(text, &days, &series), columns(text, &days, &series)).into_server_view()
}

/// Each series with its sum.
pub fn legend(text: &Catalogue, columns: &[Column], series: &[Series]) -> AnyView {
    let entries = series.iter().enumerate().map(|(index, (name, colour))| {
        let sum = columns.iter().filter_map(|column| column.values.get(index)).sum();
        view! { <li class={*colour}><strong>{text.number(sum)}</strong>" "{name.clone()}</li> }
    });
    view! { <ul class="legend">{entries.collect_view()}</ul> }.into_server_view()
}

/// Stacked columns over two axes. A column without values draws nothing.
pub fn columns(text: &Catalogue, columns: &[Column], series: &[Series]) -> AnyView {
    columns_under(text, columns, series, None)
}

/// The same, with a dashed line at `limit`.
pub fn columns_under(
    text: &Catalogue,
    columns: &[Column],
    series: &[Series],
    limit: Option<u64>,
) -> AnyView {
    let heights = columns.iter().map(|column| column.values.iter().sum());
    let top = axis_top(heights.chain(limit).max().unwrap_or(0));
    let limit = limit.map(|limit| HEIGHT.saturating_sub((limit * HEIGHT).div_ceil(top)));
    let figures = |Column { label, values }: &Column| {
        let values = series
            .iter()
            .zip(values)
            .map(|((name, _), &value)| format!("{name} {}", text.number(value)));
        format!(
            "{label}: {}",
            values.reduce(|one, other| format!("{one}, {other}")).unwrap_or_else(|| "–".to_owned())
        )
    };
    let stacks = columns.iter().enumerate().map(|(index, column)| {
        let mut y = HEIGHT;
        let parts = series.iter().zip(&column.values).filter(|(_, value)| **value > 0).map(
            |((_, colour), value)| {
                let height = (value * HEIGHT).div_ceil(top);
                y = y.saturating_sub(height);
                view! { <rect class={*colour} x=index * STEP + 14 y=y width="72" height=height /> }
            },
        );
        view! { <g>{leptos::svg::title().child(figures(column))}{parts.collect_view()}</g> }
    });
    let (width, description) =
        (columns.len() * STEP, columns.iter().map(figures).collect::<Vec<_>>().join("; "));

    view! {
        <div class="chart muted">
            <p class="axis values" aria-hidden="true">{[top, top / 2, 0].map(|it| view! { <span>{text.number(it)}</span> })}</p>
            <svg class="columns" viewBox=format!("0 0 {width} {HEIGHT}") preserveAspectRatio="none" role="img" aria-label=description>
                {[0, HEIGHT / 2, HEIGHT].map(|y| view! { <line x1="0" x2=width y1=y y2=y /> })}
                {stacks.collect_view()}
                {limit.map(|y| view! { <line class="limit" x1="0" x2=width y1=y y2=y /> })}
            </svg>
            {labels(text, columns)}
        </div>
    }.into_server_view()
}

/// The labels of the first, the middle and the last column.
fn labels(text: &Catalogue, columns: &[Column]) -> AnyView {
    let (count, middle) = (columns.len(), columns.len() / 2);
    let labels = [
        columns.first().map(|it| (it, 0, "start")),
        columns
            .get(middle)
            .filter(|_| count > 4)
            .map(|it| (it, (middle * 100 + 50) / count, "middle")),
        columns.last().filter(|_| count > 1).map(|it| (it, 100, "end")),
    ];
    let labels = labels.into_iter().flatten().map(|(column, percent, anchor)| {
        let percent = if text.direction() == "rtl" { 100 - percent } else { percent };
        view! { <text x=format!("{percent}%") y="1em" text-anchor=anchor>{column.label.clone()}</text> }
    });
    view! { <svg class="axis" aria-hidden="true">{labels.collect_view()}</svg> }.into_server_view()
}

/// The lowest round number that holds `peak` and has a whole half.
fn axis_top(peak: u64) -> u64 {
    let mut round = (0..18).flat_map(|power| [2, 4, 6, 10].map(|it| it * 10_u64.pow(power)));
    round.find(|&top| top >= peak).unwrap_or(peak)
}

pub struct Bar {
    pub label: String,
    pub href: Option<String>,
    pub count: u64,
    /// `good`, `bad`, or `idle` for a state that is neither.
    pub colour: &'static str,
}

pub fn bars(text: &Catalogue, bars: Vec<Bar>) -> AnyView {
    let peak = bars.iter().map(|bar| bar.count).max().unwrap_or(0).max(1);
    let rows = bars.into_iter().map(|Bar { label, href, count, colour }| {
        view! {
            <li>
                {if let Some(href) = href { view! { <a href=href>{label}</a> }.into_server_view() } else { view! { <span>{label}</span> }.into_server_view() }}
                <strong>{text.number(count)}</strong>
                <svg aria-hidden="true">
                    <rect class="track" width="100%" height="100%" />
                    <rect class=colour width=format!("{}%", (count * 100).div_ceil(peak)) height="100%" />
                </svg>
            </li>
        }
    });
    view! { <ul class="bars">{rows.collect_view()}</ul> }.into_server_view()
}
