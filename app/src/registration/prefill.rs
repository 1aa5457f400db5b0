//! Prefills the company form from stored records.

use domain::{Fields, SAME_AS_SHIPPING, postal_address::Address, registration::Application};
use entity::UserId;
use leptos::server_fn::ServerFn;

use super::actions::{Register, RegisterFurther};
use crate::{form::saved_input::save_draft, paths, web::Visit};

pub fn address_values(shipping: Option<&Address>, billing: Option<&Address>) -> Fields {
    let mut values = Fields::default();
    if let Some(shipping) = shipping {
        shipping.write("shipping_", &mut values);
    }
    match billing.filter(|_| billing != shipping) {
        Some(billing) => billing.write("billing_", &mut values),
        None => values.set(SAME_AS_SHIPPING, "true"),
    }
    values
}

/// Prefills the registration page with this application, for `user` or for a signed-out visitor.
pub async fn prefill_from_application(
    visit: &Visit,
    user: Option<UserId>,
    application: &Application,
) -> platform::Result<()> {
    let mobile = application.mobile_number.as_ref().map_or("", |phone| phone.as_str());
    let values = address_values(Some(&application.shipping), Some(&application.billing))
        .with("company_name", application.company_name.as_str())
        .with("location_name", application.location_name.as_str())
        .with("first_name", application.first_name.as_str())
        .with("last_name", application.last_name.as_str())
        .with("email", application.email.as_str())
        .with("mobile_number", mobile)
        .with("payment_terms_id", &application.payment_terms_id);
    let action = if user.is_some() { RegisterFurther::PATH } else { Register::PATH };
    save_draft(visit, user, paths::REGISTRATION, action, values).await
}
