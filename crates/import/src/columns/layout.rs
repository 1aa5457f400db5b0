//! Which of a file's columns is which.

use std::collections::BTreeMap;

use super::{
    AccountField::{AccountNumber, Companies, Company},
    AddressField, Column,
    ContactField::{Email, FirstName, FullName, LastName, MobileNumber},
    Schema, Side,
    spellings::{self, Meaning, Rank},
};
use crate::{Subject, values::words::normalize};

/// Above the rank of any name in the table.
const LAST_RESORT: Rank = 100_000;

/// What a mapping knows a heading by.
pub fn heading_key(heading: &str) -> String {
    let (name, repeat) = heading.rsplit_once('#').unwrap_or_default();
    match repeat.parse::<u16>() {
        Ok(number) if !name.ends_with(' ') => format!("{}#{number}", normalize(name)),
        _ => name_of(heading),
    }
}

/// "Account #" is a number, and "Account" is a name.
fn name_of(heading: &str) -> String {
    normalize(&heading.replace(['#', '№'], "no"))
}

#[derive(Debug, Clone)]
pub(crate) struct Layout {
    pub header: Vec<String>,
    /// Each heading's key. One that is blank or repeated gets a number, as in `city#2`.
    pub keys: Vec<String>,
    columns: Vec<Option<Column>>,
    /// A column whose heading appears twice, which makes the file ambiguous.
    pub doubled: Option<Column>,
    subject: Subject,
}

impl Layout {
    /// `mapping` overrides what the headings say.
    pub fn of(schema: &Schema, header: &[String], mapping: &BTreeMap<String, String>) -> Self {
        let names: Vec<String> = header.iter().map(|it| name_of(it)).collect();
        let key = |(at, name): (usize, &String)| match names
            .iter()
            .take(at)
            .filter(|it| *it == name)
            .count()
        {
            _ if name.is_empty() => format!("#{}", at + 1),
            0 => name.clone(),
            earlier => format!("{name}#{}", earlier + 1),
        };
        let mut layout = Self {
            header: header.to_vec(),
            keys: names.iter().enumerate().map(key).collect(),
            columns: vec![None; header.len()],
            doubled: None,
            subject: schema.subject,
        };
        let mut open = Vec::new();
        for (at, key) in layout.keys.clone().iter().enumerate() {
            match mapping.get(key).map(|column| (column, schema.parse(column))) {
                Some((_, Some(column))) => layout.assign(at, column),
                Some((column, None)) if column.is_empty() => {}
                _ => open.push(at),
            }
        }
        layout.recognise(schema, &open);
        layout.doubled = open.iter().find_map(|&at| {
            let first = names.iter().position(|it| Some(it) == names.get(at))?;
            layout.column_at(first).filter(|_| first != at && open.contains(&first))
        });
        layout
    }

    fn recognise(&mut self, schema: &Schema, open: &[usize]) {
        let headings = open.iter().filter_map(|&at| Some((at, self.header.get(at)?)));
        let mut found: Vec<(Rank, usize, Meaning)> = headings
            .flat_map(|(at, text)| {
                meanings(schema, text).into_iter().map(move |it| (it.0, at, it.1))
            })
            .collect();
        found.sort_by_key(|&(rank, at, _)| (rank, at));
        let of_people = found.iter().any(|it| matches!(it.2, Meaning::MarksPeople));
        let is_unclear =
            |at| found.iter().any(|it| it.1 == at && matches!(it.2, Meaning::CompanyOrPerson));
        // The clear headings go first, because they decide what the unclear ones mean.
        for is_clear in [true, false] {
            for &(_, at, meaning) in found.iter().filter(|it| is_unclear(it.1) != is_clear) {
                if let Some(column) = self.resolve(at, meaning, of_people, &found)
                    && schema.has(column)
                {
                    self.assign(at, column);
                }
            }
        }
        self.drop_contacts_without_email(schema, open);
    }

    fn resolve(
        &self,
        at: usize,
        meaning: Meaning,
        of_people: bool,
        all: &[(Rank, usize, Meaning)],
    ) -> Option<Column> {
        let has = |field| self.position(Column::Contact(0, field)).is_some();
        let has_street = |side| {
            let street = Column::Address(side, AddressField::Street);
            all.iter().any(|it| matches!(it.2, Meaning::Column(column) if column == street))
        };
        let names_person = |it: &(Rank, usize, Meaning)| {
            it.1 == at && matches!(it.2, Meaning::Column(Column::Contact(0, FullName)))
        };
        // "Name" beside "Vorname", or "Nom" beside "Prénom".
        let is_surname = has(FirstName) && !has(LastName) && all.iter().any(names_person);
        let may_be_company = !self.has_company()
            && !is_surname
            && (self.subject == Subject::Companies
                || has(FirstName)
                || has(FullName)
                || !all.iter().any(names_person));
        match meaning {
            Meaning::CompanyOrPerson => may_be_company.then_some(Company.into()),
            Meaning::Column(Column::Contact(0, FullName)) => {
                let is_company = |it: &(Rank, usize, Meaning)| {
                    it.1 == at && matches!(it.2, Meaning::CompanyOrPerson) && may_be_company
                };
                let field = if is_surname { LastName } else { FullName };
                (!all.iter().any(is_company)).then_some(Column::Contact(0, field))
            }
            Meaning::Column(Column::Account(Company | Companies)) if self.has_company() => None,
            Meaning::Column(column) => Some(column),
            Meaning::CustomerId => (!of_people).then_some(AccountNumber.into()),
            Meaning::AnyAddress(field) => {
                let is_country = field == AddressField::CountryCode;
                let sides = [Side::Shipping, Side::Billing];
                let side = sides.into_iter().find(|&it| !has_street(it));
                let side = side.or(is_country.then_some(Side::Shipping))?;
                // "Billing street" with a plain "City" is one address, and not two halves.
                let has_plain_street =
                    all.iter().any(|it| matches!(it.2, Meaning::AnyAddress(AddressField::Street)));
                let named = sides.into_iter().find(|&it| has_street(it) && !has_plain_street);
                Some(Column::Address(named.unwrap_or(side), field))
            }
            Meaning::MarksPeople => None,
        }
    }

    /// A contact needs an e-mail address. Without a column for one, "Phone" is the company's.
    fn drop_contacts_without_email(&mut self, schema: &Schema, open: &[usize]) {
        if self.subject == Subject::Users && self.contacts().is_empty() {
            return;
        }
        let contacts = self.contacts();
        for &at in open {
            let Some(Column::Contact(number, field)) = self.column_at(at) else { continue };
            if contacts.contains(&number) {
                continue;
            }
            if let Some(column) = self.columns.get_mut(at) {
                *column = None;
            }
            let phone = Column::Address(Side::Shipping, AddressField::Phone);
            match contacts.first() {
                _ if (number, field) == (0, MobileNumber) && schema.has(phone) => {
                    self.assign(at, phone);
                }
                // "Contact 1" beside "Email", or "Contact name" beside "Contact 1 Email".
                Some(&first) if first.max(number) == 1 => {
                    self.assign(at, Column::Contact(first, field));
                }
                _ => {}
            }
        }
    }

    /// Does nothing if the heading or the column is taken.
    fn assign(&mut self, at: usize, column: Column) {
        if self.position(column).is_none()
            && let Some(free @ None) = self.columns.get_mut(at)
        {
            *free = Some(column);
        }
    }

    pub fn position(&self, column: Column) -> Option<usize> {
        self.columns.iter().position(|&it| it == Some(column))
    }

    pub fn column_at(&self, position: usize) -> Option<Column> {
        self.columns.get(position).copied().flatten()
    }

    pub fn columns(&self) -> impl Iterator<Item = Column> {
        self.columns.iter().copied().flatten()
    }

    pub fn recognised(&self) -> usize {
        self.columns().count()
    }

    /// The numbers of the contacts that have a column for their e-mail address, in order.
    pub fn contacts(&self) -> Vec<u8> {
        let number = |column| if let Column::Contact(it, Email) = column { Some(it) } else { None };
        let mut numbers: Vec<u8> = self.columns().filter_map(number).collect();
        numbers.sort_unstable();
        numbers
    }

    fn has_company(&self) -> bool {
        self.columns().any(|it| matches!(it, Column::Account(Company | Companies)))
    }

    /// The keys of the required columns that the file lacks.
    pub fn missing(&self) -> Vec<&'static str> {
        let lacks_email = self.subject == Subject::Users && self.contacts().is_empty();
        let missing =
            [lacks_email.then_some(Email.into()), (!self.has_company()).then_some(Company.into())];
        missing.into_iter().flatten().collect()
    }

    pub fn ignored(&self) -> Vec<&str> {
        let unread = self.header.iter().zip(&self.columns).filter(|(_, column)| column.is_none());
        unread.map(|(name, _)| name.trim()).filter(|name| !name.is_empty()).collect()
    }
}

fn meanings(schema: &Schema, heading: &str) -> Vec<(Rank, Meaning)> {
    let (name, heading) = (name_of(heading), heading.trim());
    let is_key = |key: &str| name_of(key) == name;
    let exact = schema.parse(heading).map(|it| {
        // `answers.KEY` is there because another column has the plain key.
        let is_plain_answer = matches!(it, Column::Answer(_)) && !heading.contains('.');
        (usize::from(is_plain_answer), it)
    });
    let questions = schema.questions.iter().enumerate().filter(|(_, question)| {
        let translated = question.translations.iter().filter_map(|it| it.label.as_deref());
        !name.is_empty() && translated.chain([&*question.key, &question.label]).any(is_key)
    });
    let mut found = spellings::meanings(&name);
    if found.is_empty() {
        // A remark in brackets, as in "Role (optional)".
        let before_remark = heading.split(['(', '[', '（']).next().unwrap_or(heading);
        found = spellings::meanings(&name_of(before_remark));
        for (rank, _) in &mut found {
            *rank += LAST_RESORT;
        }
    }
    // A question called "Name" must not take the place of the company's name.
    let is_unclear = found.iter().any(|it| matches!(it.1, Meaning::CompanyOrPerson));
    let own = exact.into_iter().chain(questions.map(|(at, _)| (2, Column::Answer(at))));
    let own =
        own.map(|(rank, it)| (if is_unclear { LAST_RESORT } else { rank }, Meaning::Column(it)));
    own.chain(found.into_iter().map(|(rank, it)| (rank + 2, it))).collect()
}
