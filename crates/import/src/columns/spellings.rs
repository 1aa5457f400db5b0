//! What one heading may stand for, by the names in `data/headings.txt`.

use std::{collections::HashMap, sync::LazyLock};

use super::{AccountField, AddressField, Column, ContactField, Schema, Side, built_in, name_of};
use crate::{Subject, values::words::normalize};

const TABLE: &str = include_str!("../../data/headings.txt");

/// Lower ranks win, both among a heading's meanings and among the headings for one column.
pub(super) type Rank = usize;

/// What a rank gains for each earlier name in the table. It leaves room for `FOR_REMARK`.
const PER_NAME: Rank = 2;
const FOR_REMARK: Rank = 1;
/// What a rank gains for each word that had to be taken off the heading.
const PER_STEP: Rank = 1000;
pub(super) const LAST_RESORT: Rank = 100 * PER_STEP;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    Column(Column),
    /// Part of an address that is not said to be for shipping or for billing.
    AnyAddress(AddressField),
    /// That contact's whole name, or the half that no other column has.
    PersonName(u8),
    /// "Email 2", which may be a second contact's or the first one's second.
    Numbered(u8, ContactField),
    /// "Name", which is the company's unless another column is.
    CompanyOrPerson,
    /// "Customer", which is the company's name or its number.
    CompanyOrNumber,
    /// No column, but a sign that the rows are accounts, which have contacts.
    MentionsContact,
    Nothing,
}

#[derive(Default)]
struct Spellings {
    whole: HashMap<String, Vec<(Rank, Meaning)>>,
    address: HashMap<String, (Rank, AddressField)>,
    /// The field is `None` for [`Meaning::PersonName`].
    contact: HashMap<String, (Rank, Option<ContactField>)>,
    /// Words that may stand before or after a field's name, by the key of their line.
    words: HashMap<&'static str, Vec<String>>,
}

static SPELLINGS: LazyLock<Spellings> = LazyLock::new(|| {
    let (mut all, mut ranks) = (Spellings::default(), HashMap::<&str, Rank>::new());
    for (key, names) in super::entries(TABLE) {
        for name in names {
            let rank = ranks.entry(key).or_default();
            *rank += PER_NAME;
            all.add(key, normalize(name), *rank);
        }
    }
    all
});

impl Spellings {
    /// `None` if the key is not known.
    fn add(&mut self, key: &'static str, name: String, rank: Rank) -> Option<()> {
        let whole_address =
            |side| (2 * PER_STEP, Meaning::Column(Column::Address(side, AddressField::Street)));
        let meaning = match key.split_once('.')? {
            ("account", field) => (rank, Meaning::Column(Column::Account(field.parse().ok()?))),
            ("whole", "shipping") => whole_address(Side::Shipping),
            ("whole", "billing") => whole_address(Side::Billing),
            ("unclear", "name") => (rank, Meaning::CompanyOrPerson),
            ("unclear", "customer") => (PER_STEP + rank, Meaning::CompanyOrNumber),
            ("unclear", "nothing") => (rank, Meaning::Nothing),
            ("address", field) => {
                self.address.entry(name).or_insert((rank, field.parse().ok()?));
                return Some(());
            }
            ("contact", field) => {
                let field = if field == "name" { None } else { Some(field.parse().ok()?) };
                self.contact.entry(name).or_insert((rank, field));
                return Some(());
            }
            ("word", kind) => {
                self.words.entry(kind).or_default().push(name);
                return Some(());
            }
            _ => return None,
        };
        self.whole.entry(name).or_default().push(meaning);
        Some(())
    }

    /// What is left of `name` without each of the words of one kind, at its start or its end.
    fn stripped<'a>(
        &'a self,
        kind: &str,
        name: &'a str,
    ) -> impl Iterator<Item = &'a str> + use<'a> {
        let words = self.words.get(kind).into_iter().flatten().map(String::as_str);
        words.flat_map(|word| [name.strip_prefix(word), name.strip_suffix(word)]).flatten()
    }

    /// `name` is normalised.
    fn of(&self, subject: Subject, name: &str) -> Vec<(Rank, Meaning)> {
        let mut found = self.whole.get(name).cloned().unwrap_or_default();
        if !name.is_empty() && found.iter().all(|it| it.1 != Meaning::Nothing) {
            self.of_account(name, &mut found);
            self.of_address(name, &mut found);
            self.of_contact(subject, name, &mut found);
        }
        found
    }

    fn of_account(&self, name: &str, found: &mut Vec<(Rank, Meaning)>) {
        use AccountField::{AccountNumber, Company};
        let meanings = self.stripped("account", name).filter_map(|it| self.whole.get(it));
        // "Location name" and "Location ID" are not the company's name and number.
        let details = meanings.flatten().filter(|(_, meaning)| match meaning {
            Meaning::Column(Column::Account(field)) => !matches!(field, AccountNumber | Company),
            _ => false,
        });
        found.extend(details.map(|&(rank, meaning)| (rank + PER_STEP, meaning)));
    }

    fn of_address(&self, name: &str, found: &mut Vec<(Rank, Meaning)>) {
        use AddressField::{FirstName, LastName, Recipient};
        for name in [name].into_iter().chain(self.stripped("account", name)) {
            for side in [Side::Shipping, Side::Billing] {
                let fields = self.stripped(side.into(), name).filter_map(|it| self.address.get(it));
                found.extend(fields.map(|&(rank, field)| {
                    (rank + PER_STEP, Meaning::Column(Column::Address(side, field)))
                }));
            }
            let names = [name].into_iter().chain(self.stripped("address", name));
            let fields = names.filter_map(|it| self.address.get(it));
            let fields = fields.filter(|it| !matches!(it.1, FirstName | LastName | Recipient));
            found.extend(fields.map(|&(rank, it)| (rank + 3 * PER_STEP, Meaning::AnyAddress(it))));
        }
    }

    fn of_contact(&self, subject: Subject, name: &str, found: &mut Vec<(Rank, Meaning)>) {
        // In a list of companies, "Phone" beside "Contact phone" is the company's.
        let plain = self.contact_field(name, 0, if subject == Subject::Companies { 2 } else { 0 });
        let worded = self.with_word_for_contact(name);
        found.extend(worded.first().map(|_| (0, Meaning::MentionsContact)));
        if let Some(plain) = plain {
            found.push(plain);
            found.extend(worded.into_iter().filter(|it| it.1 == plain.1));
        } else if worded.is_empty() {
            let rests = self.stripped("customer", name);
            found.extend(rests.filter_map(|rest| self.contact_field(rest, 0, 2)));
            found.extend(self.with_number_only(name));
        } else {
            found.extend(worded);
        }
    }

    fn contact_field(&self, name: &str, number: u8, steps: Rank) -> Option<(Rank, Meaning)> {
        let &(rank, field) = self.contact.get(name)?;
        let column = field.map(|it| Meaning::Column(Column::Contact(number, it)));
        Some((rank + steps * PER_STEP, column.unwrap_or(Meaning::PersonName(number))))
    }

    /// "Contact 2 Email", "Secondary contact email" and "Buyer email".
    fn with_word_for_contact(&self, name: &str) -> Vec<(Rank, Meaning)> {
        let (number, letters) = without_number(name);
        let mut numbered = Vec::from_iter(number.map(|it| (it, letters.as_str())));
        for (kind, number) in [("first", 1), ("second", 2), ("third", 3)] {
            numbered.extend(self.stripped(kind, name).map(|rest| (number, rest)));
        }
        let fields = numbered.into_iter().flat_map(|(number, rest)| {
            self.stripped("contact", rest).filter_map(move |rest| match rest {
                // "Contact 2" by itself is that contact's name.
                "" => self.contact_field("fullname", number, 2),
                _ => self.contact_field(rest, number, 1),
            })
        });
        fields.collect()
    }

    /// "Email 1" and "Email 2".
    fn with_number_only(&self, name: &str) -> Option<(Rank, Meaning)> {
        let (number, letters) = without_number(name);
        let (rank, first) = self.contact_field(&letters, 0, 2)?;
        match (number?, first) {
            (0, _) => None,
            (1, _) => Some((rank, first)),
            (number, Meaning::Column(Column::Contact(_, field))) => {
                Some((rank, Meaning::Numbered(number, field)))
            }
            (number, _) => Some((rank, Meaning::Numbered(number, ContactField::FullName))),
        }
    }

    /// Reads a heading without its remark in brackets, as in "Role (optional)".
    fn without_remark(&self, subject: Subject, heading: &str) -> Vec<(Rank, Meaning)> {
        let Some((before, remark)) = heading.split_once(['(', '[', '（']) else {
            return Vec::new();
        };
        let is_lesser = self.stripped("lesser", &normalize(remark)).next().is_some();
        let cost = if is_lesser { LAST_RESORT } else { FOR_REMARK };
        let found = self.of(subject, &name_of(before));
        found.into_iter().map(|(rank, meaning)| (rank + cost, meaning)).collect()
    }
}

/// The number in a name, which is 0 if there is none and `None` if it is too large, and the rest.
fn without_number(name: &str) -> (Option<u8>, String) {
    let (digits, letters): (String, String) = name.chars().partition(char::is_ascii_digit);
    (if digits.is_empty() { Some(0) } else { digits.parse().ok() }, letters)
}

pub(super) fn meanings(schema: &Schema, heading: &str) -> Vec<(Rank, Meaning)> {
    let name = name_of(heading);
    let mut found = SPELLINGS.of(schema.subject, &name);
    if found.is_empty() {
        found = SPELLINGS.without_remark(schema.subject, heading);
    }
    // A question called "Company" must not take the place of a column that rows depend on.
    let is_essential = found.iter().any(|(_, meaning)| {
        matches!(
            meaning,
            Meaning::Column(
                Column::Account(AccountField::Company) | Column::Contact(_, ContactField::Email)
            )
        )
    });
    let label_rank = if is_essential { LAST_RESORT } else { PER_NAME };
    let labelled = questions_called(schema, &name).map(|it| (label_rank, it));
    let own = by_key(schema, heading.trim()).into_iter().chain(labelled);
    own.map(|(rank, it)| (rank, Meaning::Column(it))).chain(found).collect()
}

/// A heading that is a column's key ranks first.
fn by_key(schema: &Schema, heading: &str) -> Option<(Rank, Column)> {
    let column = schema.parse(heading)?;
    // `answers.KEY` is there because another column has the plain key.
    let is_plain_answer = matches!(column, Column::Answer(_)) && !heading.contains('.');
    Some((usize::from(is_plain_answer), column))
}

fn questions_called(schema: &Schema, name: &str) -> impl Iterator<Item = Column> {
    let called = schema.questions.iter().enumerate().filter(move |(_, question)| {
        let translated = question.translations.iter().filter_map(|it| it.label.as_deref());
        let key = Some(&*question.key).filter(|key| built_in(key).is_none());
        let mut labels = translated.chain([&*question.label]).chain(key);
        !name.is_empty() && labels.any(|it| name_of(it) == name)
    });
    called.map(|(at, _)| Column::Answer(at))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_of_the_table_has_a_known_key() {
        for line in TABLE.lines().filter(|it| !it.is_empty() && !it.starts_with('#')) {
            let (key, _) = line.split_once(": ").expect(line);
            assert!(Spellings::default().add(key, String::new(), 0).is_some(), "{line}");
        }
    }
}
