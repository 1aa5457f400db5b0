//! A form described by data. Every short form is this one island, so adding one adds no wasm.

use domain::Fields;
use leptos::{
    prelude::*,
    server_fn::{
        ContentType, Encodes,
        client::{Client, browser::BrowserClient},
        error::FromServerFnError,
        request::{ClientReq, browser::BrowserRequest},
        response::ClientRes,
    },
};
use serde::{Deserialize, Serialize};

use super::{
    Button, Form, FormState, Hidden, Input, Phrases, Refusal, Reply, Seed, TextField,
    wire::UrlEncoded,
};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Spec {
    pub seed: Seed,
    pub phrases: Phrases,
    pub hidden: Vec<(String, String)>,
    pub inputs: Vec<Input>,
    pub button: String,
}

#[island]
pub fn SimpleForm(spec: Spec) -> impl IntoView {
    let Spec { seed, phrases, hidden, inputs, button } = spec;
    let form = FormState::new(seed, StoredValue::new(phrases));
    view! {
        <Form form on_submit=move || form.submit(move |fields| post(form.action(), fields), |(), _| {})>
            {hidden.into_iter().map(|(name, value)| view! { <Hidden name value /> }).collect_view()}
            {inputs.into_iter().map(|input| view! { <TextField form input /> }).collect_view()}
            <Button form label=button />
        </Form>
    }
}

/// Calls the server function at `path`, as its generated client would.
async fn post(path: String, fields: Fields) -> Reply {
    let body = UrlEncoded::encode(&fields).map_err(|_| Refusal::default())?;
    let request = <BrowserRequest as ClientReq<Refusal>>::try_new_post_bytes(
        &path,
        UrlEncoded::CONTENT_TYPE,
        "application/json",
        body,
    )?;
    let response = <BrowserClient as Client<Refusal>>::send(request).await?;
    let succeeded = ClientRes::<Refusal>::status(&response) == 200;
    let body = ClientRes::<Refusal>::try_into_bytes(response).await?;
    if succeeded {
        serde_json::from_slice(&body).map_err(|_| Refusal::default())
    } else {
        Err(Refusal::de(body))
    }
}
