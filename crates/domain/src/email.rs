use std::fmt;

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use crate::{
    Problem,
    email_cleanup::{AT_SIGNS, extract, fold},
    fields::is_invisible,
};

const MAX_BYTES: usize = 254;
const MAX_LOCAL_BYTES: usize = 64;

/// Exactly one mailbox, in the one form used for storage, lookups, limits and delivery.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType))]
#[serde(transparent)]
pub struct Email(pub(crate) String);

impl Email {
    /// The one address in typed or pasted text, with ASCII in place of typographic characters.
    pub fn parse(typed: &str) -> Result<Self, Problem> {
        let email = Self::exact(&fold(&extract(typed)))?;
        if email.0.is_ascii() {
            return Ok(email);
        }
        // Fold again, because decoding a Punycode domain can reveal more typographic characters.
        let email = Self::exact(&fold(&email.0))?;
        if email.0.contains(is_typographic_mark) { Err(Problem::MalformedEmail) } else { Ok(email) }
    }

    /// Parses an address but keeps typographic characters, as earlier releases did. Use it only to
    /// find accounts stored that way; store new addresses in their `folded` form.
    pub fn parse_as_typed(typed: &str) -> Result<Self, Problem> {
        Self::exact(&extract(typed)).or_else(|_| Self::parse(typed))
    }

    pub fn folded(&self) -> Self {
        Self::parse(&self.0).unwrap_or_else(|_| self.clone())
    }

    fn exact(typed: &str) -> Result<Self, Problem> {
        if typed.len() > MAX_BYTES {
            return Err(Problem::TooLong { max: MAX_BYTES });
        }
        typed
            .split_once(AT_SIGNS)
            .and_then(|(local, domain)| {
                Some(Self(format!("{}@{}", local_part(local)?, domain_part(domain)?)))
            })
            .filter(|email| email.0.len().max(email.for_delivery().len()) <= MAX_BYTES)
            .ok_or(Problem::MalformedEmail)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The address with its domain in Punycode, which every mail server takes.
    pub fn for_delivery(&self) -> String {
        self.0
            .split_once('@')
            .and_then(|(local, domain)| {
                Some(format!("{local}@{}", idna::domain_to_ascii(domain).ok()?))
            })
            .unwrap_or_else(|| self.0.clone())
    }
}

impl fmt::Display for Email {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

fn local_part(typed: &str) -> Option<String> {
    let lower: String = typed
        .chars()
        .flat_map(|c| if passes_for_ascii(c) { vec![c] } else { c.to_lowercase().collect() })
        .collect();
    let local = if typed.chars().any(passes_for_ascii) { lower } else { lower.nfc().collect() };
    let is_valid = local.len() <= MAX_LOCAL_BYTES
        && local.split('.').all(|atom| !atom.is_empty() && atom.chars().all(is_atom_char));
    is_valid.then_some(local)
}

/// Returns whether normalising would turn this character into ASCII, as it does the Kelvin sign.
/// That could turn the address into someone else's.
fn passes_for_ascii(c: char) -> bool {
    !c.is_ascii() && std::iter::once(c).nfc().all(|normal| normal.is_ascii())
}

fn is_atom_char(c: char) -> bool {
    if c.is_ascii() {
        c.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c)
    } else {
        !(c.is_whitespace() || c.is_control() || is_invisible(c) || c == '＠')
    }
}

/// Matches quotation marks, bullets and similar characters that no real address contains and that
/// have no ASCII equivalent.
fn is_typographic_mark(c: char) -> bool {
    matches!(c, '«' | '»' | '\u{2016}'..='\u{205e}' | '\u{3001}'..='\u{3003}' | '\u{3008}'..='\u{301f}')
}

fn domain_part(typed: &str) -> Option<String> {
    let ascii = idna::domain_to_ascii_strict(typed).ok()?;
    let (_, top_level) = ascii.rsplit_once('.')?;
    if !top_level.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return None;
    }
    let (unicode, outcome) = idna::domain_to_unicode(&ascii);
    outcome.ok().map(|()| unicode)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn normal(typed: &str) -> String {
        Email::parse(typed).unwrap().to_string()
    }

    #[test]
    fn has_one_form_however_it_is_typed() {
        assert_eq!(normal("  Jane.Doe@Example.COM\n"), "jane.doe@example.com");
        assert_eq!(normal("\u{200e}o'neil+b2b@example.com"), "o'neil+b2b@example.com");
        assert_eq!(normal("JOSE\u{301}@example.com"), "josé@example.com");
        assert_eq!(normal("a@xn--mnchen-3ya.example"), normal("A@MÜNCHEN.example"));
    }

    #[test]
    fn typographic_characters_are_read_as_ascii() {
        for (typed, ascii) in [
            ("o’hara@example.com", "o'hara@example.com"),
            ("OʼHara@example.com", "o'hara@example.com"),
            ("ｍｏｒｉ．ｙｏｋｏ２＠ｅｘａｍｐｌｅ。ｃｏｍ", "mori.yoko2@example.com"),
            ("anne–lise@my—shop.example", "anne-lise@my-shop.example"),
            ("aーb@example.com", "a-b@example.com"),
            ("reza۱۳۷۰@shop٢٤.example", "reza1370@shop24.example"),
            ("oﬃce@example.com", "office@example.com"),
            ("oli.\u{200b}v\u{ad}er\u{200c}@\u{200e}example.com", "oli.ver@example.com"),
        ] {
            assert_eq!(normal(typed), ascii, "{typed}");
        }
    }

    #[test]
    fn real_letters_stay_with_their_own_digits_and_vowels() {
        for real in ["jürgen@example.com", "علی۱۲@example.com", "データ@コーヒー.example"]
        {
            assert_eq!(normal(real), real);
        }
    }

    #[test]
    fn the_one_mailbox_is_taken_out_of_pasted_text() {
        for pasted in [
            "Ida Berg <ida@example.com>",
            "\"Berg, Ida (Sales)\" <ida@example.com>; ",
            "'ida@example.com' <Ida@example.com>",
            "ida@example.com<mailto:ida@example.com>",
            "Ida Berg [mailto:ida@example.com]",
            "ida@example.com (Ida Berg)",
            "井田＜ida@example.com＞",
            "MAILTO:ida%40example.com?subject=Hello",
            "“ida@example.com”.",
            "ida@example.com,",
        ] {
            assert_eq!(normal(pasted), "ida@example.com", "{pasted}");
        }
    }

    #[test]
    fn an_address_from_an_earlier_release_can_still_be_named() {
        let stored = Email::parse_as_typed("Sean <O’Hara@example.com>").unwrap();
        assert_eq!(stored.as_str(), "o’hara@example.com");
        assert_eq!(stored.folded().as_str(), "o'hara@example.com");
    }

    #[test]
    fn is_delivered_to_a_punycode_domain() {
        assert_eq!(
            Email::parse("a@münchen.example").unwrap().for_delivery(),
            "a@xn--mnchen-3ya.example"
        );
    }

    #[test]
    fn look_alikes_are_other_addresses() {
        for look_alike in [
            "mıke@example.com",
            "MİKE@example.com",
            "mi\u{212a}e@example.com",
            "m\u{456}ke@example.com",
        ] {
            assert_ne!(normal(look_alike), "mike@example.com");
            assert_eq!(normal(&normal(look_alike)), normal(look_alike));
        }
    }

    #[test]
    fn refuses_anything_but_one_mailbox() {
        for typed in [
            "a@example.com,b@example.com",
            "a@example.com; b@example.com",
            "a,b@example.com",
            "Jane <jane@example.com>, Joe <joe@example.com>",
            "joe@example.com <jane@example.com>",
            "mailto:a@example.com,b@example.com",
            "mailto:a@example.com?cc=b@example.com",
            "mailto:a@example.com%0ABcc:b",
            "jane doe@example.com",
            "“jane@example.com",
            "a，b@example.com",
            "a@example.com\r\nBcc: b@example.com",
            "a\0@example.com",
            "\"a b\"@example.com",
            "a..b@example.com",
            "a@b@example.com",
            "@example.com",
            "a@example",
            "a@example..com",
            "a@127.0.0.1",
        ] {
            assert_eq!(Email::parse(typed), Err(Problem::MalformedEmail), "{typed:?}");
        }
    }
}
