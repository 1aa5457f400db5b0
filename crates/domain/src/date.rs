//! A day of the calendar, with no time and no time zone.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};
use time::{Duration, Month, OffsetDateTime};

use crate::{Problem, digits};

const EPOCH: time::Date = OffsetDateTime::UNIX_EPOCH.date();

/// Written as in `2030-01-31`, which also sorts rightly as text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType), sea_orm(value_type = "String"))]
#[serde(try_from = "String", into = "String")]
pub struct Date(time::Date);

impl Date {
    /// Reads `2030-01-31`, `2030/1/31` and `31.1.2030`. It refuses `1/2/2030`, whose order differs
    /// between countries.
    pub fn parse(typed: &str) -> Result<Self, Problem> {
        let typed = digits::fold(typed);
        let parts: Vec<&str> = typed.split(['-', '/', '.']).map(str::trim).collect();
        let (year, month, day) = match parts[..] {
            [year, month, day] if year.len() == 4 => (year, month, day),
            [day, month, year] if year.len() == 4 && typed.contains('.') => (year, month, day),
            _ => return Err(Problem::MalformedDate),
        };
        let date = || {
            let month = Month::try_from(month.parse::<u8>().ok()?).ok()?;
            time::Date::from_calendar_date(year.parse().ok()?, month, day.parse().ok()?).ok()
        };
        date().map(Self).ok_or(Problem::MalformedDate)
    }

    /// `day` counts from 1970-01-01.
    pub fn from_day(day: i64) -> Self {
        Self(EPOCH.saturating_add(Duration::days(day)))
    }

    pub fn day(self) -> i64 {
        (self.0 - EPOCH).whole_days()
    }

    /// From 1 to 12.
    pub fn month(self) -> u8 {
        self.0.month().into()
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Debug)]
pub struct MalformedDate;

impl fmt::Display for MalformedDate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("expected a date like 2030-01-31")
    }
}

impl std::error::Error for MalformedDate {}

impl FromStr for Date {
    type Err = MalformedDate;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::parse(text).map_err(|_| MalformedDate)
    }
}

impl TryFrom<String> for Date {
    type Error = MalformedDate;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse()
    }
}

impl From<Date> for String {
    fn from(date: Date) -> Self {
        date.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_spellings_with_one_meaning_are_read() {
        for typed in ["2030-01-31", "2030/1/31", "31.1.2030", "31. 01. 2030", "２０３０-01-31"]
        {
            assert_eq!(Date::parse(typed).unwrap().to_string(), "2030-01-31", "{typed}");
        }
        for typed in ["1/2/2030", "2030-02-30", "30-01-31", "soon", "2030-01"] {
            assert_eq!(Date::parse(typed), Err(Problem::MalformedDate), "{typed}");
        }
        assert_eq!(Date::from_day(31).to_string(), "1970-02-01");
        assert_eq!(Date::from_day(31).day(), 31);
    }
}
