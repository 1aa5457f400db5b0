//! Putting one company's rows together.

use std::collections::{HashMap, HashSet};

use domain::{Name, Problem};

use super::{
    AddressDraft, CompanyDraft, Details, LocationDraft, People, Settings, Source, groups::Group,
    members::Members, row::Row,
};
use crate::{
    Subject,
    columns::{AccountField, AddressField, Column, Side},
    findings::Finding,
    values::words,
};

pub(super) fn draft(
    source: &Source,
    people: &mut People,
    index: usize,
    group: &Group,
) -> CompanyDraft {
    let (context, layout) = (&source.context, &source.sheet.layout);
    let mut company = CompanyDraft {
        index,
        lines: Vec::new(),
        rows: 0,
        name: group.name.clone(),
        account_number: group.account_number.clone(),
        has_namesake: group.has_namesake,
        details: Details::default(),
        locations: Vec::new(),
        common: Settings::default(),
        members: Vec::new(),
        findings: Vec::new(),
    };
    let (mut locations, mut members) = (Locations::default(), Members::new(people, index));
    for line in source.lines_of(group) {
        // A line that cannot be read is in no group.
        let Ok(mut row) = Row::read(context, layout, line) else { continue };
        let read = read_location(&mut row);
        let addresses =
            [&read.billing, &read.shipping].map(|it| it.as_ref().and_then(|it| it.valid()));
        let [billed_in, shipped_to] = addresses.map(|it| it.map(|it| it.country_code.clone()));
        let at = locations.add(&mut row, read, company.rows == 0);
        if context.options.subject == Subject::Companies {
            let country = billed_in.as_deref().or(shipped_to.as_deref());
            let own = at.and_then(|at| locations.all.get_mut(at));
            own.map_or(&mut company.common, |it| &mut it.settings).add(&mut row, country);
            company.details.add(&mut row, &source.conventions, country);
        }
        let home = || Some(locations.all.first()?.address()?.country_code.as_str());
        let region = shipped_to.as_deref().or(billed_in.as_deref()).or_else(home);
        for &number in &source.contacts {
            members.add(&mut row, number, at, region.or(context.portal.config().region()));
        }
        company.rows += line.count();
        let has_fault = row.findings.iter().any(|it| matches!(it, Finding::Fault(_)));
        company.lines.extend((!has_fault).then_some(line.number));
        company.findings.extend(row.findings.into_iter().map(|it| (line.number, it)));
    }
    company.findings.append(&mut members.findings);
    company.members = members.finish();
    let mut seen = HashSet::new();
    company.details.notes.retain(|note| seen.insert(note.clone()));
    locations.finish(source, &mut company);
    set_apart(source, group, &mut company);
    company
}

/// Without an account number, only its name can tell a company from its namesake.
fn set_apart(source: &Source, group: &Group, company: &mut CompanyDraft) {
    let is_separate = || {
        let mut names = source.context.options.separate_companies.iter();
        names.any(|it| domain::look_alike_key(it) == group.name.look_alike_key())
    };
    if group.account_number.is_some() || group.set_apart.is_none() && !is_separate() {
        return;
    }
    let address = company.locations.iter().find_map(LocationDraft::address);
    let addition = match address {
        Some(it) if group.set_apart > Some(0) => format!("{}, {}", it.city, it.address_1),
        Some(it) => it.city.to_string(),
        None => "2".to_owned(),
    };
    let name = Name::parse(&format!("{} ({addition})", group.name));
    company.name = name.unwrap_or_else(|_| group.name.clone());
}

fn read_location(row: &mut Row<'_>) -> LocationDraft {
    let is_same = |cell: &str| words::yes_or_no(cell).ok_or(Problem::NotYesOrNo);
    let billing_same_as_shipping = row.lenient(AccountField::BillingSameAsShipping, is_same);
    let has_billing = billing_same_as_shipping != Some(true);
    LocationDraft {
        line: row.line,
        name: row.strict(AccountField::Location, Name::parse),
        shipping: AddressDraft::read(row, Side::Shipping),
        billing: has_billing.then(|| AddressDraft::read(row, Side::Billing)).flatten(),
        billing_same_as_shipping,
        settings: Settings::default(),
    }
}

#[derive(Default)]
struct Locations {
    all: Vec<LocationDraft>,
    /// By name and place. Either is empty for a row that gives none.
    index: HashMap<(String, String), usize>,
    /// Parts of an address, from rows that name no location.
    partial: Vec<LocationDraft>,
}

impl Locations {
    /// Returns the position of the row's location, or `None` if the row is about no one location.
    fn add(&mut self, row: &mut Row<'_>, read: LocationDraft, is_first_row: bool) -> Option<usize> {
        let name = read.name.as_ref().map(Name::comparison_key).unwrap_or_default();
        let addresses = || [&read.shipping, &read.billing].into_iter().flatten();
        if name.is_empty() && addresses().all(|it| it.is_incomplete()) {
            if addresses().next().is_some() {
                self.partial.push(read);
            } else if is_first_row && row.context.options.subject == Subject::Users {
                // It stands for the company's first location, which later rows must not replace.
                self.all.push(read);
            }
            return None;
        }
        let place = read.address().map(|it| {
            it.place_key() + &words::normalize(it.address_2.as_ref().map_or("", Name::as_str))
        });
        let only_billed = name.is_empty() && read.shipping.is_none();
        let find =
            |name: &str, place: &str| self.index.get(&(name.to_owned(), place.to_owned())).copied();
        let is_unplaced = |at: &usize| self.all.get(*at).is_some_and(|it| it.address().is_none());
        let is_billed_alike = |at: &usize| {
            let held = self.all.get(*at).map(|it| it.billing.as_ref().and_then(|it| it.valid()));
            held.is_some_and(|held| {
                held.zip(read.address()).is_none_or(|(held, read)| held.is_same_place(read))
            })
        };
        let known = match &place {
            Some(place) => find(&name, place)
                .or_else(|| find(&name, "").filter(is_unplaced))
                .or_else(|| Some(0).filter(|at| only_billed && is_billed_alike(at))),
            None => find(&name, "").filter(|_| !name.is_empty()),
        };
        let (at, place) = (known.unwrap_or(self.all.len()), place.unwrap_or_default());
        for key in [(name.clone(), place.clone()), (name, String::new()), (String::new(), place)] {
            self.index.entry(key).or_insert(at);
        }
        match self.all.get_mut(at) {
            Some(held) => merge(row, held, read),
            None => self.all.push(read),
        }
        Some(at)
    }

    fn finish(mut self, source: &Source, company: &mut CompanyDraft) {
        let mut partial = self.partial.into_iter();
        // It may be a change to the address of the company's only location.
        if self.all.is_empty() {
            self.all.extend(partial.next());
        }
        let addresses = partial.flat_map(|it| [it.shipping, it.billing]).flatten();
        company
            .findings
            .extend(addresses.filter_map(|it| it.over(None, source.context.text()).err()));
        company.locations = self.all;
    }
}

fn merge(row: &mut Row<'_>, held: &mut LocationDraft, read: LocationDraft) {
    held.billing_same_as_shipping = held.billing_same_as_shipping.or(read.billing_same_as_shipping);
    let sides = [
        (Side::Shipping, &mut held.shipping, read.shipping),
        (Side::Billing, &mut held.billing, read.billing),
    ];
    for (side, held, read) in sides {
        let Some(read) = read else { continue };
        match (held.as_ref().and_then(|it| it.valid()), read.valid()) {
            (Some(one), Some(other)) if !one.is_same_place(other) => {
                row.disagree(Column::Address(side, AddressField::Street));
            }
            (Some(_), _) => row.findings.extend(read.over(None, row.text()).err().map(|it| it.1)),
            (None, _) => *held = Some(read),
        }
    }
}
