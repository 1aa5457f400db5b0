//! Answering what a file leaves open.

use std::collections::BTreeMap;

use axum::{
    extract::Path,
    response::{IntoResponse, Redirect, Response},
};
use domain::{FieldErrors, Fields, Problem};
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
        _ => return Ok(Redirect::to(&opened.path()).into_response()),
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
                    .hidden(&format!("required.{at}"), &question.is_required)
                    .pick(input, choices.collect());
            }
            let card = section(
                text.say("import-questions-title"),
                Some(text.say("import-questions-lead")),
                form.values(values).view(),
            );
            (card, opened.ways_back(report, Step::Questions))
        })
        .await
}

#[server(prefix = "/forms", endpoint = "signed-in/admin/import/answers", input = FormPost)]
async fn answer_import(#[server(flatten)] fields: Fields) -> Result<Done, Refusal> {
    act(async |visit| {
        let (mut answers, mut errors) = (BTreeMap::new(), FieldErrors::default());
        for (name, key) in fields.iter() {
            let Some(at) = name.strip_prefix("question.") else { continue };
            let name = format!("answer.{at}");
            let answer = fields.get(&name).to_owned();
            if answer.is_empty() && fields.get(&format!("required.{at}")) == "true" {
                errors.add(name, "import_answer", Problem::Missing);
            }
            answers.insert(key.to_owned(), answer);
        }
        if errors.iter().next().is_some() {
            return Err(errors.into());
        }
        let done = if fields.get("is_early") == "true" { Step::Upload } else { Step::Questions };
        steps::revise(&visit, &fields, Revision::Answers(answers), done).await
    })
    .await
}
