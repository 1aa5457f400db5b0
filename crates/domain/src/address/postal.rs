//! Reading a postal code and writing it in its normal form.

use std::iter;
use std::sync::OnceLock;

use regex::Regex;
use serde::Deserialize;
use strum::{EnumIter, IntoStaticStr};

use super::FieldRule;
use super::spelling::plain;

/// Longer than any postal code, including a country prefix.
const MAX_LENGTH: usize = 16;

/// What a country calls its postal code.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, EnumIter, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum PostalLabel {
    #[default]
    PostalCode,
    Zip,
    Postcode,
    Pin,
    Eircode,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PostalError {
    Missing,
    Malformed,
    OutsideProvince,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct PostalRules {
    pub rule: FieldRule,
    pub label: PostalLabel,
    pub example: Option<String>,
    /// The one code of a country that has only one.
    pub fixed: Option<String>,
    /// Matches a code without separators. Its empty capture groups mark where `separator` is
    /// inserted.
    pattern: Option<String>,
    /// Matches prefixes that `pattern` allows but the country does not use.
    except: Option<String>,
    separator: String,
    /// Letters that begin every code, and that people leave out: `LV` in `LV-1050`.
    lead: Option<String>,
    /// Prefixes that people add but that are not part of the code: `D` in `D-10115`.
    marks: Vec<String>,
    #[serde(skip)]
    compiled: OnceLock<Option<Regex>>,
}

impl PostalRules {
    pub fn normalize(&self, typed: &str, country: &str) -> Option<String> {
        let written = written_form(typed)?;
        let Some(pattern) = &self.pattern else {
            return written.contains(|c: char| c.is_ascii_digit()).then_some(written);
        };
        let regex = self.compiled.get_or_init(|| self.compile(pattern)).as_ref()?;

        let bare = written.replace([' ', '-'], "");
        let marks = iter::once(country).chain(self.marks.iter().map(String::as_str));
        let unmarked = marks.filter_map(|mark| bare.strip_prefix(mark));
        iter::once(bare.as_str()).chain(unmarked).find_map(|code| {
            self.lay_out(regex, code)
                .or_else(|| self.lay_out(regex, &format!("{}{code}", self.lead.as_ref()?)))
        })
    }

    /// Compiles the pattern. The exceptions come first so that they take priority, in a named group
    /// that shows when one matched.
    fn compile(&self, pattern: &str) -> Option<Regex> {
        let except = self.except.as_ref().map(|except| format!("(?<except>{except})|"));
        Regex::new(&format!("(?-u)^(?:{}(?:{pattern})$)", except.unwrap_or_default())).ok()
    }

    fn lay_out(&self, regex: &Regex, bare: &str) -> Option<String> {
        let groups = regex.captures(bare).filter(|groups| groups.name("except").is_none())?;
        let breaks: Vec<_> = groups.iter().skip(1).flatten().map(|group| group.start()).collect();
        let mut code = String::new();
        for (offset, character) in bare.char_indices() {
            if breaks.contains(&offset) {
                code.push_str(&self.separator);
            }
            code.push(character);
        }
        Some(code)
    }

    #[cfg(test)]
    pub fn compiles(&self) -> bool {
        self.pattern.as_ref().is_none_or(|pattern| self.compile(pattern).is_some())
    }
}

/// ASCII capitals, digits, dashes and single spaces; `None` if anything else was typed.
fn written_form(typed: &str) -> Option<String> {
    let cleaned = plain(typed).to_ascii_uppercase().replace(['〒', '.'], " ");
    let written = cleaned.split_whitespace().collect::<Vec<_>>().join(" ");
    let allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, ' ' | '-');
    (written.len() <= MAX_LENGTH && written.chars().all(allowed)).then_some(written)
}

#[cfg(test)]
mod tests {
    use super::super::Country;
    use super::*;

    fn read(country: &str, typed: &str) -> Result<Option<String>, PostalError> {
        Country::find(country).unwrap().postal_code(typed, None)
    }

    #[test]
    fn writes_what_people_type_in_the_normal_form() {
        for (country, typed, normal) in [
            ("GB", "sw1a1aa", "SW1A 1AA"),
            ("GB", " n1  9gu ", "N1 9GU"),
            ("GB", "ｅｈ１ １ｙｚ", "EH1 1YZ"),
            ("CA", "m5v-3l9", "M5V 3L9"),
            ("IE", "d6wxy12", "D6W XY12"),
            ("JP", "〒100-0001", "100-0001"),
            ("JP", "５３０ー０００１", "530-0001"),
            ("US", "10118", "10118"),
            ("US", "101180110", "10118-0110"),
            ("US", "10118 – 0110", "10118-0110"),
            ("US", "\u{202a}10118\u{202c}", "10118"),
            ("BR", "CEP 01.310-100", "01310-100"),
            ("IR", "۱۴۱۵۸۹۳۱۵۱", "14158-93151"),
            ("DE", "D-10115", "10115"),
            ("SE", "se-41101", "411 01"),
            ("FR", "75 008", "75008"),
            ("NL", "NL-1012ab", "1012 AB"),
            ("LV", "1050", "LV-1050"),
            ("GH", "ak0395028", "AK-039-5028"),
            ("LY", "ab  12", "AB 12"),
        ] {
            assert_eq!(read(country, typed), Ok(Some(normal.into())), "{country} {typed}");
        }
    }

    #[test]
    fn refuses_what_is_not_a_code_of_the_country() {
        for (country, typed) in [
            ("US", "1011"),
            ("US", "10118-01"),
            ("US", "1O118"),
            ("GB", "SW1A"),
            ("DE", "F-75008"),
            ("DE", "10115\0"),
            ("JP", "〒"),
            ("AT", "0123"),
            ("FI", "22100"),
            ("AU", "2899"),
            ("LY", "none"),
            ("LY", "<b>1</b>"),
            ("LY", &"1".repeat(MAX_LENGTH + 1)),
        ] {
            assert_eq!(read(country, typed), Err(PostalError::Malformed), "{country} {typed}");
        }
    }
}
