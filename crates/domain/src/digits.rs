//! Digits as keyboards around the world type them.

/// The zero of each script whose digits are read: Arabic-Indic, Persian, Devanagari, Bengali,
/// Thai, Myanmar and full-width.
const ZEROS: [char; 7] = ['٠', '۰', '०', '০', '๐', '၀', '０'];

/// Replaces other scripts' digits with ASCII ones and leaves the rest.
pub fn fold(text: &str) -> String {
    if text.is_ascii() { text.to_owned() } else { text.chars().map(fold_char).collect() }
}

fn fold_char(typed: char) -> char {
    ZEROS
        .into_iter()
        .find_map(|zero| char::from_digit(u32::from(typed).checked_sub(zero.into())?, 10))
        .unwrap_or(typed)
}

/// Reads a whole number from 1 to `max`, in any script's digits.
#[cfg(feature = "rules")]
pub fn count_up_to(typed: &str, max: u32) -> Result<u32, crate::Problem> {
    fold(typed)
        .parse()
        .ok()
        .filter(|it| (1..=max).contains(it))
        .ok_or(crate::Problem::NotUpTo { max })
}

#[cfg(test)]
mod tests {
    #[test]
    fn folds_digits_and_nothing_else() {
        assert_eq!(super::fold("۰۹٤٥０９ a-é7"), "094509 a-é7");
    }
}
