use std::fmt;

use unicode_normalization::UnicodeNormalization;

use crate::Problem;

/// A password exactly as typed, including spaces and case. Only accents are normalised (NFC),
/// because keyboards encode them differently and users cannot see the difference.
#[derive(Clone, PartialEq, Eq)]
pub struct Password(String);

impl Password {
    pub const MAX_CHARS: usize = 128;

    pub fn parse(typed: &str) -> Result<Self, Problem> {
        let password = Self(typed.nfc().collect());
        match password.length() {
            0 => Err(Problem::Missing),
            1..=Self::MAX_CHARS => Ok(password),
            _ => Err(Problem::TooLong { max: Self::MAX_CHARS }),
        }
    }

    /// In code points.
    pub fn length(&self) -> usize {
        self.0.chars().count()
    }

    pub fn expose(&self) -> &str {
        &self.0
    }
}

impl fmt::Debug for Password {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Password(..)")
    }
}
