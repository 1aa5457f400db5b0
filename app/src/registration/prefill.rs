//! Prefills the company form from stored records.

use domain::{
    Fields, SAME_AS_SHIPPING, TaxId,
    application_form::{Answer, AnswerValue, ApplicationForm, consent_version},
    postal_address::Address,
    registration::Application,
};
use entity::UserId;
use leptos::server_fn::ServerFn;
use platform::Portal;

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
        .with("payment_terms_id", &application.payment_terms_id)
        .with("tax_id", application.tax_id.as_ref().map_or("", TaxId::as_str));
    let design = applications::form::get(visit.portal()).await?;
    let values = application
        .answers
        .0
        .iter()
        .fold(values, |values, it| with_answer(visit.portal(), &design, values, it));
    let action = if user.is_some() { RegisterFurther::PATH } else { Register::PATH };
    save_draft(visit, user, paths::REGISTRATION, action, values).await
}

fn with_answer(
    portal: &Portal,
    design: &ApplicationForm,
    values: Fields,
    Answer { key, value, .. }: &Answer,
) -> Fields {
    let name = format!("answers.{key}");
    match value {
        AnswerValue::Choices(chosen) => {
            let options = design.question(key).into_iter().flat_map(|it| &it.options).enumerate();
            options
                .filter(|(_, it)| chosen.contains(it))
                .fold(values, |values, (index, it)| values.with(format!("{name}.{index}"), it))
        }
        // With the reader's decimal mark, or `1.500` could be read back as a thousand and a half.
        AnswerValue::Number(number) => values.with(
            name,
            number.replace(
                '.',
                &domain::usual_decimal_mark(portal.catalogue().language()).to_string(),
            ),
        ),
        AnswerValue::YesNo(flag) => values.with(name, flag.to_string()),
        AnswerValue::Consent { text, .. } => values.with(name, consent_version(text)),
        AnswerValue::File(file) => {
            let certificate = file.certificate.clone().unwrap_or_default();
            values
                .with(
                    format!("{name}.file"),
                    applications::documents::reference_to(portal, &file.file_id, &file.name),
                )
                .with(format!("{name}.state"), certificate.state.unwrap_or_default())
                .with(
                    format!("{name}.expires_on"),
                    certificate.expires_on.map(String::from).unwrap_or_default(),
                )
        }
        text => values.with(name, text.to_string()),
    }
}
