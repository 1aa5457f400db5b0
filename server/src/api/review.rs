//! Reading registrations, and deciding on them.

use accounts::{access::Admin, records};
use app::web::{Failure, Site, id};
use applications::{
    approval::{self, ApprovalInput, RejectionInput},
    duplicates::{self, Record},
    manage,
    merge::{self, MergeInput},
    queries,
    review::{self, AssigneeInput, NoteInput, QuestionInput},
    tax_checks::TaxCheck,
};
use axum::{
    Json,
    extract::{Path, Query},
    http::StatusCode,
};
use domain::Fields;
use entity::{RegistrationId, UserId, registration_message, vat_number::Check};
use platform::clock::rfc3339_millis;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{
    documents::Document,
    extract::{Body, Merchant},
    paging::{Position, Slice},
};

#[derive(Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Path)]
pub struct RegistrationPath {
    /// The registration's id.
    #[param(format = "uuid")]
    id: String,
}

impl RegistrationPath {
    fn id(&self) -> platform::Result<RegistrationId> {
        id(&self.id)
    }
}

#[derive(Serialize, ToSchema)]
pub struct RegistrationDetails {
    #[serde(flatten)]
    registration: records::Registration,
    documents: Vec<Document>,
    /// Null unless the tax id is an EU VAT number.
    tax_check: Option<VatCheck>,
    /// Empty once it is decided.
    duplicates: Vec<Duplicate>,
    /// Oldest first.
    messages: Vec<Message>,
}

#[derive(Default, Serialize, ToSchema)]
struct VatCheck {
    /// `valid`, `invalid` or `not_checked_yet`.
    status: &'static str,
    name: Option<String>,
    address: Option<String>,
    /// The proof of the check. It needs the setting `vat_number`.
    consultation_number: Option<String>,
    #[schema(format = "date-time")]
    checked_at: Option<String>,
}

impl VatCheck {
    fn of(check: TaxCheck) -> Option<Self> {
        if check == TaxCheck::NotCheckedYet {
            return Some(Self { status: "not_checked_yet", ..Self::default() });
        }
        let Check { at, is_valid, name, address, consultation_number } =
            check.into_checks().pop()?;
        Some(Self {
            status: if is_valid { "valid" } else { "invalid" },
            name,
            address,
            consultation_number,
            checked_at: Some(rfc3339_millis(at)),
        })
    }
}

#[derive(Serialize, ToSchema)]
struct Duplicate {
    /// `company` or `registration`.
    kind: &'static str,
    #[schema(format = "uuid")]
    id: String,
    name: String,
    /// `similar_name`, `same_tax_id`, `same_address` or `same_mail_domain`.
    reasons: Vec<String>,
}

impl From<duplicates::Duplicate> for Duplicate {
    fn from(duplicates::Duplicate { record, reasons }: duplicates::Duplicate) -> Self {
        let (kind, id, name) = match record {
            Record::Company(it) => ("company", it.id.to_string(), it.name),
            Record::Registration(it) => {
                ("registration", it.id.to_string(), it.application.company_name)
            }
        };
        Self {
            kind,
            id,
            name: name.to_string(),
            reasons: reasons.iter().map(ToString::to_string).collect(),
        }
    }
}

#[derive(Serialize, ToSchema)]
#[schema(as = RegistrationMessage)]
pub struct Message {
    /// `note`, `question` or `reply`.
    kind: String,
    text: String,
    /// Null if an API key wrote it.
    #[schema(value_type = Option<String>, format = "uuid")]
    author_id: Option<UserId>,
    #[schema(format = "date-time")]
    created_at: String,
}

impl From<registration_message::Model> for Message {
    fn from(
        registration_message::Model { kind, text, author_id, created_at, .. }: registration_message::Model,
    ) -> Self {
        Self { kind: kind.to_string(), text, author_id, created_at: rfc3339_millis(created_at) }
    }
}

async fn record(
    site: &Site,
    admin: &Admin,
    id: RegistrationId,
) -> Result<Json<records::Registration>, Failure> {
    Ok(Json(manage::get(&site.portal, admin, id).await?.0.into()))
}

/// List registrations.
#[utoipa::path(get, path = "/registrations", operation_id = "list_registrations", params(
    Position,
    ("q" = Option<String>, Query, description = "Words of the names, the address or the tax id."),
    ("stage" = Option<String>, Query, description = "Only those at this stage, such as `awaiting_approval`."),
    ("status" = Option<String>, Query, description = "Another name for `stage`."),
), security(("bearer" = [])), responses(
    (status = 200, body = Slice<records::Registration>, description = "Some registrations, oldest first."),
))]
pub async fn list(
    site: Site,
    Merchant(admin): Merchant,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<records::Registration>>, Failure> {
    let filters = query.parse();
    let fetch = |cursor, limit| queries::list_after(&site.portal, &admin, &filters, cursor, limit);
    Ok(Json(Slice::load(&query, fetch, |it| it.id).await?.convert()))
}

/// Read a registration, with all that a reviewer sees.
#[utoipa::path(get, path = "/registrations/{id}", operation_id = "registration", params(RegistrationPath), security(("bearer" = [])), responses(
    (status = 200, body = RegistrationDetails, description = "The registration."),
))]
pub async fn get(
    site: Site,
    Merchant(admin): Merchant,
    path: Path<RegistrationPath>,
) -> Result<Json<RegistrationDetails>, Failure> {
    let review = review::load(&site.portal, &admin, path.id()?).await?;
    let is_open = review.registration.stage.is_open();
    let duplicates = if is_open {
        duplicates::of(&site.portal, &admin, &review.registration).await?
    } else {
        Vec::new()
    };
    Ok(Json(RegistrationDetails {
        registration: review.registration.into(),
        documents: review.documents.into_iter().map(Into::into).collect(),
        tax_check: VatCheck::of(review.tax_check),
        duplicates: duplicates.into_iter().map(Into::into).collect(),
        messages: review.messages.into_iter().map(Into::into).collect(),
    }))
}

/// Approve a registration, which creates its company.
#[utoipa::path(post, path = "/registrations/{id}/approve", operation_id = "approve_registration", params(RegistrationPath), request_body = ApprovalInput, security(("bearer" = [])), responses(
    (status = 200, body = records::Registration, description = "The registration."),
    (status = 409, description = "It is not in review, its applicant is disabled, or the `Idempotency-Key` was used for another request."),
))]
pub async fn approve(
    site: Site,
    Merchant(admin): Merchant,
    path: Path<RegistrationPath>,
    Body(input): Body<ApprovalInput>,
) -> Result<Json<records::Registration>, Failure> {
    Box::pin(approval::approve(&site.portal, &admin, path.id()?, &input)).await?;
    record(&site, &admin, path.id()?).await
}

/// Approve a registration into a company that exists already.
#[utoipa::path(post, path = "/registrations/{id}/approve-into", operation_id = "approve_into_registration", params(RegistrationPath), request_body = MergeInput, security(("bearer" = [])), responses(
    (status = 200, body = records::Registration, description = "The registration."),
    (status = 409, description = "It is not in review, its applicant is disabled, or the `Idempotency-Key` was used for another request."),
))]
pub async fn approve_into(
    site: Site,
    Merchant(admin): Merchant,
    path: Path<RegistrationPath>,
    Body(input): Body<MergeInput>,
) -> Result<Json<records::Registration>, Failure> {
    Box::pin(merge::approve_into(&site.portal, &admin, path.id()?, &input)).await?;
    record(&site, &admin, path.id()?).await
}

/// Reject a registration.
#[utoipa::path(post, path = "/registrations/{id}/reject", operation_id = "reject_registration", params(RegistrationPath), request_body = RejectionInput, security(("bearer" = [])), responses(
    (status = 200, body = records::Registration, description = "The registration."),
    (status = 409, description = "It is not in review, its applicant is disabled, or the `Idempotency-Key` was used for another request."),
))]
pub async fn reject(
    site: Site,
    Merchant(admin): Merchant,
    path: Path<RegistrationPath>,
    Body(input): Body<RejectionInput>,
) -> Result<Json<records::Registration>, Failure> {
    Box::pin(approval::reject(&site.portal, &admin, path.id()?, &input)).await?;
    record(&site, &admin, path.id()?).await
}

/// Ask the applicant for more. The registration waits for their reply.
#[utoipa::path(post, path = "/registrations/{id}/ask", operation_id = "ask_registration", params(RegistrationPath), request_body = QuestionInput, security(("bearer" = [])), responses(
    (status = 200, body = records::Registration, description = "The registration."),
    (status = 409, description = "It is not in review, its applicant is disabled, or the `Idempotency-Key` was used for another request."),
))]
pub async fn ask(
    site: Site,
    Merchant(admin): Merchant,
    path: Path<RegistrationPath>,
    Body(input): Body<QuestionInput>,
) -> Result<Json<records::Registration>, Failure> {
    Box::pin(review::ask(&site.portal, &admin, path.id()?, &input)).await?;
    record(&site, &admin, path.id()?).await
}

/// Give a registration to a reviewer.
#[utoipa::path(post, path = "/registrations/{id}/assignee", operation_id = "set_assignee_registration", params(RegistrationPath), request_body = AssigneeInput, security(("bearer" = [])), responses(
    (status = 200, body = records::Registration, description = "The registration."),
    (status = 409, description = "It is not in review, its applicant is disabled, or the `Idempotency-Key` was used for another request."),
))]
pub async fn set_assignee(
    site: Site,
    Merchant(admin): Merchant,
    path: Path<RegistrationPath>,
    Body(input): Body<AssigneeInput>,
) -> Result<Json<records::Registration>, Failure> {
    Box::pin(review::assign(&site.portal, &admin, path.id()?, &input)).await?;
    record(&site, &admin, path.id()?).await
}

/// Add a note that only staff see.
#[utoipa::path(post, path = "/registrations/{id}/notes", operation_id = "add_registration_note", params(RegistrationPath), request_body = NoteInput, security(("bearer" = [])), responses(
    (status = 201, body = Message, description = "The note."),
))]
pub async fn add_note(
    site: Site,
    Merchant(admin): Merchant,
    path: Path<RegistrationPath>,
    Body(input): Body<NoteInput>,
) -> Result<(StatusCode, Json<Message>), Failure> {
    Ok((
        StatusCode::CREATED,
        Json(review::add_note(&site.portal, &admin, path.id()?, &input).await?.into()),
    ))
}
