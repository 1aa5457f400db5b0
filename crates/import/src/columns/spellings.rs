//! Which columns a heading may stand for, by the names in `data/headings.txt`.

use std::{collections::HashMap, sync::LazyLock};

use super::{AccountField, AddressField, Column, ContactField, Side};
use crate::values::words::normalize;

/// Lower ranks win, both among a heading's meanings and among the headings for one column.
pub(super) type Rank = usize;

/// What a rank gains for each word that had to be taken off the heading.
const PER_STEP: Rank = 1000;

#[derive(Debug, Clone, Copy)]
pub(super) enum Meaning {
    Column(Column),
    /// Part of an address that is not said to be for shipping or for billing.
    AnyAddress(AddressField),
    /// "Name" or "Customer", which is the company's unless another column is.
    CompanyOrPerson,
    /// The account number, unless the file is a list of people with ids of their own.
    CustomerId,
    /// A heading that only such a list has.
    MarksPeople,
}

#[derive(Default)]
struct Spellings {
    whole: HashMap<String, Vec<(Rank, Meaning)>>,
    address: HashMap<String, (Rank, AddressField)>,
    contact: HashMap<String, (Rank, ContactField)>,
    /// Words that may stand before or after a field's name, by the key of their line.
    affixes: HashMap<&'static str, Vec<String>>,
}

static SPELLINGS: LazyLock<Spellings> = LazyLock::new(|| {
    let mut all = Spellings::default();
    let lines = include_str!("../../data/headings.txt").lines().filter(|it| !it.starts_with('#'));
    let entries = lines.filter_map(|line| line.split_once(": "));
    let names = entries.flat_map(|(key, names)| names.split(", ").map(move |name| (key, name)));
    let mut ranks: HashMap<&str, Rank> = HashMap::new();
    for (key, name) in names {
        let rank = ranks.entry(key).or_default();
        *rank += 1;
        all.add(key, normalize(name), *rank);
    }
    all
});

impl Spellings {
    fn add(&mut self, key: &'static str, name: String, rank: Rank) {
        let meaning = match key.split_once('.').unwrap_or_default() {
            ("account", field) => field.parse().ok().map(|it| Meaning::Column(Column::Account(it))),
            ("address", field) => {
                self.address.extend(field.parse().ok().map(|it| (name, (rank, it))));
                return;
            }
            ("contact", field) => {
                self.contact.extend(field.parse().ok().map(|it| (name, (rank, it))));
                return;
            }
            ("unclear", "name") => Some(Meaning::CompanyOrPerson),
            ("unclear", "id") => Some(Meaning::CustomerId),
            ("marks", "people") => Some(Meaning::MarksPeople),
            _ => return self.affixes.entry(key).or_default().push(name),
        };
        self.whole.entry(name).or_default().extend(meaning.map(|it| (rank, it)));
    }

    /// What is left of `name` without each of the words under `key`, at its start or its end.
    fn stripped<'a>(&'a self, key: &str, name: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
        let words = self.affixes.get(key).into_iter().flatten().map(String::as_str);
        words.flat_map(|word| [name.strip_prefix(word), name.strip_suffix(word)]).flatten()
    }

    fn of_account(&self, name: &str, found: &mut Vec<(Rank, Meaning)>) {
        found.extend(self.whole.get(name).into_iter().flatten());
        for rest in self.stripped("word.account", name) {
            let meanings = self.whole.get(rest).into_iter().flatten();
            // "Location name" and "Location ID" are not the company's name and number.
            let details = meanings.filter(|(_, meaning)| {
                use AccountField::{AccountNumber, Company};
                matches!(meaning, Meaning::Column(Column::Account(it)) if !matches!(it, AccountNumber | Company))
            });
            found.extend(details.map(|&(rank, meaning)| (rank + PER_STEP, meaning)));
        }
    }

    fn of_address(&self, name: &str, found: &mut Vec<(Rank, Meaning)>) {
        use AddressField::{FirstName, LastName, Phone, Recipient, Street};
        // A word by itself, such as "Ship to", heads the whole address.
        let field = |rest: &str| match rest {
            "" => Some((PER_STEP / 2, Street)),
            _ => self.address.get(rest).copied(),
        };
        for name in [name].into_iter().chain(self.stripped("word.account", name)) {
            for (key, side) in [("word.shipping", Side::Shipping), ("word.billing", Side::Billing)]
            {
                let fields = self.stripped(key, name).filter_map(field);
                found.extend(fields.map(|(rank, it)| {
                    (rank + PER_STEP, Meaning::Column(Column::Address(side, it)))
                }));
            }
            let is_place = |it| !matches!(it, FirstName | LastName | Recipient | Phone);
            let bare = self.address.get(name).filter(|it| is_place(it.1));
            let prefixed =
                self.stripped("word.address", name).filter_map(|it| self.address.get(it));
            let prefixed = prefixed.filter(|it| is_place(it.1) || it.1 == Phone);
            let fields = bare.into_iter().chain(prefixed);
            found.extend(fields.map(|&(rank, it)| (rank + 2 * PER_STEP, Meaning::AnyAddress(it))));
        }
    }

    fn of_contact(&self, name: &str, found: &mut Vec<(Rank, Meaning)>) {
        let mut add = |rest: &str, number: u8, steps: Rank| {
            // "Contact 2" by itself is that contact's name.
            let whole = rest.is_empty().then_some(&(PER_STEP / 2, ContactField::FullName));
            found.extend(self.contact.get(rest).or(whole).map(|&(rank, field)| {
                (rank + steps * PER_STEP, Meaning::Column(Column::Contact(number, field)))
            }));
        };
        if self.contact.contains_key(name) {
            return add(name, 0, 0);
        }
        // A number without a word for "contact" counts one person's addresses or phones.
        let (digits, letters): (String, String) = name.chars().partition(char::is_ascii_digit);
        let mut numbered = vec![(digits.parse().unwrap_or(0), letters.as_str())];
        for (key, number) in [("word.first", 0), ("word.second", 2), ("word.third", 3)] {
            numbered.extend(self.stripped(key, name).map(|rest| (number, rest)));
        }
        for (number, rest) in numbered {
            for rest in self.stripped("word.contact", rest) {
                add(rest, number, 1);
            }
        }
        for rest in self.stripped("word.customer", name).filter(|rest| !rest.is_empty()) {
            add(rest, 0, 2);
        }
    }
}

/// `name` is normalised.
pub(super) fn meanings(name: &str) -> Vec<(Rank, Meaning)> {
    let mut found = Vec::new();
    if !name.is_empty() {
        SPELLINGS.of_account(name, &mut found);
        SPELLINGS.of_address(name, &mut found);
        SPELLINGS.of_contact(name, &mut found);
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_of_the_table_has_a_known_key() {
        let lines = include_str!("../../data/headings.txt").lines();
        for line in lines.filter(|it| !it.is_empty() && !it.starts_with('#')) {
            let (key, _) = line.split_once(": ").expect(line);
            let is_known = match key.split_once('.').expect(line) {
                ("account", field) => field.parse::<AccountField>().is_ok(),
                ("address", field) => field.parse::<AddressField>().is_ok(),
                ("contact", field) => field.parse::<ContactField>().is_ok(),
                _ => {
                    include_str!("spellings.rs").contains(&format!("\"{key}\""))
                        || ["unclear.name", "unclear.id", "marks.people"].contains(&key)
                }
            };
            assert!(is_known, "{line}");
        }
    }
}
