//! A row's shipping or billing address.

use domain::{
    FieldErrors, Fields, Name, Problem, Validator,
    phone::Phone,
    postal_address::{Address, find_country},
};
use i18n::{Catalogue, describe};
use strum::IntoEnumIterator;

use super::row::Row;
use crate::{
    columns::{
        AddressField::{self, City, CountryCode, PostalCode, Province, Street, Unit},
        Column, Side,
    },
    findings::{Finding, Message},
    questions::Topic,
    values::{countries, people, postal},
};

pub(crate) struct AddressDraft {
    line: u64,
    side: Side,
    /// The cells of an address that is not valid by itself. It may still be a change to a stored one.
    read: Result<Address, (Fields, FieldErrors)>,
}

impl AddressDraft {
    /// `None` if the row has no such address, or a question or a fault stands in its way.
    pub(super) fn read(row: &mut Row<'_>, side: Side) -> Option<Box<Self>> {
        let is_place = |it| matches!(it, Column::Address(own, Street | Unit | City | PostalCode) if own == side);
        if !row.has(is_place) {
            return None;
        }
        let mut cells = cells(row, side);
        let country = country(row, side, &cells)?;
        cells.set(key(CountryCode), country);
        if let Some(country) = find_country(country) {
            let state = country.province(cells.get(key(Province))).ok().flatten();
            let code =
                postal::with_leading_zeros(country, state, cells.get(key(PostalCode))).into_owned();
            cells.set(key(PostalCode), code);
        }
        let mut read = parse(&cells);
        let crosses_state = |errors: &FieldErrors| {
            matches!(
                errors.problem(key(PostalCode)),
                Some(Problem::PostalCodeUsuallyElsewhere { .. })
            )
        };
        if read.as_ref().is_err_and(crosses_state) {
            let example = [City, Province, PostalCode].map(|it| cells.get(key(it))).join(" ");
            if row.ask(Topic::PostalCodes, &example)? == "keep" {
                cells.set(key(AddressField::PostalCodeConfirmed), "true");
                read = parse(&cells);
            }
        }
        let region = Some(country).filter(|it| !it.is_empty());
        let phone =
            row.lenient(Column::Address(side, AddressField::Phone), |it| people::phone(it, region));
        let read = match read {
            Ok(address) => Ok(Address { phone, ..address }),
            Err(errors) => {
                Err((cells.with("phone", phone.as_ref().map_or("", Phone::as_str)), errors))
            }
        };
        Some(Box::new(Self { line: row.line, side, read }))
    }

    pub fn valid(&self) -> Option<&Address> {
        self.read.as_ref().ok()
    }

    /// Whether it lacks a part, and so is left out rather than refused.
    pub fn is_incomplete(&self) -> bool {
        self.read.as_ref().is_err_and(|(_, errors)| lacks_a_part(errors))
    }

    /// The address that results if its empty cells keep what is `stored`.
    pub fn over(
        &self,
        stored: Option<&Address>,
        text: &Catalogue,
    ) -> Result<Address, (u64, Finding)> {
        match (&self.read, stored) {
            (Ok(address), None) => Ok(address.clone()),
            (Ok(address), Some(stored)) => Ok(completed(address.clone(), stored.clone())),
            (Err((cells, errors)), None) => Err(self.finding(cells, errors, text)),
            (Err((cells, _)), Some(stored)) => {
                let mut before = Fields::default();
                stored.write("", &mut before);
                let given = cells.iter().filter(|(_, value)| !value.is_empty());
                let after = given.fold(before.clone(), |all, (name, value)| all.with(name, value));
                // The store accepts addresses that the portal's forms would not.
                if after == before {
                    return Ok(stored.clone());
                }
                parse(&after).map_err(|errors| self.finding(&after, &errors, text))
            }
        }
    }

    fn finding(&self, cells: &Fields, errors: &FieldErrors, text: &Catalogue) -> (u64, Finding) {
        let is_incomplete = lacks_a_part(errors);
        let mut errors =
            errors.iter().filter(|(_, it)| !is_incomplete || it.problem == Problem::Missing);
        let (name, error) = errors.next().map_or(("", None), |(name, error)| (name, Some(error)));
        let cause = match error {
            Some(error) if matches!(error.problem, Problem::PostalCodeUsuallyElsewhere { .. }) => {
                text.say("import-postal-code-elsewhere")
            }
            other => other.map(|it| describe(it, text)).unwrap_or_default(),
        };
        let args = [
            ("address", text.name("section", <&str>::from(self.side)).into()),
            ("cause", cause.into()),
        ];
        let id = if is_incomplete { "import-note-incomplete-address" } else { "import-in-address" };
        let message = Message::about_cell(text, text.say_with(id, args), cells.get(name));
        (self.line, if is_incomplete { Finding::Note(message) } else { Finding::Fault(message) })
    }
}

fn key(field: AddressField) -> &'static str {
    field.into()
}

fn lacks_a_part(errors: &FieldErrors) -> bool {
    errors.iter().any(|(_, error)| error.problem == Problem::Missing)
}

fn cells(row: &Row<'_>, side: Side) -> Fields {
    let fields = AddressField::iter().filter(|it| *it != AddressField::Phone);
    let mut cells: Fields = fields
        .filter_map(|it| Some((key(it), row.get(Column::Address(side, it))?.into_owned())))
        .collect();
    let street = cells.get(key(Street)).to_owned();
    let is_whole = !cells.has(key(City)) && !cells.has(key(PostalCode));
    let is_country = |it: &str| it.len() > 2 && row.context.countries.find(it).is_some();
    if let Some(parts) = postal::split(&street, is_country).filter(|_| is_whole) {
        let (first, rest) =
            parts.street.split_first().map_or(("", &[][..]), |(first, rest)| (*first, rest));
        let parts = [
            (Street, first),
            (Unit, &rest.join(", ")),
            (City, parts.city),
            (Province, parts.state),
            (PostalCode, parts.postal_code),
            (CountryCode, parts.country.unwrap_or_default()),
        ];
        for (field, part) in parts.into_iter().filter(|(_, part)| !part.is_empty()) {
            cells.set(key(field), part);
        }
    } else if cells.has(key(AddressField::HouseNumber)) && !street.is_empty() {
        let number = cells.get(key(AddressField::HouseNumber));
        cells.set(key(Street), format!("{street} {number}"));
    }
    cells.remove(key(AddressField::HouseNumber));
    cells
}

/// Empty for part of an address, which needs none.
fn country(row: &mut Row<'_>, side: Side, cells: &Fields) -> Option<&'static str> {
    let (context, cell) = (row.context, |field| cells.get(key(field)));
    if cells.has(key(CountryCode)) {
        let found = context.countries.find(cell(CountryCode));
        if found.is_none() {
            let cause = row.text().say("import-unknown-country");
            row.fault(Message::about_cell(row.text(), cause, cell(CountryCode)));
        }
        return found;
    }
    let other = if side == Side::Shipping { Side::Billing } else { Side::Shipping };
    let of_other = || context.countries.find(&row.get(Column::Address(other, CountryCode))?);
    let known = countries::by_state(cell(Province), cell(PostalCode)).or_else(of_other);
    if known.is_some() || !cells.has(key(Street)) || !cells.has(key(City)) {
        return Some(known.unwrap_or_default());
    }
    let example = [Street, City].map(cell).join(", ");
    context.countries.find(row.ask(Topic::Country, &example)?)
}

/// A spreadsheet seldom names a person for an address, and the store needs none.
fn parse(cells: &Fields) -> Result<Address, FieldErrors> {
    let has_person = ["first_name", "last_name"].iter().any(|it| !cells.get(it).is_empty());
    let input =
        if has_person { cells.parse() } else { cells.clone().with("first_name", "-").parse() };
    let mut validator = Validator::default();
    let address = Address::read(&mut validator, &input);
    let address = validator.finish(address)?;
    Ok(if has_person { address } else { Address { first_name: Name::BLANK, ..address } })
}

fn completed(given: Address, stored: Address) -> Address {
    let (first_name, last_name) = match given.first_name.unless_blank() {
        Some(first_name) if given.last_name == Name::BLANK && first_name == stored.first_name => {
            (first_name, stored.last_name)
        }
        Some(first_name) => (first_name, given.last_name),
        None => (stored.first_name, stored.last_name),
    };
    // The old suite's number would be wrong in a new street.
    let unit = stored.address_2.filter(|_| given.address_1 == stored.address_1);
    Address {
        first_name,
        last_name,
        recipient: given.recipient.or(stored.recipient),
        phone: given.phone.or(stored.phone),
        address_2: given.address_2.or(unit),
        ..given
    }
}
