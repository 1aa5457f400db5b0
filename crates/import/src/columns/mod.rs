//! The columns of an import, and finding them among a file's headings.

mod layout;
mod programs;
mod recognition;
mod spellings;
#[cfg(test)]
mod tests;

use accounts::application_form;
use domain::application_form::{Question, QuestionType};
use i18n::Catalogue;
use platform::{Portal, Result};
use strum::{EnumIter, EnumString, IntoEnumIterator, IntoStaticStr};

pub(crate) use self::layout::Layout;
pub use self::layout::heading_key;
use crate::{Subject, limits::CELL_CHARS, values::words::normalize};

/// How many numbered contacts one row can have.
const MAX_CONTACTS: u8 = 20;
const ANSWER_PREFIX: &str = "answers.";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Column {
    Account(AccountField),
    Address(Side, AddressField),
    /// With the number of "Contact 2 Email". An unnumbered contact has 0.
    Contact(u8, ContactField),
    /// With the question's position in [`Schema::questions`].
    Answer(usize),
}

/// What a row says about the company or the location, apart from addresses.
#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumIter, EnumString, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum AccountField {
    AccountNumber,
    Company,
    /// Several names with semicolons between them, as the list of users exports them.
    Companies,
    Location,
    BillingSameAsShipping,
    PaymentTerms,
    TaxId,
    TaxExempt,
    Exemptions,
    Catalog,
    CreditLimit,
    Currency,
    Rep,
    Tags,
    Note,
    CustomerSince,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumIter, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Side {
    Shipping,
    Billing,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumIter, EnumString, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum AddressField {
    FirstName,
    LastName,
    Recipient,
    #[strum(serialize = "address_1")]
    Street,
    HouseNumber,
    #[strum(serialize = "address_2")]
    Unit,
    City,
    Province,
    PostalCode,
    PostalCodeConfirmed,
    CountryCode,
    Phone,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, EnumIter, EnumString, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum ContactField {
    Email,
    FirstName,
    LastName,
    FullName,
    Role,
    MobileNumber,
    AllLocations,
    /// Yes or no, or else the main contact's e-mail address.
    IsMainContact,
}

impl From<AccountField> for Column {
    fn from(field: AccountField) -> Self {
        Self::Account(field)
    }
}

impl Column {
    /// The name that the message `field-NAME` labels.
    pub fn field(self) -> &'static str {
        match self {
            Self::Account(AccountField::PaymentTerms) => "payment_terms_id",
            Self::Account(AccountField::Note) => "text",
            Self::Account(field) => field.into(),
            Self::Address(_, AddressField::Province) => "state_or_province",
            Self::Address(_, field) => field.into(),
            Self::Contact(_, field) => field.into(),
            Self::Answer(_) => "answer",
        }
    }
}

/// The columns that one kind of import has in this portal.
#[derive(Debug, Clone)]
pub(crate) struct Schema {
    pub subject: Subject,
    /// The merchant's questions, without those that only an applicant can answer.
    pub questions: Vec<Question>,
}

impl Schema {
    pub async fn load(portal: &Portal, subject: Subject) -> Result<Self> {
        let mut questions = match subject {
            Subject::Users => Vec::new(),
            Subject::Companies => application_form::load(portal.reader()).await?.questions,
        };
        questions.retain(|it| !matches!(it.kind, QuestionType::File | QuestionType::Consent));
        Ok(Self { subject, questions })
    }

    pub fn has(&self, column: Column) -> bool {
        use AccountField::{Companies, Company, Location};
        use ContactField::{AllLocations, IsMainContact};
        match column {
            Column::Contact(number, _) if number > MAX_CONTACTS => false,
            _ if self.subject == Subject::Companies => true,
            Column::Account(field) => matches!(field, Company | Companies | Location),
            Column::Contact(_, field) => !matches!(field, AllLocations | IsMainContact),
            Column::Address(..) | Column::Answer(_) => false,
        }
    }

    /// Every column, with the contacts up to this number.
    pub fn columns(&self, contacts: u8) -> impl Iterator<Item = Column> {
        let addresses = Side::iter()
            .flat_map(|side| AddressField::iter().map(move |it| Column::Address(side, it)));
        let contacts = (0..=contacts)
            .flat_map(|number| ContactField::iter().map(move |it| Column::Contact(number, it)));
        let answers = (0..self.questions.len()).map(Column::Answer);
        let all = AccountField::iter().map(Column::Account).chain(addresses).chain(answers);
        all.chain(contacts).filter(|&it| self.has(it))
    }

    /// The column's name in an export, and in a mapping.
    pub fn key(&self, column: Column) -> String {
        match column {
            Column::Account(field) => <&str>::from(field).to_owned(),
            Column::Address(side, field) => [<&str>::from(side), field.into()].join("_"),
            Column::Contact(0, field) => <&str>::from(field).to_owned(),
            Column::Contact(number, field) => format!("contact_{number}_{}", <&str>::from(field)),
            Column::Answer(at) => {
                let key = self.questions.get(at).map_or("", |it| &it.key);
                answer_heading(key, &[])
            }
        }
    }

    /// The reverse of [`Self::key`].
    pub fn parse(&self, key: &str) -> Option<Column> {
        let question = key.strip_prefix(ANSWER_PREFIX).unwrap_or(key);
        let answer = || self.questions.iter().position(|it| it.key == question).map(Column::Answer);
        built_in(key).or_else(answer).filter(|&it| self.has(it))
    }

    pub fn label(&self, text: &Catalogue, column: Column) -> String {
        let within = |group: String| {
            let field = text.name("field", column.field());
            text.say_with("import-column-in", [("group", group.into()), ("field", field.into())])
        };
        match column {
            Column::Account(AccountField::BillingSameAsShipping) => {
                within(text.say("section-billing"))
            }
            Column::Account(_) => text.name("field", column.field()),
            Column::Address(side, _) => within(text.name("section", <&str>::from(side))),
            Column::Contact(0, _) => within(text.say("import-contact")),
            Column::Contact(number, _) => {
                within(text.say_with("import-numbered-contact", [("number", number.into())]))
            }
            Column::Answer(at) => {
                let question = self.questions.get(at).map_or("", |it| it.label_in(text.language()));
                text.say_with("field-answer", [("question", question.into())])
            }
        }
    }
}

fn built_in(key: &str) -> Option<Column> {
    let address = || {
        let (side, field) = key.split_once('_')?;
        let side = Side::iter().find(|it| <&str>::from(it) == side)?;
        Some(Column::Address(side, field.parse().ok()?))
    };
    let numbered = || {
        let (number, field) = key.strip_prefix("contact_")?.split_once('_')?;
        Some(Column::Contact(number.parse().ok()?, field.parse().ok()?))
    };
    let contact = || Some(Column::Contact(0, key.parse().ok()?));
    key.parse().ok().map(Column::Account).or_else(address).or_else(contact).or_else(numbered)
}

/// A heading, normalised. "Account #" is a number, but "Contact #1" is "Contact 1".
fn name_of(heading: &str) -> String {
    let heading = heading.split_at(heading.ceil_char_boundary(CELL_CHARS)).0;
    let is_numbered = heading.contains(|it: char| it.is_ascii_digit());
    normalize(&heading.replace(['#', '№'], if is_numbered { "" } else { "no" }))
}

/// The lines of a table in `data`, each as its key and its names.
fn entries(table: &str) -> impl Iterator<Item = (&str, impl Iterator<Item = &str>)> {
    let lines = table.lines().filter(|it| !it.starts_with('#'));
    lines.filter_map(|it| it.split_once(": ")).map(|(key, names)| (key, names.split(", ")))
}

/// The heading that an export gives a question's answers. It is the question's key, unless that is
/// among `taken` or would be imported as another column.
pub fn answer_heading(key: &str, taken: &[String]) -> String {
    let clashes = built_in(key).is_some() || taken.iter().any(|it| it == key);
    if clashes { format!("{ANSWER_PREFIX}{key}") } else { key.to_owned() }
}

/// Whether an import of this kind has a column with this key.
pub async fn is_column(portal: &Portal, subject: Subject, key: &str) -> Result<bool> {
    Ok(Schema::load(portal, subject).await?.parse(key).is_some())
}
