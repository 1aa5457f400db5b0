//! What headings mean in the exports of certain programs, by `data/programs.txt`.

use std::sync::LazyLock;

use super::{Column, built_in};
use crate::values::words::normalize;

const TABLE: &str = include_str!("../../data/programs.txt");

#[derive(Default)]
struct Program {
    /// A file is this program's if it has all the headings of one of these lists.
    signs: Vec<Vec<String>>,
    /// A heading without a column is ignored.
    columns: Vec<(String, Option<Column>)>,
}

static PROGRAMS: LazyLock<Vec<Program>> =
    LazyLock::new(|| TABLE.split("\n\n").map(Program::parse).collect());

impl Program {
    fn parse(paragraph: &str) -> Self {
        let mut program = Self::default();
        for (key, names) in super::entries(paragraph) {
            let names = names.map(normalize);
            match key {
                "has" => program.signs.push(names.collect()),
                _ => program.columns.extend(names.map(|name| (name, built_in(key)))),
            }
        }
        program
    }
}

/// The positions of the headings that the file's program settles, the best first, with their
/// columns. `names` are normalised.
pub(super) fn settled(names: &[String]) -> impl Iterator<Item = (usize, Option<Column>)> {
    let has_all = |sign: &Vec<String>| sign.iter().all(|it| names.contains(it));
    let programs = PROGRAMS.iter().filter(move |it| it.signs.iter().any(has_all));
    programs
        .flat_map(|it| &it.columns)
        .filter_map(|(name, column)| Some((names.iter().position(|it| it == name)?, *column)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_of_the_table_has_a_known_key() {
        for (key, _) in crate::columns::entries(TABLE) {
            assert!(["has", "ignored"].contains(&key) || built_in(key).is_some(), "{key}");
        }
    }
}
