//! Conditions for searching a list.

use sea_orm::{
    ColumnTrait, Condition, ExprTrait,
    sea_query::{Expr, LikeExpr},
};

const MAX_SEARCH_WORDS: usize = 8;
const MAX_WORD_CHARS: usize = 255;
const PHONE_DIGITS: std::ops::RangeInclusive<usize> = 6..=15;

/// A condition that matches rows in which every word of `query` occurs in one of the columns.
pub fn search<C: ColumnTrait>(query: &str, columns: &[C]) -> Condition {
    search_with(query, |text| contains(text, columns))
}

/// Like [`every_word`], but a phone number is also looked for as one word, however it was grouped.
pub fn search_with(query: &str, occurs: impl Fn(&str) -> Condition) -> Condition {
    let words = every_word(query, &occurs);
    match phone_digits(query).filter(|digits| digits != query) {
        Some(digits) => Condition::any().add(words).add(occurs(&digits)),
        None => words,
    }
}

/// A condition that holds if `occurs` does for every word of `query`.
pub fn every_word(query: &str, occurs: impl Fn(&str) -> Condition) -> Condition {
    let in_any =
        |word: Vec<String>| word.iter().map(|it| occurs(it)).fold(Condition::any(), Condition::add);
    spellings(query).map(in_any).fold(Condition::all(), Condition::add)
}

/// The spellings to look for, for each word of `query`.
pub(crate) fn spellings(query: &str) -> impl Iterator<Item = Vec<String>> {
    query.split_whitespace().take(MAX_SEARCH_WORDS).map(|word| {
        let word: String = word.chars().filter(|c| !c.is_control()).take(MAX_WORD_CHARS).collect();
        // E-mail addresses are stored with accents and search keys without, so try both spellings.
        let mut spellings = vec![domain::search_key(&word), word.to_lowercase()];
        spellings.dedup();
        spellings
    })
}

/// A condition that matches rows in which one of the columns contains exactly this text.
pub fn contains<C: ColumnTrait>(text: &str, columns: &[C]) -> Condition {
    let text = text.replace('!', "!!").replace('%', "!%").replace('_', "!_");
    let places = columns
        .iter()
        .map(|column| ColumnTrait::like(column, LikeExpr::new(format!("%{text}%")).escape('!')));
    places.fold(Condition::any(), Condition::add)
}

/// The digits to look for, if `query` is a phone number. Numbers are stored in E.164, which has none
/// of the zeros that are dialled first.
pub fn phone_digits(query: &str) -> Option<String> {
    let query = domain::digits::fold(query).replace("(0)", "");
    let is_number = query.chars().all(|c| c.is_ascii_digit() || " +-()./".contains(c));
    let digits: String =
        query.chars().filter(char::is_ascii_digit).skip_while(|&c| c == '0').collect();
    (is_number && PHONE_DIGITS.contains(&digits.len())).then_some(digits)
}

/// Wraps the column in an expression that prevents the use of its index. Without statistics, the
/// query planner picks any index that fits, and may then read a large table in random order to find
/// a few rows.
pub fn unindexed(column: impl ColumnTrait) -> Expr {
    Expr::col(column.as_column_ref()).if_null(Expr::col(column.as_column_ref()))
}
