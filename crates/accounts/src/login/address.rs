//! The address in a request: the field `email`, or else `mobile`.

use domain::{Email, LoginAddress, Optional, Problem, Validator, input};
use platform::{Portal, Result};

input! {
    /// Give `email` or `mobile`.
    pub struct AddressInput as "NewAddress" {
        email: Optional<Email>,
        /// In any digits. Without `+`, it is read by the portal's phone region.
        mobile: Optional<LoginAddress>,
    }
}

impl AddressInput {
    pub(super) fn validate(&self, portal: &Portal) -> Result<LoginAddress> {
        let mut validator = Validator::default();
        let address = read(portal, &mut validator, self);
        Ok(validator.finish(address)?)
    }
}

/// Parses the request's address, so that a page or API handler can tell whom a refused request was
/// for.
pub fn address_in(portal: &Portal, input: &AddressInput) -> Option<LoginAddress> {
    read(portal, &mut Validator::default(), input)
}

pub(super) fn read(
    portal: &Portal,
    validator: &mut Validator,
    input: &AddressInput,
) -> Option<LoginAddress> {
    match [input.email.text(), input.mobile.text()].map(|text| !text.is_empty()) {
        [true, true] => validator.require(&input.mobile, |_| Err(Problem::BothAddresses)),
        [false, _] if input.mobile.is_given() => validator.require(&input.mobile, |typed| {
            LoginAddress::parse_mobile(typed, portal.config().region())
        }),
        _ => validator.require(&input.email, Email::parse_as_typed).map(LoginAddress::Email),
    }
}
