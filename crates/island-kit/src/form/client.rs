//! Calling server functions by their path. Their generated clients are in `app`, which is not
//! compiled to wasm.

use domain::Fields;
use leptos::{
    prelude::window,
    wasm_bindgen::{JsCast, JsValue},
};
use serde::de::DeserializeOwned;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Headers, RequestInit, Response, UrlSearchParams};

use super::{Refusal, Reply};

/// Posts a form to a server function that returns [`Done`](super::Done).
pub fn post<View: DeserializeOwned>(
    path: String,
    fields: Fields,
) -> impl Future<Output = Reply<View>> {
    post_for(path, fields)
}

/// Posts to a server function that returns `T`.
pub async fn post_for<T: DeserializeOwned>(path: String, fields: Fields) -> Result<T, Refusal> {
    parse(&send(&path, &fields).await?)
}

/// Not generic, so that the wasm holds this code only once.
async fn send(path: &str, fields: &Fields) -> Result<String, Refusal> {
    let (status, body) = fetch(path, fields).await.map_err(|_| Refusal::default())?;
    if status == 200 { Ok(body) } else { Err(parse(&body)?) }
}

/// From text, as an island's props are. Reading bytes would add a second JSON parser to the wasm.
fn parse<T: DeserializeOwned>(json: &str) -> Result<T, Refusal> {
    serde_json::from_str(json).map_err(|_| Refusal::default())
}

/// The browser's own calls, because Leptos's HTTP client would make the wasm larger.
async fn fetch(path: &str, fields: &Fields) -> Result<(u16, String), JsValue> {
    let (request, headers, body) = (RequestInit::new(), Headers::new()?, UrlSearchParams::new()?);
    headers.set("content-type", "application/x-www-form-urlencoded")?;
    headers.set("accept", "application/json")?;
    for (name, value) in fields.iter() {
        body.append(name, value);
    }
    request.set_method("POST");
    request.set_headers(&headers);
    request.set_body(&body);
    let response: Response =
        JsFuture::from(window().fetch_with_str_and_init(path, &request)).await?.unchecked_into();
    let text = JsFuture::from(response.text()?).await?;
    Ok((response.status(), text.as_string().unwrap_or_default()))
}
