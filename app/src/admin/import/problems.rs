//! A report's figures, and its problems by cause.

use i18n::Catalogue;
use import::{Fault, ProblemGroup, Report, Subject};
use leptos::prelude::*;

use super::steps::Opened;
use crate::{
    form::{Notice, NoticeBox},
    server_view::IntoServerView,
    ui::{DescriptionItem, DescriptionList, Tone, no_wrap, section, table},
};

pub(super) fn figures(text: &Catalogue, subject: Subject, report: &Report) -> AnyView {
    let items = report.figures(subject).into_iter().map(|(name, count)| {
        view! { <DescriptionItem label=text.name("import-figure", name) lines=vec![text.number(count as u64)] /> }
    }).collect_view();
    view! { <div class="compact"><DescriptionList>{items}</DescriptionList></div> }
        .into_server_view()
}

pub(super) fn notes(report: &Report) -> AnyView {
    report
        .notes
        .iter()
        .map(|note| view! { <NoticeBox notice=Notice::Warning(note.clone()) /> })
        .collect_view()
        .into_server_view()
}

/// Nothing if there are none.
pub(super) fn view(opened: &Opened<'_>, report: &Report) -> Option<AnyView> {
    let text = opened.visit.text();
    // A fault of the whole file has no group, and neither has any in a report of an earlier release.
    if report.problems.is_empty() {
        return (!report.faults.is_empty()).then(|| lines(text, &report.faults));
    }
    let groups =
        report.problems.iter().map(|it| group(text, it, report.rows_skipped > 0)).collect_view();
    let download = view! { <p><a href=opened.path("/rows.csv") download="">{text.say("import-download-rows")}</a></p> };
    Some(section(
        text.say("import-problems"),
        Some(text.say("import-problems-lead")),
        (groups, download),
    ))
}

fn group(text: &Catalogue, group: &ProblemGroup, is_skipped: bool) -> AnyView {
    let (tone, label) = match (group.is_fault, is_skipped) {
        (true, false) => (Tone::Bad, "import-problem-fault"),
        (true, true) => (Tone::Bad, "import-problem-skipped"),
        (false, _) => (Tone::Waiting, "import-problem-note"),
    };
    let more = group.count.saturating_sub(group.examples.len());
    let more = (more > 0).then(
        || view! { <p class="muted">{text.say_with("import-more", [("count", more.into())])}</p> },
    );
    view! {
        <details class="fold problem" open=group.is_fault && !is_skipped>
            <summary>{tone.badge(text.say_with(label, [("count", group.count.into())]))} " " <bdi>{group.cause.clone()}</bdi></summary>
            {lines(text, &group.examples)}
            {more}
        </details>
    }
    .into_server_view()
}

fn lines(text: &Catalogue, faults: &[Fault]) -> AnyView {
    let rows = faults.iter().map(|fault| {
        let line = fault.line.map(|line| text.say_with("import-line", [("line", line.into())]));
        [
            no_wrap(line.unwrap_or_else(|| text.say("import-whole-file"))),
            fault.cause.clone().into_server_view(),
        ]
    });
    table(text, ["column-line", "column-cause"], rows, "list-empty")
}
