//! Describes the merchant's questions to the island, in the reader's language.

use domain::{
    Fields,
    application_form::{
        ApplicationForm, DEFAULT_SECTION, Question, QuestionType, Subject, consent_version,
    },
};
use i18n::Catalogue;
use registration_islands::{QuestionControl, QuestionSpec, SectionSpec};

use super::conditions;
use crate::{
    form::{Choice, Input},
    ui::documents::file_spec,
};

/// `values` is what the form is filled in with.
pub(super) fn sections(
    text: &Catalogue,
    design: &ApplicationForm,
    values: &Fields,
) -> Vec<SectionSpec> {
    let section = |key: &str| {
        let own = design
            .sections
            .iter()
            .find(|it| it.key == key)
            .map(|it| it.label_in(text.language()).to_owned());
        let questions = design.questions.iter().filter(|it| it.section == key);
        SectionSpec {
            key: key.to_owned(),
            title: own.or_else(|| (key == DEFAULT_SECTION).then(|| text.say("section-other"))),
            questions: questions.map(|it| spec(text, design, it, values)).collect(),
        }
    };
    design.section_keys().map(section).filter(|it| !it.questions.is_empty()).collect()
}

fn spec(
    text: &Catalogue,
    design: &ApplicationForm,
    question: &Question,
    values: &Fields,
) -> QuestionSpec {
    let (language, name) = (text.language(), format!("answers.{}", question.key));
    let label = question.label_in(language).to_owned();
    let options = || {
        question
            .options_in(language)
            .map(|(value, label)| Choice(value.into(), label.into()))
            .collect()
    };
    let control = match question.kind {
        QuestionType::Text => QuestionControl::Text,
        QuestionType::LongText => QuestionControl::LongText,
        QuestionType::Number => QuestionControl::Number,
        QuestionType::Date => QuestionControl::Date,
        QuestionType::Url => QuestionControl::Url,
        QuestionType::Choice => QuestionControl::Select(options()),
        QuestionType::Choices => QuestionControl::Checkboxes(options()),
        QuestionType::YesNo => QuestionControl::Radios(
            [("true", "answer-yes"), ("false", "answer-no")]
                .map(|(value, label)| Choice(value.into(), text.say(label)))
                .into(),
        ),
        QuestionType::Consent => QuestionControl::Consent(consent_version(&label)),
        QuestionType::File => QuestionControl::File(file_spec(
            text,
            format!("{name}."),
            values.get(&format!("{name}.file")),
            question.certificate,
        )),
    };
    let hints = [
        spelt_out_condition(text, design, question),
        question.help_in(language).map(str::to_owned),
        (question.kind == QuestionType::File).then(|| text.say("document-formats")),
    ];
    let hint = hints.into_iter().flatten().reduce(|all, next| format!("{all} {next}"));
    let input = Input { hint, is_optional: !question.required, ..Input::new(name, label, "off") };
    QuestionSpec { id: conditions::element_id(question), input, control }
}

/// A style rule cannot see typed text. So a question that depends on some is always shown, and says
/// when it applies.
fn spelt_out_condition(
    text: &Catalogue,
    design: &ApplicationForm,
    question: &Question,
) -> Option<String> {
    let condition = question.show_if.as_ref()?;
    let Subject::Question(subject) = condition.subject(design.before(question))? else {
        return None;
    };
    let args = [
        ("question", subject.label_in(text.language()).into()),
        ("answer", condition.equals.values().join(" / ").into()),
    ];
    (!subject.kind.is_picked()).then(|| text.say_with("question-only-if", args))
}
