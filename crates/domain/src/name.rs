use std::fmt;

use caseless::Caseless;
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use crate::{
    Optional, Problem, Required, Validator, digits,
    fields::{is_invisible, trim},
    typography::{is_apostrophe, is_dash, persian_letter},
};

/// Shopify's limit for the same fields.
const MAX_CHARS: usize = 255;

/// One line of someone's own text: a name, a street, a city.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType))]
#[serde(transparent)]
#[cfg_attr(feature = "rules", derive(utoipa::ToSchema))]
pub struct Name(String);

impl Name {
    /// An empty name, for a missing last name or a part that a Shopify address lacks. `parse` never
    /// returns it.
    pub const BLANK: Self = Self(String::new());

    /// Pasted tabs and line breaks become single spaces.
    pub fn parse(typed: &str) -> Result<Self, Problem> {
        let words: Vec<&str> = trim(typed)
            .split(|c: char| c.is_whitespace() && c != '\u{3000}')
            .filter(|word| !word.is_empty())
            .collect();
        let name = words.join(" ");
        let name = if name.is_ascii() { name } else { name.nfc().collect() };
        if name.is_empty() {
            Err(Problem::Missing)
        } else if name.chars().any(char::is_control) {
            Err(Problem::ControlCharacter)
        } else if name.chars().count() > MAX_CHARS {
            Err(Problem::TooLong { max: MAX_CHARS })
        } else {
            Ok(Self(name))
        }
    }

    /// Reads `first_name` and `last_name`. A one-word name may be in either, and becomes the first
    /// name beside a [blank](Self::BLANK) last one.
    pub fn read_person(
        validator: &mut Validator,
        first: &Required<Self>,
        last: &Optional<Self>,
    ) -> Option<(Self, Self)> {
        if first.text().is_empty() && !last.text().is_empty() {
            return Some((validator.parse(last, Self::parse)?, Self::BLANK));
        }
        let first = validator.parse(first, Self::parse);
        let last = validator.parse(last, Self::parse).unwrap_or(Self::BLANK);
        Some((first?, last))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn unless_blank(&self) -> Option<Self> {
        (!self.0.is_empty()).then(|| self.clone())
    }

    pub fn look_alike_key(&self) -> String {
        look_alike_key(&self.0)
    }

    /// Equal for names that differ only in case, width, spacing or invisible characters.
    pub fn comparison_key(&self) -> String {
        let folded: String = if self.0.is_ascii() {
            self.0.to_ascii_lowercase()
        } else {
            self.0.chars().filter(|&c| !is_invisible(c)).nfkd().default_case_fold().nfkc().collect()
        };
        folded.split_whitespace().collect::<Vec<_>>().join(" ")
    }
}

/// A key that is equal for names that look the same to a validator. In addition to what
/// `Name::comparison_key` ignores, it ignores the style of apostrophes, quotes, dashes and digits,
/// Arabic versus Persian letters, and the spacing of Persian words. It is stored with each company,
/// so a change here needs a migration.
pub fn look_alike_key(name: &str) -> String {
    let is_arabic = |c: char| ('\u{621}'..='\u{6d3}').contains(&c);
    let folded = if name.is_ascii() {
        name.to_ascii_lowercase().replace('`', "'")
    } else {
        fold_look_alikes(name)
    };
    let mut key = String::with_capacity(folded.len());
    for word in folded.split_whitespace() {
        let is_joined = key.is_empty()
            || key.ends_with('-')
            || word.starts_with('-')
            || key.ends_with(is_arabic) && word.starts_with(is_arabic);
        if !is_joined {
            key.push(' ');
        }
        key.push_str(word);
    }
    key
}

fn fold_look_alikes(name: &str) -> String {
    // The stroke that stretches a word, and the vowel marks that most people leave out.
    let is_ornament = |c: char| matches!(c, '\u{640}' | '\u{64b}'..='\u{65f}' | '\u{670}');
    let name = digits::fold(name);
    // Map punctuation before normalising, which would decompose `´`.
    let marks = name.chars().map(|c| match c {
        _ if is_apostrophe(c) || matches!(c, '`' | '｀') => '\'',
        _ if is_dash(c) || matches!(c, 'ー' | 'ｰ') => '-',
        '“' | '”' | '„' | '‟' | '«' | '»' | '″' => '"',
        '・' | '･' | '•' => '·',
        '،' => ',',
        _ => c,
    });
    let letters = marks.nfkd().default_case_fold().filter(|&c| !is_invisible(c) && !is_ornament(c));
    letters.map(persian_letter).nfkc().collect()
}

/// Text that may have several lines, of at most `max` characters.
pub fn multiline(typed: &str, max: usize) -> Result<String, Problem> {
    let text = typed.replace("\r\n", "\n");
    if text.chars().any(|c| c.is_control() && !c.is_whitespace()) {
        Err(Problem::ControlCharacter)
    } else if text.chars().count() > max {
        Err(Problem::TooLong { max })
    } else {
        Ok(text)
    }
}

/// Text without case or accents, to search and sort by.
pub fn search_key(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let is_accent = |c: char| ('\u{300}'..='\u{36f}').contains(&c);
    text.nfkd().default_case_fold().filter(|&c| !is_accent(c) && !is_invisible(c)).nfc().collect()
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(typed: &str) -> String {
        Name::parse(typed).unwrap().comparison_key()
    }

    #[test]
    fn tidies_spacing_and_keeps_the_text() {
        assert_eq!(
            Name::parse(" <b>O'Neil</b>\r\n&\tSöhne ").unwrap().as_str(),
            "<b>O'Neil</b> & Söhne"
        );
        assert_eq!(Name::parse("می\u{200c}خواهم").unwrap().as_str(), "می\u{200c}خواهم");
    }

    #[test]
    fn counts_characters_not_bytes() {
        assert!(Name::parse(&"社".repeat(255)).is_ok());
        assert_eq!(Name::parse(&"a".repeat(256)), Err(Problem::TooLong { max: 255 }));
    }

    #[test]
    fn refuses_blank_and_unprintable_text() {
        assert_eq!(Name::parse(" \u{200b} "), Err(Problem::Missing));
        assert_eq!(Name::parse("a\0b"), Err(Problem::ControlCharacter));
    }

    #[test]
    fn the_shortcuts_for_ascii_give_the_same_keys() {
        for typed in (0..128).map(char::from).map(|it| format!("A{it}z {it}")) {
            // An invisible character takes the long way, and is in no key.
            let long_way = format!("{typed}\u{ad}");
            assert_eq!(look_alike_key(&typed), look_alike_key(&long_way));
            assert_eq!(search_key(&typed), search_key(&long_way));
            assert_eq!(Name(typed).comparison_key(), Name(long_way).comparison_key());
        }
    }

    #[test]
    fn look_alikes_share_a_key() {
        for (one, other) in [
            ("Dara's Deli", "DARA’S DELI"),
            ("Dara`s Deli", "Dara´s Deli"),
            ("Nord-Süd", "Nord – Süd"),
            ("„Adler“ GmbH", "\"Adler\" GmbH"),
            ("شرکت پخش کیمیا", "شركت پخش كيميا"),
            ("داده\u{200c}پردازان ۲۴", "داده پردازان 24"),
            ("داده\u{200c}پردازان", "دادهپـردازان"),
            ("スーパー・タナカ", "ｽｰﾊﾟｰ･ﾀﾅｶ"),
        ] {
            assert_eq!(look_alike_key(one), look_alike_key(other), "{one}");
        }
        for (one, other) in [("Müller", "Muller"), ("AB C", "A BC"), ("Dara's", "Daras")] {
            assert_ne!(look_alike_key(one), look_alike_key(other), "{one}");
        }
    }

    #[test]
    fn compares_without_case_in_any_script() {
        assert_eq!(key("MÜLLER  STRASSE"), key("Müller Straße"));
        assert_eq!(key("ΟΔΟΣ"), key("οδος"));
        assert_eq!(key("ＡＣ\u{200b}ＭＥ"), key("acme"));
        assert_ne!(key("Müller"), key("Muller"));
    }
}
