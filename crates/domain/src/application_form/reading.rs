//! Checks what an applicant sent against the form's questions.

use serde_json::Value;
use url::Url;

use super::{
    Answer, AnswerValue, Answers, ApplicationForm, Attachment, Condition, Question, QuestionType,
    Subject, answer::Translated,
};
use crate::{
    Date, FieldErrors, Language, Name, Problem, Timestamp,
    certificate::{self, Certificate},
    fields::{trim, yes_or_no},
    input::Object,
    multiline, number,
};

const MAX_LONG_TEXT_CHARS: usize = 2000;
const MAX_URL_CHARS: usize = 2000;
const VERSION_PREFIX: &str = "text-";

/// What reading answers needs beside the form.
pub struct Context<'a> {
    pub language: Language,
    pub now: Timestamp,
    pub today: Date,
    /// Turns the reference to an upload into its file, unless the reference is forged.
    pub attachment: &'a (dyn Fn(&str) -> Option<Attachment> + Sync),
}

/// What a form's consent box posts. It shows whether the text has changed since the page was loaded.
pub fn consent_version(text: &str) -> String {
    format!("{VERSION_PREFIX}{:08x}", crc32fast::hash(text.as_bytes()))
}

impl ApplicationForm {
    /// An answer to a question that is not asked, or no longer exists, is left out. `countries` are
    /// those of the shipping and the billing address.
    pub(crate) fn read_answers(
        &self,
        errors: &mut FieldErrors,
        sent: &Object,
        countries: [&str; 2],
        context: &Context<'_>,
    ) -> Answers {
        let (mut answers, mut asked) = (Answers::default(), Vec::new());
        for question in &self.questions {
            let holds = |condition: &Condition| match condition.subject(self.before(question)) {
                Some(Subject::ShippingCountry) => condition.accepts(countries[0]),
                Some(Subject::BillingCountry) => condition.accepts(countries[1]),
                // A consent box that was left empty is a no.
                Some(Subject::Question(it))
                    if it.kind == QuestionType::Consent && answers.get(&it.key).is_none() =>
                {
                    asked.contains(&&it.key) && condition.accepts("false")
                }
                _ => condition.matching_answer(&answers).is_some(),
            };
            if !question.show_if.as_ref().is_none_or(holds) {
                continue;
            }
            asked.push(&question.key);
            let (name, sent) = (
                format!("answers.{}", question.key),
                sent.0.get(&question.key).unwrap_or(&Value::Null),
            );
            let read = match question.kind {
                QuestionType::File => read_file(errors, question, sent, countries[0], context),
                _ => read_value(question, sent, context),
            };
            let problem = match read {
                Ok(Some(value)) => {
                    answers.0.push(answer(question, value, context.language));
                    continue;
                }
                Ok(None) if !question.required => continue,
                Ok(None) if question.kind == QuestionType::Consent => Problem::ConsentMissing,
                Ok(None) => Problem::Missing,
                Err(problem) => problem,
            };
            errors.add_custom(name, question.label_in(context.language), problem);
        }
        answers
    }
}

impl Question {
    /// Reads an answer from the merchant's own records. A number has a decimal point, and several
    /// choices are separate entries. A file or a consent can only come from the applicant.
    pub fn recorded_answer(&self, entries: &[&str]) -> Result<Answer, Problem> {
        let value = match (self.kind, entries) {
            (QuestionType::Choices, _) => read_choices(self, &entries.into())?,
            (QuestionType::File | QuestionType::Consent, _) => None,
            (_, [text]) => Some(read_text(self, text, Language::EN)?),
            _ => return Err(Problem::NotOneValue),
        };
        let value = value.ok_or(Problem::Missing)?;
        Ok(Answer { key: self.key.clone(), label: self.label.clone(), value, translated: None })
    }
}

fn answer(question: &Question, value: AnswerValue, language: Language) -> Answer {
    let is_chosen = |option: &str| value.chosen().iter().any(|it| it == option);
    let chosen = question.options_in(language).filter(|(option, _)| is_chosen(option));
    let translated = Translated {
        language: language.as_str().to_owned(),
        label: question.label_in(language).to_owned(),
        chosen: chosen.map(|(_, worded)| worded.to_owned()).collect(),
    };
    let differs = translated.label != question.label || translated.chosen != value.chosen();
    Answer {
        key: question.key.clone(),
        label: question.label.clone(),
        value,
        translated: differs.then_some(translated),
    }
}

fn text_of(sent: &Value) -> Option<String> {
    match sent {
        Value::Null => Some(String::new()),
        Value::String(text) => Some(trim(text).to_owned()),
        Value::Bool(_) | Value::Number(_) => Some(sent.to_string()),
        Value::Array(_) | Value::Object(_) => None,
    }
}

fn read_value(
    question: &Question,
    sent: &Value,
    context: &Context<'_>,
) -> Result<Option<AnswerValue>, Problem> {
    if question.kind == QuestionType::Choices {
        return read_choices(question, sent);
    }
    let text = text_of(sent).ok_or(Problem::NotOneValue)?;
    if text.is_empty() {
        return Ok(None);
    }
    if question.kind == QuestionType::Consent {
        return read_consent(question, &text, context);
    }
    let language = if sent.is_number() { Language::EN } else { context.language };
    read_text(question, &text, language).map(Some)
}

fn read_text(question: &Question, text: &str, language: Language) -> Result<AnswerValue, Problem> {
    Ok(match question.kind {
        QuestionType::LongText => AnswerValue::LongText(multiline(text, MAX_LONG_TEXT_CHARS)?),
        QuestionType::Number => AnswerValue::Number(number::parse(text, language)?),
        QuestionType::Date => AnswerValue::Date(Date::parse(text)?),
        QuestionType::Url => AnswerValue::Url(website(text)?),
        QuestionType::Choice => {
            AnswerValue::Choice(question.option(text).ok_or(Problem::UnknownChoice)?.clone())
        }
        QuestionType::YesNo => AnswerValue::YesNo(yes_or_no(text)?),
        _ => AnswerValue::Text(Name::parse(text)?.to_string()),
    })
}

fn read_choices(question: &Question, sent: &Value) -> Result<Option<AnswerValue>, Problem> {
    let sent: Vec<&Value> = match sent {
        Value::Array(values) => values.iter().collect(),
        Value::Object(boxes) => boxes.values().collect(),
        single => vec![single],
    };
    let texts: Option<Vec<String>> = sent.into_iter().map(text_of).collect();
    let texts = texts.ok_or(Problem::UnknownChoice)?;
    let ticked: Option<Vec<&String>> =
        texts.iter().filter(|it| !it.is_empty()).map(|it| question.option(it)).collect();
    let ticked = ticked.ok_or(Problem::UnknownChoice)?;
    let chosen: Vec<String> =
        question.options.iter().filter(|it| ticked.contains(it)).cloned().collect();
    Ok((!chosen.is_empty()).then_some(AnswerValue::Choices(chosen)))
}

fn read_consent(
    question: &Question,
    sent: &str,
    context: &Context<'_>,
) -> Result<Option<AnswerValue>, Problem> {
    let text = if sent.starts_with(VERSION_PREFIX) {
        let translated = question.translations.iter().filter_map(|it| it.label.as_deref());
        let mut wordings = translated.chain([question.label.as_str()]);
        Some(wordings.find(|it| consent_version(it) == sent).ok_or(Problem::ConsentReworded)?)
    } else {
        yes_or_no(sent)?.then(|| question.label_in(context.language))
    };
    Ok(text.map(|text| AnswerValue::Consent { text: text.to_owned(), at: context.now }))
}

fn read_file(
    errors: &mut FieldErrors,
    question: &Question,
    sent: &Value,
    country: &str,
    context: &Context<'_>,
) -> Result<Option<AnswerValue>, Problem> {
    let part = |name: &str| sent.get(name).and_then(text_of).unwrap_or_default();
    let reference = text_of(sent).unwrap_or_else(|| part("file"));
    if reference.is_empty() {
        // A certificate's details without its file mean that the browser has dropped the file.
        let has_details = !part("state").is_empty() || !part("expires_on").is_empty();
        return if question.certificate && has_details { Err(Problem::Missing) } else { Ok(None) };
    }
    let attachment = (context.attachment)(&reference).ok_or(Problem::UploadGone)?;
    let typed = certificate::Typed {
        prefix: &format!("answers.{}.", question.key),
        state: &part("state"),
        expires_on: &part("expires_on"),
    };
    let certificate =
        question.certificate.then(|| Certificate::read(errors, &typed, country, context.today));
    Ok(Some(AnswerValue::File(Attachment { certificate, ..attachment })))
}

/// People leave out the `https://`.
fn website(typed: &str) -> Result<String, Problem> {
    if typed.chars().count() > MAX_URL_CHARS {
        return Err(Problem::TooLong { max: MAX_URL_CHARS });
    }
    let whole = if typed.contains("://") { typed.to_owned() } else { format!("https://{typed}") };
    let is_website = Url::parse(&whole).is_ok_and(|url| {
        matches!(url.scheme(), "http" | "https")
            && url.username().is_empty()
            && url.domain().is_some_and(|it| it.contains('.'))
    });
    let is_one_word = !typed.contains(|it: char| it.is_whitespace() || it.is_control());
    if is_website && is_one_word { Ok(whole) } else { Err(Problem::MalformedWebsite) }
}
