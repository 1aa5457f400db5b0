//! Settings for the sign-in methods.

use domain::Panel;
use serde::{Deserialize, Serialize};

use super::{Count, MINUTE, Seconds};
use crate::Result;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Methods {
    pub company: PanelMethods,
    pub admin: PanelMethods,
}

impl Methods {
    pub fn of(&self, panel: Panel) -> PanelMethods {
        match panel {
            Panel::Company => self.company,
            Panel::Admin => self.admin,
        }
    }

    /// Rejects settings that would leave a panel with no way to sign in.
    pub fn check(&self) -> anyhow::Result<()> {
        for panel in [Panel::Company, Panel::Admin] {
            let methods = self.of(panel);
            anyhow::ensure!(
                methods.by_mail() || methods.password,
                "the setting `methods.{panel}` switches off every way to sign in"
            );
        }
        Ok(())
    }
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[serde(default)]
#[expect(clippy::struct_excessive_bools, reason = "each is a setting of its own")]
pub struct PanelMethods {
    pub code: bool,
    pub link: bool,
    pub password: bool,
    pub passkey: bool,
    pub mobile: Option<bool>,
}

impl PanelMethods {
    /// Whether users may sign in with a confirmed mobile number instead of an e-mail address. That
    /// enables SMS codes, so where `code` is off it must be switched on explicitly.
    pub fn takes_mobile(self) -> bool {
        self.mobile.unwrap_or(self.code)
    }

    pub fn by_mail(self) -> bool {
        self.code || self.link
    }
}

impl Default for PanelMethods {
    fn default() -> Self {
        Self { code: true, link: true, password: true, passkey: true, mobile: None }
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Passwords {
    pub min_length: MinLength,
    pub guesses: Count,
    /// How many passwords are hashed at once. Each hash takes one core and 19 MiB.
    pub parallel_hashes: Count,
    pub waiting_hashes: Count,
}

impl Default for Passwords {
    fn default() -> Self {
        let cores = std::thread::available_parallelism().map_or(1, std::num::NonZero::get);
        Self {
            min_length: MinLength(15),
            guesses: Count::of(10),
            parallel_hashes: Count::of(u32::try_from(cores / 2).unwrap_or(1).min(4)),
            waiting_hashes: Count::of(64),
        }
    }
}

/// The minimum password length. OWASP ASVS requires at least eight.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(try_from = "u8")]
pub struct MinLength(u8);

impl MinLength {
    pub fn get(self) -> usize {
        self.0.into()
    }
}

impl TryFrom<u8> for MinLength {
    type Error = &'static str;

    fn try_from(length: u8) -> Result<Self, Self::Error> {
        (8..=64).contains(&length).then_some(Self(length)).ok_or("expected 8 to 64 characters")
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct Recovery {
    pub code_seconds: Seconds,
    pub resend_seconds: Seconds,
    pub proof_seconds: Seconds,
    pub guesses_per_code: Count,
    pub guesses: Count,
    pub per_address_per_hour: Count,
    pub per_ip_per_hour: Count,
}

impl Default for Recovery {
    fn default() -> Self {
        Self {
            code_seconds: Seconds::of(10 * MINUTE),
            resend_seconds: Seconds::of(MINUTE),
            proof_seconds: Seconds::of(10 * MINUTE),
            guesses_per_code: Count::of(3),
            guesses: Count::of(9),
            per_address_per_hour: Count::of(3),
            per_ip_per_hour: Count::of(5),
        }
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(default)]
pub struct SecondFactor {
    pub required_of_admins: bool,
    pub guesses: Count,
}

impl Default for SecondFactor {
    fn default() -> Self {
        Self { required_of_admins: false, guesses: Count::of(5) }
    }
}

/// The details, besides their name, that someone who signs up by SMS must give.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct Profile {
    pub national_id: NationalIds,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum NationalIds {
    #[default]
    Off,
    /// The Iranian national id.
    Ir,
}
