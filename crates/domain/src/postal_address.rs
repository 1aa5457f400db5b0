//! A whole address, read from fields by its country's rules.

use serde::{Deserialize, Serialize};

use crate::{
    FieldErrors, Fields, Flag, Flatten, Name, Optional, Problem, Required, Validator,
    address::{Country, PostalError, Province, ProvinceError},
    digits,
    input::Conditional,
    phone::Phone,
};

/// These have ISO country codes and phone plans of their own, but Shopify files them as US states.
const US_TERRITORIES: [&str; 8] = ["AS", "FM", "GU", "MH", "MP", "PR", "PW", "VI"];

/// The field that confirms a postal code that usually belongs to another province.
const CONFIRMED: &str = "postal_code_confirmed";

/// A postal address.
// It is stored as JSON under these field names.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::FromJsonQueryResult))]
#[cfg_attr(feature = "rules", derive(utoipa::ToSchema))]
pub struct Address {
    pub first_name: Name,
    pub last_name: Name,
    pub recipient: Option<Name>,
    pub phone: Option<Phone>,
    pub address_1: Name,
    pub address_2: Option<Name>,
    pub city: Name,
    pub country_code: String,
    /// Shopify's code for it.
    pub province: Option<String>,
    pub postal_code: Option<String>,
}

crate::input! {
    pub struct AddressInput {
        first_name: Required<Name>,
        /// Leave it out for a one-word name.
        last_name: Optional<Name>,
        recipient: Optional<Name>,
        address_1: Required<Name>,
        address_2: Optional<Name>,
        /// Required except in a city state.
        city: Optional<Name>,
        place: Flatten<AddressCheck>,
    }
}

crate::input! {
    /// Only the fields that are given are checked.
    pub struct AddressCheck {
        /// ISO 3166-1, two letters.
        country_code: Required<&'static Country>,
        /// A name or a code.
        province: Optional<&'static Province>,
        postal_code: Optional<String>,
        /// Accepts a postal code that is usually in another province.
        postal_code_confirmed: Flag,
        phone: Optional<Phone>,
    }
}

crate::input! {
    /// The two addresses of a location.
    pub struct AddressesInput {
        shipping: AddressInput,
        /// Unless it is true, the billing fields are needed as the shipping fields are.
        billing_same_as_shipping: Flag,
        billing: Conditional<AddressInput>,
    }
}

impl Address {
    pub fn read(validator: &mut Validator, input: &AddressInput) -> Option<Self> {
        let person = Name::read_person(validator, &input.first_name, &input.last_name);
        let recipient = validator.parse(&input.recipient, Name::parse);
        let address_1 = validator.parse(&input.address_1, Name::parse);
        let address_2 = validator.parse(&input.address_2, Name::parse);
        let country = read_country(validator, &input.place);
        let city = read_city(validator, &input.city, country);
        let phone = read_phone(validator, &input.place.phone, &input.place);
        let country = country?;
        let province = read_province(validator, &input.place, country);
        let postal_code = read_postal_code(validator, &input.place, country, province);
        let (first_name, last_name) = person?;
        Some(Self {
            first_name,
            last_name,
            recipient,
            phone,
            address_1: address_1?,
            address_2,
            city: city?,
            country_code: country.code().to_owned(),
            province: province.map(|province| province.code().to_owned()),
            postal_code,
        })
    }

    /// Whether both lead to one door, however they are spelt.
    pub fn is_same_place(&self, other: &Self) -> bool {
        self.place_key() == other.place_key()
    }

    /// Equal for addresses that are the [same place](Self::is_same_place).
    pub fn place_key(&self) -> String {
        let area = self.postal_code.as_deref().unwrap_or(self.city.as_str());
        let whole = crate::search_key(&format!("{}{}{area}", self.country_code, self.address_1));
        whole.replace(|c: char| !c.is_alphanumeric(), "")
    }

    /// Returns the shipping address and the billing address.
    pub fn read_pair(validator: &mut Validator, input: &AddressesInput) -> Option<(Self, Self)> {
        let shipping = Self::read(validator, &input.shipping);
        let billing = if validator.flag(&input.billing_same_as_shipping) {
            shipping.clone()
        } else {
            Self::read(validator, &input.billing.0)
        };
        shipping.zip(billing)
    }

    /// The reverse of [`Self::read`], to fill a form.
    pub fn write(&self, prefix: &str, fields: &mut Fields) {
        for (name, value) in [
            ("first_name", Some(self.first_name.as_str())),
            ("last_name", Some(self.last_name.as_str())),
            ("recipient", self.recipient.as_ref().map(Name::as_str)),
            ("phone", self.phone.as_ref().map(Phone::as_str)),
            ("address_1", Some(self.address_1.as_str())),
            ("address_2", self.address_2.as_ref().map(Name::as_str)),
            ("city", Some(self.city.as_str())),
            ("country_code", Some(self.country_code.as_str())),
            ("province", self.province.as_deref()),
            ("postal_code", self.postal_code.as_deref()),
        ] {
            fields.set(format!("{prefix}{name}"), value.unwrap_or_default());
        }
        if let Some((province, code)) = self.known_province().zip(self.postal_code.as_deref())
            && !province.contains(code)
        {
            fields.set(format!("{prefix}{CONFIRMED}"), code);
        }
    }

    /// What a search finds this address by. It is stored, so a change here needs a migration.
    pub fn search_key(&self) -> String {
        let postal_code = self.postal_code.as_deref().unwrap_or_default();
        let (compact, phone) =
            (postal_code.replace([' ', '-'], ""), self.phone.as_ref().map_or("", Phone::as_str));
        crate::search_key(&format!(
            "{} {} {postal_code} {compact} {phone}",
            self.address_1, self.city
        ))
    }

    pub fn country(&self) -> Option<&'static Country> {
        Country::find(&self.country_code)
    }

    pub fn known_province(&self) -> Option<&'static Province> {
        self.country()?.province(self.province.as_deref()?).ok()?
    }

    /// Formats the address in its country's layout. The caller supplies the display names of the
    /// country and the province.
    pub fn lines(&self, country: &str, province: &str) -> Vec<String> {
        let part = |name: &str| match name {
            "firstName" => self.first_name.as_str(),
            "lastName" => self.last_name.as_str(),
            "company" => self.recipient.as_ref().map_or("", Name::as_str),
            "address1" => self.address_1.as_str(),
            "address2" => self.address_2.as_ref().map_or("", Name::as_str),
            "city" => self.city.as_str(),
            "zip" => self.postal_code.as_deref().unwrap_or_default(),
            "province" => province,
            "country" => country,
            "phone" => self.phone.as_ref().map_or("", Phone::as_str),
            _ => "",
        };
        // An empty part is left out with the separator before it.
        let fill = |template: &str| {
            let mut line = String::new();
            for (before, name) in template.split('}').filter_map(|piece| piece.split_once('{')) {
                if !part(name).is_empty() {
                    line.push_str(if line.is_empty() {
                        before.trim_matches([' ', ','])
                    } else {
                        before
                    });
                    line.push_str(part(name));
                }
            }
            line
        };
        Country::layout(self.country()).split('_').map(fill).filter(|it| !it.is_empty()).collect()
    }
}

/// Validates and normalises `country_code` and whichever of `province`, `postal_code` and `phone`
/// were given. A field that the country does not use is returned as `None`.
pub fn check(input: &AddressCheck) -> Result<Vec<(&'static str, Option<String>)>, FieldErrors> {
    let mut validator = Validator::default();
    let checked = read_country(&mut validator, input).map(|country| {
        let mut checked = vec![("country_code", Some(country.code().to_owned()))];
        let mut province = None;
        if input.province.is_given() {
            province = read_province(&mut validator, input, country);
            checked.push(("province", province.map(|province| province.code().to_owned())));
        }
        if input.postal_code.is_given() {
            checked
                .push(("postal_code", read_postal_code(&mut validator, input, country, province)));
        }
        if input.phone.is_given() {
            let phone = read_phone(&mut validator, &input.phone, input);
            checked.push(("phone", phone.map(|phone| phone.as_str().to_owned())));
        }
        checked
    });
    validator.finish(checked)
}

/// Reads a national number by the country of `place`. Without a valid country the number cannot be
/// judged, and only the country is reported as wrong.
pub(crate) fn read_phone(
    validator: &mut Validator,
    field: &Optional<Phone>,
    place: &AddressCheck,
) -> Option<Phone> {
    let region = place.country_code.text().to_ascii_uppercase();
    if find_country(&region).is_none() && !field.text().starts_with('+') {
        return None;
    }
    validator.parse(field, |typed| {
        Phone::parse(typed, Some(&region)).map_err(|_| Problem::MalformedPhone)
    })
}

fn is_us_territory(code: &str) -> bool {
    US_TERRITORIES.iter().any(|territory| territory.eq_ignore_ascii_case(code))
}

/// By its code. A US territory gives the United States.
pub fn find_country(code: &str) -> Option<&'static Country> {
    Country::find(if is_us_territory(code) { "US" } else { code })
}

fn read_country(validator: &mut Validator, input: &AddressCheck) -> Option<&'static Country> {
    validator.parse(&input.country_code, |code| find_country(code).ok_or(Problem::UnknownChoice))
}

fn read_city(
    validator: &mut Validator,
    field: &Optional<Name>,
    country: Option<&Country>,
) -> Option<Name> {
    match country.and_then(Country::only_city) {
        Some(city) if field.text().is_empty() => Name::parse(city).ok(),
        _ => validator.require(field, Name::parse),
    }
}

fn read_province(
    validator: &mut Validator,
    input: &AddressCheck,
    country: &'static Country,
) -> Option<&'static Province> {
    let typed_country = input.country_code.text();
    let typed = if is_us_territory(typed_country) { typed_country } else { input.province.text() };
    country.province(typed).unwrap_or_else(|error| {
        let problem = match error {
            ProvinceError::Missing => Problem::Missing,
            ProvinceError::Unknown => Problem::UnknownProvince { country: country.name() },
        };
        validator.reject_as(&input.province, country.province_label().into(), problem);
        None
    })
}

fn read_postal_code(
    validator: &mut Validator,
    input: &AddressCheck,
    country: &'static Country,
    province: Option<&'static Province>,
) -> Option<String> {
    let (typed, label) = (input.postal_code.text(), country.postal_label().into());
    let is_confirmed = is_confirmed(validator, input, country);
    let problem = match country.postal_code(typed, province) {
        Ok(code) => return code,
        Err(PostalError::Missing) => Problem::Missing,
        Err(PostalError::Malformed) => Problem::MalformedPostalCode {
            country: country.name(),
            example: country.postal_example(),
        },
        Err(PostalError::OutsideProvince) => {
            let (code, chosen) = (country.postal_code(typed, None).ok()??, province?.code());
            let (usual, country) = (country.usual_province(&code), country.code());
            match usual {
                None => Problem::PostalCodeOutsideProvince { country, province: chosen },
                Some(_) if is_confirmed => return Some(code),
                Some(usual) => {
                    let unconfirmed = Problem::PostalCodeUnconfirmed { country, province: chosen };
                    validator.reject_field(&input.postal_code_confirmed, unconfirmed);
                    Problem::PostalCodeUsuallyElsewhere {
                        code,
                        country,
                        chosen,
                        usual: usual.code(),
                    }
                }
            }
        }
    };
    validator.reject_as(&input.postal_code, label, problem);
    None
}

/// Returns whether the user confirmed an unusual postal code. The API sends a flag. A form sends
/// the code that it asked about, so that the confirmation does not carry over to another code.
fn is_confirmed(validator: &mut Validator, input: &AddressCheck, country: &Country) -> bool {
    let answer = digits::fold(input.postal_code_confirmed.text());
    if answer.len() > 1 && answer.contains(|c: char| c.is_ascii_digit()) {
        country.postal_code(&answer, None) == country.postal_code(input.postal_code.text(), None)
    } else {
        validator.flag(&input.postal_code_confirmed)
    }
}
