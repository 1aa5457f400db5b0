//! The OpenAPI document, and the page that shows it.

use std::{collections::BTreeMap, sync::LazyLock};

use app::{api_reference, web::Site};
use axum::{
    Json,
    http::Uri,
    routing::{MethodRouter, get},
};
use platform::Explanation;
use serde::Serialize;
use serde_json::Value;
use utoipa::{
    OpenApi, ToSchema,
    openapi::{
        Content, Header, ObjectBuilder, Ref, RefOr, Required, ResponseBuilder, Type,
        path::{Operation, ParameterBuilder, ParameterIn},
        security::{Http, HttpAuthScheme, SecurityScheme},
    },
};

use super::PREFIX;

const DOCUMENT_PATH: &str = "/api/v1/openapi.json";
const REFERENCE_PATH: &str = "/api/v1/docs";

static DOCUMENT: LazyLock<Value> =
    LazyLock::new(|| serde_json::to_value(document()).unwrap_or_default());

#[derive(OpenApi)]
#[openapi(
    info(
        title = "Anteroom",
        version = "1",
        description = "Bodies are JSON objects, sent as `application/json`. A number or a boolean \
                       in a text field is read as its text, and `null` as absent, except that in a `PATCH` it \
                       clears the field. The bearer token is a login token or an API key, and only an \
                       API key can change companies and settings."
    ),
    components(schemas(Refused))
)]
struct Frame;

/// The body of every refusal.
#[derive(Serialize, ToSchema)]
pub struct Refused {
    error: Reason,
}

#[derive(Serialize, ToSchema)]
struct Reason {
    /// Stable, for programs.
    code: &'static str,
    /// For people.
    message: String,
    /// A message for each field that is wrong, by its name.
    fields: BTreeMap<String, String>,
}

impl From<Explanation> for Refused {
    fn from(Explanation { code, message, fields }: Explanation) -> Self {
        Self { error: Reason { code, message, fields } }
    }
}

pub(super) fn routes() -> [(String, MethodRouter<Site>); 2] {
    let reference =
        async |site: Site, uri: Uri| api_reference::page(site, uri, &DOCUMENT, DOCUMENT_PATH);
    [
        (DOCUMENT_PATH.to_owned(), get(async || Json(&*DOCUMENT))),
        (REFERENCE_PATH.to_owned(), get(reference)),
    ]
}

fn document() -> utoipa::openapi::OpenApi {
    let mut document = Frame::openapi();
    document.info.license = None;
    let components = document.components.get_or_insert_default();
    components
        .add_security_scheme("bearer", SecurityScheme::Http(Http::new(HttpAuthScheme::Bearer)));
    for (schemas, paths, _) in super::handlers() {
        components.schemas.extend(schemas);
        for (path, mut item) in paths.paths {
            if let Some(post) = item
                .post
                .as_mut()
                .filter(|_| super::idempotency::applies_to(&format!("{PREFIX}{path}")))
            {
                add_idempotency_key(post);
            }
            [&mut item.get, &mut item.post, &mut item.put, &mut item.patch, &mut item.delete]
                .into_iter()
                .flatten()
                .for_each(|it| add_refusals(it, path.contains('{')));
            document.paths.paths.insert(format!("{PREFIX}{path}"), item);
        }
    }
    document
}

fn add_idempotency_key(operation: &mut Operation) {
    let header = ParameterBuilder::new().name(super::idempotency::HEADER).parameter_in(ParameterIn::Header).required(Required::False)
        .schema(Some(ObjectBuilder::new().schema_type(Type::String)))
        .description(Some("A request that is sent again with the same value within a day gets the first one's answer."));
    operation.parameters.get_or_insert_default().push(header.build().into());
    let reused = || {
        ResponseBuilder::new()
            .description("The `Idempotency-Key` was used for another request.")
            .into()
    };
    operation.responses.responses.entry("409".to_owned()).or_insert_with(reused);
}

/// Adds the error responses that follow from the operation's token, body and parameters, and gives
/// every error response its body schema.
fn add_refusals(operation: &mut Operation, names_record: bool) {
    let (has_token, has_body) = (operation.security.is_some(), operation.request_body.is_some());
    let parameters = operation.parameters.as_ref().map_or(0, Vec::len);
    let implied = [
        (has_token, "401", "The token or API key is missing, expired or ended."),
        (
            has_token,
            "403",
            "The token is limited or of the wrong kind, the role is too low, or the company is suspended.",
        ),
        (names_record, "404", "There is no such record, or it is someone else's."),
        (has_body, "413", "The body is too large."),
        (
            has_body || parameters > usize::from(names_record),
            "422",
            "Some input is wrong; `fields` says which.",
        ),
        (
            has_token || has_body,
            "429",
            "A limit is reached. `Retry-After` has the wait in seconds.",
        ),
        (has_token || has_body, "503", "The portal's storage is away for a moment."),
    ];
    let answers = &mut operation.responses.responses;
    for (_, status, meaning) in implied.into_iter().filter(|(applies, ..)| *applies) {
        answers
            .entry(status.to_owned())
            .or_insert_with(|| ResponseBuilder::new().description(meaning).into());
    }
    for (status, answer) in answers.iter_mut().filter(|(status, _)| !status.starts_with('2')) {
        let RefOr::T(answer) = answer else { continue };
        answer.content.insert(
            "application/json".to_owned(),
            Content::new(Some(Ref::from_schema_name("Refused"))).into(),
        );
        if status == "429" {
            answer.headers.insert("Retry-After".to_owned(), Header::default().into());
        }
    }
}
