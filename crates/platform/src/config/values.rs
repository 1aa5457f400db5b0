//! Setting types that are validated while parsing.

use std::{num::NonZeroU32, time::Duration};

use domain::address::Country;
use serde::Deserialize;

use crate::Result;

/// A count of at least one.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(transparent)]
pub struct Count(NonZeroU32);

impl Count {
    pub fn of(count: u32) -> Self {
        Self(NonZeroU32::new(count).unwrap_or(NonZeroU32::MIN))
    }

    pub fn get(self) -> u32 {
        self.0.get()
    }
}

#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(transparent)]
pub struct Seconds(Count);

impl Seconds {
    pub fn of(seconds: u32) -> Self {
        Self(Count::of(seconds))
    }

    pub fn get(self) -> Duration {
        Duration::from_secs(self.0.get().into())
    }
}

/// The length of a code. OWASP ASVS requires at least six digits.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(try_from = "u8")]
pub struct Digits(u8);

impl Digits {
    pub(super) const FEWEST: Self = Self(6);

    pub fn get(self) -> u8 {
        self.0
    }
}

impl TryFrom<u8> for Digits {
    type Error = &'static str;

    fn try_from(digits: u8) -> Result<Self, Self::Error> {
        (6..=10).contains(&digits).then_some(Self(digits)).ok_or("expected 6 to 10 digits")
    }
}

/// A country code, used to interpret and restrict phone numbers.
#[derive(Debug, Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct PhoneRegion(String);

impl PhoneRegion {
    pub fn code(&self) -> &str {
        &self.0
    }
}

impl TryFrom<String> for PhoneRegion {
    type Error = &'static str;

    fn try_from(code: String) -> Result<Self, Self::Error> {
        Country::find(&code)
            .map(|country| Self(country.code().to_owned()))
            .ok_or("expected a country code, such as GB")
    }
}
