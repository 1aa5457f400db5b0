//! The columns of an import, and the header names that are accepted for each.

use strum::{EnumIter, IntoEnumIterator, IntoStaticStr};

#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumIter, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub(super) enum Column {
    Email,
    FirstName,
    LastName,
    Company,
    Role,
    Location,
    MobileNumber,
}

impl Column {
    fn is_required(self) -> bool {
        matches!(self, Self::Email | Self::FirstName | Self::LastName | Self::Company)
    }

    /// The accepted header names, lower case and without punctuation, best match first.
    fn spellings(self) -> &'static [&'static str] {
        match self {
            Self::Email => &[
                "email",
                "emailaddress",
                "workemail",
                "contactemail",
                "customeremail",
                "useremail",
                "mail",
                "emailadresse",
                "courriel",
            ],
            Self::FirstName => &[
                "firstname",
                "givenname",
                "forename",
                "contactfirstname",
                "first",
                "fname",
                "vorname",
                "prenom",
            ],
            Self::LastName => &[
                "lastname",
                "surname",
                "familyname",
                "contactlastname",
                "last",
                "lname",
                "nachname",
            ],
            Self::Company => &[
                "company",
                "companyname",
                "organisation",
                "organization",
                "organisationname",
                "organizationname",
                "business",
                "businessname",
                "accountname",
                "firm",
                "firma",
                "entreprise",
            ],
            Self::Role => &["role", "userrole", "companyrole", "rolle"],
            Self::Location => {
                &["location", "locationname", "companylocation", "site", "branch", "standort"]
            }
            Self::MobileNumber => &[
                "mobilenumber",
                "mobile",
                "mobilephone",
                "mobileno",
                "cell",
                "cellphone",
                "phone",
                "phonenumber",
                "telephone",
                "tel",
            ],
        }
    }
}

/// Letters and digits only, without case or accents.
pub(super) fn normalize_label(text: &str) -> String {
    domain::search_key(text).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// Strips a remark in brackets: `Role (optional)` becomes `Role`.
fn without_remark(header: &str) -> &str {
    header.split(['(', '[']).next().unwrap_or(header)
}

/// The position of each column in a file.
#[derive(Debug)]
pub(super) struct Layout {
    positions: Vec<(Column, usize)>,
    is_complete: bool,
    pub header: Vec<String>,
}

impl Layout {
    pub fn of(header: &[String]) -> Self {
        let names: Vec<String> =
            header.iter().map(|cell| normalize_label(without_remark(cell))).collect();
        let find = |column: Column| {
            column
                .spellings()
                .iter()
                .find_map(|spelling| names.iter().position(|name| name == spelling))
        };
        Self {
            positions: Column::iter().filter_map(|column| Some((column, find(column)?))).collect(),
            is_complete: Column::iter().all(|it| !it.is_required() || find(it).is_some()),
            header: header.to_vec(),
        }
    }

    pub fn recognised(&self) -> usize {
        self.positions.len()
    }

    pub fn position(&self, column: Column) -> Option<usize> {
        self.positions.iter().find(|(found, _)| *found == column).map(|&(_, position)| position)
    }

    pub fn column_at(&self, position: usize) -> Option<Column> {
        self.positions.iter().find(|(_, found)| *found == position).map(|&(column, _)| column)
    }

    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    pub fn missing(&self) -> Vec<&'static str> {
        Column::iter()
            .filter(|&column| column.is_required() && self.position(column).is_none())
            .map(Into::into)
            .collect()
    }

    pub fn ignored(&self) -> Vec<&str> {
        let unread = self
            .header
            .iter()
            .enumerate()
            .filter(|(at, _)| self.positions.iter().all(|(_, read)| read != at));
        unread.map(|(_, name)| name.trim()).filter(|name| !name.is_empty()).collect()
    }

    /// Returns a column whose header appears twice, which makes the file ambiguous.
    pub fn doubled(&self) -> Option<Column> {
        let count = |at: usize| {
            self.header
                .iter()
                .filter(|cell| {
                    Some(normalize_label(cell))
                        == self.header.get(at).map(|name| normalize_label(name))
                })
                .count()
        };
        self.positions.iter().find(|&&(_, at)| count(at) > 1).map(|&(column, _)| column)
    }
}
