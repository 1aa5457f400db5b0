//! What an import is asked to do, and what it reports.

use i18n::Catalogue;
use serde::{Deserialize, Serialize};

/// The maximum number of errors that a report lists. The rest are only counted.
pub(crate) const SHOWN: usize = 100;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Options {
    /// Marks addresses as verified, and sends no mail.
    pub verified: bool,
    pub create_companies: bool,
    /// Names of self-registered companies that the operator has confirmed as genuine.
    pub confirmed_companies: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fault {
    /// The line number as an editor or spreadsheet shows it. `None` if the error concerns the whole
    /// file.
    pub line: Option<u64>,
    pub cause: String,
}

/// A self-registered company that the operator must confirm. Anyone could have chosen its name, and
/// its admins would gain control of the imported members.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Unconfirmed {
    pub line: u64,
    pub name: String,
    pub slug: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub rows: usize,
    pub new_users: usize,
    pub updated_users: usize,
    pub new_companies: usize,
    pub new_locations: usize,
    pub new_memberships: usize,
    pub new_assignments: usize,
    /// How many existing members have a different role in the file. They keep their current role.
    pub roles_kept: usize,
    /// The first rows as parsed: e-mail address, name, company and role.
    pub sample: Vec<[String; 4]>,
    /// What was assumed or skipped, for the operator to check.
    pub notes: Vec<String>,
    pub faults: Vec<Fault>,
    pub fault_count: usize,
    pub unconfirmed: Vec<Unconfirmed>,
}

impl Report {
    /// Whether the file can be imported as it is.
    pub fn is_clean(&self) -> bool {
        self.fault_count == 0 && self.unconfirmed.is_empty()
    }

    /// The counts by name, for a summary.
    pub fn figures(&self) -> [(&'static str, usize); 8] {
        [
            ("rows", self.rows),
            ("new-users", self.new_users),
            ("updated-users", self.updated_users),
            ("new-companies", self.new_companies),
            ("new-locations", self.new_locations),
            ("new-memberships", self.new_memberships),
            ("new-assignments", self.new_assignments),
            ("roles-kept", self.roles_kept),
        ]
    }

    /// The faults, and a line for each company that is not confirmed.
    pub fn all_faults(&self, text: &Catalogue) -> Vec<Fault> {
        let unconfirmed = self.unconfirmed.iter().map(|company| Fault {
            line: Some(company.line),
            cause: text
                .say_with("import-fault-unconfirmed", [("company", company.name.as_str().into())]),
        });
        self.faults.iter().cloned().chain(unconfirmed).collect()
    }

    pub fn refusal(&self, text: &Catalogue) -> String {
        let (count, unlisted) =
            (self.fault_count + self.unconfirmed.len(), self.fault_count - self.faults.len());
        text.say_with("import-refused", [("count", count.into()), ("unlisted", unlisted.into())])
    }

    pub(crate) fn add_fault(&mut self, line: Option<u64>, cause: String) {
        self.fault_count += 1;
        self.faults.push(Fault { line, cause });
        if self.faults.len() > 2 * SHOWN {
            self.trim_faults();
        }
    }

    pub(crate) fn trim_faults(&mut self) {
        self.faults.sort_by_key(|fault| fault.line);
        self.faults.truncate(SHOWN);
    }
}

/// A progress callback. It receives the number of records written and the total.
pub type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);
