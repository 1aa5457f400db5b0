//! Provinces, and finding one from what a person typed.

use std::{iter, sync::OnceLock};

use regex::Regex;
use serde::Deserialize;
use strum::{EnumIter, IntoStaticStr};

use super::spelling::{core_key, key};

/// Longer than any name, in bytes.
const MAX_LENGTH: usize = 256;

/// What a country calls its provinces.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, EnumIter, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum ProvinceLabel {
    Province,
    State,
    Prefecture,
    #[default]
    Region,
    County,
    Emirate,
    Governorate,
    Department,
    StateOrTerritory,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ProvinceError {
    Missing,
    Unknown,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Province {
    code: String,
    name: String,
    /// Other names and codes. No two provinces of a country share one.
    #[serde(default)]
    aliases: Vec<String>,
    /// A pattern for the start of the province's postal codes, if the country's codes are checked
    /// by province.
    postal_prefix: Option<String>,
    /// The cached `key` and `core_key` of each name.
    #[serde(skip)]
    keys: OnceLock<Vec<(String, String)>>,
    #[serde(skip)]
    code_key: OnceLock<String>,
    /// `postal_prefix`, compiled on its first use.
    #[serde(skip)]
    compiled: OnceLock<Option<Regex>>,
}

impl PartialEq for Province {
    fn eq(&self, other: &Self) -> bool {
        (&self.code, &self.name) == (&other.code, &other.name)
    }
}

impl Province {
    /// Shopify's code, which is not always ISO's.
    pub fn code(&self) -> &str {
        &self.code
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// Finds a province by increasingly loose matching. A step that matches several provinces is
    /// skipped.
    pub(super) fn find<'a>(all: &'a [Self], country: &str, typed: &str) -> Option<&'a Self> {
        if typed.len() > MAX_LENGTH {
            return None;
        }
        if let Some(province) = only(all, |province| province.code == typed) {
            return Some(province);
        }
        let in_two_languages = || {
            let (one, other) = typed.split_once('/')?;
            let [one, other] = [one, other].map(|name| only(all, |it| it.is_spelled(&key(name))));
            one.filter(|one| other.is_some_and(|other| other.code == one.code))
        };
        let (exact, core, country) = (key(typed), core_key(typed), key(country));
        if exact.is_empty() {
            return None;
        }
        let with_country = format!("{country}{exact}");
        let without_country = exact.strip_prefix(&country);

        only(all, |province| province.is_spelled(&exact))
            .or_else(|| only(all, |province| province.is_spelled(&with_country)))
            .or_else(|| only(all, |province| Some(key(&province.code).as_str()) == without_country))
            .or_else(|| only(all, |province| province.has_core(&exact)))
            .or_else(|| only(all, |province| province.has_core(&core)))
            .or_else(in_two_languages)
    }

    pub(crate) fn contains(&self, postal_code: &str) -> bool {
        self.postal_prefix.as_ref().is_none_or(|prefix| {
            let regex = self.compiled.get_or_init(|| starts_with(prefix).ok());
            regex.as_ref().is_some_and(|regex| regex.is_match(postal_code))
        })
    }

    fn names(&self) -> impl Iterator<Item = &String> {
        iter::once(&self.name).chain(&self.aliases)
    }

    fn keys(&self) -> &[(String, String)] {
        self.keys.get_or_init(|| self.names().map(|name| (key(name), core_key(name))).collect())
    }

    fn is_spelled(&self, wanted: &str) -> bool {
        self.code_key.get_or_init(|| key(&self.code)) == wanted
            || self.keys().iter().any(|(key, _)| key == wanted)
    }

    fn has_core(&self, wanted: &str) -> bool {
        !wanted.is_empty() && self.keys().iter().any(|(_, core)| core == wanted)
    }
}

fn only(all: &[Province], fits: impl Fn(&Province) -> bool) -> Option<&Province> {
    let mut found = all.iter().filter(|province| fits(province));
    found.next().filter(|_| found.next().is_none())
}

fn starts_with(pattern: &str) -> Result<Regex, regex::Error> {
    Regex::new(&format!("(?-u)^(?:{pattern})"))
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::super::Country;
    use super::*;

    fn read(country: &str, typed: &str) -> Result<Option<&'static str>, ProvinceError> {
        Ok(Country::find(country).unwrap().province(typed)?.map(Province::code))
    }

    #[test]
    fn finds_a_province_by_code_or_name() {
        for (country, typed, code) in [
            ("US", "N.Y.", "NY"),
            ("US", "us-tx", "TX"),
            ("US", "Washington State", "WA"),
            ("US", "Washington, D.C.", "DC"),
            ("CA", "québec", "QC"),
            ("CA", "Colombie-Britannique", "BC"),
            ("JP", "Tokyo-to", "JP-13"),
            ("JP", "27", "JP-27"),
            ("JP", "京都", "JP-26"),
            ("JP", "東京", "JP-13"),
            ("CN", "山西", "SX"),
            ("CN", "陕西省", "SN"),
            ("IE", "Co. Cork", "CO"),
            ("MX", "MX-ROO", "Q ROO"),
            ("MX", "Estado de Jalisco", "JAL"),
            ("MY", "Pulau Pinang", "PNG"),
            ("RU", "МОСКВА", "MOW"),
            ("RU", "Moscow Oblast", "MOS"),
            ("AE", "ابوظبي", "AZ"),
            ("ZA", "GT", "GP"),
            ("ES", "Principado de Asturias", "O"),
            ("ES", "Comunidad Foral de Navarra", "NA"),
            ("ES", "Comunidad Autónoma de La Rioja", "LO"),
            ("ES", "Araba/Álava", "VI"),
            ("US", "Commonwealth of Virginia", "VA"),
            ("IN", "NCT of Delhi", "DL"),
            ("IE", "Contae Chorcaí", "CO"),
            ("IE", "Tiobraid Árann", "TA"),
            ("IN", "महाराष्ट्र", "MH"),
            ("US", "Calif.", "CA"),
            ("US", "Kalifornien", "CA"),
            ("US", "カリフォルニア", "CA"),
            ("US", "كاليفرنيا", "CA"),
        ] {
            assert_eq!(read(country, typed), Ok(Some(code)), "{country} {typed}");
        }
    }

    #[test]
    fn refuses_what_names_no_single_province() {
        for (country, typed) in [
            ("US", "Ontario"),
            ("US", "Carolina"),
            ("US", "Texas/Ohio"),
            ("US", "State"),
            ("US", "US"),
            ("US", "..."),
            ("JP", "県"),
            ("US", &"Texas".repeat(100)),
        ] {
            assert_eq!(read(country, typed), Err(ProvinceError::Unknown), "{country} {typed}");
        }
    }

    #[test]
    fn no_spelling_belongs_to_two_provinces() {
        for country in Country::all() {
            let mut owners = HashMap::new();
            for province in country.provinces() {
                for spelling in province.names().chain([&province.code]) {
                    let owner = owners.entry(key(spelling)).or_insert(province.code());
                    assert_eq!(*owner, province.code(), "{} {spelling}", country.code());
                }
            }
        }
    }

    #[test]
    fn every_postal_prefix_compiles() {
        let provinces = Country::all().iter().flat_map(Country::provinces);
        let prefixes: Vec<_> = provinces.filter_map(|it| it.postal_prefix.as_ref()).collect();
        assert!(!prefixes.is_empty());
        for prefix in prefixes {
            assert!(starts_with(prefix).is_ok_and(|regex| !regex.is_match("")), "{prefix}");
        }
    }
}
