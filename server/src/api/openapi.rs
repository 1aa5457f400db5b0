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
        Content, Header, Ref, RefOr, ResponseBuilder,
        path::Operation,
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
                       in a text field is read as its text, and `null` as absent."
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
            item.get.iter_mut().chain(&mut item.post).for_each(add_refusals);
            document.paths.paths.insert(format!("{PREFIX}{path}"), item);
        }
    }
    document
}

/// Adds the error responses that follow from the operation's token, body and parameters, and gives
/// every error response its body schema.
fn add_refusals(operation: &mut Operation) {
    let (has_token, has_body) = (operation.security.is_some(), operation.request_body.is_some());
    let parameters = operation.parameters.as_ref().map_or(0, Vec::len);
    let implied = [
        (has_token, "401", "The token is missing, expired or ended."),
        (
            parameters > 0,
            "403",
            "The token is limited, the role is too low or the company is suspended.",
        ),
        (parameters > 0, "404", "There is no such company, or it is someone else's."),
        (has_body, "413", "The body is too large."),
        (has_body || parameters > 1, "422", "Some input is wrong; `fields` says which."),
        (has_body, "429", "A limit is reached. `Retry-After` has the wait in seconds."),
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
