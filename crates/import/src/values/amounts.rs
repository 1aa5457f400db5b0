//! Numbers and amounts of money in local spellings.

use domain::{
    Language, Problem, digits,
    money::{Amount, Currency},
    number,
};

use super::words::normalize;

const UNLIMITED: [&str; 7] =
    ["unlimited", "nolimit", "unbegrenzt", "keinlimit", "illimite", "無制限", "نامحدود"];
/// The marks that stand for one currency only.
const CLEAR_MARKS: [(&str, &str); 17] = [
    ("€", "EUR"),
    ("euro", "EUR"),
    ("euros", "EUR"),
    ("£", "GBP"),
    ("円", "JPY"),
    ("₹", "INR"),
    ("₩", "KRW"),
    ("zł", "PLN"),
    ("kč", "CZK"),
    ("us$", "USD"),
    ("c$", "CAD"),
    ("ca$", "CAD"),
    ("a$", "AUD"),
    ("au$", "AUD"),
    ("nz$", "NZD"),
    ("r$", "BRL"),
    ("ریال", "IRR"),
];
const SHARED_MARKS: [&str; 4] = ["$", "¥", "kr", "fr"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// What a cell says about its currency.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Unit {
    Absent,
    Known(Currency),
    /// A symbol of several currencies, such as `$`.
    Symbol(&'static str),
}

impl Unit {
    /// `None` if the text is no currency.
    pub fn parse(text: &str) -> Option<Self> {
        let text =
            text.trim_matches([' ', '.', '\u{a0}', '\u{202f}']).replace('￥', "¥").to_lowercase();
        let clear = CLEAR_MARKS.iter().find(|(mark, _)| *mark == text).map(|(_, code)| *code);
        let code = text.trim_matches(['$', '€', '£', '¥', ' ']);
        let known = Currency::parse(clear.unwrap_or(code)).ok().map(Self::Known);
        let symbol = SHARED_MARKS.into_iter().find(|it| *it == text).map(Self::Symbol);
        known.or(symbol).or(text.is_empty().then_some(Self::Absent))
    }
}

/// A cell taken apart into its digits and what stands around them.
#[derive(Debug, PartialEq, Eq)]
pub struct Written {
    /// From the first digit to the last.
    pub number: String,
    /// What `k` or `万` multiplies by.
    factor: i64,
    pub unit: Unit,
}

impl Written {
    pub fn parse(cell: &str) -> Option<Self> {
        let cell = without_exponent(cell).unwrap_or_else(|| digits::fold(cell));
        let is_other = |it: char| !it.is_ascii_digit();
        let number = cell.trim_matches(is_other);
        let (before, after) = cell.split_once(number).filter(|_| !number.is_empty())?;
        // German and Swiss amounts end in a dash for "and no cents".
        let after = after.trim_start().trim_start_matches([',', '.', '-', '–']);
        let (factor, after) = match (after.strip_prefix(['k', 'K']), after.strip_prefix('万')) {
            (Some(rest), _) if !rest.starts_with(char::is_alphabetic) => (1000, rest),
            (_, Some(rest)) => (10_000, rest),
            _ => (1, after),
        };
        // The point of `.5` is not that of `Fr. 5`.
        if before.ends_with('.') && !before.contains(char::is_alphabetic) {
            return None;
        }
        let unit = Unit::parse(&format!("{before}{after}"))?;
        Some(Self { number: number.to_owned(), factor, unit })
    }

    pub fn amount(&self, mark: DecimalMark, currency: &Currency) -> Result<Amount, Problem> {
        let plain = plain(&self.number, mark).map_err(|_| Problem::MalformedAmount)?;
        // A database exports `5000.0000`. But `5.000` stays too precise, since five is unlikely.
        let has_padding = plain.contains('.') && unclear_mark(&self.number).is_none();
        let plain =
            if has_padding { plain.trim_end_matches('0').trim_end_matches('.') } else { &plain };
        Ok(Amount::parse_typed(plain, currency, Language::EN)?.times(self.factor))
    }
}

/// Writes out `1.25005E+04`, but not `1.25E+04`, which may have been rounded.
fn without_exponent(cell: &str) -> Option<String> {
    let (mantissa, exponent) = cell.split_once(['E', 'e'])?;
    let (first, rest) = mantissa.split_once(['.', ','])?;
    let (whole, fraction) = rest.split_at_checked(exponent.parse().ok()?)?;
    let mark = if mantissa.contains(',') { ',' } else { '.' };
    let written = format!("{first}{whole}{mark}{}", fraction.trim_end_matches('0'));
    Some(written.trim_end_matches(mark).to_owned())
}

/// The number as in `1234.5`.
pub fn plain(number: &str, mark: DecimalMark) -> Result<String, Problem> {
    number::parse(number, if mark == DecimalMark::Comma { Language::DE } else { Language::EN })
}

/// The one mark in a number like `1.500`, which may be a decimal mark or separate the thousands.
pub fn unclear_mark(number: &str) -> Option<DecimalMark> {
    let [point, comma] = [DecimalMark::Point, DecimalMark::Comma].map(|it| plain(number, it).ok());
    let (whole, _) = number.split_once(['.', ','])?;
    let could_group = whole.chars().filter(|it| it.is_numeric()).count() <= 3;
    (point != comma && could_group).then(|| last_mark(number)).flatten()
}

/// The decimal mark that a number's spelling proves its file to use.
pub fn proven_mark(number: &str) -> Option<DecimalMark> {
    let last = last_mark(number).filter(|_| unclear_mark(number).is_none())?;
    let is_decimal = plain(number, last).ok()?.contains('.');
    let other = if last == DecimalMark::Point { DecimalMark::Comma } else { DecimalMark::Point };
    Some(if is_decimal { last } else { other })
}

fn last_mark(number: &str) -> Option<DecimalMark> {
    let last = number.chars().rfind(|it| matches!(it, '.' | ','))?;
    Some(if last == '.' { DecimalMark::Point } else { DecimalMark::Comma })
}

pub fn is_unlimited(cell: &str) -> bool {
    UNLIMITED.contains(&&*normalize(cell))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_amount_is_read_with_its_currency() {
        let known = |code| Unit::Known(Currency::of_store(code));
        for (cell, amount, unit) in [
            ("$5,000.00", "5000", Unit::Symbol("$")),
            ("5.000,50 €", "5000.5", known("EUR")),
            ("12\u{202f}500,00 EUR", "12500", known("EUR")),
            ("CHF 5'000.–", "5000", known("CHF")),
            ("US$ 2.5k", "2500", known("USD")),
            ("50万円", "500000", known("JPY")),
            ("1.250050E+04", "12500.5", Unit::Absent),
            ("5,00000E+03", "5000", Unit::Absent),
            ("5000.0000", "5000", Unit::Absent),
            ("۵۰۰۰", "5000", Unit::Absent),
        ] {
            let written = Written::parse(cell).unwrap();
            let mark = proven_mark(&written.number).unwrap_or(DecimalMark::Point);
            assert_eq!(
                written.amount(mark, &Currency::of_store("USD")).ok(),
                Amount::parse(amount),
                "{cell}"
            );
            assert_eq!(written.unit, unit, "{cell}");
        }
        for cell in ["lots", "-500", "(500)", "5 million", ".5"] {
            assert_eq!(Written::parse(cell), None, "{cell}");
        }
        assert_eq!(without_exponent("1.25E+04"), None);
    }

    #[test]
    fn only_some_numbers_prove_the_decimal_mark() {
        use DecimalMark::{Comma, Point};
        let numbers = ["1.500", "1,500", "1.500,00", "1,500,000", "2,5", "5000.000", "1500"];
        assert_eq!(
            numbers.map(proven_mark),
            [None, None, Some(Comma), Some(Point), Some(Comma), Some(Point), None]
        );
        assert_eq!(
            numbers.map(unclear_mark),
            [Some(Point), Some(Comma), None, None, None, None, None]
        );
    }
}
