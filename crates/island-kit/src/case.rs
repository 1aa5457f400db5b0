//! Ignoring case in the islands' search boxes.

/// The browser's own function, because Rust's would add its Unicode tables to the wasm.
#[cfg(target_arch = "wasm32")]
pub fn to_lowercase(text: &str) -> String {
    web_sys::js_sys::JsString::from(text).to_lower_case().into()
}

#[cfg(not(target_arch = "wasm32"))]
pub fn to_lowercase(text: &str) -> String {
    text.to_lowercase()
}
