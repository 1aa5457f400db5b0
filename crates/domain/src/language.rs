//! A language, named by its BCP 47 tag. Which ones a portal offers is up to its message catalogues.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

const MAX_TAG_BYTES: usize = 12;

/// A tag such as `de`, `pt-BR` or `zh-Hant`, padded with zeros so that the type is `Copy`.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType), sea_orm(value_type = "String"))]
#[serde(into = "String", try_from = "String")]
pub struct Language([u8; MAX_TAG_BYTES]);

#[derive(Debug, PartialEq, Eq)]
pub struct MalformedTag;

impl Language {
    pub const EN: Self = Self::from_letters(*b"en");
    pub const DE: Self = Self::from_letters(*b"de");
    pub const FR: Self = Self::from_letters(*b"fr");
    pub const JA: Self = Self::from_letters(*b"ja");
    pub const FA: Self = Self::from_letters(*b"fa");

    const fn from_letters([first, second]: [u8; 2]) -> Self {
        Self([first, second, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0])
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.0).unwrap_or_default().trim_end_matches('\0')
    }

    /// The language without its script or region: `pt` for `pt-BR`.
    pub fn primary(self) -> Self {
        self.as_str().split('-').next().and_then(|tag| tag.parse().ok()).unwrap_or(self)
    }
}

impl Default for Language {
    fn default() -> Self {
        Self::EN
    }
}

impl FromStr for Language {
    type Err = MalformedTag;

    /// Accepts any case, and `_` in place of `-`.
    fn from_str(text: &str) -> Result<Self, MalformedTag> {
        let mut tag = Vec::new();
        for (index, part) in text.split(['-', '_']).enumerate() {
            let capitals = match (index, part.len()) {
                (0, 2 | 3) if part.bytes().all(|it| it.is_ascii_alphabetic()) => 0,
                (1.., 2 | 3) => 3,
                (1, 4) => 1,
                _ => return Err(MalformedTag),
            };
            tag.extend((index > 0).then_some(b'-'));
            for (at, byte) in part.bytes().enumerate() {
                if !byte.is_ascii_alphanumeric() || tag.len() >= MAX_TAG_BYTES {
                    return Err(MalformedTag);
                }
                tag.push(if at < capitals {
                    byte.to_ascii_uppercase()
                } else {
                    byte.to_ascii_lowercase()
                });
            }
        }
        tag.resize(MAX_TAG_BYTES, 0);
        tag.try_into().map(Self).map_err(|_| MalformedTag)
    }
}

impl TryFrom<String> for Language {
    type Error = MalformedTag;

    fn try_from(text: String) -> Result<Self, MalformedTag> {
        text.parse()
    }
}

impl From<Language> for String {
    fn from(language: Language) -> Self {
        language.as_str().to_owned()
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl std::error::Error for MalformedTag {}

impl fmt::Display for MalformedTag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("expected a language tag, such as nl or pt-BR")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tag_is_read_in_any_spelling() {
        for (typed, tag) in
            [("DE", "de"), ("pt_br", "pt-BR"), ("zh-hant-tw", "zh-Hant-TW"), ("es-419", "es-419")]
        {
            assert_eq!(typed.parse::<Language>().unwrap().as_str(), tag);
        }
        for typed in ["", "d", "dutch", "de-", "../x", "é1", "de-DE-DE-DE-DE"] {
            assert_eq!(typed.parse::<Language>(), Err(MalformedTag), "{typed}");
        }
    }
}
