//! Chooses the trigrams to look up. The index reads every entry of each, so a few rare ones are
//! faster than all, and a common one such as `com` would cost much without narrowing the search.

use super::{
    sample::{self, Sample},
    sources::Searched,
};
use crate::search::{phone_digits, spellings};

/// A trigram is common if it occurs this often in the sample.
const COMMON: usize = sample::ROWS / 10;
/// How many of a word's trigrams are compared.
const MAX_COMPARED: usize = 48;
/// A further trigram would cost more than checking the rows that it rules out.
const LOOKED_UP: usize = 3;

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Plan {
    LookUp(Trigrams),
    /// Every trigram is common, so the newest rows probably hold enough matches.
    TryNewest,
    /// The words are too short for the index, or there is none.
    Scan,
}

/// What the text of every matching row has. No list is empty.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Trigrams {
    One(String),
    All(Vec<Self>),
    Any(Vec<Self>),
}

/// A word's rare trigrams.
struct Rare<'a> {
    /// Those of each spelling, rarest first.
    spellings: Vec<Vec<&'a str>>,
    /// At most this many rows of the sample have the word.
    occurrences: usize,
}

pub(super) fn plan(query: &str, table: Searched, sample: &Sample) -> Plan {
    let words: Vec<_> = spellings(query).collect();
    let mut rare: Vec<_> = words.iter().filter_map(|word| Rare::of(word, sample)).collect();
    if rare.is_empty() {
        let has_trigrams = words.iter().flatten().any(|it| indexed(it, sample).next().is_some());
        return if has_trigrams { Plan::TryNewest } else { Plan::Scan };
    }
    rare.sort_by_key(|it| it.occurrences);
    // With several sources, each word may be in another one's row, so only one can be required.
    rare.truncate(if table.sources().len() == 1 { LOOKED_UP } else { 1 });
    let shares =
        rare.iter().enumerate().map(|(n, it)| it.first((LOOKED_UP - n).div_ceil(rare.len())));
    let of_words = Trigrams::All(shares.collect());

    let Some(digits) = phone_digits(query).filter(|digits| digits != query) else {
        return Plan::LookUp(of_words);
    };
    Rare::of(&[digits], sample).map_or(Plan::TryNewest, |number| {
        Plan::LookUp(Trigrams::Any(vec![of_words, number.first(LOOKED_UP)]))
    })
}

impl<'a> Rare<'a> {
    /// `None` unless every spelling has a rare trigram, since a row may have any of them.
    fn of(spellings: &'a [String], sample: &Sample) -> Option<Self> {
        let mut word = Self { spellings: Vec::new(), occurrences: 0 };
        for spelling in spellings {
            let mut rare: Vec<_> = (indexed(spelling, sample).take(MAX_COMPARED))
                .map(|(at, trigram)| (sample.occurrences(trigram), at, trigram))
                .filter(|&(occurrences, ..)| occurrences < COMMON)
                .collect();
            rare.sort_unstable();
            word.occurrences += rare.first()?.0;
            // Neighbours share two characters, so they occur in much the same rows.
            let mut apart: Vec<(usize, &str)> = Vec::new();
            for (_, at, trigram) in rare {
                if apart.iter().all(|(other, _)| other.abs_diff(at) > 1) {
                    apart.push((at, trigram));
                }
            }
            word.spellings.push(apart.into_iter().map(|(_, trigram)| trigram).collect());
        }
        Some(word)
    }

    fn first(&self, count: usize) -> Trigrams {
        let all = |trigrams: &Vec<&str>| {
            Trigrams::All(trigrams.iter().take(count).map(|&it| Trigrams::One(it.into())).collect())
        };
        Trigrams::Any(self.spellings.iter().map(all).collect())
    }
}

/// The trigrams of `text` that the index can look up, after their positions.
fn indexed<'a>(text: &'a str, sample: &Sample) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
    let alphabet = sample.alphabet;
    let bounds = || text.char_indices().map(|(at, _)| at).chain([text.len()]);
    (bounds().zip(bounds().skip(3)))
        .filter_map(|(start, end)| text.get(start..end))
        .enumerate()
        .filter(move |(_, trigram)| trigram.chars().all(|it| alphabet.has(it)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search_index::{candidates::fts5_query, sample::Alphabet};

    fn planned(query: &str, table: Searched, alphabet: Alphabet) -> String {
        let oldest = "@example.com ".repeat(sample::ROWS) + "anna";
        let newest = oldest.clone() + &"chain ".repeat(sample::ROWS);
        match plan(query, table, &Sample { alphabet, ends: vec![[oldest, newest]] }) {
            Plan::LookUp(trigrams) => fts5_query(&trigrams).replace(['(', ')', '"'], ""),
            other => format!("{other:?}"),
        }
    }

    #[test]
    fn only_rare_trigrams_are_looked_up() {
        for (query, expected) in [
            ("example.com", "TryNewest"),
            ("example.com li anna", "ann"),
            ("bo@example.com", "bo@"),
            ("chain", "cha AND ain"),
            ("anna featherstone", "fea AND ath AND ann"),
            ("Zoë", "zoe OR zoë"),
            ("0123 456", "012 AND 456 OR 123 AND 345"),
            ("01 23 45 67", "Scan"),
            ("li 山田", "Scan"),
        ] {
            assert_eq!(planned(query, Searched::Users, Alphabet::Everything), expected, "{query}");
        }
    }

    #[test]
    fn a_company_is_looked_up_by_its_rarest_word() {
        assert_eq!(planned("anna york", Searched::Companies, Alphabet::Everything), "yor");
    }

    #[test]
    fn nothing_is_looked_up_that_the_index_lacks() {
        for (alphabet, expected) in [
            (Alphabet::Alphanumeric, "nei AND 佐々木"),
            (Alphabet::AsciiAlphanumeric, "nei"),
            (Alphabet::Nothing, "Scan"),
        ] {
            assert_eq!(planned("o'nei 佐々木", Searched::Users, alphabet), expected);
        }
    }
}
