//! A location as a form sends it, and as a program does.

use domain::{
    Flatten, Name, Nested, Optional, PostedVersion, Problem, Required, Validator, input,
    postal_address::{Address, AddressInput, AddressesInput},
};
use entity::location::Model;
use platform::{Portal, Result};

use crate::{
    payment_terms::{self, PAY_AT_CHECKOUT},
    shop,
};

input! {
    pub struct LocationInput {
        location_name: Required<Name>,
        addresses: Flatten<AddressesInput>,
        /// Required of staff who may set terms, and ignored otherwise.
        payment_terms_id: Optional<String>,
        version: PostedVersion,
    }
}

input! {
    /// A field that is left out stays as it is, and `null` clears it. An address is replaced whole.
    pub struct LocationFields {
        /// Required of a further location.
        name: Optional<Name>,
        shipping_address: Nested<AddressInput>,
        billing_address: Nested<AddressInput>,
        /// One of the portal's payment terms.
        payment_terms_id: Optional<String>,
    }
}

impl LocationInput {
    /// A field that the validator rejects keeps its value.
    pub(super) fn applied_to(
        &self,
        portal: &Portal,
        validator: &mut Validator,
        mut location: Model,
        with_terms: bool,
    ) -> Model {
        location.name = validator.parse(&self.location_name, Name::parse).unwrap_or(location.name);
        if let Some((shipping, billing)) = Address::read_pair(validator, &self.addresses) {
            (location.shipping_address, location.billing_address) = (Some(shipping), Some(billing));
        }
        if with_terms {
            location.payment_terms_id =
                validator.require(&self.payment_terms_id, |id| terms(portal, id));
        }
        location.rekeyed()
    }
}

impl LocationFields {
    pub(super) fn applied_to(
        &self,
        portal: &Portal,
        validator: &mut Validator,
        location: Model,
    ) -> Model {
        let has_store = shop::connected(portal).is_some();
        let mut address = |name, field: &Nested<AddressInput>, current: Option<Address>| match field
        {
            Nested::Absent => current,
            // The sync would bring it back.
            Nested::Null if has_store && current.is_some() => {
                validator.reject(name, Problem::KeptByStore);
                current
            }
            Nested::Null => None,
            Nested::Given(input) => Address::read(validator, input),
        };
        let shipping_address =
            address("shipping_address", &self.shipping_address, location.shipping_address);
        let billing_address =
            address("billing_address", &self.billing_address, location.billing_address);
        // The sync reads unset terms as "take the store's".
        let no_terms =
            (has_store && location.payment_terms_id.is_some()).then(|| PAY_AT_CHECKOUT.to_owned());
        Model {
            shipping_address,
            billing_address,
            name: validator.replace(&self.name, location.name, Name::parse),
            payment_terms_id: validator
                .patch(&self.payment_terms_id, location.payment_terms_id, |id| terms(portal, id))
                .or(no_terms),
            ..location
        }
        .rekeyed()
    }
}

fn terms(portal: &Portal, id: &str) -> Result<String, Problem> {
    payment_terms::choose(portal, id).ok_or(Problem::UnknownChoice)
}
