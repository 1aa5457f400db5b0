//! Which of a file's lines belong to which company.

use std::collections::{HashMap, HashSet};

use accounts::companies::details::account_number;
use domain::{Name, Problem};

use super::row::Row;
use crate::{
    Subject,
    columns::{
        AccountField::{AccountNumber, Companies, Company, Location},
        AddressField, Column, ContactField, Side,
    },
    context::Context,
    file::{Line, Sheet},
    findings::{Finding, Message},
    questions::Topic,
    values::words::{is_placeholder, normalize},
};

pub(crate) struct Group {
    pub name: Name,
    pub account_number: Option<Name>,
    /// Positions among the sheet's lines, in order.
    pub lines: Vec<u32>,
    pub has_namesake: bool,
    /// Set if it has no account number and must be kept apart from a namesake. It counts the
    /// namesakes before it in the same town that were set apart too.
    pub set_apart: Option<usize>,
}

#[derive(Default)]
pub(crate) struct Groups {
    /// In the order of their first lines.
    pub all: Vec<Group>,
    /// The look-alike keys of the names in the file.
    pub names: HashSet<String>,
    /// How many rows of an exported list of users are in no company or have no address.
    pub unimportable: usize,
}

/// What a line says about its company.
struct Identity {
    at: u32,
    line: u64,
    name: Option<Name>,
    number: Option<Name>,
    /// The town and the street, unless the line names a location.
    place: Option<(String, String)>,
}

struct Grouping<'a> {
    context: &'a Context,
    report: &'a mut dyn FnMut(u64, Finding),
    groups: Groups,
    by_number: HashMap<String, usize>,
    /// The latest group of each name, and how many groups with that name have a number.
    by_name: HashMap<String, (usize, usize)>,
    by_place: HashMap<(String, (String, String)), usize>,
    /// How many groups were set apart, by name and town.
    set_apart: HashMap<(String, String), usize>,
    /// The names that have an entry in `by_place`.
    placed: HashSet<String>,
    /// Only a line without an account number is told by its place, and most files have none.
    needs_places: bool,
}

impl Groups {
    /// A line that belongs to no company is reported as a fault.
    pub fn of(context: &Context, sheet: &Sheet, report: &mut dyn FnMut(u64, Finding)) -> Self {
        let (groups, by_number, by_name, by_place, set_apart, placed) = Default::default();
        let numbers = sheet.layout.position(AccountNumber.into());
        let is_numbered = |line: &Line| {
            line.cells().any(|it| Some(it.at) == numbers && !is_placeholder(it.text.trim(), false))
        };
        let needs_places = !sheet.lines.iter().all(is_numbered);
        let mut grouping = Grouping {
            context,
            report,
            groups,
            by_number,
            by_name,
            by_place,
            set_apart,
            placed,
            needs_places,
        };
        // Numbered lines go first, because the others join them by name.
        let mut waiting = Vec::new();
        for at in (0..sheet.lines.len()).filter_map(|at| u32::try_from(at).ok()) {
            for identity in grouping.identify(sheet, at) {
                match (&identity.name, &identity.number) {
                    _ if numbers.is_none() => grouping.add_by_name(&identity),
                    (Some(_), Some(_)) => grouping.add_by_number(&identity),
                    _ => waiting.push(identity),
                }
            }
        }
        for identity in waiting {
            match identity.number {
                Some(_) => grouping.add_by_number(&identity),
                None => grouping.add_by_name(&identity),
            }
        }
        let mut groups: Self = grouping.groups;
        groups.names = grouping.by_name.into_keys().collect();
        groups.all.iter_mut().for_each(|group| group.lines.sort_unstable());
        groups.all.sort_by_cached_key(|group| group.lines.first().copied());
        groups
    }
}

impl Grouping<'_> {
    fn identify(&mut self, sheet: &Sheet, at: u32) -> Vec<Identity> {
        let Some(line) = sheet.lines.get(at as usize) else { return Vec::new() };
        let mut row = match Row::read(self.context, &sheet.layout, line) {
            Ok(row) => row,
            Err(message) => {
                (self.report)(line.number, Finding::Fault(message));
                return Vec::new();
            }
        };
        // Its notes are taken when the row is read again.
        row.findings.clear();
        let (number, place) = (row.strict(AccountNumber, account_number), place(&row));
        let mut names = vec![row.strict(Company, Name::parse)];
        if sheet.layout.position(Companies.into()).is_some() {
            let has_email = row.has(|it| matches!(it, Column::Contact(_, ContactField::Email)));
            let list = row.strict(Companies, |list| self.split(list)).filter(|_| has_email);
            names = list.into_iter().flatten().map(Some).collect();
            self.groups.unimportable += usize::from(names.is_empty());
        }
        if !row.findings.is_empty() {
            row.findings.into_iter().for_each(|it| (self.report)(line.number, it));
            return Vec::new();
        }
        let identity = |name| Identity {
            at,
            line: line.number,
            name,
            number: number.clone(),
            place: place.clone(),
        };
        names.into_iter().map(identity).collect()
    }

    /// A name may have a semicolon in it, so the longest run of pieces that is a company's name wins.
    fn split(&self, list: &str) -> Result<Vec<Name>, Problem> {
        let pieces: Vec<&str> = list.split(';').collect();
        let (mut names, mut rest) = (Vec::new(), pieces.as_slice());
        while !rest.is_empty() {
            let joined = |count: usize| rest.get(..count).unwrap_or_default().join(";");
            let known = &self.context.names_with_semicolon;
            let is_known = |count: &usize| known.contains(&domain::look_alike_key(&joined(*count)));
            let count = (2..=rest.len().min(8)).rfind(is_known).unwrap_or(1);
            if !joined(count).trim().is_empty() {
                names.push(Name::parse(&joined(count))?);
            }
            rest = rest.get(count..).unwrap_or_default();
        }
        Ok(names)
    }

    fn add_by_number(&mut self, identity: &Identity) {
        let number = identity.number.as_ref().map(Name::comparison_key).unwrap_or_default();
        let Some(&at) = self.by_number.get(&number) else {
            if let Some(at) = self.start(identity) {
                self.by_number.insert(number, at);
            }
            return;
        };
        let Some(group) = self.groups.all.get(at) else { return };
        let is_same = |name: &Name| *name == group.name || self.key(name) == self.key(&group.name);
        if identity.name.as_ref().is_none_or(is_same) {
            return self.join(at, identity);
        }
        let message = Message::named(
            self.context.text(),
            "two-companies",
            &[("company", group.name.as_str())],
        );
        (self.report)(identity.line, Finding::Fault(message));
    }

    fn add_by_name(&mut self, identity: &Identity) {
        let key = identity.name.as_ref().map(|it| self.key(it)).unwrap_or_default();
        let Some(&(latest, numbered)) = self.by_name.get(&key) else {
            self.start(identity);
            return;
        };
        let place = identity.place.clone().map(|place| (key.clone(), place));
        if let Some(&at) = place.as_ref().and_then(|it| self.by_place.get(it)) {
            return self.join(at, identity);
        }
        let name = identity.name.as_ref().map(ToString::to_string).unwrap_or_default();
        if numbered > 1 {
            let message =
                Message::named(self.context.text(), "which-company", &[("company", &name)]);
            return (self.report)(identity.line, Finding::Fault(message));
        }
        if place.is_some() && self.placed.contains(&key) {
            (self.report)(identity.line, Finding::Question(Topic::SameName, name));
            if self.context.answer(&Topic::SameName) == Some("companies") {
                self.start(identity);
                return;
            }
        }
        self.join(latest, identity);
    }

    fn start(&mut self, identity: &Identity) -> Option<usize> {
        let Some(name) = identity.name.clone() else {
            let error = domain::FieldError {
                label: "company",
                custom_label: None,
                problem: Problem::Missing,
            };
            (self.report)(
                identity.line,
                Finding::Fault(Message::invalid(self.context.text(), &error, "")),
            );
            return None;
        };
        let (at, key) = (self.groups.all.len(), self.key(&name));
        let earlier = self.by_name.get(&key).copied();
        let numbered = earlier.map_or(0, |it| it.1) + usize::from(identity.number.is_some());
        let town =
            identity.place.clone().filter(|_| earlier.is_some() && identity.number.is_none());
        let set_apart = town.map(|(town, _)| {
            *self.set_apart.entry((key.clone(), town)).and_modify(|it| *it += 1).or_default()
        });
        self.by_name.insert(key, (at, numbered));
        if let Some(namesake) = earlier.and_then(|it| self.groups.all.get_mut(it.0)) {
            namesake.has_namesake = true;
        }
        self.groups.all.push(Group {
            name,
            set_apart,
            account_number: identity.number.clone(),
            lines: Vec::with_capacity(1),
            has_namesake: earlier.is_some(),
        });
        self.join(at, identity);
        Some(at)
    }

    fn join(&mut self, at: usize, identity: &Identity) {
        let Some(group) = self.groups.all.get_mut(at) else { return };
        // A list may name one company twice.
        if group.lines.last() != Some(&identity.at) {
            group.lines.push(identity.at);
        }
        if let Some(place) = identity.place.clone().filter(|_| self.needs_places) {
            let name = group.name.clone();
            let key = self.key(&name);
            self.by_place.entry((key.clone(), place)).or_insert(at);
            self.placed.insert(key);
        }
    }

    /// Stored companies whose names look alike are told apart by their exact spelling.
    fn key(&self, name: &Name) -> String {
        let key = name.look_alike_key();
        if self.context.twins.contains(&key) { name.comparison_key() } else { key }
    }
}

fn place(row: &Row<'_>) -> Option<(String, String)> {
    if row.context.options.subject == Subject::Users || row.get(Location).is_some() {
        return None;
    }
    [Side::Shipping, Side::Billing].into_iter().find_map(|side| {
        let street = row.get(Column::Address(side, AddressField::Street))?;
        let city = row.get(Column::Address(side, AddressField::City)).unwrap_or_default();
        Some((normalize(&city), normalize(&street)))
    })
}
