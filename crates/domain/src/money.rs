//! Exact amounts of money.

use std::{
    fmt,
    iter::Sum,
    ops::{Add, AddAssign, Sub},
    str::FromStr,
};

use rust_decimal::{Decimal, prelude::ToPrimitive};
use serde::{Deserialize, Serialize};

use crate::{Language, Problem, number};

/// No currency has more decimals.
const DECIMALS: u32 = 4;
const UNIT: i64 = 10_i64.pow(DECIMALS);
const SYMBOLS: [char; 8] = ['$', '€', '£', '¥', '￥', '円', '₹', '₩'];

/// In ten-thousandths of a currency's unit: an integer, which every database adds exactly.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType))]
#[serde(transparent)]
pub struct Amount(i64);

impl Amount {
    pub const ZERO: Self = Self(0);

    pub fn from_cents(cents: i64) -> Self {
        Self(cents.saturating_mul(UNIT / 100))
    }

    /// Reads a program's decimal, such as `-1234.5`.
    pub fn parse(text: &str) -> Option<Self> {
        let units = Decimal::from_str(text).ok()?.round_dp(DECIMALS).checked_mul(UNIT.into())?;
        units.to_i64().map(Self)
    }

    /// Reads an amount of zero or more as a person types it, with or without its currency.
    pub fn parse_typed(
        typed: &str,
        currency: &Currency,
        language: Language,
    ) -> Result<Self, Problem> {
        let bare = typed.to_uppercase().replace(currency.as_str(), "").replace(SYMBOLS, "");
        let number = number::parse(&bare, language).map_err(|_| Problem::MalformedAmount)?;
        let fraction = number.split_once('.').map_or("", |(_, fraction)| fraction);
        // `5.000` may well mean five thousand, and a refusal is better than five.
        let is_too_precise = fraction.len() > currency.decimals().max(2)
            || fraction.trim_end_matches('0').len() > currency.decimals();
        let amount = Self::parse(&number).filter(|it| *it >= Self::ZERO && !is_too_precise);
        amount.ok_or(Problem::MalformedAmount)
    }

    pub fn times(self, factor: i64) -> Self {
        Self(self.0.saturating_mul(factor))
    }

    /// Rounded down, and zero for less than that.
    pub fn whole_units(self) -> u64 {
        (self.0 / UNIT).try_into().unwrap_or(0)
    }

    /// Rounded down, so that 100 means that all of `whole` is reached.
    pub fn percent_of(self, whole: Self) -> u32 {
        let percent = (i128::from(self.0.max(0)) * 100).checked_div(whole.0.into());
        percent.and_then(|it| it.try_into().ok()).unwrap_or(u32::MAX)
    }

    pub fn of(self, currency: &Currency) -> Money {
        Money { amount: self, currency: currency.clone() }
    }
}

impl Add for Amount {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl AddAssign for Amount {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Amount {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Sum for Amount {
    fn sum<I: Iterator<Item = Self>>(amounts: I) -> Self {
        amounts.fold(Self::ZERO, Add::add)
    }
}

/// A currency's code. One from a store need not be in ISO 4217.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType))]
#[serde(transparent)]
pub struct Currency(String);

impl Currency {
    pub fn of_store(code: &str) -> Self {
        Self(code.to_owned())
    }

    pub fn parse(typed: &str) -> Result<Self, Problem> {
        let code = typed.to_uppercase();
        iso_currency::Currency::from_code(&code).map(|_| Self(code)).ok_or(Problem::UnknownCurrency)
    }

    /// The currency in everyday use in a country, by the country's two-letter code.
    pub fn of_country(code: &str) -> Option<Self> {
        let used = iso_currency::Currency::from_country(code.parse().ok()?);
        used.into_iter().find(|it| it.flags().is_empty()).map(|it| Self(it.code().to_owned()))
    }

    /// Whether amounts in this currency are written with `symbol`, as several are with `$`.
    pub fn has_symbol(&self, symbol: &str) -> bool {
        let known = iso_currency::Currency::from_code(&self.0);
        known.is_some_and(|it| it.symbol().symbol.to_lowercase().contains(&symbol.to_lowercase()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn decimals(&self) -> usize {
        let known = iso_currency::Currency::from_code(&self.0);
        known.and_then(iso_currency::Currency::exponent).map_or(2, usize::from)
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// It cannot be added, because two may differ in currency.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Money {
    pub amount: Amount,
    pub currency: Currency,
}

impl Money {
    /// Such as `-1234.50`: with the currency's decimals, and more only if the amount has more.
    pub fn decimal(&self) -> String {
        let exact = Decimal::new(self.amount.0, DECIMALS).normalize();
        format!("{exact:.*}", self.currency.decimals().max(exact.scale() as usize))
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.decimal(), self.currency)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(amount: Amount, currency: &str) -> String {
        amount.of(&Currency::of_store(currency)).decimal()
    }

    #[test]
    fn sums_are_exact_and_keep_their_currencys_decimals() {
        let sum: Amount = ["0.1", "0.2"].into_iter().filter_map(Amount::parse).sum();
        assert_eq!(written(sum, "USD"), "0.30");
        for (read, currency, expected) in [
            ("1200.0", "JPY", "1200"),
            ("-0.5", "EUR", "-0.50"),
            ("1.5", "KWD", "1.500"),
            ("0.125", "USD", "0.125"),
            ("90071992547409.93", "IDR", "90071992547409.93"),
            ("0", "USDC", "0.00"),
        ] {
            assert_eq!(written(Amount::parse(read).unwrap(), currency), expected);
        }
        assert_eq!(["", "a lot", "99999999999999999999"].map(Amount::parse), [None; 3]);
    }

    #[test]
    fn an_amount_is_read_as_people_type_it() {
        let read = |typed, currency, language| {
            let amount = Amount::parse_typed(typed, &Currency::of_store(currency), language);
            amount.ok().map(|it| written(it, currency))
        };
        for typed in ["5000", "$5,000", "5,000.00 usd", "USD 5 000", "５０００"] {
            assert_eq!(read(typed, "USD", Language::EN).unwrap(), "5000.00", "{typed}");
        }
        assert_eq!(read("5.000,5 €", "EUR", Language::DE).unwrap(), "5000.50");
        assert_eq!(read("5000.00", "JPY", Language::EN).unwrap(), "5000");
        for typed in ["5k", "-1", "5.000", "5000 EUR", "1e3"] {
            assert_eq!(read(typed, "USD", Language::EN), None, "{typed}");
        }
        assert_eq!(read("0.5", "JPY", Language::EN), None);
    }

    #[test]
    fn a_percentage_never_rounds_up() {
        let percent = |part| Amount::from_cents(part).percent_of(Amount::from_cents(10_000));
        assert_eq!([-5, 7_999, 8_000, 9_999, 25_000].map(percent), [0, 79, 80, 99, 250]);
    }
}
