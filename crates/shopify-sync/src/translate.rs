//! Converts values between the portal's types and Shopify's.

use std::str::FromStr;

use domain::{
    Name, Role, application_form::AnswerValue, commerce::CommerceSettings, phone::Phone,
    postal_address::Address,
};
use entity::{shopify_location::CommerceBaseline, user};
use serde::Serialize;
use shopify::{CountryCode, Customer};

const EXTERNAL_ID_PREFIX: &str = "anteroom-";
/// Marks the company that `shopify selftest` makes, which a running portal must not take in.
pub(super) const SELFTEST_PREFIX: &str = "anteroom-selftest-";
/// Leaves room for a suffix such as " (2)".
const MAX_NAME_CHARS: usize = 240;

/// The external id that links a Shopify record to the portal's. Shopify rejects a duplicate, which
/// makes creation safe to retry.
pub(super) fn external_id(id: impl std::fmt::Display) -> String {
    format!("{EXTERNAL_ID_PREFIX}{id}")
}

pub(super) fn portal_id<Id: FromStr>(external_id: Option<&str>) -> Option<Id> {
    external_id?.strip_prefix(EXTERNAL_ID_PREFIX)?.parse().ok()
}

/// Shopify's two roles.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub(super) enum StoreRole {
    LocationAdmin,
    OrderingOnly,
}

impl StoreRole {
    pub fn name(self) -> &'static str {
        match self {
            Self::LocationAdmin => "Location admin",
            Self::OrderingOnly => "Ordering only",
        }
    }

    /// An unknown role name is treated as the lower role, in case Shopify adds one.
    pub fn named(name: &str) -> Self {
        if name.eq_ignore_ascii_case(Self::LocationAdmin.name()) {
            Self::LocationAdmin
        } else {
            Self::OrderingOnly
        }
    }
}

impl From<Role> for StoreRole {
    fn from(role: Role) -> Self {
        if role == Role::Buyer { Self::OrderingOnly } else { Self::LocationAdmin }
    }
}

/// Converts any text from Shopify to a single-line name. Returns `None` if nothing printable is
/// left.
pub(super) fn line(text: &str) -> Option<Name> {
    Name::parse(text).ok().or_else(|| {
        let printable = text.chars().filter(|c| !c.is_control()).take(MAX_NAME_CHARS);
        Name::parse(&printable.collect::<String>()).ok()
    })
}

pub(super) fn numbered(name: &Name, number: u32) -> Name {
    let start: String = name.as_str().chars().take(MAX_NAME_CHARS).collect();
    Name::parse(&format!("{start} ({number})")).unwrap_or_else(|_| name.clone())
}

pub(super) type Names<'a> = [Option<&'a str>; 2];

pub(super) fn names_of_user(user: &user::Model) -> Names<'_> {
    [&user.first_name, &user.last_name]
        .map(|name| name.as_ref().map(Name::as_str).filter(|name| !name.is_empty()))
}

pub(super) fn names_of_customer(customer: &Customer) -> Names<'_> {
    [&customer.first_name, &customer.last_name].map(filled)
}

pub(super) fn address_out(address: &Address) -> shopify::Address {
    let text = |name: &Name| Some(name.to_string()).filter(|text| !text.is_empty());
    shopify::Address {
        first_name: text(&address.first_name),
        last_name: text(&address.last_name),
        recipient: address.recipient.as_ref().and_then(text),
        phone: address.phone.as_ref().map(|phone| phone.as_str().to_owned()),
        address1: address.address_1.to_string(),
        address2: address.address_2.as_ref().and_then(text),
        city: text(&address.city),
        zip: address.postal_code.clone(),
        zone_code: address.province.clone(),
        country_code: CountryCode(address.country_code.clone()),
    }
}

/// Converts an address without validating it, because Shopify requires fewer fields than the
/// portal's forms do.
pub(super) fn address_in(address: &shopify::Address) -> Address {
    let (country, optional) = (&address.country_code.0, |text| filled(text).and_then(line));
    Address {
        first_name: optional(&address.first_name).unwrap_or(Name::BLANK),
        last_name: optional(&address.last_name).unwrap_or(Name::BLANK),
        recipient: optional(&address.recipient),
        phone: filled(&address.phone).and_then(|phone| Phone::parse(phone, Some(country)).ok()),
        address_1: line(&address.address1).unwrap_or(Name::BLANK),
        address_2: optional(&address.address2),
        city: optional(&address.city).unwrap_or(Name::BLANK),
        country_code: country.clone(),
        province: filled(&address.zone_code).map(str::to_owned),
        postal_code: filled(&address.zip).map(str::to_owned),
    }
}

/// A location's settings in the store. Its catalogs are not read, and a hold hides whether its
/// orders would be reviewed anyway, so the baseline stands in for those.
pub(super) fn commerce_in(
    location: &shopify::Location,
    baseline: &CommerceBaseline,
) -> CommerceSettings {
    let (tax, checkout) = (location.tax(), location.checkout());
    CommerceSettings {
        catalog: baseline.agreed.catalog.clone(),
        tax_id: tax.registration_id,
        tax_exempt: tax.is_exempt,
        exemptions: tax.exemptions,
        order_review: checkout.needs_review
            && (!baseline.is_holding || baseline.agreed.order_review),
        deposit: checkout.deposit_percentage.map(Into::into),
    }
}

/// A metafield's type and value. `None` for a file, which never leaves the portal.
pub(super) fn metafield_out(answer: &AnswerValue) -> Option<(&'static str, String)> {
    Some(match answer {
        AnswerValue::Text(text) | AnswerValue::Choice(text) => {
            ("single_line_text_field", text.clone())
        }
        AnswerValue::LongText(text) => ("multi_line_text_field", text.clone()),
        AnswerValue::Number(number) => ("number_decimal", number.clone()),
        AnswerValue::Date(date) => ("date", date.to_string()),
        AnswerValue::Url(url) => ("url", url.clone()),
        AnswerValue::Choices(chosen) => {
            ("list.single_line_text_field", serde_json::json!(chosen).to_string())
        }
        AnswerValue::YesNo(flag) => ("boolean", flag.to_string()),
        AnswerValue::Consent { at, .. } => ("date_time", platform::clock::rfc3339(*at)),
        AnswerValue::File(_) => return None,
    })
}

#[expect(clippy::ref_option, reason = "it is mapped over borrowed fields")]
fn filled(text: &Option<String>) -> Option<&str> {
    text.as_deref().filter(|text| !text.is_empty())
}
