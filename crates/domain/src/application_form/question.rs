//! One of the merchant's questions, and its wording in each language.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Condition;
use crate::Language;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Question {
    /// What its answers are stored under.
    pub key: String,
    /// For a consent, the whole text that is agreed to.
    pub label: String,
    #[serde(rename = "type")]
    #[schema(inline)]
    pub kind: QuestionType,
    pub required: bool,
    /// What can be chosen. An answer is one of these texts, in whatever language it was asked.
    pub options: Vec<String>,
    pub show_if: Option<Condition>,
    pub section: String,
    pub help: Option<String>,
    pub translations: Vec<Translation>,
    /// The file is a tax exemption certificate, so its state and expiry date are asked for too.
    pub certificate: bool,
    /// The answer is sent to a metafield of the company in Shopify.
    pub metafield: bool,
}

#[derive(
    Debug,
    Clone,
    Copy,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    ToSchema,
    strum::Display,
    strum::EnumString,
    strum::EnumIter,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum QuestionType {
    Text,
    LongText,
    Number,
    Date,
    Url,
    Choice,
    Choices,
    YesNo,
    File,
    Consent,
}

impl QuestionType {
    pub fn has_options(self) -> bool {
        matches!(self, Self::Choice | Self::Choices)
    }

    /// Whether its answer is picked, and not typed or uploaded.
    pub fn is_picked(self) -> bool {
        self.has_options() || self.is_yes_or_no()
    }

    pub fn is_yes_or_no(self) -> bool {
        matches!(self, Self::YesNo | Self::Consent)
    }
}

/// Whatever it leaves out is shown in the original wording.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Translation {
    pub language: String,
    pub label: Option<String>,
    pub help: Option<String>,
    /// Empty, or one for each of the question's options.
    pub options: Vec<String>,
}

impl Translation {
    pub(super) fn find(all: &[Self], language: Language) -> Option<&Self> {
        let exactly = |wanted: Language| all.iter().find(|it| it.language == wanted.as_str());
        exactly(language).or_else(|| exactly(language.primary()))
    }
}

impl Question {
    pub fn label_in(&self, language: Language) -> &str {
        self.translation(language).and_then(|it| it.label.as_deref()).unwrap_or(&self.label)
    }

    pub fn help_in(&self, language: Language) -> Option<&str> {
        self.translation(language).and_then(|it| it.help.as_deref()).or(self.help.as_deref())
    }

    /// Each option, with its wording in this language.
    pub fn options_in(&self, language: Language) -> impl Iterator<Item = (&str, &str)> {
        let translated =
            self.translation(language).map(|it| &it.options).filter(|it| !it.is_empty());
        let worded = translated.unwrap_or(&self.options);
        self.options.iter().map(String::as_str).zip(worded.iter().map(String::as_str))
    }

    /// Finds an option by its wording in any language, whatever its case.
    pub(super) fn option(&self, typed: &str) -> Option<&String> {
        let typed = typed.to_lowercase();
        let mut wordings =
            [&self.options].into_iter().chain(self.translations.iter().map(|it| &it.options));
        let index =
            wordings.find_map(|all| all.iter().position(|it| it.to_lowercase() == typed))?;
        self.options.get(index)
    }

    fn translation(&self, language: Language) -> Option<&Translation> {
        Translation::find(&self.translations, language)
    }
}
