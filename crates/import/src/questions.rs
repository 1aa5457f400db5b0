//! What a file leaves open, and the person who imports it has to say.

use serde::{Deserialize, Serialize};

use crate::Options;

/// The answer that leaves a cell out.
pub(crate) const NOTHING: &str = "none";
pub const ENCODING: &str = "encoding";
pub const SHEET: &str = "sheet";

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Question {
    pub key: String,
    pub text: String,
    /// Each possible answer, with its label.
    pub choices: Vec<(String, String)>,
    /// Otherwise the import can go ahead without an answer, as `text` says.
    pub is_required: bool,
    pub answer: Option<String>,
    /// The first line that it concerns. `None` if it concerns the whole file.
    pub line: Option<u64>,
}

impl Question {
    pub(crate) fn about_file(key: &str, text: String, choices: Vec<(String, String)>) -> Self {
        Self { key: key.to_owned(), text, choices, is_required: true, answer: None, line: None }
    }

    /// Whether the answer says what one of the merchant's own words means, and so holds for later
    /// files too.
    pub(crate) fn is_about_a_word(key: &str) -> bool {
        key.contains(':')
    }
}

/// What a row can raise a question about.
#[derive(Debug, Clone, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Topic {
    /// Whether the day or the month comes first.
    Dates,
    Decimals,
    /// That of the addresses that name none.
    Country,
    Currency,
    /// Whether a credit limit of zero means that there is none, as in many accounting programs.
    ZeroLimit,
    /// Whether to keep a postal code that is usually in another state.
    PostalCodes,
    /// Whether rows with one name and different addresses are one company.
    SameName,
    /// What a word in a column means. It is in lower case.
    Word(WordColumn, String),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum WordColumn {
    PaymentTerms,
    Catalog,
    Rep,
    Role,
    TaxExempt,
}

impl Topic {
    pub fn key(&self) -> String {
        match self {
            Self::Word(column, word) => format!("{column}:{word}"),
            other => <&str>::from(other).to_owned(),
        }
    }

    pub fn answer<'a>(&self, options: &'a Options) -> Option<&'a str> {
        options.answers.get(&self.key()).map(String::as_str)
    }

    pub fn is_required(&self) -> bool {
        !matches!(self, Self::Currency | Self::ZeroLimit | Self::Word(WordColumn::Rep, _))
    }
}
