use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Email, Problem, phone::Phone};

/// What someone signs in with, and where their codes go.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(
    feature = "orm",
    derive(sea_orm::DeriveValueType),
    sea_orm(value_type = "String", from_str = "LoginAddress::stored")
)]
#[serde(into = "String", from = "Stored")]
pub enum LoginAddress {
    Email(Email),
    Mobile(Phone),
}

impl LoginAddress {
    /// Parses an e-mail address or a mobile number. `region` is the country assumed for a national
    /// number. The result is used to find an account, so an e-mail address keeps its typographic
    /// characters.
    pub fn parse(typed: &str, region: Option<&str>) -> Result<Self, Problem> {
        if typed.contains(|c: char| c.is_alphabetic() || c == '@') {
            Email::parse_as_typed(typed).map(Self::Email)
        } else {
            Self::parse_mobile(typed, region)
        }
    }

    pub fn parse_mobile(typed: &str, region: Option<&str>) -> Result<Self, Problem> {
        let phone = Phone::parse(typed, region).map_err(|_| Problem::MalformedPhone)?;
        if phone.takes_texts() { Ok(Self::Mobile(phone)) } else { Err(Problem::NotMobile) }
    }

    pub fn into_folded(self) -> Self {
        match self {
            Self::Email(email) => Self::Email(email.folded()),
            mobile @ Self::Mobile(_) => mobile,
        }
    }

    pub fn as_str(&self) -> &str {
        match self {
            Self::Email(email) => email.as_str(),
            Self::Mobile(phone) => phone.as_str(),
        }
    }

    /// The name of the field that it is typed into.
    pub fn field(&self) -> &'static str {
        if self.is_mobile() { "mobile" } else { "email" }
    }

    pub fn is_mobile(&self) -> bool {
        matches!(self, Self::Mobile(_))
    }

    pub fn email(&self) -> Option<&Email> {
        if let Self::Email(email) = self { Some(email) } else { None }
    }

    #[cfg(feature = "orm")]
    #[expect(clippy::unnecessary_wraps, reason = "the shape that SeaORM takes")]
    fn stored(text: &str) -> Result<Self, std::convert::Infallible> {
        Ok(Stored(text.to_owned()).into())
    }
}

/// An address that was validated before it was stored, and so is not parsed again.
#[derive(Deserialize)]
struct Stored(String);

impl From<Stored> for LoginAddress {
    fn from(Stored(text): Stored) -> Self {
        if text.contains('@') { Self::Email(Email(text)) } else { Self::Mobile(Phone(text)) }
    }
}

impl From<LoginAddress> for String {
    fn from(address: LoginAddress) -> Self {
        address.as_str().to_owned()
    }
}

impl From<&Email> for LoginAddress {
    fn from(email: &Email) -> Self {
        Self::Email(email.clone())
    }
}

impl From<&Phone> for LoginAddress {
    fn from(phone: &Phone) -> Self {
        Self::Mobile(phone.clone())
    }
}

impl From<&Self> for LoginAddress {
    fn from(address: &Self) -> Self {
        address.clone()
    }
}

impl fmt::Display for LoginAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_the_two_kinds_apart_when_typed_and_when_stored() {
        for (typed, stored, field) in [
            ("+4412@Example.com", "+4412@example.com", "email"),
            ("۰۹۱۲ ۱۲۳ ۴۵۶۷", "+989121234567", "mobile"),
        ] {
            let address = LoginAddress::parse(typed, Some("IR")).unwrap();
            assert_eq!((address.as_str(), address.field()), (stored, field));
            let json = serde_json::to_string(&address).unwrap();
            assert_eq!(serde_json::from_str::<LoginAddress>(&json).unwrap(), address);
        }
    }

    #[test]
    fn a_number_must_take_texts() {
        for number in ["+44 20 7946 0958", "+44 909 879 0000", "+1 900 555 0142"] {
            assert_eq!(LoginAddress::parse(number, None), Err(Problem::NotMobile), "{number}");
        }
    }
}
