//! Formats dates and times, always in UTC.

use domain::{Language, Timestamp};
use icu_calendar::{Date, cal::Persian};
use time::OffsetDateTime;

use crate::{Catalogue, catalogue::persian_digits};

impl Catalogue {
    pub fn time(&self, at: Timestamp) -> String {
        let (hour, minute, second) = moment(at).to_hms();
        let clock = format!("{hour:02}:{minute:02}:{second:02}");
        let clock = if self.language() == Language::Fa { persian_digits(&clock) } else { clock };
        self.say_with("time-of-day", [("clock", clock.into())])
    }

    /// Formats a date. Persian uses the Solar Hijri calendar.
    pub fn date(&self, at: Timestamp) -> String {
        let (year, month, day) = moment(at).to_calendar_date();
        let (year, month, day) = match Date::try_new_iso(year, month.into(), day) {
            Ok(date) if self.language() == Language::Fa => {
                let date = date.to_calendar(Persian);
                (date.era_year().year, date.month().ordinal, date.day_of_month().0)
            }
            _ => (year, month.into(), day),
        };
        let month = self.name("month", month);
        self.say_with("date", [("day", day.into()), ("month", month.into()), ("year", year.into())])
    }

    pub fn date_and_time(&self, at: Timestamp) -> String {
        self.say_with(
            "date-and-time",
            [("date", self.date(at).into()), ("time", self.time(at).into())],
        )
    }
}

fn moment(at: Timestamp) -> OffsetDateTime {
    OffsetDateTime::from_unix_timestamp(at.millis().div_euclid(1000))
        .unwrap_or(OffsetDateTime::UNIX_EPOCH)
}
