//! Dates in the spellings and calendars that the portal's languages use.

use domain::{Date, digits};
use icu_calendar::{Date as CalendarDate, Iso};

/// How each month's name begins in English, German and French, without accents.
const MONTHS: [&[&str]; 12] = [
    &["jan"],
    &["feb", "fev"],
    &["mar", "mrz", "maer"],
    &["apr", "avr"],
    &["may", "mai"],
    &["jun", "juin"],
    &["jul", "juil"],
    &["aug", "aou"],
    &["sep"],
    &["oct", "okt"],
    &["nov"],
    &["dec", "dez"],
];
const PERSIAN_MONTHS: [&str; 12] = [
    "فروردین",
    "اردیبهشت",
    "خرداد",
    "تیر",
    "مرداد",
    "شهریور",
    "مهر",
    "آبان",
    "آذر",
    "دی",
    "بهمن",
    "اسفند",
];
/// Japanese eras, with the year before their first.
const ERAS: [(&str, &str, u32); 3] =
    [("令和", "r", 2018), ("平成", "h", 1988), ("昭和", "s", 1925)];
/// Japanese units and weekdays, and the endings of ordinal numbers.
const FILLER_WORDS: [&str; 14] =
    ["年", "月", "日", "火", "水", "木", "金", "土", "st", "nd", "rd", "th", "er", "of"];
const YEARS: std::ops::RangeInclusive<u32> = 1800..=2100;
const PERSIAN_YEARS: std::ops::RangeInclusive<u32> = 1300..=1499;
/// The days from a workbook's day 0 to 1970-01-01, and from there to a Mac workbook's day 0.
const SERIAL_EPOCH: i64 = 25_569;
const MAC_SERIAL_OFFSET: i64 = 1462;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Written {
    Clear(Date),
    /// The first day of a year or a month that was given without a day.
    Partial(Date),
    /// Two numbers before the year. Each reading is `None` if there is no such date.
    Ordered {
        day_first: Option<Date>,
        month_first: Option<Date>,
    },
}

#[derive(Clone, Copy)]
pub struct Reader {
    pub this_year: u32,
    /// Whether a workbook counts its days from 1904.
    pub has_mac_epoch: bool,
}

impl Reader {
    pub fn read(self, cell: &str, is_number: bool) -> Option<Written> {
        let cell = if is_number { cell.split('.').next()? } else { cell };
        let text = domain::search_key(&digits::fold(cell)).replace("元年", "1年");
        let text = without_time(&text);
        let numbers: Vec<&str> =
            text.split(|it: char| !it.is_ascii_digit()).filter(|it| !it.is_empty()).collect();
        let words = text.split(|it: char| !it.is_alphabetic());
        let words: Vec<&str> =
            words.filter(|it| !it.is_empty() && !FILLER_WORDS.contains(it)).collect();
        let number = |text: &str| text.parse::<u32>().ok();
        if let [word] = words[..]
            && let Some((.., before)) = ERAS.iter().find(|it| it.0 == word || it.1 == word)
            && let [year, month, day] = numbers[..]
        {
            return date(before.checked_add(number(year)?)?, month, day).map(Written::Clear);
        }
        // The month's name is the last word, after any weekday.
        if let Some(word) = words.last() {
            let month = month_named(word)?.to_string();
            return match numbers[..] {
                [year] if year.len() == 4 => date(number(year)?, &month, "1").map(Written::Partial),
                [year, day] if year.len() == 4 => {
                    date(number(year)?, &month, day).map(Written::Clear)
                }
                [day, year] => date(self.year(year)?, &month, day).map(Written::Clear),
                _ => None,
            };
        }
        self.numeric(&numbers, text.contains('.'))
    }

    fn numeric(self, numbers: &[&str], has_dots: bool) -> Option<Written> {
        match *numbers {
            [year] if year.len() == 4 => date(year.parse().ok()?, "1", "1").map(Written::Partial),
            [serial] if serial.len() == 5 => {
                let offset = if self.has_mac_epoch { MAC_SERIAL_OFFSET } else { 0 };
                Some(Written::Clear(Date::from_day(
                    serial.parse::<i64>().ok()? - SERIAL_EPOCH + offset,
                )))
            }
            [whole] if whole.len() == 8 => {
                date(whole.get(..4)?.parse().ok()?, whole.get(4..6)?, whole.get(6..)?)
                    .map(Written::Clear)
            }
            [year, month] | [month, year] if year.len() == 4 => {
                date(year.parse().ok()?, month, "1").map(Written::Partial)
            }
            [year, month, day] if year.len() == 4 => {
                date(year.parse().ok()?, month, day).map(Written::Clear)
            }
            [one, other, year] => {
                let year = self.year(year)?;
                let (day_first, month_first) = (date(year, other, one), date(year, one, other));
                if day_first == month_first
                    || PERSIAN_YEARS.contains(&year)
                    || has_dots && day_first.is_some()
                {
                    return day_first.map(Written::Clear);
                }
                Some(Written::Ordered { day_first, month_first })
            }
            _ => None,
        }
    }

    /// A year of two digits is at most ten years ahead.
    fn year(self, written: &str) -> Option<u32> {
        let year: u32 = written.parse().ok()?;
        match written.len() {
            2 if 2000 + year <= self.this_year + 10 => Some(2000 + year),
            2 => Some(1900 + year),
            4 => Some(year),
            _ => None,
        }
    }
}

fn without_time(text: &str) -> &str {
    let Some((before, _)) = text.split_once(':') else { return text };
    let without_hour = before.trim_end_matches(|it: char| it.is_ascii_digit());
    without_hour.strip_suffix('t').unwrap_or(without_hour)
}

fn month_named(word: &str) -> Option<usize> {
    let persian = PERSIAN_MONTHS
        .iter()
        .position(|it| super::words::normalize(it) == super::words::normalize(word));
    let western = || MONTHS.iter().position(|starts| starts.iter().any(|it| word.starts_with(it)));
    persian.or_else(western).map(|at| at + 1)
}

fn date(year: u32, month: &str, day: &str) -> Option<Date> {
    if PERSIAN_YEARS.contains(&year) {
        let persian = CalendarDate::try_new_persian(
            year.try_into().ok()?,
            month.parse().ok()?,
            day.parse().ok()?,
        );
        let iso = persian.ok()?.to_calendar(Iso);
        let (year, month, day) = (iso.era_year().year, iso.month().ordinal, iso.day_of_month().0);
        return Date::parse(&format!("{year}-{month}-{day}")).ok();
    }
    Date::parse(&format!("{year}-{month}-{day}")).ok().filter(|_| YEARS.contains(&year))
}

#[cfg(test)]
mod tests {
    use super::*;

    const READER: Reader = Reader { this_year: 2027, has_mac_epoch: false };

    fn day(text: &str) -> Date {
        text.parse().unwrap()
    }

    #[test]
    fn spellings_with_one_meaning_are_read() {
        for cell in [
            "2020-03-04",
            "2020/3/4",
            "2020-03-04T09:00:00Z",
            "2020-03-04 09:00:00 -0500",
            "20200304",
            "4.3.2020",
            "04.03.20",
            "4-Mar-20",
            "March 4th, 2020",
            "Wednesday, 4 March 2020",
            "4. März 2020",
            "4 mars 2020",
            "2020年3月4日",
            "2020年3月4日(水)",
            "令和2年3月4日",
            "R2.3.4",
            "۱۳۹۸/۱۲/۱۴",
            "14 اسفند 1398",
            "43894",
        ] {
            assert_eq!(READER.read(cell, false), Some(Written::Clear(day("2020-03-04"))), "{cell}");
        }
        let mac = Reader { has_mac_epoch: true, ..READER };
        assert_eq!(mac.read("42432.5", true), Some(Written::Clear(day("2020-03-04"))));
        assert_eq!(READER.read("1.2.98", false), Some(Written::Clear(day("1998-02-01"))));
    }

    #[test]
    fn the_order_of_day_and_month_is_left_open() {
        let [day_first, month_first] = ["2020-04-03", "2020-03-04"].map(|it| Some(day(it)));
        assert_eq!(
            READER.read("03/04/2020", false),
            Some(Written::Ordered { day_first, month_first })
        );
        let month_first = Some(day("2020-03-14"));
        assert_eq!(
            READER.read("3/14/20", false),
            Some(Written::Ordered { day_first: None, month_first })
        );
    }

    #[test]
    fn a_date_without_a_day_is_told_from_one_that_is_none() {
        assert_eq!(READER.read("2015", true), Some(Written::Partial(day("2015-01-01"))));
        assert_eq!(READER.read("May 2015", false), Some(Written::Partial(day("2015-05-01"))));
        for cell in ["soon", "2020-02-30", "13/13/2020", "Mar-20", "12", "0000-00-00"] {
            assert_eq!(READER.read(cell, false), None, "{cell}");
        }
    }
}
