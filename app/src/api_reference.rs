//! The JSON API's reference, drawn from its OpenAPI document. It needs no script.
#![expect(clippy::indexing_slicing, reason = "a JSON value gives null for a key that it lacks")]

use axum::{http::Uri, response::Response};
use i18n::Catalogue;
use leptos::prelude::*;
use serde_json::Value;

use crate::{
    server_view::IntoServerView,
    ui::{Tone, table, two_lines},
    web::{Page, Site},
};

pub fn page(site: Site, uri: Uri, document: &Value, document_path: &'static str) -> Response {
    let page = Page::new(site, uri);
    let text = page.text();
    page.public(&text.say("reference-title"), None, |_| {
        let operations = || {
            entries(&document["paths"])
                .flat_map(|(path, item)| entries(item).map(move |(method, operation)| (method, path, operation)))
        };
        let index = operations().map(|(method, path, operation)| {
            let href = format!("#{}", string_of(&operation["operationId"]));
            view! { <li>{two_lines(format!("{} {path}", method.to_uppercase()), Some(string_of(&operation["summary"])), Some(href))}</li> }
        });
        let schemas = entries(&document["components"]["schemas"]).map(|(name, schema)| object(text, name, schema));
        view! {
            <div class="sheet reference">
                <div class="heading">
                    <h1>{text.say("reference-title")}</h1>
                    <p class="muted">{with_inline_code(&document["info"]["description"])} " " <a href=document_path>{text.say("reference-document")}</a></p>
                </div>
                <div class="card padded"><ul class="rows">{index.collect_view()}</ul></div>
                {operations().map(|(method, path, it)| operation(text, method, path, it)).collect_view()}
                <h2>{text.say("reference-schemas")}</h2>
                {schemas.collect_view()}
            </div>
        }
    })
}

fn operation(text: &Catalogue, method: &str, path: &str, operation: &Value) -> AnyView {
    let parameters = items(&operation["parameters"])
        .map(|it| field(text, &string_of(&it["name"]), it["required"] == true, &it["schema"], it));
    let parameters = operation
        .get("parameters")
        .map(|_| (view! { <h3>{text.say("reference-parameters")}</h3> }, fields(text, parameters)));
    let body = operation.get("requestBody").map(
        |body| view! { <p>{text.say("reference-body")} ": " {type_name(json_schema(body))}</p> },
    );
    let answers = entries(&operation["responses"]).map(|(status, answer)| {
        let tone = if status.starts_with('2') { Tone::Good } else { Tone::Plain };
        [
            tone.badge(status.clone()),
            type_name(json_schema(answer)),
            with_inline_code(&answer["description"]),
        ]
    });
    view! {
        <section id=string_of(&operation["operationId"])>
            <h2><code>{format!("{} {path}", method.to_uppercase())}</code></h2>
            <p>
                {with_inline_code(&operation["summary"])} " " {with_inline_code(&operation["description"])} " "
                {operation.get("security").map(|_| text.say("reference-needs-token"))}
            </p>
            {parameters}
            {body}
            <h3>{text.say("reference-answers")}</h3>
            {table(text, ["column-status", "reference-body", "reference-meaning"], answers, "list-empty")}
        </section>
    }
    .into_server_view()
}

fn object(text: &Catalogue, name: &str, schema: &Value) -> AnyView {
    let is_required = |name: &str| items(&schema["required"]).any(|it| it == name);
    let content = match schema.get("properties") {
        Some(all) => fields(
            text,
            entries(all).map(|(name, it)| field(text, name, is_required(name), it, it)),
        ),
        None => view! { <p>{type_name(schema)}</p> }.into_server_view(),
    };
    let description = schema.get("description").map(|it| view! { <p>{with_inline_code(it)}</p> });
    view! { <section id=format!("object-{name}")><h3>{name.to_owned()}</h3>{description}{content}</section> }.into_server_view()
}

fn fields(text: &Catalogue, rows: impl Iterator<Item = [AnyView; 3]>) -> AnyView {
    table(text, ["reference-name", "field-type", "reference-meaning"], rows, "list-empty")
}

fn field(
    text: &Catalogue,
    name: &str,
    is_required: bool,
    schema: &Value,
    described: &Value,
) -> [AnyView; 3] {
    let name =
        two_lines(name.to_owned(), is_required.then(|| text.say("reference-required")), None);
    [name, type_name(schema), with_inline_code(&described["description"])]
}

/// A schema's type in a few words, with links to the objects that it names.
fn type_name(schema: &Value) -> AnyView {
    let either = |choices: Vec<AnyView>| {
        let separated =
            choices.into_iter().enumerate().map(|(n, it)| ((n > 0).then_some(" | "), it));
        view! { <span>{separated.collect_view()}</span> }.into_server_view()
    };
    if let Some(name) = schema["$ref"].as_str().and_then(|target| target.rsplit('/').next()) {
        view! { <a href=format!("#object-{name}")>{name.to_owned()}</a> }.into_server_view()
    } else if let Some(element) = schema.get("items") {
        view! { <span>"[" {type_name(element)} "]"</span> }.into_server_view()
    } else if let Some(choices) = schema.get("oneOf") {
        either(items(choices).map(type_name).collect())
    } else if let Some(choices) = schema.get("enum") {
        either(
            items(choices)
                .map(|it| view! { <code>{it.to_string()}</code> }.into_server_view())
                .collect(),
        )
    } else if schema["type"].is_array() {
        either(items(&schema["type"]).map(|it| string_of(it).into_server_view()).collect())
    } else {
        string_of(&schema["type"]).into_server_view()
    }
}

/// Text in which backticks mark code.
fn with_inline_code(value: &Value) -> AnyView {
    let text = string_of(value);
    let parts = text.split('`').map(str::to_owned).enumerate().map(|(n, part)| {
        if n % 2 == 0 {
            part.into_server_view()
        } else {
            view! { <code>{part}</code> }.into_server_view()
        }
    });
    view! { <span>{parts.collect_view()}</span> }.into_server_view()
}

fn json_schema(body: &Value) -> &Value {
    &body["content"]["application/json"]["schema"]
}

fn string_of(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}

fn entries(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}
