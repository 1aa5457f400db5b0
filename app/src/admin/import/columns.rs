//! Saying which of a file's columns is which.

use axum::{
    extract::Path,
    response::{IntoResponse, Redirect, Response},
};
use domain::Fields;
use import::{
    Heading,
    upload::{self, Revision, Stage},
};
use leptos::prelude::*;

use super::steps::{self, Opened, Step};
use crate::{
    form::{Choice, Done, FormBuilder, FormPost, Input, Notice, NoticeBox, Refusal, act},
    ui::section,
    web::{Failure, Visit},
};

const PREFIX: &str = "column.";

pub(super) async fn page(visit: Visit, Path(id): Path<String>) -> Result<Response, Failure> {
    let (opened, text) = (Opened::find(&visit, &id).await?, visit.text());
    let report = match &opened.upload.stage {
        Stage::Preview(report) if !report.headings.is_empty() => report,
        _ => return Ok(Redirect::to(&opened.path()).into_response()),
    };
    let columns = upload::column_choices(visit.portal(), opened.subject(), report).await?;
    let choices: Vec<Choice> = [(String::new(), text.say("import-ignore"))]
        .into_iter()
        .chain(columns)
        .map(|(key, label)| Choice(key, label))
        .collect();
    let (unread, read): (Vec<_>, Vec<_>) =
        report.headings.iter().partition(|it| it.column.is_empty());
    let lead = text.say_with(
        "import-columns-lead",
        [("count", read.len().into()), ("total", report.headings.len().into())],
    );
    let fault = report.faults.first().filter(|_| report.needs_mapping).map(|fault| {
        if read.is_empty() { text.say("import-columns-unknown") } else { fault.cause.clone() }
    });
    opened.render(|page| {
        let values = report.headings.iter().map(|it| (format!("{PREFIX}{}", it.key), it.column.clone()));
        let mut form = page.form::<MapColumns>("import-continue").hidden("id", &opened.upload.id).values(values.collect());
        for (title, headings) in [("import-columns-unread", unread), ("import-columns-read", read)] {
            if !headings.is_empty() {
                form = form.fold(text.say(title), true, |form| headings.into_iter().fold(form, |form, it| pick(form, it, choices.clone())));
            }
        }
        let fault = fault.map(|it| view! { <NoticeBox notice=Notice::Warning(it) /> });
        view! { {fault}<div class="mapping">{section(text.say("import-columns-title"), Some(lead), form.view())}</div>{opened.ways_back(report, Step::Columns)} }
    })
    .await
}

fn pick<'a>(form: FormBuilder<'a>, heading: &Heading, choices: Vec<Choice>) -> FormBuilder<'a> {
    let text = form.page().text();
    let label = Some(heading.text.clone())
        .filter(|it| !it.is_empty())
        .unwrap_or_else(|| text.say("import-no-heading"));
    let mut examples = heading.examples.clone();
    examples.dedup();
    let hint =
        if examples.is_empty() { text.say("import-no-examples") } else { examples.join(" · ") };
    form.pick(Input::new(format!("{PREFIX}{}", heading.key), label, "off").hint(hint), choices)
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/import/columns", input = FormPost)]
async fn map_columns(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let chosen = fields.iter().filter_map(|(name, column)| {
            Some((name.strip_prefix(PREFIX)?.to_owned(), column.to_owned()))
        });
        steps::revise(&visit, &fields, Revision::Columns(chosen.collect()), Step::Columns).await
    })
    .await
}
