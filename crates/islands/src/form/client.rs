//! Calling server functions by their path. Their generated clients are in `app`, which is not
//! compiled to wasm.

use domain::Fields;
use leptos::server_fn::{
    Bytes,
    client::{Client, browser::BrowserClient},
    error::FromServerFnError,
    request::{ClientReq, browser::BrowserRequest},
    response::ClientRes,
};
use serde::de::DeserializeOwned;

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
    serde_json::from_slice(&send(&path, &fields).await?).map_err(|_| Refusal::default())
}

/// Not generic, so that the wasm holds this code only once.
async fn send(path: &str, fields: &Fields) -> Result<Bytes, Refusal> {
    let body = serde_urlencoded::to_string(fields).map_err(|_| Refusal::default())?;
    let request = <BrowserRequest as ClientReq<Refusal>>::try_new_post_bytes(
        path,
        "application/x-www-form-urlencoded",
        "application/json",
        body.into(),
    )?;
    let response = <BrowserClient as Client<Refusal>>::send(request).await?;
    let succeeded = ClientRes::<Refusal>::status(&response) == 200;
    let body = ClientRes::<Refusal>::try_into_bytes(response).await?;
    if succeeded { Ok(body) } else { Err(Refusal::de(body)) }
}
