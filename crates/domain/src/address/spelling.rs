//! Normalises text so that different spellings of the same name compare equal.

use caseless::Caseless;
use deunicode::deunicode_char;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::{digits, typography};

/// Words for a kind of place, such as "province", and linking words such as "of". They are spelled
/// as the `words` function normalises them.
const GENERIC_WORDS: &str = "\
    autonomous co commonwealth community county department district emirate governorate nct of prefecture \
    province region republic state territory the \
    comunidad da de del departamento di distrito do du estado judet judetul provincia provinsi \
    autonoma contae foral regiao bundesstaat prafektur provinz \
    fu ken krai kray oblast okrug respublika sheng shi si to \
    ао краи обл область респ республика اماره محافظه استان ایالت";

/// The same, in scripts that do not put spaces between words.
const GENERIC_PREFIXES: [&str; 1] = ["จังหวัด"];
const GENERIC_SUFFIXES: [&str; 13] = [
    "州",
    "県",
    "府",
    "都",
    "省",
    "市",
    "自治区",
    "특별자치도",
    "특별자치시",
    "특별시",
    "광역시",
    "도",
    "시",
];

/// Converts digits and dashes to ASCII and full-width letters to normal width, and removes the
/// invisible characters that pasted text carries.
pub(crate) fn plain(typed: &str) -> String {
    digits::fold(typed)
        .nfkc()
        .filter_map(|c| match c {
            // The last is the Japanese long vowel, which is what the dash key types there.
            '\u{2010}'..='\u{2015}' | '\u{2212}' | 'ー' => Some('-'),
            '\u{ad}'
            | '\u{61c}'
            | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2060}'..='\u{2069}'
            | '\u{feff}' => None,
            _ => Some(c),
        })
        .collect()
}

/// Equal for names that differ only in case, accents, spaces and punctuation.
pub(super) fn key(name: &str) -> String {
    words(name).replace(' ', "")
}

/// The key without words such as "Province of" or "-ken".
pub(super) fn core_key(name: &str) -> String {
    let name = plain(name);
    let name = GENERIC_PREFIXES.iter().find_map(|it| name.strip_prefix(it)).unwrap_or(&name);
    let name = GENERIC_SUFFIXES.iter().find_map(|it| name.strip_suffix(it)).unwrap_or(name);
    words(name)
        .split(' ')
        .filter(|word| !GENERIC_WORDS.split(' ').any(|generic| generic == *word))
        .collect()
}

fn words(name: &str) -> String {
    let mut words = String::new();
    for c in plain(name).nfd().default_case_fold() {
        match c {
            // Modifier letters stand for apostrophes in transliterated names.
            _ if is_combining_mark(c) || ('\u{2b0}'..='\u{2ff}').contains(&c) => {}
            _ if !c.is_alphanumeric() => words.push(' '),
            // Transliterate only Latin letters. Otherwise Shanxi (山西) and Shaanxi (陕西) would become
            // equal.
            '\u{80}'..='\u{24f}' => words.push_str(deunicode_char(c).unwrap_or_default()),
            _ => words.push(typography::persian_letter(c)),
        }
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_ignores_case_accents_and_punctuation() {
        assert_eq!(key("Île-du-Prince-Édouard"), "ileduprinceedouard");
        assert_eq!(key("Hawkeʼs Bay"), key("HAWKE'S  BAY"));
        assert_eq!(key("Ｔｒøｍｓ"), "troms");
        assert_ne!(key("山西"), key("陕西"));
    }

    #[test]
    fn a_core_key_drops_the_kind_of_place() {
        assert_eq!(core_key("Provincia di Roma"), "roma");
        assert_eq!(core_key("Пермский край"), key("пермский"));
        assert_eq!(core_key("京都府"), "京都");
        assert_eq!(core_key("부산광역시"), key("부산"));
        assert_eq!(core_key("จังหวัดภูเก็ต"), key("ภูเก็ต"));
    }

    #[test]
    fn generic_words_are_in_the_form_they_are_compared_in() {
        assert_eq!(words(GENERIC_WORDS), GENERIC_WORDS);
    }
}
