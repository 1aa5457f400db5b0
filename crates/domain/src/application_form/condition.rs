//! When a question is asked, or a rule applies.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Answer, AnswerValue, Answers, Question, QuestionType};
use crate::{Language, Problem, address::Country, fields::yes_or_no, number};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Condition {
    /// The key of an earlier question, `country` for the shipping address's country, or
    /// `billing_country_code`.
    pub field: String,
    #[schema(inline)]
    pub equals: Equals,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(untagged)]
pub enum Equals {
    Flag(bool),
    One(String),
    /// Any one of these.
    Any(Vec<String>),
}

/// What a condition looks at.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    ShippingCountry,
    BillingCountry,
    Question(&'a Question),
}

impl Equals {
    pub(super) fn of(values: Vec<String>) -> Self {
        match <[String; 1]>::try_from(values) {
            Ok([one]) => Self::One(one),
            Err(several) => Self::Any(several),
        }
    }

    /// A flag is `true` or `false`.
    pub fn values(&self) -> Vec<String> {
        match self {
            Self::Flag(flag) => vec![flag.to_string()],
            Self::One(one) => vec![one.clone()],
            Self::Any(several) => several.clone(),
        }
    }
}

impl Condition {
    pub fn subject<'a>(&self, questions: &'a [Question]) -> Option<Subject<'a>> {
        let question = questions.iter().find(|it| it.key == self.key());
        question.map(Subject::Question).or(match self.field.as_str() {
            "country" | "country_code" | "shipping_country_code" => Some(Subject::ShippingCountry),
            "billing_country_code" => Some(Subject::BillingCountry),
            _ => None,
        })
    }

    /// The same condition, with its values spelt as answers are. Fails if it could never hold.
    pub fn normalised(&self, earlier: &[Question]) -> Result<Self, Problem> {
        let subject = self.subject(earlier).ok_or(Problem::NotEarlierQuestion)?;
        let value = |typed: &String| match subject {
            Subject::Question(question) => match question.kind {
                QuestionType::Choice | QuestionType::Choices => question.option(typed).cloned(),
                QuestionType::YesNo | QuestionType::Consent => {
                    yes_or_no(typed).ok().map(|it| it.to_string())
                }
                QuestionType::Number => number::parse(typed, Language::EN).ok(),
                QuestionType::File => None,
                _ => Some(typed.clone()),
            },
            _ => Country::find(typed).map(|it| it.code().to_owned()),
        };
        let values: Option<Vec<String>> = self.equals.values().iter().map(value).collect();
        let values = values.filter(|it| !it.is_empty()).ok_or(Problem::UnknownChoice)?;
        let equals = match (subject, Equals::of(values)) {
            (Subject::Question(it), Equals::One(flag)) if it.kind.is_yes_or_no() => {
                Equals::Flag(flag == "true")
            }
            (_, equals) => equals,
        };
        Ok(Self { field: self.field.clone(), equals })
    }

    /// Like [`Self::normalised`], where a country cannot be meant.
    pub fn about_an_answer(&self, questions: &[Question]) -> Result<Self, Problem> {
        match self.subject(questions) {
            Some(Subject::Question(_)) => self.normalised(questions),
            _ => Err(Problem::UnknownChoice),
        }
    }

    /// The answer that it names, if that has one of its values.
    pub fn matching_answer<'a>(&self, answers: &'a Answers) -> Option<&'a Answer> {
        let answer = answers.get(self.key())?;
        let given = match &answer.value {
            AnswerValue::Choices(chosen) => chosen.clone(),
            AnswerValue::YesNo(flag) => vec![flag.to_string()],
            AnswerValue::Consent { .. } => vec![true.to_string()],
            other => vec![other.to_string()],
        };
        given.iter().any(|it| self.accepts(it)).then_some(answer)
    }

    pub(super) fn accepts(&self, value: &str) -> bool {
        self.equals.values().iter().any(|it| it.to_lowercase() == value.to_lowercase())
    }

    fn key(&self) -> &str {
        self.field.strip_prefix("answers.").unwrap_or(&self.field)
    }
}
