//! The browser's WebAuthn calls. Options and answers cross as JSON, with bytes in base64url.
//!
//! They are converted here, field by field: older browsers lack the JSON helpers, and the
//! credentials that password managers make throw in `toJSON`.

use std::cell::Cell;

use leptos::{
    prelude::window,
    wasm_bindgen::{JsCast, JsValue},
};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    AbortController,
    js_sys::{Array, Function, JSON, Object, Promise, Reflect, Uint8Array},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RequestKind {
    Create,
    Get,
    /// Offers passkeys in a field's autofill list, and waits until one is picked.
    Autofill,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PasskeyError {
    AlreadyRegistered,
    Cancelled,
    Failed,
}

thread_local! {
    /// A browser takes one request at a time.
    static UNDER_WAY: Cell<Option<AbortController>> = const { Cell::new(None) };
}

pub fn is_supported() -> bool {
    public_key_credential().is_function()
}

pub async fn can_autofill() -> bool {
    let answer = async {
        await_promise(call(
            &public_key_credential(),
            "isConditionalMediationAvailable",
            &JsValue::UNDEFINED,
        )?)
        .await
    };
    answer.await.is_ok_and(|it| it.is_truthy())
}

pub async fn ask_device(kind: RequestKind, options: &str) -> Result<String, PasskeyError> {
    request(kind, options).await.map_err(|error| match get(&error, "name").as_string().as_deref() {
        Some("InvalidStateError") => PasskeyError::AlreadyRegistered,
        Some("NotAllowedError" | "AbortError") => PasskeyError::Cancelled,
        _ => PasskeyError::Failed,
    })
}

async fn request(kind: RequestKind, options: &str) -> Result<String, JsValue> {
    let method = if kind == RequestKind::Create { "create" } else { "get" };
    let (request, control) = (JsValue::from(Object::new()), AbortController::new()?);
    set(&request, "publicKey", &parse_options(options)?)?;
    set(&request, "signal", &control.signal())?;
    if kind == RequestKind::Autofill {
        set(&request, "mediation", &"conditional".into())?;
    }
    if let Some(earlier) = UNDER_WAY.replace(Some(control)) {
        earlier.abort();
    }
    let credentials = get(&get(&window(), "navigator"), "credentials");
    let credential = await_promise(call(&credentials, method, &request)?).await?;
    Ok(JSON::stringify(&to_json(&credential)?)?.into())
}

fn parse_options(json: &str) -> Result<JsValue, JsValue> {
    let options = JSON::parse(json)?;
    decode(&options, "challenge")?;
    decode(&get(&options, "user"), "id")?;
    for name in ["excludeCredentials", "allowCredentials"] {
        if let Ok(list) = get(&options, name).dyn_into::<Array>() {
            for index in 0..list.length() {
                decode(&list.get(index), "id")?;
            }
        }
    }
    Ok(options)
}

fn to_json(credential: &JsValue) -> Result<JsValue, JsValue> {
    let (json, response) = (JsValue::from(Object::new()), JsValue::from(Object::new()));
    for name in ["id", "type"] {
        set(&json, name, &get(credential, name))?;
    }
    encode(credential, "rawId", &json)?;
    let own = get(credential, "response");
    for name in
        ["clientDataJSON", "attestationObject", "authenticatorData", "signature", "userHandle"]
    {
        encode(&own, name, &response)?;
    }
    set(&json, "response", &response)?;
    Ok(json)
}

/// Turns a field from base64url into bytes, if it is there.
fn decode(object: &JsValue, name: &str) -> Result<(), JsValue> {
    let Some(text) = get(object, name).as_string() else { return Ok(()) };
    let binary = call(&window(), "atob", &swap_alphabet(&text).into())?.as_string();
    let bytes: Vec<u8> = binary.unwrap_or_default().chars().map(|it| it as u8).collect();
    set(object, name, &Uint8Array::from(bytes.as_slice()).buffer())
}

/// Copies a field's bytes as base64url, if it is there.
fn encode(from: &JsValue, name: &str, to: &JsValue) -> Result<(), JsValue> {
    let bytes = get(from, name);
    if !bytes.is_truthy() {
        return Ok(());
    }
    let binary: String = Uint8Array::new(&bytes).to_vec().into_iter().map(char::from).collect();
    let text = call(&window(), "btoa", &binary.into())?.as_string().unwrap_or_default();
    set(to, name, &swap_alphabet(&text).into())
}

/// Between base64 and base64url, in either direction, and without padding.
fn swap_alphabet(text: &str) -> String {
    let swap = |letter| match letter {
        b'+' => Some('-'),
        b'-' => Some('+'),
        b'/' => Some('_'),
        b'_' => Some('/'),
        b'=' => None,
        other => Some(char::from(other)),
    };
    text.bytes().filter_map(swap).collect()
}

fn public_key_credential() -> JsValue {
    get(&window(), "PublicKeyCredential")
}

fn get(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

fn set(object: &JsValue, name: &str, value: &JsValue) -> Result<(), JsValue> {
    Reflect::set(object, &name.into(), value).map(drop)
}

fn call(object: &JsValue, method: &str, argument: &JsValue) -> Result<JsValue, JsValue> {
    get(object, method).unchecked_ref::<Function>().call1(object, argument)
}

async fn await_promise(promise: JsValue) -> Result<JsValue, JsValue> {
    JsFuture::from(promise.unchecked_into::<Promise>()).await
}
