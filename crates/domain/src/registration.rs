//! What a company tells the merchant about itself.

use serde::{Deserialize, Serialize};

use crate::{
    Email, Flatten, Name, Optional, Problem, Required, Validator,
    phone::Phone,
    postal_address::{Address, AddressesInput, read_phone},
};

/// Stored as JSON under these field names until the mailbox's owner confirms it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "orm", derive(sea_orm::FromJsonQueryResult))]
pub struct Application {
    pub company_name: Name,
    pub location_name: Name,
    pub shipping: Address,
    pub billing: Address,
    pub first_name: Name,
    /// Blank for a one-word name.
    pub last_name: Name,
    pub email: Email,
    pub mobile_number: Option<Phone>,
    pub payment_terms_id: String,
}

crate::input! {
    /// Each country decides whether it needs a province and a postal code.
    pub struct ApplicationInput as "Registration" {
        company_name: Required<Name>,
        location_name: Required<Name>,
        first_name: Required<Name>,
        /// Leave it out for a one-word name, here and in the addresses.
        last_name: Optional<Name>,
        email: Required<Email>,
        /// A contact detail. It signs nobody in until its owner has confirmed it.
        mobile_number: Optional<Phone>,
        /// One of the portal's payment terms.
        payment_terms_id: Required<String>,
        addresses: Flatten<AddressesInput>,
    }
}

impl Application {
    pub fn contact_name(&self) -> String {
        format!("{} {}", self.first_name, self.last_name).trim_end().to_owned()
    }

    /// What a search finds it by. It is stored, so a change here needs a migration.
    pub fn search_key(&self) -> String {
        let mobile = self.mobile_number.as_ref().map_or("", Phone::as_str);
        let names =
            format!("{} {} {} {mobile}", self.company_name, self.contact_name(), self.email);
        let mut keys =
            vec![crate::search_key(&names), self.shipping.search_key(), self.billing.search_key()];
        keys.dedup();
        keys.join(" ")
    }

    pub fn read(
        validator: &mut Validator,
        input: &ApplicationInput,
        offers_terms: impl Fn(&str) -> bool,
    ) -> Option<Self> {
        let company_name = validator.parse(&input.company_name, Name::parse);
        let location_name = validator.parse(&input.location_name, Name::parse);
        let addresses = Address::read_pair(validator, &input.addresses);
        let person = Name::read_person(validator, &input.first_name, &input.last_name);
        let email = validator.parse(&input.email, Email::parse);
        let mobile_number =
            read_phone(validator, &input.mobile_number, &input.addresses.shipping.place);
        let payment_terms_id = validator.parse(&input.payment_terms_id, |id| {
            offers_terms(id).then(|| id.to_owned()).ok_or(Problem::UnknownChoice)
        });
        let ((shipping, billing), (first_name, last_name)) = (addresses?, person?);
        Some(Self {
            company_name: company_name?,
            location_name: location_name?,
            shipping,
            billing,
            first_name,
            last_name,
            email: email?,
            mobile_number,
            payment_terms_id: payment_terms_id?,
        })
    }
}
