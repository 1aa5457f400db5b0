//! What an import found, and what it would do or has done. It is stored with an upload, as JSON
//! under these field names.

use std::ops::AddAssign;

use i18n::Catalogue;
use serde::{Deserialize, Serialize};

use crate::{Question, Subject};

/// The most differences that a report lists.
const LISTED_DIFFERENCES: usize = 100;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Report {
    pub rows: usize,
    #[serde(flatten)]
    pub counts: Counts,
    /// How many existing members have a different role in the file, and keep their current one.
    pub roles_kept: usize,
    /// How many stored values differ from the file's, and are kept.
    pub values_kept: usize,
    /// How many rows are left out because of their faults.
    pub rows_skipped: usize,
    pub headings: Vec<Heading>,
    /// The columns must be mapped before any row can be read.
    pub needs_mapping: bool,
    /// The first people as parsed: e-mail address, name, company and role.
    pub sample: Vec<[String; 4]>,
    /// The first companies as parsed: name, account number, address, terms and contacts.
    pub sample_companies: Vec<[String; 5]>,
    /// The first stored values that differ from the file's. Empty ones need no decision, so they come
    /// last and give up their places.
    pub differences: Vec<Difference>,
    /// What was assumed or skipped in the file as a whole.
    pub notes: Vec<String>,
    /// The first faults, by line.
    pub faults: Vec<Fault>,
    pub fault_count: usize,
    /// The faults and the notes on rows, by cause.
    pub problems: Vec<ProblemGroup>,
    pub questions: Vec<Question>,
    pub unconfirmed: Vec<Unconfirmed>,
    /// How many more companies from the store need confirming than `unconfirmed` lists.
    pub unlisted_matches: usize,
    /// Set if the import began and did not reach the end.
    pub stopped: Option<Stopped>,
}

/// What an import changes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Counts {
    pub new_users: usize,
    pub updated_users: usize,
    pub new_companies: usize,
    /// New companies with no address at any location.
    pub without_address: usize,
    pub updated_companies: usize,
    pub new_locations: usize,
    pub updated_locations: usize,
    pub new_memberships: usize,
    pub updated_roles: usize,
    pub new_assignments: usize,
    pub synced_companies: usize,
    pub synced_contacts: usize,
    pub mails: usize,
}

impl AddAssign for Counts {
    fn add_assign(&mut self, more: Self) {
        self.new_users += more.new_users;
        self.updated_users += more.updated_users;
        self.new_companies += more.new_companies;
        self.without_address += more.without_address;
        self.updated_companies += more.updated_companies;
        self.new_locations += more.new_locations;
        self.updated_locations += more.updated_locations;
        self.new_memberships += more.new_memberships;
        self.updated_roles += more.updated_roles;
        self.new_assignments += more.new_assignments;
        self.synced_companies += more.synced_companies;
        self.synced_contacts += more.synced_contacts;
        self.mails += more.mails;
    }
}

/// One of the file's columns.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Heading {
    pub key: String,
    pub text: String,
    /// The key of the column that it is read as. Empty if it is ignored.
    pub column: String,
    /// The same, had nobody mapped anything.
    pub recognised: String,
    pub examples: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fault {
    /// The line number as an editor or spreadsheet shows it. `None` if the error concerns the whole
    /// file.
    pub line: Option<u64>,
    pub cause: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct ProblemGroup {
    pub cause: String,
    /// A fault stops the import. Otherwise the rows are imported as `cause` says.
    pub is_fault: bool,
    /// Whether creating missing companies and locations would mend it.
    pub needs_creating: bool,
    pub count: usize,
    /// The first lines, each with its own words.
    pub examples: Vec<Fault>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Difference {
    /// The company, location or person.
    pub record: String,
    pub field: String,
    pub stored: String,
    pub in_file: String,
    pub is_replaced: bool,
}

/// An existing company that has a name from the file, and may or may not be the one meant.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Unconfirmed {
    pub line: u64,
    pub name: String,
    pub slug: String,
    #[serde(default)]
    pub doubt: Doubt,
    /// The company's first address in the portal, and in the file.
    #[serde(default)]
    pub addresses: [String; 2],
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Doubt {
    /// Anyone could have chosen its name, and its admins would gain control of the imported members.
    #[default]
    SelfRegistered,
    FromShopify,
    /// None of its addresses is in a town that the file names for it.
    Elsewhere,
}

/// How many of a file's rows are in the portal, and what that has changed so far.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    pub done: usize,
    pub total: usize,
    pub counts: Counts,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stopped {
    pub done: usize,
    pub total: usize,
    pub reason: StopReason,
}

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, strum::Display, strum::EnumIter,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum StopReason {
    Cancelled,
    /// Someone changed a record after the check, so that a later row no longer fits.
    Outdated,
    Failed,
}

impl Report {
    pub(crate) fn unreadable(cause: String) -> Self {
        Self { faults: vec![Fault { line: None, cause }], fault_count: 1, ..Self::default() }
    }

    /// Whether the file can be imported as it is, or was imported to its end.
    pub fn is_clean(&self) -> bool {
        self.is_ready() && self.unconfirmed.is_empty() && self.stopped.is_none()
    }

    /// Whether at most confirmations are missing.
    pub fn is_ready(&self) -> bool {
        self.fault_count == 0 && self.open_questions().next().is_none()
    }

    /// The questions that stop the import until they are answered.
    pub fn open_questions(&self) -> impl Iterator<Item = &Question> {
        self.questions.iter().filter(|it| it.is_required && it.answer.is_none())
    }

    /// The counts by name, for a summary. Those that rarely apply are left out while they are zero.
    pub fn figures(&self, subject: Subject) -> Vec<(&'static str, usize)> {
        let counts = &self.counts;
        let always = match subject {
            Subject::Users => vec![
                ("rows", self.rows),
                ("new-users", counts.new_users),
                ("updated-users", counts.updated_users),
                ("new-companies", counts.new_companies),
                ("new-locations", counts.new_locations),
                ("new-memberships", counts.new_memberships),
                ("new-assignments", counts.new_assignments),
                ("roles-kept", self.roles_kept),
            ],
            Subject::Companies => vec![
                ("rows", self.rows),
                ("new-companies", counts.new_companies),
                ("updated-companies", counts.updated_companies),
                ("new-locations", counts.new_locations),
                ("updated-locations", counts.updated_locations),
                ("new-users", counts.new_users),
                ("changed-users", counts.updated_users),
                ("new-memberships", counts.new_memberships),
            ],
        };
        let mut unless_zero = vec![
            ("without-address", counts.without_address),
            ("updated-roles", counts.updated_roles),
            ("new-assignments", counts.new_assignments),
            ("roles-kept", self.roles_kept),
            ("values-kept", self.values_kept),
            ("rows-skipped", self.rows_skipped),
            ("synced-companies", counts.synced_companies),
            ("synced-contacts", counts.synced_contacts),
        ];
        unless_zero.retain(|(name, count)| *count > 0 && always.iter().all(|it| it.0 != *name));
        [always, unless_zero, vec![("mails", counts.mails)]].concat()
    }

    pub fn refusal(&self, text: &Catalogue) -> String {
        let listed = self.faults.len() + self.unconfirmed.len() + self.open_questions().count();
        let unlisted = self.fault_count - self.faults.len() + self.unlisted_matches;
        let args = [("count", (listed + unlisted).into()), ("unlisted", unlisted.into())];
        text.say_with("import-refused", args)
    }

    /// Whether [`Self::list`] would keep a difference from a stored value, or from an empty one.
    pub(crate) fn can_list(&self, is_stored: bool) -> bool {
        self.differences.len() < LISTED_DIFFERENCES
            || is_stored && self.differences.last().is_some_and(|it| it.stored.is_empty())
    }

    pub(crate) fn list(&mut self, difference: Difference) {
        let is_empty = difference.stored.is_empty();
        let at = self.differences.partition_point(|it| is_empty || !it.stored.is_empty());
        self.differences.insert(at, difference);
        self.differences.truncate(LISTED_DIFFERENCES);
    }

    /// Drops the copies of people's details, which only a preview shows.
    pub(crate) fn without_samples(self) -> Self {
        let (headings, sample, sample_companies, differences) = Default::default();
        Self { headings, sample, sample_companies, differences, ..self }
    }
}

impl Unconfirmed {
    pub fn explain(&self, text: &Catalogue) -> String {
        let id = match self.doubt {
            Doubt::SelfRegistered => "import-fault-unconfirmed",
            Doubt::FromShopify => "import-fault-from-shopify",
            Doubt::Elsewhere => "import-fault-elsewhere",
        };
        text.say_with(id, [("company", self.name.as_str().into())])
    }
}

impl Progress {
    pub fn percent(self) -> usize {
        (self.done * 100).checked_div(self.total).unwrap_or(0)
    }

    pub fn stopped(self, reason: StopReason) -> Stopped {
        Stopped { done: self.done, total: self.total, reason }
    }
}

impl Stopped {
    pub fn explain(self, text: &Catalogue) -> String {
        let args = [("done", self.done.into()), ("total", self.total.into())];
        let reason = text.name("import-stopped", self.reason);
        format!("{reason} {}", text.say_with("import-stopped-after", args))
    }
}
