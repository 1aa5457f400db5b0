//! A condition on an answer, as one drop-down.

use domain::address::Country;
use domain::{
    Fields,
    application_form::{Condition, Question, Subject},
};
use i18n::Catalogue;

use crate::form::Choice;

const MAX_LABEL_CHARS: usize = 60;
/// Between a choice's key and its values. None of them can hold it.
const SEPARATOR: &str = "\t";

/// A choice for each answer that can be picked, and for `held` even if it is none of those.
pub(super) fn choices(
    text: &Catalogue,
    questions: &[Question],
    held: Option<&Condition>,
) -> Vec<Choice> {
    let choices_of = |question: &Question| {
        let values = if question.kind.is_yes_or_no() {
            vec!["true".to_owned(), "false".to_owned()]
        } else {
            question.options.clone()
        };
        let choice = |value: String| {
            Choice(
                format!("{}{SEPARATOR}{value}", question.key),
                answer_words(text, question, &[value]),
            )
        };
        values.into_iter().map(choice).collect::<Vec<_>>()
    };
    let mut all: Vec<Choice> = questions.iter().flat_map(choices_of).collect();
    let held = held.map(|it| Choice(value_of(it), words(text, questions, it)));
    all.extend(held.filter(|held| all.iter().all(|it| it.0 != held.0)));
    all
}

pub(super) fn value_of(condition: &Condition) -> String {
    [vec![condition.field.clone()], condition.equals.values()].concat().join(SEPARATOR)
}

/// Turns a choice into the fields of a `ConditionInput` named `name`.
pub(super) fn expand(choice: &str, name: &str, fields: &mut Fields) {
    let mut parts = choice.split(SEPARATOR).filter(|it| !it.is_empty());
    if let Some(field) = parts.next() {
        fields.set(format!("{name}.field"), field);
        fields.set(format!("{name}.equals"), parts.collect::<Vec<_>>().join("\n"));
    }
}

pub(super) fn words(text: &Catalogue, questions: &[Question], condition: &Condition) -> String {
    let values = condition.equals.values();
    match condition.subject(questions) {
        Some(Subject::Question(question)) => answer_words(text, question, &values),
        Some(_) => country_names(text, &values),
        None => format!("{}: {}", condition.field, values.join(" / ")),
    }
}

pub(super) fn country_names(text: &Catalogue, codes: &[String]) -> String {
    codes
        .iter()
        .filter_map(|code| Country::find(code))
        .map(|it| text.country(it))
        .collect::<Vec<_>>()
        .join(", ")
}

/// A consent's text can run to paragraphs.
pub(super) fn short_label(question: &Question) -> String {
    let mut characters = question.label.chars();
    let start: String = characters.by_ref().take(MAX_LABEL_CHARS).collect();
    start + if characters.next().is_some() { "…" } else { "" }
}

fn answer_words(text: &Catalogue, question: &Question, values: &[String]) -> String {
    let word = |value: &String| match value.as_str() {
        "true" if question.kind.is_yes_or_no() => text.say("answer-yes"),
        "false" if question.kind.is_yes_or_no() => text.say("answer-no"),
        other => other.to_owned(),
    };
    format!(
        "{} → {}",
        short_label(question),
        values.iter().map(word).collect::<Vec<_>>().join(" / ")
    )
}
