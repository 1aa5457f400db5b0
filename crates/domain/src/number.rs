//! Decimal numbers as people write them.

use crate::{Language, Problem, digits};

/// The limits of a decimal metafield in Shopify.
const MAX_WHOLE_DIGITS: usize = 13;
const MAX_DECIMALS: usize = 9;

/// Returns the number as in `-1234.5`. `language` decides only what could be read either way, such
/// as `1,500`.
pub fn parse(typed: &str, language: Language) -> Result<String, Problem> {
    let plain = |character| match character {
        '٫' | '．' => Some('.'),
        '，' => Some(','),
        '−' => Some('-'),
        '\'' | '’' | '٬' | '+' => None,
        other => Some(other).filter(|it| !it.is_whitespace()),
    };
    let typed: String = digits::fold(typed).chars().filter_map(plain).collect();
    let (sign, typed) = typed.strip_prefix('-').map_or(("", &*typed), |rest| ("-", rest));
    let (whole, fraction) =
        decimal_mark(typed, language).and_then(|it| typed.rsplit_once(it)).unwrap_or((typed, ""));
    let groups: Vec<&str> = whole.split(['.', ',']).collect();
    // India groups by two, except for the last three digits.
    let is_grouped = groups.iter().skip(1).all(|it| matches!(it.len(), 2 | 3))
        && (groups.len() == 1 || groups.last().is_some_and(|it| it.len() == 3));
    let whole = groups.concat();
    let all = format!("{whole}{fraction}");
    let fits = !all.is_empty() && whole.len() <= MAX_WHOLE_DIGITS && fraction.len() <= MAX_DECIMALS;
    if !is_grouped || !fits || !all.bytes().all(|it| it.is_ascii_digit()) {
        return Err(Problem::MalformedNumber);
    }
    let point = if fraction.is_empty() { "" } else { "." };
    Ok(format!("{sign}{:0>1}{point}{fraction}", whole.trim_start_matches('0')))
}

pub fn usual_decimal_mark(language: Language) -> char {
    if [Language::DE, Language::FR].contains(&language.primary()) { ',' } else { '.' }
}

fn decimal_mark(typed: &str, language: Language) -> Option<char> {
    let mark = typed.chars().rfind(|it| matches!(it, '.' | ','))?;
    let (before, after) = typed.rsplit_once(mark)?;
    let could_group =
        after.len() == 3 && !before.contains(['.', ',']) && !matches!(before, "" | "0");
    (!before.contains(mark) && (!could_group || mark == usual_decimal_mark(language)))
        .then_some(mark)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn grouping_and_decimal_marks_are_told_apart() {
        for (typed, english, german) in [
            ("1,500", "1500", "1.500"),
            ("1.500", "1.500", "1500"),
            ("1,5", "1.5", "1.5"),
            ("1.234,567", "1234.567", "1234.567"),
            ("1,234,567", "1234567", "1234567"),
            ("12,34,567", "1234567", "1234567"),
            ("1 000", "1000", "1000"),
            ("-.5", "-0.5", "-0.5"),
            ("0,125", "0.125", "0.125"),
            ("۱۲٫۵", "12.5", "12.5"),
        ] {
            let read = [Language::EN, Language::DE].map(|it| parse(typed, it).unwrap());
            assert_eq!(read, [english, german], "{typed}");
        }
        for typed in ["many", "1.2.3", "-", "1e9", "1234567890123456"] {
            assert_eq!(parse(typed, Language::EN), Err(Problem::MalformedNumber), "{typed}");
        }
    }
}
