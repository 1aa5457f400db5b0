//! A report's figures, and its problems by cause.

use i18n::Catalogue;
use import::{Fault, ProblemGroup, Report, upload::Stage};
use leptos::prelude::*;

use super::steps::Opened;
use crate::{
    form::{Notice, NoticeBox},
    server_view::IntoServerView,
    ui::{DescriptionList, Tone, no_wrap, section, table},
};

/// The figures that say nothing about how far a stopped import got.
const OF_THE_WHOLE_FILE: [&str; 4] = ["rows", "roles-kept", "values-kept", "rows-skipped"];
/// The figures of what an import leaves to the queue.
const QUEUED: [&str; 3] = ["synced-companies", "synced-contacts", "mails"];

pub(super) fn figures(opened: &Opened<'_>, report: &Report) -> AnyView {
    let (text, has_ended) = (opened.visit.text(), matches!(opened.upload.stage, Stage::Ended(_)));
    let mut figures = report.figures(opened.subject());
    if report.stopped.is_some() {
        figures.retain(|(name, _)| !OF_THE_WHOLE_FILE.contains(name));
    }
    let items = figures.into_iter().map(|(name, count)| {
        let is_queued = has_ended && QUEUED.contains(&name);
        let label = text.name(if is_queued { "import-queued" } else { "import-figure" }, name);
        view! { <div><dt>{label}</dt><dd class:zero=count == 0><bdi>{text.number(count as u64)}</bdi></dd></div> }
    }).collect_view();
    view! { <div class="figures"><DescriptionList>{items}</DescriptionList></div> }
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
    let download = view! { <p><a href=opened.step_path("rows.csv") download="">{text.say("import-download-rows")}</a></p> };
    let has_faults = report.problems.iter().any(|it| it.is_fault);
    let lead = if has_faults { "import-problems-lead" } else { "import-notes-lead" };
    Some(section(text.say("import-problems"), Some(text.say(lead)), (groups, download)))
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
            view! { <bdi>{fault.cause.clone()}</bdi> }.into_server_view(),
        ]
    });
    table(text, ["column-line", "column-cause"], rows, "list-empty")
}
