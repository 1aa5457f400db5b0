//! Answers as they are stored. Each carries its question's wording, so that editing the form later
//! neither changes nor hides it.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Date, Language, Timestamp, certificate::Certificate};

/// In the order in which they were asked. A question that was left empty has none.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::FromJsonQueryResult))]
#[serde(transparent)]
pub struct Answers(pub Vec<Answer>);

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Answer {
    pub key: String,
    pub label: String,
    pub value: AnswerValue,
    /// Set if it was asked in a translation.
    pub(super) translated: Option<Translated>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Translated {
    pub language: String,
    pub label: String,
    pub chosen: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum AnswerValue {
    Text(String),
    LongText(String),
    /// As in `-1234.5`.
    Number(String),
    Date(Date),
    Url(String),
    Choice(String),
    Choices(Vec<String>),
    YesNo(bool),
    File(Attachment),
    Consent {
        /// Exactly what the applicant read, in their language.
        text: String,
        at: Timestamp,
    },
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attachment {
    pub file_id: String,
    pub name: String,
    pub certificate: Option<Certificate>,
}

impl Answers {
    pub fn get(&self, key: &str) -> Option<&Answer> {
        self.0.iter().find(|it| it.key == key)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The same answers as if every consent had been given at one time, to compare two submissions.
    pub fn timeless(mut self) -> Self {
        for answer in &mut self.0 {
            if let AnswerValue::Consent { at, .. } = &mut answer.value {
                *at = Timestamp::EPOCH;
            }
        }
        self
    }
}

impl Answer {
    pub fn label_in(&self, language: Language) -> &str {
        self.translation(language).map_or(&self.label, |it| &it.label)
    }

    /// The options that were chosen, in this language if they were offered in it.
    pub fn chosen_in(&self, language: Language) -> &[String] {
        self.translation(language).map_or(self.value.chosen(), |it| &it.chosen)
    }

    fn translation(&self, language: Language) -> Option<&Translated> {
        self.translated.as_ref().filter(|it| it.language == language.as_str())
    }
}

impl AnswerValue {
    pub fn chosen(&self) -> &[String] {
        match self {
            Self::Choice(one) => std::slice::from_ref(one),
            Self::Choices(several) => several,
            _ => &[],
        }
    }
}

/// As a spreadsheet's cell holds it.
impl fmt::Display for AnswerValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text)
            | Self::LongText(text)
            | Self::Number(text)
            | Self::Url(text)
            | Self::Choice(text) => f.write_str(text),
            Self::Date(date) => date.fmt(f),
            Self::Choices(chosen) => f.write_str(&chosen.join("; ")),
            Self::YesNo(true) | Self::Consent { .. } => f.write_str("yes"),
            Self::YesNo(false) => f.write_str("no"),
            Self::File(attachment) => f.write_str(&attachment.name),
        }
    }
}
