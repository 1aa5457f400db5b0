//! Translated names of countries and provinces, generated from the Unicode CLDR by
//! `tools/country-names.mjs` and `tools/address-table`. English names come from the address rules.

use std::{collections::HashMap, sync::LazyLock};

use domain::{
    address::{Country, Province},
    postal_address::Address,
};

use crate::Catalogue;

/// (code, name) pairs, in the language's sort order.
type Names = Vec<(&'static str, &'static str)>;

/// Province names, keyed by language and then by country.
static PROVINCES: LazyLock<HashMap<&str, HashMap<&str, Names>>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../locales/provinces.json")).unwrap_or_default()
});

/// Country names, keyed by language.
static NAMES: LazyLock<HashMap<&str, Names>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../locales/countries.json")).unwrap_or_default()
});

impl Catalogue {
    /// Every country's code and name, in the language's own order.
    pub fn countries(&self) -> Vec<(&'static str, &'static str)> {
        let english = || Country::all().iter().map(|it| (it.code(), it.name())).collect();
        self.country_names().map_or_else(english, <[_]>::to_vec)
    }

    pub fn country(&self, country: &'static Country) -> &'static str {
        let mut names = self.country_names().unwrap_or_default().iter();
        names.find(|(code, _)| *code == country.code()).map_or(country.name(), |(_, name)| name)
    }

    /// The codes and names of a country's provinces, in the language's own order.
    pub fn provinces(&self, country: &'static Country) -> Vec<(&'static str, &'static str)> {
        let english = || country.provinces().iter().map(|it| (it.code(), it.name())).collect();
        let translated = PROVINCES.get(self.language().to_string().as_str());
        translated.and_then(|all| all.get(country.code())).map_or_else(english, Vec::clone)
    }

    /// The name for a code, or the code itself if it is unknown.
    pub fn province<'a>(&self, country: &str, code: &'a str) -> &'a str {
        let provinces = Country::find(country).map(|it| self.provinces(it)).unwrap_or_default();
        provinces.into_iter().find(|(known, _)| *known == code).map_or(code, |(_, name)| name)
    }

    /// Formats the address in its country's layout, with the country and province in this language.
    pub fn address_lines(&self, address: &Address) -> Vec<String> {
        let country =
            address.country().map_or(address.country_code.as_str(), |it| self.country(it));
        let code = address.known_province().map(Province::code).or(address.province.as_deref());
        address.lines(country, self.province(&address.country_code, code.unwrap_or_default()))
    }

    /// Translates a country's English name, as the address rules give it, into this language.
    pub fn place(&self, english: &'static str) -> &'static str {
        let country = Country::all().iter().find(|it| it.name() == english);
        country.map_or(english, |country| self.country(country))
    }

    fn country_names(&self) -> Option<&'static [(&'static str, &'static str)]> {
        NAMES.get(self.language().to_string().as_str()).map(Vec::as_slice)
    }
}
