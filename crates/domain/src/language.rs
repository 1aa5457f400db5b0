use serde::{Deserialize, Serialize};
use strum::{Display, EnumIter, EnumString};

/// Written as its BCP 47 tag.
#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    Display,
    EnumString,
    EnumIter,
)]
#[cfg_attr(feature = "orm", derive(sea_orm::DeriveValueType), sea_orm(value_type = "String"))]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Language {
    #[default]
    En,
    De,
    Ja,
    Fa,
}

impl Language {
    /// The language's name in that language.
    pub fn own_name(self) -> &'static str {
        match self {
            Self::En => "English",
            Self::De => "Deutsch",
            Self::Ja => "日本語",
            Self::Fa => "فارسی",
        }
    }

    pub fn is_right_to_left(self) -> bool {
        self == Self::Fa
    }

    /// For HTML's `dir`.
    pub fn direction(self) -> &'static str {
        if self.is_right_to_left() { "rtl" } else { "ltr" }
    }
}
