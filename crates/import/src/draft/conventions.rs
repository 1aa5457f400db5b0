//! What a file as a whole shows about how it writes dates and amounts, and reading cells by that.

use std::collections::BTreeSet;

use domain::{
    Date, Problem,
    application_form::QuestionType,
    money::{Amount, Currency},
};

use super::{
    Credit,
    row::{Row, unquote},
};
use crate::{
    columns::{AccountField, AddressField, Column},
    context::Context,
    file::{Line, Sheet},
    findings::Message,
    questions::Topic,
    values::{
        amounts::{self, DecimalMark, Unit},
        dates::{self, Written},
    },
};

pub(super) struct Conventions {
    dates: dates::Reader,
    is_day_first: Option<bool>,
    decimal_mark: Option<DecimalMark>,
    /// What the heading of the credit limits says, as in "Credit limit (EUR)".
    heading_unit: Option<Unit>,
    /// The currency of the merchant's country, or the only one of the file's countries.
    home_currency: Option<Currency>,
}

/// A value that every witness has agreed on.
enum Evidence<T> {
    None,
    Agreed(T),
    Mixed,
}

impl<T: PartialEq> Evidence<T> {
    fn add(&mut self, witness: Option<T>) {
        match (&*self, witness) {
            (Self::None, Some(value)) => *self = Self::Agreed(value),
            (Self::Agreed(agreed), Some(value)) if *agreed != value => *self = Self::Mixed,
            _ => {}
        }
    }

    fn agreed(self) -> Option<T> {
        if let Self::Agreed(value) = self { Some(value) } else { None }
    }
}

impl Conventions {
    pub fn of(context: &Context, sheet: &Sheet) -> Self {
        let this_year = context.portal.today().to_string().get(..4).and_then(|it| it.parse().ok());
        let dates =
            dates::Reader { this_year: this_year.unwrap_or(0), has_mac_epoch: sheet.has_mac_epoch };
        let (mut order, mut mark) = (Evidence::None, Evidence::None);
        let mut countries = BTreeSet::new();
        for cell in sheet.lines.iter().flat_map(Line::cells).filter(|it| !it.is_number) {
            let (column, text) = (sheet.layout.column_at(cell.at), unquote(cell.text));
            let kind = match column {
                Some(Column::Account(AccountField::CustomerSince)) => QuestionType::Date,
                Some(Column::Account(AccountField::CreditLimit)) => QuestionType::Number,
                Some(Column::Answer(at)) => {
                    context.schema.questions.get(at).map_or(QuestionType::Text, |it| it.kind)
                }
                Some(Column::Address(_, AddressField::CountryCode)) => {
                    countries.extend(context.countries.find(text));
                    continue;
                }
                _ => continue,
            };
            if kind == QuestionType::Number {
                mark.add(
                    amounts::Written::parse(text).and_then(|it| amounts::proven_mark(&it.number)),
                );
            } else if kind == QuestionType::Date
                && let Some(Written::Ordered { day_first, month_first }) = dates.read(text, false)
            {
                order.add(
                    (day_first.is_some() != month_first.is_some()).then_some(day_first.is_some()),
                );
            }
        }
        let mut currency = Evidence::None;
        for country in countries {
            currency.add(Currency::of_country(country));
        }
        let heading = sheet
            .layout
            .position(AccountField::CreditLimit.into())
            .and_then(|at| sheet.layout.header.get(at));
        let remark = heading
            .and_then(|it| it.split_once(['(', '[']))
            .map(|it| it.1.trim_end_matches([')', ']', ' ']));
        Self {
            dates,
            is_day_first: order.agreed(),
            decimal_mark: mark.agreed(),
            heading_unit: remark.and_then(Unit::parse),
            home_currency: context
                .portal
                .config()
                .region()
                .and_then(Currency::of_country)
                .or(currency.agreed()),
        }
    }

    pub fn date(&self, row: &mut Row<'_>, column: Column) -> Option<Date> {
        let cell = row.get(column)?;
        match self.dates.read(&cell, row.is_number(column)) {
            Some(Written::Clear(date)) => Some(date),
            Some(Written::Partial(date)) => {
                row.note(Message::about_cell(
                    row.text(),
                    row.text().say("import-note-partial-date"),
                    &cell,
                ));
                Some(date)
            }
            Some(Written::Ordered {
                day_first: Some(day_first),
                month_first: Some(month_first),
            }) => {
                let asked = || Some(row.ask(Topic::Dates, &cell)? == "day-first");
                Some(if self.is_day_first.or_else(asked)? { day_first } else { month_first })
            }
            Some(Written::Ordered { day_first, month_first }) => day_first.or(month_first),
            None => {
                row.drop_cell(column, Problem::MalformedDate, &cell);
                None
            }
        }
    }

    /// Returns the number with a decimal point.
    pub fn number(&self, row: &mut Row<'_>, column: Column) -> Option<String> {
        let cell = row.get(column)?;
        let mark = match amounts::unclear_mark(&cell).filter(|_| !row.is_number(column)) {
            Some(_) => self.decimal_mark.or_else(|| ask_for_mark(row, &cell))?,
            None => DecimalMark::Point,
        };
        row.lenient(column, |cell| amounts::plain(cell, mark))
    }

    /// `country` is that of the row's address.
    pub fn credit_limit(&self, row: &mut Row<'_>, country: Option<&str>) -> Option<Credit> {
        let column = AccountField::CreditLimit.into();
        let cell = row.get(column)?;
        if amounts::is_unlimited(&cell) {
            return Some(Credit::Unlimited);
        }
        let written =
            row.strict(column, |it| amounts::Written::parse(it).ok_or(Problem::MalformedAmount))?;
        let mark = match amounts::unclear_mark(&written.number).filter(|_| !row.is_number(column)) {
            // No limit has three decimals after a comma, but a database writes 500 as `500.000`.
            None | Some(DecimalMark::Comma) => DecimalMark::Point,
            Some(DecimalMark::Point) if self.decimal_mark == Some(DecimalMark::Comma) => {
                DecimalMark::Comma
            }
            Some(DecimalMark::Point) => ask_for_mark(row, &cell)?,
        };
        let currency = self.currency(row, &written.unit, country, &cell)?;
        let amount = row.strict(column, |_| written.amount(mark, &currency))?;
        // An export gives the currency's code, and means the zero.
        let is_unclear = amount == Amount::ZERO && !cell.contains(currency.as_str());
        let is_unlimited = is_unclear && row.ask(Topic::ZeroLimit, &cell) == Some("no-limit");
        Some(if is_unlimited { Credit::Unlimited } else { Credit::UpTo(amount.of(&currency)) })
    }

    fn currency(
        &self,
        row: &mut Row<'_>,
        unit: &Unit,
        country: Option<&str>,
        cell: &str,
    ) -> Option<Currency> {
        let stated = row
            .strict(AccountField::Currency, |it| Unit::parse(it).ok_or(Problem::UnknownCurrency));
        let units = [Some(unit), stated.as_ref(), self.heading_unit.as_ref()];
        let mut symbol = None;
        for unit in units.into_iter().flatten() {
            match unit {
                Unit::Known(currency) => return Some(currency.clone()),
                Unit::Symbol(own) => symbol = symbol.or(Some(*own)),
                Unit::Absent => {}
            }
        }
        let fits = |currency: &Currency| symbol.is_none_or(|it| currency.has_symbol(it));
        if let Some(of_store) = row.context.store_currency.clone().filter(fits) {
            return Some(of_store);
        }
        if row.context.answer(&Topic::Currency).is_some() {
            return Currency::parse(row.ask(Topic::Currency, cell)?).ok();
        }
        let local =
            || country.filter(|_| symbol.is_some()).and_then(Currency::of_country).filter(fits);
        let likely = self.home_currency.clone().filter(fits).or_else(local);
        if likely.is_none() {
            row.ask(Topic::Currency, cell);
        }
        likely
    }
}

fn ask_for_mark(row: &mut Row<'_>, cell: &str) -> Option<DecimalMark> {
    let is_comma = row.ask(Topic::Decimals, cell)? == "comma";
    Some(if is_comma { DecimalMark::Comma } else { DecimalMark::Point })
}
