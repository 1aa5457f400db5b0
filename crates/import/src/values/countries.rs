//! Countries by their codes and their names in the portal's languages.

use std::collections::HashMap;

use domain::{address::Country, postal_address::find_country};
use i18n::Catalogues;
use isocountry::CountryCode;

use super::words::normalize;

/// Names in everyday use that neither ISO 3166 nor the catalogues have.
const OTHER_NAMES: [(&str, &str); 26] = [
    ("AE", "UAE"),
    ("BR", "Brasil"),
    ("CH", "Svizzera"),
    ("CN", "PRC"),
    ("CZ", "Czech Republic, Česko, Česká republika"),
    ("DE", "BRD, D"),
    ("DK", "Danmark"),
    ("ES", "España"),
    ("FI", "Suomi"),
    (
        "GB",
        "UK, Great Britain, Britain, England, Scotland, Wales, Northern Ireland, Großbritannien",
    ),
    ("HK", "Hong Kong"),
    ("HU", "Magyarország"),
    ("IE", "Republic of Ireland, Éire"),
    ("IT", "Italia"),
    ("JP", "日本国"),
    ("KR", "Korea, Republic of Korea"),
    ("MO", "Macau"),
    ("NL", "Holland, The Netherlands, Nederland"),
    ("BE", "België"),
    ("NO", "Norge"),
    ("PL", "Polska"),
    ("SA", "KSA"),
    ("SE", "Sverige"),
    ("TR", "Turkey, Türkiye"),
    (
        "US",
        "United States of America, America, Vereinigte Staaten von Amerika, États-Unis d'Amérique, \
         アメリカ, 米国, آمریکا",
    ),
    ("VN", "Vietnam"),
];

/// The two-letter codes, by normalised name or code.
#[derive(Default)]
pub struct Countries(HashMap<String, &'static str>);

impl Countries {
    pub fn new(catalogues: &Catalogues) -> Self {
        let iso = CountryCode::iter()
            .flat_map(|it| [it.name(), it.alpha3(), it.alpha2()].map(|name| (it.alpha2(), name)));
        let own = Country::all().iter().map(|it| (it.code(), it.code()));
        let other = OTHER_NAMES
            .iter()
            .flat_map(|&(code, names)| names.split(", ").map(move |it| (code, it)));
        let all = iso
            .chain(other)
            .chain(catalogues.all().flat_map(i18n::Catalogue::countries))
            .chain(own);
        let known = all.filter(|(code, _)| find_country(code).is_some());
        Self(known.map(|(code, name)| (normalize(name), code)).collect())
    }

    pub fn find(&self, cell: &str) -> Option<&'static str> {
        self.0.get(&normalize(cell)).copied()
    }
}

/// The country of an address that names none. In these three, people leave the country out, and a
/// state with one of its own postal codes tells them apart.
pub fn by_state(state: &str, postal_code: &str) -> Option<&'static str> {
    ["US", "CA", "AU"].into_iter().find(|code| {
        Country::find(code).is_some_and(|country| {
            let Ok(Some(state)) = country.province(state) else { return false };
            let postal_code = super::postal::with_leading_zeros(country, Some(state), postal_code);
            country.postal_code(&postal_code, Some(state)).is_ok()
        })
    })
}
