//! What an import is asked to do.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// What the rows of a file stand for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Subject {
    /// Each row is a person in a company.
    #[default]
    Users,
    /// Each row is a company, with any of its details, a location and contacts.
    Companies,
}

/// Stored with an upload, as JSON under these field names.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag of the command")]
pub struct Options {
    pub subject: Subject,
    /// Marks addresses as verified, and sends no mail.
    pub verified: bool,
    pub no_mail: bool,
    /// A company import always creates them.
    pub create_companies: bool,
    /// Replaces stored values that differ from the file's. Otherwise only empty ones are filled in.
    pub update: bool,
    /// Leaves out the rows that have faults. A company import leaves out their whole companies.
    pub skip_bad_rows: bool,
    /// Names of existing companies that are confirmed to be the ones that the file means.
    pub confirmed_companies: Vec<String>,
    /// Confirms every match with a company that came from the store.
    pub confirm_shopify_companies: bool,
    /// Names of existing companies that are not the ones that the file means.
    pub separate_companies: Vec<String>,
    /// The key of a column, or nothing to ignore it, by the [key](crate::heading_key) of its heading.
    pub columns: BTreeMap<String, String>,
    /// The choice for each [`Question`](crate::Question), by its key.
    pub answers: BTreeMap<String, String>,
}

impl Options {
    pub fn for_companies() -> Self {
        Self { subject: Subject::Companies, ..Self::default() }
    }

    pub(crate) fn creates_companies(&self) -> bool {
        self.create_companies || self.subject == Subject::Companies
    }

    pub(crate) fn sends_mail(&self) -> bool {
        self.subject == Subject::Users && !self.no_mail
    }
}
