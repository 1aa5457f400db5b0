//! Postal addresses as spreadsheets mangle them.

use std::borrow::Cow;

use domain::address::{Country, PostalError, Province};

/// A spreadsheet reads `02108` as a number. The zeros are put back only if that gives a code of the
/// address's own state.
pub fn with_leading_zeros<'a>(
    country: &Country,
    state: Option<&Province>,
    code: &'a str,
) -> Cow<'a, str> {
    let is_number = code.bytes().all(|it| it.is_ascii_digit() || it == b'-');
    if !is_number || country.postal_code(code, None) != Err(PostalError::Malformed) {
        return code.into();
    }
    let mut padded = ["0", "00"].into_iter().map(|zeros| format!("{zeros}{code}"));
    padded.find(|it| country.postal_code(it, state).is_ok()).map_or(code.into(), Cow::Owned)
}

/// An address that one cell holds whole.
#[derive(Debug, PartialEq, Eq)]
pub struct Parts<'a> {
    pub street: Vec<&'a str>,
    pub city: &'a str,
    pub state: &'a str,
    pub postal_code: &'a str,
    pub country: Option<&'a str>,
}

/// Splits `4 Mill Lane, Boston, MA 02108` or `Hauptstr. 1, 10115 Berlin`, with commas or line breaks
/// between the parts and perhaps a country at the end.
pub fn split(cell: &str, is_country: impl Fn(&str) -> bool) -> Option<Parts<'_>> {
    let has_digit = |text: &str| text.contains(|it: char| it.is_ascii_digit());
    let mut street: Vec<&str> =
        cell.split([',', '\n']).map(str::trim).filter(|it| !it.is_empty()).collect();
    let country = street.pop_if(|last| is_country(last));
    let last = street.pop()?;
    let (city, state, postal_code) = match last.split_once(' ') {
        Some((code, city)) if has_digit(code) && !has_digit(city) => (city, "", code),
        _ => {
            let code_at =
                last.split(' ').take_while(|it| !has_digit(it)).map(|it| it.len() + 1).sum();
            let (state, code) = last.split_at_checked(code_at)?;
            (street.pop()?, state.trim(), code)
        }
    };
    (!street.is_empty()).then_some(Parts { street, city, state, postal_code, country })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lost_zero_is_restored_only_within_the_state() {
        for (country, state, typed, read) in [
            ("US", "MA", "2108", "02108"),
            ("US", "MA", "2108-1234", "02108-1234"),
            ("US", "MA", "21081234", "021081234"),
            ("US", "PR", "901", "00901"),
            ("US", "NY", "1011", "1011"),
            ("DE", "", "1067", "01067"),
            ("AT", "", "1010", "1010"),
        ] {
            let country = Country::find(country).unwrap();
            assert_eq!(with_leading_zeros(country, country.province(state).unwrap(), typed), read);
        }
    }

    #[test]
    fn an_address_in_one_cell_is_split() {
        let read = |cell| {
            let parts = split(cell, |it| it == "USA")?;
            Some([&*parts.street.join("|"), parts.city, parts.state, parts.postal_code].join("/"))
        };
        assert_eq!(
            read("4 Mill Ln\nUnit 2\nBoston, MA 02108\nUSA").unwrap(),
            "4 Mill Ln|Unit 2/Boston/MA/02108"
        );
        assert_eq!(read("1 Bay St, Toronto, ON M5V 3L9").unwrap(), "1 Bay St/Toronto/ON/M5V 3L9");
        assert_eq!(read("Hauptstr. 1, 10115 Berlin").unwrap(), "Hauptstr. 1/Berlin//10115");
        assert_eq!(["4 Mill Lane", "4 Mill Lane, Boston"].map(read), [None, None]);
    }
}
