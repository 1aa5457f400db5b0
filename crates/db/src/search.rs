//! Conditions for searching a list.

use sea_orm::{
    ColumnTrait, Condition, ExprTrait,
    sea_query::{Expr, LikeExpr},
};

const MAX_SEARCH_WORDS: usize = 8;
const MAX_WORD_CHARS: usize = 255;

/// A condition that matches rows in which every word of `query` occurs in one of the columns.
pub fn search<C: ColumnTrait>(query: &str, columns: &[C]) -> Condition {
    query.split_whitespace().take(MAX_SEARCH_WORDS).fold(Condition::all(), |all, word| {
        let word: String = word.chars().filter(|c| !c.is_control()).take(MAX_WORD_CHARS).collect();
        // E-mail addresses are stored with accents and search keys without, so try both spellings.
        let mut spellings = vec![domain::search_key(&word), word.to_lowercase()];
        spellings.dedup();
        let patterns = spellings
            .into_iter()
            .map(|word| word.replace('!', "!!").replace('%', "!%").replace('_', "!_"));
        let places = patterns.flat_map(|word| {
            columns.iter().map(move |column| {
                ColumnTrait::like(column, LikeExpr::new(format!("%{word}%")).escape('!'))
            })
        });
        all.add(places.fold(Condition::any(), Condition::add))
    })
}

/// Wraps the column in an expression that prevents the use of its index. Without statistics, the
/// query planner picks any index that fits, and may then read a large table in random order to find
/// a few rows.
pub fn unindexed(column: impl ColumnTrait) -> Expr {
    Expr::col(column.as_column_ref()).if_null(Expr::col(column.as_column_ref()))
}
