//! Undoing what mail programs, word processors and keyboards do to an e-mail address.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;
use unicode_normalization::UnicodeNormalization;

use crate::{
    digits,
    fields::{is_invisible, trim},
    typography::{is_apostrophe, is_dash},
};

pub(crate) const AT_SIGNS: [char; 2] = ['@', '＠'];
const FINAL_MARKS: [char; 10] = ['.', ',', ';', '。', '、', '．', '，', '；', '،', '؛'];
const BRACKETS: [(char, char); 5] =
    [('<', '>'), ('＜', '＞'), ('[', ']'), ('(', ')'), ('（', '）')];
const QUOTES: [char; 10] = ['"', '\'', '‘', '’', '“', '”', '„', '«', '»', '`'];
const HALF_SPACE: char = '\u{200c}';

/// Extracts the address from `Ida Berg <ida@example.com>;` or `mailto:ida@example.com`. A second
/// address is left in the text, so that parsing rejects it later.
pub(crate) fn extract(pasted: &str) -> Cow<'_, str> {
    let text = without_final_marks(pasted);
    let text = unquoted(without_final_marks(without_name(text).unwrap_or(text)));
    match text.split_at_checked("mailto:".len()) {
        Some((scheme, link)) if scheme.eq_ignore_ascii_case("mailto:") => {
            let query = link.split_once('?').filter(|(_, query)| !query.contains(AT_SIGNS));
            percent_decode_str(trim(query.map_or(link, |(address, _)| address))).decode_utf8_lossy()
        }
        _ => text.into(),
    }
}

fn without_final_marks(text: &str) -> &str {
    trim(text).trim_end_matches(|c: char| {
        FINAL_MARKS.contains(&c) || c.is_whitespace() || is_invisible(c)
    })
}

/// Strips a display name. The address may be inside the brackets or before them; Outlook writes it
/// in both places.
fn without_name(text: &str) -> Option<&str> {
    if text.contains(['\r', '\n']) {
        return None;
    }
    let (before, inside) = BRACKETS
        .into_iter()
        .find_map(|(open, close)| text.strip_suffix(close)?.rsplit_once(open))?;
    let (before, inside) = (unquoted(trim(before)), trim(inside));
    match (before.contains(AT_SIGNS), inside.contains(AT_SIGNS)) {
        (false, _) => Some(inside),
        (true, false) => Some(before),
        (true, true) => {
            let repeated = inside.strip_prefix("mailto:").unwrap_or(inside);
            before.eq_ignore_ascii_case(repeated).then_some(inside)
        }
    }
}

fn unquoted(text: &str) -> &str {
    text.strip_prefix(QUOTES).and_then(|rest| rest.strip_suffix(QUOTES)).unwrap_or(text)
}

/// Replaces typographic characters with ASCII and removes invisible ones. Non-ASCII letters are
/// kept.
pub(crate) fn fold(address: &str) -> String {
    address.split(AT_SIGNS).map(fold_part).collect::<Vec<_>>().join("@")
}

fn fold_part(part: &str) -> String {
    let mut folded = String::new();
    for c in part.chars().filter(|&c| c == HALF_SPACE || !is_invisible(c)) {
        match c {
            _ if is_apostrophe(c) => folded.push('\''),
            _ if is_dash(c) => folded.push('-'),
            '。' | '｡' => folded.push('.'),
            // Full-width forms, and the ligatures that text copied from a PDF has.
            '！'..='～' | 'ﬀ'..='ﬆ' => folded.extend(c.nfkc()),
            _ => folded.push(c),
        }
    }
    // Native digits, long vowel marks and half-spaces are intentional next to non-Latin letters, so
    // replace them only if there are no such letters.
    let is_long_vowel = |c: char| matches!(c, 'ー' | 'ｰ');
    let is_other_script = |c: char| c > '\u{24f}' && c.is_alphabetic() && !is_long_vowel(c);
    if folded.contains(is_other_script) {
        folded
    } else {
        digits::fold(&folded).replace(is_long_vowel, "-").replace(HALF_SPACE, "")
    }
}
