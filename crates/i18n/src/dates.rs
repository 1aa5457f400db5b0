//! Formats dates and times in the portal's time zone.

use domain::{Language, Timestamp};
use icu_calendar::{Date, cal::Persian};

use crate::{Catalogue, TimeZone};

impl Catalogue {
    pub fn time(&self, at: Timestamp) -> String {
        let zone = self.time_zone();
        let clock = self.digits(&zone.local(at).strftime("%H:%M:%S").to_string());
        // Edited copies of `time-of-day` say "UTC" in so many letters.
        if zone == TimeZone::default() {
            return self.say_with("time-of-day", [("clock", clock.into())]);
        }
        self.say_with(
            "time-in-zone",
            [("clock", clock.into()), ("zone", zone.abbreviation(at).into())],
        )
    }

    pub fn date(&self, at: Timestamp) -> String {
        let (year, month, day) = self.calendar_date(at);
        self.say_with("date", [("day", day.into()), ("month", month.into()), ("year", year.into())])
    }

    /// A date without its year, as on a chart's axis.
    pub fn day_and_month(&self, at: Timestamp) -> String {
        let (_, month, day) = self.calendar_date(at);
        self.say_with("date-day-and-month", [("day", day.into()), ("month", month.into())])
    }

    /// The Gregorian month, in every language, because reports are grouped by it.
    pub fn month(&self, at: Timestamp) -> String {
        let date = self.time_zone().local(at).date();
        let month = if self.language() == Language::FA {
            self.digits(&date.month().to_string())
        } else {
            self.name("month", date.month())
        };
        self.say_with("date-month", [("month", month.into()), ("year", date.year().into())])
    }

    /// Like [`Self::date`], for a day that has no time.
    pub fn day(&self, date: domain::Date) -> String {
        self.date(self.time_zone().start_of_day(date.day()))
    }

    pub fn date_and_time(&self, at: Timestamp) -> String {
        self.say_with(
            "date-and-time",
            [("date", self.date(at).into()), ("time", self.time(at).into())],
        )
    }

    /// The year, the month's name and the day. Persian uses the Solar Hijri calendar.
    fn calendar_date(&self, at: Timestamp) -> (i32, String, u8) {
        let date = self.time_zone().local(at).date();
        let (year, month, day) =
            (date.year().into(), date.month().unsigned_abs(), date.day().unsigned_abs());
        let (year, month, day) = match Date::try_new_iso(year, month, day) {
            Ok(date) if self.language() == Language::FA => {
                let date = date.to_calendar(Persian);
                (date.era_year().year, date.month().ordinal, date.day_of_month().0)
            }
            _ => (year, month, day),
        };
        (year, self.name("month", month), day)
    }
}
