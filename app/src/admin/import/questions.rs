//! Answering what a file leaves open.

use axum::{
    extract::Path,
    response::{IntoResponse, Redirect, Response},
};
use domain::Fields;
use import::upload::{Revision, Stage};
use leptos::prelude::*;

use super::steps::{self, Opened, Step};
use crate::{
    form::{Choice, Done, FormPost, Input, Refusal, act},
    ui::section,
    web::{Failure, Visit},
};

pub(super) async fn page(visit: Visit, Path(id): Path<String>) -> Result<Response, Failure> {
    let (opened, text) = (Opened::find(&visit, &id).await?, visit.text());
    let report = match &opened.upload.stage {
        Stage::Preview(report) if !report.questions.is_empty() => report,
        _ => return Ok(Redirect::to(&opened.path("")).into_response()),
    };
    opened
        .render(|page| {
            let mut form =
                page.form::<AnswerImport>("import-continue").hidden("id", &opened.upload.id);
            // The columns could not be shown before the file's encoding or worksheet was known.
            form = form.hidden("is_early", &report.headings.is_empty());
            let mut values = Fields::default();
            // A question's key is made from a cell, and so is no fit name for a field.
            for (at, question) in report.questions.iter().enumerate() {
                let name = format!("answer.{at}");
                values.set(&name, question.answer.clone().unwrap_or_default());
                let hint = question
                    .line
                    .map(|line| text.say_with("import-first-in-line", [("line", line.into())]));
                let input = Input {
                    hint,
                    is_optional: !question.is_required,
                    ..Input::new(name, question.text.clone(), "off")
                };
                let open = (String::new(), text.say("import-choose"));
                let choices = [open]
                    .into_iter()
                    .chain(question.choices.clone())
                    .map(|(value, label)| Choice(value, label));
                form = form
                    .hidden(&format!("question.{at}"), &question.key)
                    .pick(input, choices.collect());
            }
            section(
                text.say("import-questions-title"),
                Some(text.say("import-questions-lead")),
                form.values(values).view(),
            )
        })
        .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/import/answers", input = FormPost)]
async fn answer_import(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let answers = fields.iter().filter_map(|(name, key)| {
            let answer = fields.get(&format!("answer.{}", name.strip_prefix("question.")?));
            Some((key.to_owned(), answer.to_owned()))
        });
        let done = if fields.get("is_early") == "true" { Step::Upload } else { Step::Questions };
        steps::revise(&visit, &fields, Revision::Answers(answers.collect()), done).await
    })
    .await
}
