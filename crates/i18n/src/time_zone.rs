//! The time zone in which the portal shows times and counts days.

use std::{fmt, str::FromStr};

use domain::{Problem, Timestamp};
use jiff::{ZonedDateTime, civil::Date, tz};
use serde::{Deserialize, Serialize};

const EPOCH: Date = jiff::civil::date(1970, 1, 1);

/// A zone of the IANA database, written as its name, such as `Europe/Paris`.
///
/// Days are numbered from 1 January 1970 in this zone's calendar.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct TimeZone(tz::TimeZone);

impl TimeZone {
    /// The names of the zones that are called after a place, sorted.
    pub fn names() -> Vec<String> {
        let names = tz::db().available().map(|name| name.to_string());
        let mut names: Vec<String> =
            names.filter(|name| name.contains('/') && !name.starts_with("Etc/")).collect();
        names.sort();
        names
    }

    pub fn day_of(&self, at: Timestamp) -> i64 {
        day_number(self.local(at).date())
    }

    /// The first day of the month that lies `months` after that of `day`.
    pub fn first_of_month(day: i64, months: i32) -> i64 {
        let span = jiff::Span::new().try_months(months).unwrap_or_default();
        day_number(date_of(day).first_of_month().saturating_add(span))
    }

    pub fn start_of_day(&self, day: i64) -> Timestamp {
        let start = date_of(day).to_zoned_datetime(self.0.clone());
        start.map_or(Timestamp::start_of_day(day), |it| {
            Timestamp::from_millis(it.timestamp().as_millisecond())
        })
    }

    /// Reads a day as a date field sends it: `2026-01-31`.
    pub fn parse_day(text: &str) -> Result<i64, Problem> {
        Date::strptime("%Y-%m-%d", text).map(day_number).map_err(|_| Problem::MalformedDate)
    }

    /// The reverse of [`Self::parse_day`].
    pub fn write_day(day: i64) -> String {
        date_of(day).to_string()
    }

    pub(crate) fn local(&self, at: Timestamp) -> ZonedDateTime {
        jiff::Timestamp::from_millisecond(at.millis())
            .unwrap_or_default()
            .to_zoned_datetime(self.0.clone())
    }

    /// Such as `CET`, or `UTC+0330` where the zone has no abbreviation.
    pub(crate) fn abbreviation(&self, at: Timestamp) -> String {
        let name = self.local(at).strftime("%Z").to_string();
        if name.starts_with(['+', '-']) { format!("UTC{name}") } else { name }
    }
}

fn day_number(date: Date) -> i64 {
    date.duration_since(EPOCH).as_hours() / 24
}

fn date_of(day: i64) -> Date {
    EPOCH.saturating_add(jiff::SignedDuration::from_secs(day.saturating_mul(86_400)))
}

impl Default for TimeZone {
    fn default() -> Self {
        Self(tz::TimeZone::UTC)
    }
}

impl FromStr for TimeZone {
    type Err = Problem;

    fn from_str(name: &str) -> Result<Self, Problem> {
        let zone = tz::TimeZone::get(name).ok().filter(|zone| zone.iana_name().is_some());
        zone.map(Self).ok_or(Problem::UnknownTimeZone)
    }
}

impl TryFrom<String> for TimeZone {
    type Error = &'static str;

    fn try_from(name: String) -> Result<Self, Self::Error> {
        name.parse().map_err(|_| "expected a time zone's name, such as Europe/Paris")
    }
}

impl From<TimeZone> for String {
    fn from(zone: TimeZone) -> Self {
        zone.to_string()
    }
}

impl fmt::Display for TimeZone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.iana_name().unwrap_or("UTC"))
    }
}
