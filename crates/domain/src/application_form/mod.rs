//! The registration form as the merchant has designed it, and the answers to its questions.

mod answer;
mod condition;
mod input;
mod question;
mod reading;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

pub use self::{
    answer::{Answer, AnswerValue, Answers, Attachment},
    condition::{Condition, Equals, Subject},
    input::{ConditionInput, FormInput, OptionsInput, QuestionInput, SectionInput, read_countries},
    question::{Question, QuestionType, Translation},
    reading::{Context, consent_version},
};
use crate::{FieldErrors, Language, Problem};

/// The sections that every form has, in their order.
pub const BUILT_IN_SECTIONS: [&str; 6] =
    ["company", "location", "shipping", "billing", "contact", "terms"];
/// The last section, for questions that name none.
pub const DEFAULT_SECTION: &str = "other";
pub const MAX_QUESTIONS: usize = 50;
pub const MAX_SECTIONS: usize = 10;

/// Stored as JSON under these field names. The default is the form with no additions.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(default)]
pub struct ApplicationForm {
    /// In the order in which they are asked.
    pub questions: Vec<Question>,
    /// The merchant's own sections, which follow the built-in ones.
    pub sections: Vec<Section>,
    pub tax_id: TaxIdRule,
    /// The countries that goods are shipped to. Null for all.
    pub countries: Option<Vec<String>>,
    /// The terms on offer. Null for all, and empty if the form does not ask for terms.
    pub payment_terms_ids: Option<Vec<String>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[schema(as = FormSection)]
pub struct Section {
    pub key: String,
    pub label: String,
    pub translations: Vec<Translation>,
}

impl Section {
    pub fn label_in(&self, language: Language) -> &str {
        Translation::find(&self.translations, language)
            .and_then(|it| it.label.as_deref())
            .unwrap_or(&self.label)
    }
}

#[derive(
    Debug,
    Clone,
    Copy,
    Default,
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
pub enum TaxIdRule {
    #[default]
    Off,
    Optional,
    Required,
}

impl ApplicationForm {
    pub fn question(&self, key: &str) -> Option<&Question> {
        self.questions.iter().find(|it| it.key == key)
    }

    /// The questions that are asked before this one.
    pub fn before(&self, question: &Question) -> &[Question] {
        self.questions.split(|it| it.key == question.key).next().unwrap_or_default()
    }

    /// The keys of all sections, in their order.
    pub fn section_keys(&self) -> impl Iterator<Item = &str> {
        let own = self.sections.iter().map(|it| it.key.as_str());
        BUILT_IN_SECTIONS.into_iter().chain(own).chain([DEFAULT_SECTION])
    }

    pub fn serves(&self, country_code: &str) -> bool {
        self.countries.as_ref().is_none_or(|all| all.iter().any(|it| it == country_code))
    }

    pub fn asks_for_terms(&self) -> bool {
        self.payment_terms_ids.as_ref().is_none_or(|all| !all.is_empty())
    }

    pub fn offers_terms(&self, id: &str) -> bool {
        self.payment_terms_ids.as_ref().is_none_or(|all| all.iter().any(|it| it == id))
    }

    /// Puts the questions in the order of their sections, and checks how they refer to each other.
    /// `prefix` gives what the names of a question's errors begin with, by its present position.
    pub fn arrange(&mut self, errors: &mut FieldErrors, prefix: impl Fn(usize) -> String) {
        let position = |it: &Question| self.section_keys().position(|key| key == it.section);
        let mut sorted: Vec<(usize, &Question)> = self.questions.iter().enumerate().collect();
        sorted.sort_by_key(|(_, question)| position(question));
        let mut earlier: Vec<Question> = Vec::new();
        for (index, question) in sorted {
            let mut reject =
                |name: &str, label, problem| errors.add(prefix(index) + name, label, problem);
            if position(question).is_none() {
                reject("section", "section", Problem::UnknownChoice);
            }
            if earlier.iter().any(|it| it.key.eq_ignore_ascii_case(&question.key)) {
                reject("key", "key", Problem::Repeated);
            }
            let show_if = question.show_if.as_ref().map(|it| it.normalised(&earlier)).transpose();
            let show_if =
                show_if.map_err(|it| reject("show_if", "show_if", it)).unwrap_or_default();
            earlier.push(Question { show_if, ..question.clone() });
        }
        self.questions = earlier;
    }
}
