//! The table of countries and their address rules.

use std::{collections::HashMap, sync::LazyLock};

use serde::Deserialize;

use super::postal::PostalRules;
use super::{FieldRule, PostalError, PostalLabel, Province, ProvinceError, ProvinceLabel};

/// Written by `tools/address-table`, already in order.
const TABLE: &str = include_str!("../../data/countries.json");

const COMMON_LAYOUT: &str =
    "{firstName} {lastName}_{company}_{address1}_{address2}_{zip} {city}_{country}_{phone}";

// The table is fixed at compile time, and a test proves that it parses.
static COUNTRIES: LazyLock<Vec<Country>> =
    LazyLock::new(|| serde_json::from_str(TABLE).unwrap_or_default());

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Country {
    code: String,
    name: String,
    postal: PostalRules,
    only_city: Option<String>,
    layout: Option<String>,
    #[serde(default)]
    province_rule: FieldRule,
    #[serde(default)]
    province_label: ProvinceLabel,
    #[serde(default)]
    provinces: Vec<Province>,
}

impl Country {
    /// Sorted by English name, accents ignored.
    pub fn all() -> &'static [Country] {
        &COUNTRIES
    }

    /// By ISO code, trimmed and in any case.
    pub fn find(code: &str) -> Option<&'static Country> {
        static BY_CODE: LazyLock<HashMap<&str, &Country>> =
            LazyLock::new(|| Country::all().iter().map(|it| (it.code(), it)).collect());
        BY_CODE.get(code.trim().to_ascii_uppercase().as_str()).copied()
    }

    pub fn code(&self) -> &str {
        &self.code
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// In a city state, the city to use when the address gives none.
    pub fn only_city(&self) -> Option<&str> {
        self.only_city.as_deref()
    }

    /// Shopify's template for showing an address, whose lines are joined by `_`.
    pub(crate) fn layout(country: Option<&Self>) -> &str {
        country.and_then(|country| country.layout.as_deref()).unwrap_or(COMMON_LAYOUT)
    }

    /// The province that postal codes with this prefix usually belong to. `postal_code` must be
    /// normalised.
    pub fn usual_province(&self, postal_code: &str) -> Option<&Province> {
        self.provinces.iter().find(|province| province.contains(postal_code))
    }

    /// Sorted by name; empty when the form has no such field.
    pub fn provinces(&self) -> &[Province] {
        &self.provinces
    }

    pub fn province_rule(&self) -> FieldRule {
        self.province_rule
    }

    pub fn province_label(&self) -> ProvinceLabel {
        self.province_label
    }

    /// `Absent` where there are no postal codes, or one for the whole country.
    pub fn postal_rule(&self) -> FieldRule {
        self.postal.rule
    }

    pub fn postal_label(&self) -> PostalLabel {
        self.postal.label
    }

    pub fn postal_example(&self) -> Option<&str> {
        self.postal.example.as_deref()
    }

    /// Finds a province by code or name. The input is ignored if the country's addresses have no
    /// province.
    pub fn province(&self, typed: &str) -> Result<Option<&Province>, ProvinceError> {
        match (self.province_rule, typed.trim()) {
            (FieldRule::Absent, _) | (FieldRule::Optional, "") => Ok(None),
            (FieldRule::Required, "") => Err(ProvinceError::Missing),
            (_, typed) => Province::find(&self.provinces, &self.code, typed)
                .map(Some)
                .ok_or(ProvinceError::Unknown),
        }
    }

    /// Validates and normalises a postal code. If the country's addresses have no such field,
    /// ignores the input and returns the country's fixed code, if any.
    pub fn postal_code(
        &self,
        typed: &str,
        province: Option<&Province>,
    ) -> Result<Option<String>, PostalError> {
        match (self.postal.rule, typed.trim()) {
            (FieldRule::Absent, _) => Ok(self.postal.fixed.clone()),
            (FieldRule::Optional, "") => Ok(None),
            (FieldRule::Required, "") => Err(PostalError::Missing),
            (_, typed) => {
                let code =
                    self.postal.normalize(typed, &self.code).ok_or(PostalError::Malformed)?;
                if province.is_some_and(|province| !province.contains(&code)) {
                    return Err(PostalError::OutsideProvince);
                }
                Ok(Some(code))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn country(code: &str) -> &'static Country {
        Country::find(code).unwrap()
    }

    #[test]
    fn the_table_parses_whole() {
        let parsed: Vec<Country> = serde_json::from_str(TABLE).unwrap();
        assert_eq!(parsed.len(), 243);
        for country in &parsed {
            let has_field = country.province_rule() != FieldRule::Absent;
            assert_eq!(has_field, !country.provinces().is_empty(), "{}", country.code());
        }
    }

    #[test]
    fn accents_do_not_affect_the_order() {
        let first: Vec<_> = Country::all().iter().take(3).map(Country::name).collect();
        assert_eq!(first, ["Afghanistan", "Åland Islands", "Albania"]);
        let spain: Vec<_> = country("ES").provinces().iter().take(3).map(Province::name).collect();
        assert_eq!(spain, ["A Coruña", "Álava", "Albacete"]);
    }

    #[test]
    fn finds_a_country_by_code_only() {
        assert_eq!(country(" jp ").name(), "Japan");
        assert!(Country::find("Japan").is_none());
        assert!(Country::find("").is_none());
    }

    #[test]
    fn labels_follow_the_country() {
        assert_eq!(country("JP").province_label(), ProvinceLabel::Prefecture);
        assert_eq!(country("US").postal_label(), PostalLabel::Zip);
        assert_eq!(country("DE").postal_label(), PostalLabel::PostalCode);
        assert_eq!(<&str>::from(country("AU").province_label()), "state-or-territory");
    }

    #[test]
    fn a_blank_is_refused_only_where_required() {
        assert_eq!(country("US").province(" "), Err(ProvinceError::Missing));
        assert_eq!(country("NZ").province(" "), Ok(None));
        assert_eq!(country("US").postal_code(" ", None), Err(PostalError::Missing));
        assert_eq!(country("TR").postal_code(" ", None), Ok(None));
    }

    #[test]
    fn an_absent_field_ignores_what_was_typed() {
        assert_eq!(country("GB").province("Kent"), Ok(None));
        assert_eq!(country("HK").postal_code("000000", None), Ok(None));
        assert_eq!(country("GI").postal_rule(), FieldRule::Absent);
        assert_eq!(country("GI").postal_code("", None), Ok(Some("GX11 1AA".into())));
    }

    #[test]
    fn a_postal_code_must_lie_in_its_province() {
        for (code, postal, inside, outside) in [
            ("US", "10118-0110", "NY", "NJ"),
            ("US", "00901", "PR", "FL"),
            ("CA", "x0a0h0", "NU", "NT"),
            ("AU", "0872", "SA", "VIC"),
            ("ES", "E-08002", "B", "M"),
            ("IT", "07026", "OT", "CA"),
            ("RO", "400114", "CJ", "B"),
        ] {
            let country = country(code);
            let check = |province| country.postal_code(postal, country.province(province).unwrap());
            assert!(check(inside).is_ok(), "{postal} in {inside}");
            assert_eq!(check(outside), Err(PostalError::OutsideProvince), "{postal}");
        }
    }

    #[test]
    fn every_pattern_compiles_and_accepts_its_example() {
        for country in Country::all() {
            assert!(country.postal.compiles(), "{}", country.code());
            if let Some(example) = country.postal_example() {
                let normal = country.postal_code(example, None);
                assert_eq!(normal, Ok(Some(example.into())), "{}", country.code());
            }
        }
    }
}
