//! What a company tells the merchant about itself.

use serde::{Deserialize, Serialize};

use crate::{
    Email, Flag, Flatten, Name, Optional, Problem, Required, TaxId, Validator,
    address::Country,
    application_form::{Answers, ApplicationForm, Context, TaxIdRule},
    input::Object,
    phone::Phone,
    postal_address::{Address, AddressesInput, read_phone},
    tax_id,
};

/// The id of the payment terms that give no credit. In Shopify, this is a location without terms.
pub const PAY_AT_CHECKOUT: &str = "pay-at-checkout";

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
    /// What the applicant asks for, or [`PAY_AT_CHECKOUT`] if the form did not ask.
    pub payment_terms_id: String,
    // These are left out when empty, so that the fingerprint of a stored application stays the same.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub was_not_asked_for_terms: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tax_id: Option<TaxId>,
    #[serde(default, skip_serializing_if = "Answers::is_empty")]
    pub answers: Answers,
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
        /// If no name is given, use the one in the shipping address.
        name_same_as_shipping: Flag,
        /// One of the terms on offer. It is required, unless the form does not ask for terms.
        payment_terms_id: Optional<String>,
        addresses: Flatten<AddressesInput>,
        /// By the rules of the billing address's country. It is ignored unless the form asks for it.
        tax_id: Optional<TaxId>,
        /// The answers to the form's questions, by their keys.
        answers: Object,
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
        keys.extend(self.tax_id.as_ref().map(|it| crate::search_key(it.as_str())));
        keys.join(" ")
    }

    /// `terms` turns an id of payment terms into its stored form, if those terms exist.
    pub fn read(
        validator: &mut Validator,
        input: &ApplicationInput,
        form: &ApplicationForm,
        context: &Context<'_>,
        terms: impl Fn(&str) -> Option<String>,
    ) -> Option<Self> {
        let company_name = validator.parse(&input.company_name, Name::parse);
        let location_name = validator.parse(&input.location_name, Name::parse);
        let [shipping_country, billing_country] = input.countries();
        if shipping_country.is_some_and(|it| !form.serves(it.code())) {
            validator.reject_field(
                &input.addresses.shipping.place.country_code,
                Problem::CountryNotServed,
            );
        }
        let addresses = Address::read_pair(validator, &input.addresses);
        let person = input.read_person(validator);
        let email = validator.parse(&input.email, Email::parse);
        let mobile_number =
            read_phone(validator, &input.mobile_number, &input.addresses.shipping.place);
        let payment_terms_id = if form.asks_for_terms() {
            validator.require(&input.payment_terms_id, |id| {
                terms(id).filter(|id| form.offers_terms(id)).ok_or(Problem::UnknownChoice)
            })
        } else {
            Some(PAY_AT_CHECKOUT.to_owned())
        };
        let tax_id = input.read_tax_id(validator, form.tax_id, billing_country);
        let countries = [shipping_country, billing_country].map(|it| it.map_or("", Country::code));
        let answers = form.read_answers(validator.errors(), &input.answers, countries, context);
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
            was_not_asked_for_terms: !form.asks_for_terms(),
            tax_id,
            answers,
        })
    }
}

impl ApplicationInput {
    /// The countries of the shipping and the billing address, even if the rest of them is wrong.
    fn countries(&self) -> [Option<&'static Country>; 2] {
        let AddressesInput { shipping, billing, billing_same_as_shipping } = &*self.addresses;
        let is_same = Validator::default().flag(billing_same_as_shipping);
        [shipping, if is_same { shipping } else { &billing.0 }]
            .map(|it| Country::find(it.place.country_code.text()))
    }

    fn read_person(&self, validator: &mut Validator) -> Option<(Name, Name)> {
        let shipping = &self.addresses.shipping;
        let is_empty = self.first_name.text().is_empty() && self.last_name.text().is_empty();
        let copied = (validator.flag(&self.name_same_as_shipping) && is_empty).then(|| {
            Name::read_person(&mut Validator::default(), &shipping.first_name, &shipping.last_name)
        });
        copied.flatten().or_else(|| Name::read_person(validator, &self.first_name, &self.last_name))
    }

    fn read_tax_id(
        &self,
        validator: &mut Validator,
        rule: TaxIdRule,
        country: Option<&'static Country>,
    ) -> Option<TaxId> {
        let read = match (rule, self.tax_id.text()) {
            (TaxIdRule::Off, _) | (TaxIdRule::Optional, "") => return None,
            (TaxIdRule::Required, "") => Err(Problem::Missing),
            (_, typed) => TaxId::parse(typed, country?),
        };
        let label = tax_id::Label::of(country.map_or("", Country::code));
        read.map_err(|problem| validator.reject_as(&self.tax_id, label.into(), problem)).ok()
    }
}
