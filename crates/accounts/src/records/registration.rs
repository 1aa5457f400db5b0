//! A registration and its answers, as programs get them.

use domain::{
    Email, Name, TaxId,
    application_form::{AnswerValue, Answers},
    postal_address::Address,
};
use entity::{CompanyId, RegistrationId, UserId, registration};
use platform::clock::rfc3339_millis;
use serde::Serialize;
use serde_json::{Map, Number, Value, json};
use utoipa::ToSchema;

#[derive(Debug, Serialize, ToSchema)]
#[schema(as = RegistrationRecord)]
pub struct Registration {
    #[schema(value_type = String, format = "uuid")]
    pub id: RegistrationId,
    /// `pending`, `awaiting_approval`, `awaiting_reply`, `rejected`, `confirmed` or `superseded`.
    pub stage: String,
    pub company_name: Name,
    pub location_name: Name,
    pub first_name: Name,
    pub last_name: Option<Name>,
    #[schema(value_type = String)]
    pub email: Email,
    #[schema(value_type = Option<String>)]
    pub mobile_number: Option<domain::phone::Phone>,
    pub shipping_address: Address,
    pub billing_address: Address,
    pub payment_terms_id: String,
    pub rejection_reason: Option<String>,
    #[schema(value_type = Option<String>, format = "uuid")]
    pub company_id: Option<CompanyId>,
    #[schema(value_type = Option<String>, format = "uuid")]
    pub rep_id: Option<UserId>,
    #[schema(format = "date-time")]
    pub created_at: String,
    /// The reviewer who has taken it on.
    #[schema(value_type = Option<String>, format = "uuid")]
    pub assignee_id: Option<UserId>,
    #[schema(value_type = Option<String>)]
    pub tax_id: Option<TaxId>,
    #[serde(flatten)]
    pub answers: AnswerFields,
}

impl From<registration::Model> for Registration {
    fn from(registration: registration::Model) -> Self {
        let registration::Model {
            id,
            application,
            stage,
            rejection_reason,
            company_id,
            rep_id,
            created_at,
            assignee_id,
            ..
        } = registration;
        Self {
            id,
            stage: stage.to_string(),
            company_name: application.company_name,
            location_name: application.location_name,
            first_name: application.first_name,
            last_name: application.last_name.unless_blank(),
            email: application.email,
            mobile_number: application.mobile_number,
            shipping_address: application.shipping,
            billing_address: application.billing,
            payment_terms_id: application.payment_terms_id,
            rejection_reason,
            company_id,
            rep_id,
            created_at: rfc3339_millis(created_at),
            assignee_id,
            tax_id: application.tax_id,
            answers: application.answers.into(),
        }
    }
}

#[derive(Debug, Default, Serialize, ToSchema)]
pub struct AnswerFields {
    /// By the questions' keys. A file is `{name, state, expires_on}`, and a consent is `true`.
    #[schema(value_type = Object)]
    pub answers: Map<String, Value>,
    /// The questions as they were worded at the time, by the same keys.
    #[schema(value_type = Object)]
    pub answer_labels: Map<String, Value>,
    pub consents: Vec<Consent>,
}

#[derive(Debug, Serialize, ToSchema)]
pub struct Consent {
    pub key: String,
    /// Exactly what the applicant agreed to.
    pub text: String,
    #[schema(format = "date-time")]
    pub given_at: String,
}

impl From<Answers> for AnswerFields {
    fn from(Answers(all): Answers) -> Self {
        let mut fields = Self::default();
        for answer in all {
            let value = match answer.value {
                AnswerValue::Number(number) => {
                    number.parse::<Number>().map_or(Value::Null, Value::Number)
                }
                AnswerValue::Choices(chosen) => chosen.into(),
                AnswerValue::YesNo(flag) => flag.into(),
                AnswerValue::File(file) => {
                    let certificate = file.certificate.unwrap_or_default();
                    json!({ "name": file.name, "state": certificate.state, "expires_on": certificate.expires_on })
                }
                AnswerValue::Consent { text, at } => {
                    fields.consents.push(Consent {
                        key: answer.key.clone(),
                        text,
                        given_at: rfc3339_millis(at),
                    });
                    true.into()
                }
                text => text.to_string().into(),
            };
            fields.answer_labels.insert(answer.key.clone(), answer.label.into());
            fields.answers.insert(answer.key, value);
        }
        fields
    }
}
