//! Writing numbers in a language's digits, with its separator between groups of three.

use fluent_bundle::FluentValue;

/// Stands for the separator until a message is finished, because Fluent's formatter is a plain
/// function that cannot know it. Unicode keeps this character for such uses.
pub(crate) const GROUP_MARK: char = '\u{fdd0}';

/// Fluent's formatter for the arguments of a message.
pub(crate) fn format<Memoizer>(value: &FluentValue<'_>, _: &Memoizer) -> Option<String> {
    let FluentValue::Number(number) = value else { return None };
    let digits = number.as_string();
    if !number.options.use_grouping || !digits.bytes().all(|it| it.is_ascii_digit()) {
        return Some(digits.into_owned());
    }
    let mut grouped = String::new();
    for (index, digit) in digits.chars().enumerate() {
        grouped.extend((index > 0 && (digits.len() - index) % 3 == 0).then_some(GROUP_MARK));
        grouped.push(digit);
    }
    Some(grouped)
}

pub(crate) fn format_in_persian<Memoizer>(
    value: &FluentValue<'_>,
    memoizer: &Memoizer,
) -> Option<String> {
    format(value, memoizer).map(|it| persian_digits(&it))
}

pub(crate) fn persian_digits(text: &str) -> String {
    let persian = |digit: u32| char::from_u32(u32::from('۰') + digit);
    text.chars().map(|it| it.to_digit(10).and_then(persian).unwrap_or(it)).collect()
}
