//! Settling what each heading means in the company of the others.

use std::collections::BTreeSet;

use super::{
    AccountField::{AccountNumber, Companies, Company, CreditLimit, PaymentTerms, TaxId},
    AddressField, Column,
    ContactField::{self, Email, FirstName, FullName, LastName},
    Layout, Schema, Side,
    spellings::{self, LAST_RESORT, Meaning, Rank},
};
use crate::Subject;

/// One thing that the heading at a position may mean.
#[derive(Clone, Copy)]
struct Candidate {
    rank: Rank,
    at: usize,
    meaning: Meaning,
}

struct Recognition<'a> {
    schema: &'a Schema,
    layout: &'a mut Layout,
    candidates: Vec<Candidate>,
}

/// Gives columns to the headings at the `open` positions.
pub(super) fn recognise(schema: &Schema, layout: &mut Layout, open: &[usize]) {
    let headings = open.iter().filter_map(|&at| Some((at, layout.header.get(at)?)));
    let candidates = headings.flat_map(|(at, heading)| {
        let meanings = spellings::meanings(schema, heading).into_iter();
        meanings.map(move |(rank, meaning)| Candidate { rank, at, meaning })
    });
    let mut recognition = Recognition { schema, candidates: candidates.collect(), layout };
    recognition.settle_numbered();
    recognition.attach_to_emails();
    recognition.candidates.sort_by_key(|it| (it.rank, it.at));
    // The clear headings go first, because they decide what the unclear ones mean.
    let (unclear, clear): (Vec<Candidate>, _) =
        recognition.candidates.iter().partition(|it| recognition.is_unclear(it.at));
    recognition.assign(&clear);
    recognition.choose_company(&unclear);
    recognition.assign(&unclear);
    recognition.keep_one_form_of_names(open);
}

impl Recognition<'_> {
    fn any(&self, is_wanted: impl Fn(Meaning) -> bool) -> bool {
        self.candidates.iter().any(|it| is_wanted(it.meaning))
    }

    fn may_mean(&self, at: usize, is_wanted: impl Fn(Meaning) -> bool) -> bool {
        self.candidates.iter().any(|it| it.at == at && is_wanted(it.meaning))
    }

    fn is_unclear(&self, at: usize) -> bool {
        self.may_mean(at, |it| matches!(it, Meaning::CompanyOrPerson | Meaning::CompanyOrNumber))
    }

    fn has(&self, number: u8, field: ContactField) -> bool {
        self.layout.position(Column::Contact(number, field)).is_some()
    }

    /// "Email 2" is a second contact's only if that contact has a name too.
    fn settle_numbered(&mut self) {
        let has_company = self.any(|it| it == Meaning::Column(Company.into()));
        let named = self.candidates.iter().filter_map(|it| match it.meaning {
            // Without a column for the company, "Name 2" is the rest of its name.
            Meaning::Numbered(number, FullName) => has_company.then_some(number),
            Meaning::Numbered(number, FirstName | LastName)
            | Meaning::PersonName(number)
            | Meaning::Column(Column::Contact(number, _)) => Some(number),
            _ => None,
        });
        let named: BTreeSet<u8> = named.collect();
        for candidate in &mut self.candidates {
            if let Meaning::Numbered(number, field) = candidate.meaning
                && named.contains(&number)
            {
                candidate.meaning = Meaning::Column(Column::Contact(number, field));
            }
        }
    }

    /// The numbers of the contacts that will have an e-mail address.
    fn contacts(&self) -> BTreeSet<u8> {
        let found = self.candidates.iter().filter_map(|it| match it.meaning {
            Meaning::Column(Column::Contact(number, Email)) => Some(number),
            _ => None,
        });
        let mut numbers: BTreeSet<u8> = found.collect();
        // A row of a list of users is one person, unless all of its contacts are numbered.
        if self.schema.subject == Subject::Users && numbers.contains(&0) {
            numbers = BTreeSet::from([0]);
        }
        numbers.extend(self.layout.contacts());
        numbers
    }

    /// A contact needs an e-mail address. "Contact 1" beside "Email" is that address's owner, and so
    /// is "Contact name" beside "Contact 1 Email".
    fn attach_to_emails(&mut self) {
        let mut contacts = self.contacts();
        if self.schema.subject == Subject::Users && contacts.is_empty() {
            contacts.insert(0);
        }
        let has_own_email = self.any(|it| it == Meaning::Column(Column::Contact(1, Email)));
        self.candidates.retain_mut(|candidate| {
            let (Meaning::Column(Column::Contact(number, _)) | Meaning::PersonName(number)) =
                &mut candidate.meaning
            else {
                return true;
            };
            match (*number, contacts.first()) {
                _ if contacts.contains(number) => return true,
                (0, Some(1)) => *number = 1,
                (1, Some(0)) if !has_own_email => *number = 0,
                _ => return false,
            }
            candidate.rank += LAST_RESORT;
            true
        });
    }

    fn assign(&mut self, candidates: &[Candidate]) {
        // "Name" is what the other columns leave of a person's name, so it goes last.
        let (names, others): (Vec<Candidate>, _) =
            candidates.iter().partition(|it| matches!(it.meaning, Meaning::PersonName(_)));
        for Candidate { at, meaning, .. } in others.into_iter().chain(names) {
            let column = match meaning {
                Meaning::Column(Column::Account(Company | Companies))
                    if self.layout.has_company() =>
                {
                    None
                }
                Meaning::Column(column) => Some(column),
                Meaning::AnyAddress(field) => self.side_of(at).map(|it| Column::Address(it, field)),
                Meaning::PersonName(number) => {
                    Some(Column::Contact(number, self.missing_name(number)))
                }
                _ => None,
            };
            if let Some(column) = column.filter(|&it| self.schema.has(it)) {
                self.layout.assign(at, column);
            }
        }
    }

    /// "Name" is the surname beside "Vorname", and the first name beside "Surname".
    fn missing_name(&self, number: u8) -> ContactField {
        match (self.has(number, FirstName), self.has(number, LastName)) {
            (true, false) => LastName,
            (false, true) => FirstName,
            _ => FullName,
        }
    }

    /// A plain "City" belongs to the street before it, or else to the first one. A plain street is
    /// of the side that has no street of its own.
    fn side_of(&self, at: usize) -> Option<Side> {
        use AddressField::Street;
        let found = self.candidates.iter().filter_map(|it| match it.meaning {
            Meaning::Column(Column::Address(side, Street)) => Some((it.at, Some(side))),
            Meaning::AnyAddress(Street) => Some((it.at, None)),
            _ => None,
        });
        let mut streets: Vec<_> = found.collect();
        let sides = [Side::Shipping, Side::Billing];
        streets.extend(sides.into_iter().filter_map(|side| {
            let at = self.layout.position(Column::Address(side, Street))?;
            let is_plain = self.may_mean(at, |it| it == Meaning::AnyAddress(Street));
            (!is_plain).then_some((at, Some(side)))
        }));
        streets.sort_by_key(|it| it.0);
        let own = streets.iter().rfind(|it| it.0 <= at).or(streets.first()).and_then(|it| it.1);
        own.or_else(|| sides.into_iter().find(|&side| streets.iter().all(|it| it.1 != Some(side))))
    }

    /// Takes "Name" or "Customer" for the company, unless that would be a guess.
    fn choose_company(&mut self, unclear: &[Candidate]) {
        let is_plain_name = |at| self.may_mean(at, |it| matches!(it, Meaning::PersonName(_)));
        let is_half_a_name = |at| {
            self.may_mean(
                at,
                |it| matches!(it, Meaning::PersonName(number) if self.missing_name(number) != FullName),
            )
        };
        let first = |meaning, is_fit: &dyn Fn(usize) -> bool| {
            unclear.iter().find(|it| it.meaning == meaning && is_fit(it.at)).map(|it| it.at)
        };
        let name = first(Meaning::CompanyOrPerson, &|at| !is_half_a_name(at));
        let chosen = match (name, first(Meaning::CompanyOrNumber, &|_| true)) {
            _ if self.layout.has_company() => None,
            (Some(name), Some(_)) if is_plain_name(name) => None,
            (Some(name), _) if self.lists_accounts() => Some(name),
            (Some(_), _) => None,
            (None, customer) => customer,
        };
        if let Some(at) = chosen {
            self.layout.assign(at, Company.into());
        }
    }

    /// In a list of users, a name is a person's unless the rows are plainly accounts whose people
    /// are named in other columns.
    fn lists_accounts(&self) -> bool {
        let names_person =
            self.layout.columns().any(|it| matches!(it, Column::Contact(_, FirstName | FullName)));
        let is_sign = |it| {
            matches!(
                it,
                Meaning::MentionsContact
                    | Meaning::Column(Column::Account(
                        AccountNumber | PaymentTerms | CreditLimit | TaxId
                    ))
            )
        };
        self.schema.subject == Subject::Companies || names_person && self.any(is_sign)
    }

    /// A whole name is not needed beside both halves, and is better than one of them.
    fn keep_one_form_of_names(&mut self, open: &[usize]) {
        for &at in open {
            let is_spare = match self.layout.column_at(at) {
                Some(Column::Contact(it, FullName)) => {
                    self.has(it, FirstName) && self.has(it, LastName)
                }
                Some(Column::Contact(it, FirstName | LastName)) => {
                    self.has(it, FullName) && self.missing_name(it) != FullName
                }
                _ => false,
            };
            if is_spare {
                self.layout.release(at);
            }
        }
    }
}
