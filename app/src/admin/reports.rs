//! Applications, decisions and activated accounts, as charts, a table and CSV.

use std::collections::BTreeMap;

use axum::{response::Response, routing::get};
use i18n::{Catalogue, TimeZone};
use leptos::prelude::*;
use platform::{Error, Permission, spreadsheet};
use service::reports::{Figures, Group, Grouping, Report};

use super::{Section, list::cell, shell};
use crate::{
    server_view::IntoServerView,
    ui::{
        Icon,
        chart::{self, Bar, Column},
        filters::{self, Filter},
        no_wrap, section, table, two_lines, user_name,
    },
    web,
    web::{Failure, Route, Visit, route},
};

const PATH: &str = "/admin/reports";
/// How many countries or reps a chart shows. The table has all.
const CHARTED: usize = 10;

pub(super) const SECTION: Section = Section {
    path: PATH,
    label: "report-title",
    icon: Icon::Chart,
    permission: Permission::ViewReports,
    routes,
};

fn routes() -> Vec<Route> {
    vec![route(PATH, get(page)), route("/admin/reports.csv", get(export))]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text, mut query) = (visit.admin().await?, visit.text(), visit.query());
    let (report, errors) = match Report::load(visit.portal(), &admin, &query.parse()).await {
        Ok(report) => (Some(report), BTreeMap::new()),
        Err(error @ Error::Invalid(_)) => (None, error.explain(text).fields),
        Err(error) => return Err(error.into()),
    };
    if let Some(Report { days: (first, last), .. }) = report {
        query =
            query.with("from", TimeZone::write_day(first)).with("to", TimeZone::write_day(last));
    }
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &text.say("report-title"), |_| {
        let controls =
            vec![Filter::of::<Grouping>(text, "by", "report-by", None), Filter::FROM, Filter::TO];
        let figures = report.map(|report| {
            (totals(text, &report.total), charts(text, &report), rows(text, &report))
        });
        (
            filters::form(text, (PATH, true), &controls, &query, &errors),
            figures,
            view! { <p class="muted">{text.say("report-method")}</p> },
        )
    }))
}

fn totals(text: &Catalogue, total: &Figures) -> AnyView {
    let [applications, _, _, rate, time, activated] = cells(text, total);
    let totals = [
        ("report-applications", applications),
        ("report-approval-rate", rate),
        ("report-time-to-decision", time),
        ("report-activated", activated),
    ];
    let totals = totals.map(|(label, value)| view! { <div class="card total"><span class="muted">{text.say(label)}</span><strong>{value}</strong></div> });
    view! { <div class="totals wide">{totals}</div> }.into_server_view()
}

fn charts(text: &Catalogue, report: &Report) -> AnyView {
    let chart = |title: &str, value: fn(&Figures) -> Option<u64>| {
        let content = if report.grouping == Grouping::Month {
            let columns = report.rows.iter().map(|(group, it)| Column {
                label: label(text, report, group),
                values: value(it).into_iter().collect(),
            });
            chart::columns(text, &columns.collect::<Vec<_>>(), &[(text.say(title), "good")])
        } else {
            let bars = report.rows.iter().take(CHARTED).filter_map(|(group, it)| {
                Some(Bar {
                    label: label(text, report, group),
                    href: None,
                    count: value(it)?,
                    colour: "good",
                })
            });
            chart::bars(text, bars.collect())
        };
        section(text.say(title), None, content)
    };
    let charts = [
        chart("report-applications", |it| Some(it.applications)),
        chart("report-approval-percent", Figures::approval_rate),
        chart("report-hours-to-decision", |it| {
            it.time_to_decision().map(|time| time.as_secs().div_ceil(3600))
        }),
        chart("report-activated", |it| Some(it.activated)),
    ];
    view! { <div class="pair">{(!report.rows.is_empty()).then_some(charts)}</div> }
        .into_server_view()
}

fn rows(text: &Catalogue, report: &Report) -> AnyView {
    let rows = report.rows.iter().map(|(group, figures)| {
        let [applications, approved, rejected, rate, time, activated] =
            cells(text, figures).map(no_wrap);
        [
            two_lines(label(text, report, group), None, None),
            applications,
            approved,
            rejected,
            rate,
            time,
            activated,
        ]
    });
    let group = match report.grouping {
        Grouping::Month => "report-by-month",
        Grouping::Country => "report-by-country",
        Grouping::Rep => "report-by-rep",
    };
    table(
        text,
        [
            group,
            "report-applications",
            "report-approved",
            "report-rejected",
            "report-approval-rate",
            "report-time-to-decision",
            "report-activated",
        ],
        rows,
        "list-empty",
    )
}

fn cells(text: &Catalogue, figures: &Figures) -> [String; 6] {
    let rate = figures
        .approval_rate()
        .map(|rate| text.say_with("number-percent", [("number", rate.into())]));
    let [rate, time] = [rate, figures.time_to_decision().map(|time| text.duration(time))]
        .map(|it| it.unwrap_or_else(|| "–".to_owned()));
    [
        text.number(figures.applications),
        text.number(figures.approved),
        text.number(figures.rejected),
        rate,
        time,
        text.number(figures.activated),
    ]
}

fn label(text: &Catalogue, report: &Report, group: &Group) -> String {
    match group {
        Group::Month(day) => text.month(text.time_zone().start_of_day(*day)),
        Group::Country(None) => text.say("report-no-country"),
        Group::Country(Some(code)) => domain::address::Country::find(code)
            .map_or(code.as_str(), |it| text.country(it))
            .to_owned(),
        Group::Rep(id) => id
            .and_then(|id| report.reps.get(&id))
            .map_or_else(|| text.say("rep-none"), |rep| user_name(text, rep)),
    }
}

async fn export(visit: Visit) -> Result<Response, Failure> {
    let report =
        Report::load(visit.portal(), &visit.admin().await?, &visit.query().parse()).await?;
    let header = spreadsheet::header(&[
        &report.grouping.to_string(),
        "applications",
        "approved",
        "rejected",
        "approval_percent",
        "median_seconds_to_decision",
        "activated",
    ])?;
    let rows = report.rows.iter().map(|(group, it)| {
        let seconds = it.time_to_decision().map(|time| time.as_secs());
        let figures = [
            Some(it.applications),
            Some(it.approved),
            Some(it.rejected),
            it.approval_rate(),
            seconds,
            Some(it.activated),
        ];
        [report.key(group)].into_iter().chain(figures.map(cell))
    });
    Ok(web::download(
        &format!("report-by-{}.csv", report.grouping),
        spreadsheet::CSV,
        [header, spreadsheet::write(rows)?].concat(),
    ))
}
