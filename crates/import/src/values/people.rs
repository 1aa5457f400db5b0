//! People's names and phone numbers.

use domain::{Problem, phone::Phone};

/// Words that begin a surname.
const PARTICLES: [&str; 14] =
    ["van", "von", "de", "der", "den", "del", "della", "di", "da", "du", "la", "le", "al", "bin"];
const SUFFIXES: [&str; 8] = ["jr", "sr", "ii", "iii", "iv", "phd", "md", "cpa"];

/// Splits a whole name into a first and a last name. A name in Chinese, Japanese or Korean script
/// stays whole, because its order is not known.
pub fn split_name(whole: &str) -> (String, String) {
    let is_suffix = |word: &str| SUFFIXES.contains(&&*super::words::normalize(word));
    if let Some((last, first)) = whole.split_once(',').filter(|(_, rest)| !is_suffix(rest)) {
        return (first.to_owned(), last.to_owned());
    }
    let is_east_asian = |it: char| matches!(it, '\u{3040}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}');
    let words: Vec<&str> = whole.split_whitespace().collect();
    let surname = words.iter().rposition(|it| !is_suffix(it)).filter(|&at| at > 0);
    let Some(surname) = surname.filter(|_| !whole.contains(is_east_asian)) else {
        return (whole.to_owned(), String::new());
    };
    let is_particle =
        |at: &usize| words.get(*at).is_some_and(|it| PARTICLES.contains(&&*it.to_lowercase()));
    let (first, last) = words.split_at((1..surname).find(is_particle).unwrap_or(surname));
    (first.join(" "), last.join(" "))
}

/// The digits of a number that a spreadsheet wrote as `4.474E+11`. `None` if the cell is not in that
/// notation, and an error if digits were lost.
pub fn scientific_digits(cell: &str) -> Option<Result<String, ()>> {
    let (mantissa, exponent) = cell.split_once("E+").or_else(|| cell.split_once("e+"))?;
    let digits = mantissa.replacen(['.', ','], "", 1);
    let exponent: usize = exponent.parse().ok()?;
    let is_number = !digits.is_empty() && digits.bytes().all(|it| it.is_ascii_digit());
    is_number.then(|| if digits.len() - 1 == exponent { Ok(digits) } else { Err(()) })
}

/// A spreadsheet reads `+447400123456` as a number and drops the plus, so it is restored, but only
/// for more than eleven digits: a shorter number could be a national one.
pub fn phone(cell: &str, region: Option<&str>) -> Result<Phone, Problem> {
    let lost_its_plus = cell.len() > 11 && cell.bytes().all(|byte| byte.is_ascii_digit());
    let restored = || lost_its_plus.then(|| Phone::parse(&format!("+{cell}"), None).ok()).flatten();
    Phone::parse(cell, region).ok().or_else(restored).ok_or(Problem::MalformedPhone)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_whole_name_is_split_where_the_surname_begins() {
        for (whole, first, last) in [
            ("Ada Finch", "Ada", "Finch"),
            ("Mary Ann Lee", "Mary Ann", "Lee"),
            ("Jan van der Berg", "Jan", "van der Berg"),
            ("Sam Reed, Jr.", "Sam", "Reed, Jr."),
            ("Finch,Ada", "Ada", "Finch"),
            ("Wulan", "Wulan", ""),
            ("佐藤 花子", "佐藤 花子", ""),
        ] {
            assert_eq!(split_name(whole), (first.to_owned(), last.to_owned()));
        }
    }

    #[test]
    fn lost_digits_are_never_guessed() {
        assert_eq!(scientific_digits("4,47400123456E+11"), Some(Ok("447400123456".to_owned())));
        assert_eq!(scientific_digits("4.474E+11"), Some(Err(())));
        assert_eq!(scientific_digits("ACME+1"), None);
    }
}
