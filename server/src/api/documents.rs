//! Uploading files, and a company's documents.

use app::web::{self, Failure, Site, id};
use applications::documents::{self, DocumentInput, Reader, Upload};
use axum::{
    Json,
    extract::{FromRequestParts, Path, Query, Request},
    http::{StatusCode, header},
    response::Response,
};
use domain::{Date, Fields, MAX_DOCUMENT_BYTES, Problem, application_form::QuestionType};
use entity::{DocumentId, document, event::Channel};
use futures_util::TryStreamExt;
use platform::{Actor, Error, Permission, allow_if, clock::rfc3339_millis};
use serde::Serialize;
use utoipa::ToSchema;

use super::{
    extract::{Body, CompanyPath, InCompany, Merchant},
    paging::{Position, Slice},
};

#[derive(Serialize, ToSchema)]
pub struct Document {
    #[schema(value_type = String, format = "uuid")]
    id: DocumentId,
    /// Null if the file was erased with its uploader.
    name: Option<String>,
    is_certificate: bool,
    state: Option<String>,
    #[schema(value_type = Option<String>, format = "date")]
    expires_on: Option<Date>,
    #[schema(format = "date-time")]
    accepted_at: Option<String>,
    #[schema(format = "date-time")]
    created_at: String,
}

impl From<document::Model> for Document {
    fn from(
        document::Model {
            id,
            file_id,
            name,
            is_certificate,
            state,
            expires_on,
            accepted_at,
            created_at,
            ..
        }: document::Model,
    ) -> Self {
        Self {
            id,
            name: file_id.map(|_| name),
            is_certificate,
            state,
            expires_on,
            accepted_at: accepted_at.map(rfc3339_millis),
            created_at: rfc3339_millis(created_at),
        }
    }
}

#[derive(Serialize, ToSchema)]
pub struct Uploaded {
    /// Send it within a day, as a file question's answer or as a document's `file`.
    file: String,
}

/// Upload a PDF, JPEG or PNG of up to 10 MB as the body. It needs an API key, unless the registration form has a file question.
#[utoipa::path(post, path = "/uploads", params(("name" = Option<String>, Query, description = "The file's name.")),
    request_body(content = Vec<u8>, content_type = "application/octet-stream"), responses(
    (status = 201, body = Uploaded, description = "It is stored."),
    (status = 401, description = "The API key is expired or ended."),
    (status = 403, description = "The form asks for no file, and there is no API key that may add documents."),
))]
pub async fn upload(
    site: Site,
    Query(query): Query<Fields>,
    request: Request,
) -> Result<(StatusCode, Json<Uploaded>), Failure> {
    let (mut head, body) = request.into_parts();
    let mut caller = web::ClientIp::caller(&head, Channel::Api)?;
    if super::extract::token(&head).is_ok_and(|it| it.is_api_key()) {
        let Merchant(admin) = Merchant::from_request_parts(&mut head, &site).await?;
        admin.authorise(&site.portal, Permission::AddDocuments)?;
        // A key has a rate limit of its own.
        caller.ip = None;
    } else {
        allow_if(
            applications::form::get(&site.portal)
                .await?
                .questions
                .iter()
                .any(|it| it.kind == QuestionType::File),
        )?;
    }
    let length = head
        .headers
        .get(header::CONTENT_LENGTH)
        .and_then(|it| it.to_str().ok()?.parse::<u64>().ok());
    if length.is_some_and(|it| it > MAX_DOCUMENT_BYTES.into()) {
        return Err(Error::field("file", Problem::DocumentTooLarge).into());
    }
    let chunks = body.into_data_stream().map_err(|_| Error::field("file", Problem::UploadGone));
    let file = documents::upload(
        &site.portal,
        Upload { caller: &caller, user: None, name: query.get("name"), post_id: None },
        chunks,
    )
    .await?;
    Ok((StatusCode::CREATED, Json(Uploaded { file })))
}

/// Download a document of a company or a registration.
#[utoipa::path(get, path = "/documents/{id}", operation_id = "download_document", params(("id" = String, Path, format = "uuid", description = "The document's id.")), security(("bearer" = [])), responses(
    (status = 200, description = "The file.", content((Vec<u8> = "application/pdf"), (Vec<u8> = "image/jpeg"), (Vec<u8> = "image/png"))),
))]
pub async fn download(
    site: Site,
    Merchant(admin): Merchant,
    Path(document): Path<String>,
) -> Result<Response, Failure> {
    Ok(web::document(
        documents::download(&site.portal, Reader::Staff(&admin), id(&document)?).await?,
    ))
}

/// List a company's documents.
#[utoipa::path(get, path = "/companies/{id}/documents", operation_id = "list_documents", params(CompanyPath, Position), security(("bearer" = [])), responses(
    (status = 200, body = Slice<Document>, description = "Some documents, oldest first."),
))]
pub async fn list(
    site: Site,
    InCompany(member): InCompany,
    Query(query): Query<Fields>,
) -> Result<Json<Slice<Document>>, Failure> {
    let fetch = |cursor, limit| documents::list_after(&site.portal, &member, cursor, limit);
    Ok(Json(Slice::load(&query, fetch, |it| it.id).await?.convert()))
}

/// Add an uploaded file to a company's documents.
#[utoipa::path(post, path = "/companies/{id}/documents", operation_id = "add_document", params(CompanyPath), request_body = DocumentInput, security(("bearer" = [])), responses(
    (status = 201, body = Document, description = "The document."),
))]
pub async fn add(
    site: Site,
    InCompany(member): InCompany,
    Body(input): Body<DocumentInput>,
) -> Result<(StatusCode, Json<Document>), Failure> {
    Ok((StatusCode::CREATED, Json(documents::add(&site.portal, &member, &input).await?.into())))
}

/// Accept a certificate, which gives every location its state's reseller exemption.
#[utoipa::path(post, path = "/companies/{id}/documents/{document_id}/accept", operation_id = "accept_certificate", params(CompanyPath, ("document_id" = String, Path, format = "uuid", description = "The document's id.")), security(("bearer" = [])), responses(
    (status = 204, description = "It is accepted."),
    (status = 409, description = "It is no certificate, has expired or is accepted already, or the `Idempotency-Key` was used for another request."),
))]
pub async fn accept(
    site: Site,
    InCompany(member): InCompany,
    Path((_, document)): Path<(String, String)>,
) -> Result<StatusCode, Failure> {
    documents::accept(&site.portal, &member, id(&document)?).await?;
    Ok(StatusCode::NO_CONTENT)
}

/// Delete a document.
#[utoipa::path(delete, path = "/companies/{id}/documents/{document_id}", operation_id = "delete_document", params(CompanyPath, ("document_id" = String, Path, format = "uuid", description = "The document's id.")), security(("bearer" = [])), responses(
    (status = 204, description = "It is deleted."),
    (status = 409, description = "An exemption rests on it."),
))]
pub async fn delete(
    site: Site,
    InCompany(member): InCompany,
    Path((_, document)): Path<(String, String)>,
) -> Result<StatusCode, Failure> {
    documents::delete(&site.portal, &member, id(&document)?).await?;
    Ok(StatusCode::NO_CONTENT)
}
