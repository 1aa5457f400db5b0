//! A business's tax id, checked by its country's format and check digits.

mod check_digits;

use std::fmt;

use serde::{Deserialize, Serialize};
use stdnum::ErrorKind;
use unicode_normalization::UnicodeNormalization;

use crate::{Name, Problem, Required, Validator, address::Country, digits};

const MAX_CHARS: usize = 40;

/// What people put before the number, without punctuation. Longer ones come first.
const LABELS: [&str; 19] = [
    "USTIDNR", "VATNO", "VATID", "GSTIN", "MWST", "FEIN", "PIVA", "ABN", "BTW", "CIF", "EIN",
    "GST", "IRD", "IVA", "NIF", "NIP", "TVA", "UID", "VAT",
];

/// A country's code, the prefix of its ids' normal form, and its scheme in `stdnum`.
type Scheme = (&'static str, &'static str, &'static str);

/// The countries whose numbers VIES knows, under these prefixes.
#[rustfmt::skip]
const IN_VIES: [Scheme; 29] = [
    ("AT", "AT", "at/uid"), ("BE", "BE", "be/vat"), ("BG", "BG", "bg/vat"), ("CY", "CY", "cy/vat"),
    ("CZ", "CZ", "cz/dic"), ("DE", "DE", "de/vat"), ("DK", "DK", "dk/cvr"), ("EE", "EE", "ee/kmkr"),
    ("ES", "ES", "es/nif"), ("FI", "FI", "fi/alv"), ("FR", "FR", "fr/tva"), ("GR", "EL", "gr/vat"),
    ("HR", "HR", "hr/oib"), ("HU", "HU", "hu/anum"), ("IE", "IE", "ie/vat"), ("IT", "IT", "it/iva"),
    ("LT", "LT", "lt/pvm"), ("LU", "LU", "lu/tva"), ("LV", "LV", "lv/pvn"), ("MT", "MT", "mt/vat"),
    ("NL", "NL", "nl/btw"), ("PL", "PL", "pl/nip"), ("PT", "PT", "pt/nif"), ("RO", "RO", "ro/cif"),
    ("SE", "SE", "se/vat"), ("SI", "SI", "si/ddv"), ("SK", "SK", "sk/dph"), ("MC", "FR", "fr/tva"),
    NORTHERN_IRELAND,
];
const NORTHERN_IRELAND: Scheme = ("XI", "XI", "gb/vat");

#[rustfmt::skip]
const ELSEWHERE: [Scheme; 9] = [
    ("AU", "", "au/abn"), ("CA", "", "ca/bn"), ("CH", "", "ch/uid"), ("GB", "GB", "gb/vat"),
    ("IN", "", "in/gstin"), ("JP", "", "jp/cn"), ("NO", "", "no/orgnr"), ("NZ", "", "nz/ird"),
    ("US", "", "us/ein"),
];

/// In its normal form: capitals and digits only, and with its prefix for a VAT number.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct TaxId(String);

/// What a country calls its tax id.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::EnumIter)]
#[strum(serialize_all = "snake_case")]
pub enum Label {
    VatNumber,
    Ein,
    Abn,
    Gstin,
    GstNumber,
    BusinessNumber,
    CorporateNumber,
    TaxId,
}

impl Label {
    pub fn of(country_code: &str) -> Self {
        match country_code {
            "US" => Self::Ein,
            "AU" => Self::Abn,
            "IN" => Self::Gstin,
            "NZ" => Self::GstNumber,
            "CA" => Self::BusinessNumber,
            "JP" => Self::CorporateNumber,
            other if scheme_of(other).is_some() => Self::VatNumber,
            _ => Self::TaxId,
        }
    }
}

impl TaxId {
    pub fn parse(typed: &str, country: &'static Country) -> Result<Self, Problem> {
        let malformed = Problem::MalformedTaxId { country: country.name() };
        let Self(compact) = Self::parse_anywhere(if country.code() == "HU" {
            hungarian_base(typed)
        } else {
            typed
        })?;
        let Some(scheme) = scheme_of(country.code()) else {
            let has_digit = compact.contains(|it: char| it.is_ascii_digit());
            return if has_digit { Ok(Self(compact)) } else { Err(malformed) };
        };
        let unlabelled = LABELS.iter().find_map(|label| compact.strip_prefix(label));
        let checked = check(&compact, scheme)
            .or_else(|kind| unlabelled.map_or(Err(kind), |it| check(it, scheme)));
        checked.map_err(|kind| match kind {
            ErrorKind::InvalidChecksum => Problem::WrongCheckDigit,
            _ => malformed,
        })
    }

    /// Reads the id of an unknown country, which has no rule but its length.
    pub fn parse_anywhere(typed: &str) -> Result<Self, Problem> {
        let typed = digits::fold(Name::parse(typed)?.as_str()).nfkc().collect::<String>();
        // What precedes a colon is a label.
        let compact = compact(typed.rsplit(':').next().unwrap_or_default());
        match compact.chars().count() {
            0 => Err(Problem::Missing),
            1..=MAX_CHARS => Ok(Self(compact)),
            _ => Err(Problem::TooLong { max: MAX_CHARS }),
        }
    }

    /// Reads a VAT number that VIES knows. Its prefix tells the country.
    pub fn parse_eu(typed: &str) -> Option<Self> {
        let compact = compact(typed);
        check(&compact, *IN_VIES.iter().find(|(_, prefix, _)| compact.starts_with(prefix))?).ok()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The member state and the rest of the number, if VIES can check it.
    pub fn for_vies(&self) -> Option<(&str, &str)> {
        self.0.split_at_checked(2).filter(|_| Self::parse_eu(&self.0).as_ref() == Some(self))
    }
}

impl fmt::Display for TaxId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Only the letters and digits, in capitals. Two spellings of one id have the same.
pub fn compact(typed: &str) -> String {
    typed.chars().filter(|it| it.is_alphanumeric()).flat_map(char::to_uppercase).collect()
}

fn scheme_of(country_code: &str) -> Option<Scheme> {
    IN_VIES.into_iter().chain(ELSEWHERE).find(|(country, ..)| *country == country_code)
}

/// A Hungarian tax number, `12345678-2-42`, begins with the VAT number.
fn hungarian_base(typed: &str) -> &str {
    match typed.trim().split('-').collect::<Vec<_>>()[..] {
        [base, status, county] if status.len() == 1 && county.len() == 2 => base,
        _ => typed,
    }
}

fn check(compact: &str, scheme: Scheme) -> Result<TaxId, ErrorKind> {
    let is_northern_irish = scheme.0 == "GB" && compact.starts_with("XI");
    let (country, prefix, name) = if is_northern_irish { NORTHERN_IRELAND } else { scheme };
    let without = |start: &str| compact.strip_prefix(start).filter(|_| !start.is_empty());
    let number = match country {
        "CH" => {
            let number = without("CHE").unwrap_or(compact);
            let suffixes = ["MWST", "TVA", "IVA", "TPV", "VAT"];
            format!(
                "CHE{}",
                suffixes.iter().find_map(|it| number.strip_suffix(it)).unwrap_or(number)
            )
        }
        "NO" => without("NO").unwrap_or(compact).trim_end_matches("MVA").to_owned(),
        // A number for qualified invoices is the corporate number after a T.
        "JP" => without("T").unwrap_or(compact).to_owned(),
        _ => without(prefix).or(without(country)).unwrap_or(compact).to_owned(),
    };
    Ok(TaxId(format!("{prefix}{}", check_digits::validate(name, &number)?)))
}

crate::input! {
    pub struct TaxIdCheck {
        /// Two letters, as in ISO 3166-1.
        country_code: Required<&'static Country>,
        tax_id: Required<TaxId>,
    }
}

impl TaxIdCheck {
    pub fn read(&self) -> Result<(&'static Country, TaxId), crate::FieldErrors> {
        let mut validator = Validator::default();
        let country = validator.parse(&self.country_code, |code| {
            let code = if code.eq_ignore_ascii_case("EL") { "GR" } else { code };
            Country::find(code).ok_or(Problem::UnknownChoice)
        });
        let tax_id =
            country.and_then(|it| validator.parse(&self.tax_id, |typed| TaxId::parse(typed, it)));
        validator.finish(country.zip(tax_id))
    }
}
