//! Words with a fixed meaning, in the portal's languages.

use std::collections::HashMap;

use domain::Role;
use i18n::Catalogues;
use strum::IntoEnumIterator;

const YES: [&str; 17] = [
    "yes", "y", "true", "t", "1", "x", "ja", "j", "wahr", "oui", "vrai", "はい", "有", "あり",
    "بله", "بلی", "دارد",
];
const NO: [&str; 14] = [
    "no",
    "n",
    "false",
    "f",
    "0",
    "nein",
    "falsch",
    "non",
    "faux",
    "いいえ",
    "無",
    "خیر",
    "نه",
    "off",
];
const TICKS: [&str; 5] = ["✓", "✔", "☑", "○", "〇"];
const EXEMPT: [&str; 9] = [
    "exempt",
    "taxexempt",
    "nontaxable",
    "dontcollect",
    "steuerfrei",
    "exonere",
    "免税",
    "非課税",
    "معاف",
];
const TAXED: [&str; 7] = [
    "taxable",
    "notexempt",
    "nonexempt",
    "collect",
    "collectunlessexempt",
    "steuerpflichtig",
    "課税",
];
const NO_VALUE_MARKS: [&str; 13] =
    ["n/a", "n.a.", "n.a", "k.a.", "k. a.", "-", "--", "---", "–", "—", "ー", "?", "(blank)"];
/// These could be someone's name, or the whole of a note.
const NO_VALUE_WORDS: [&str; 14] = [
    "none",
    "null",
    "nil",
    "tbd",
    "tba",
    "unknown",
    "keine",
    "unbekannt",
    "aucun",
    "néant",
    "inconnu",
    "なし",
    "不明",
    "ندارد",
];
const TOTALS: [&str; 9] =
    ["total", "totals", "grandtotal", "summe", "gesamt", "gesamtsumme", "合計", "جمع", "جمعکل"];

/// Letters and digits only, without case, accents or the differences between scripts' digits.
pub fn normalize(text: &str) -> String {
    if text.is_ascii() {
        let kept = text.chars().filter(char::is_ascii_alphanumeric);
        return kept.map(|it| it.to_ascii_lowercase()).collect();
    }
    let key = domain::search_key(&domain::look_alike_key(text));
    key.chars().filter(|it| it.is_alphanumeric()).collect()
}

pub fn yes_or_no(cell: &str) -> Option<bool> {
    TICKS.contains(&cell).then_some(true).or_else(|| one_of(cell, &YES, &NO))
}

pub fn is_exempt(cell: &str) -> Option<bool> {
    yes_or_no(cell).or_else(|| one_of(cell, &EXEMPT, &TAXED))
}

fn one_of(cell: &str, yes: &[&str], no: &[&str]) -> Option<bool> {
    let word = normalize(cell);
    (yes.contains(&&*word) || no.contains(&&*word)).then(|| yes.contains(&&*word))
}

/// Whether the cell only says that there is no value, as `n/a` does.
pub fn is_placeholder(cell: &str, is_free_text: bool) -> bool {
    let is_among = |words: &[&str]| words.iter().any(|it| it.eq_ignore_ascii_case(cell));
    is_among(&NO_VALUE_MARKS) || cell == "NULL" || !is_free_text && is_among(&NO_VALUE_WORDS)
}

pub fn is_total(cell: &str) -> bool {
    TOTALS.contains(&&*normalize(cell))
}

/// Each role by its normalised names.
pub fn roles(catalogues: &Catalogues) -> HashMap<String, Role> {
    let others = [
        ("company administrator", Role::CompanyAdmin),
        ("admin", Role::CompanyAdmin),
        ("administrator", Role::CompanyAdmin),
        ("owner", Role::CompanyAdmin),
        ("location administrator", Role::LocationAdmin),
        ("ordering only", Role::Buyer),
        ("accounts payable", Role::Finance),
    ];
    let translated =
        catalogues.all().flat_map(|text| Role::iter().map(|it| (text.name("role", it), it)));
    let own = Role::iter().map(|role| (role.to_string(), role));
    let all = translated.chain(own).chain(others.map(|(name, role)| (name.to_owned(), role)));
    all.map(|(name, role)| (normalize(&name), role)).collect()
}
