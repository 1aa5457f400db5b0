//! Buttons that copy a text and print the page.

use leptos::{
    prelude::*,
    task::spawn_local,
    wasm_bindgen::{self, JsValue, prelude::wasm_bindgen},
};
use wasm_bindgen_futures::JsFuture;
use web_sys::js_sys::Promise;

#[wasm_bindgen]
extern "C" {
    /// Fails on a page that is not served securely, where there is no clipboard.
    #[wasm_bindgen(catch, js_namespace = ["navigator", "clipboard"], js_name = writeText)]
    fn write_text(text: &str) -> Result<Promise, JsValue>;
}

/// `labels` are "Copy", "Copied" and "Print". Without a text, there is only the last.
#[island]
pub fn CopyAndPrint(text: String, labels: Vec<String>) -> impl IntoView {
    let (is_copied, has_text) = (RwSignal::new(false), !text.is_empty());
    let copy = move |_| {
        if let Ok(written) = write_text(&text) {
            spawn_local(async move { is_copied.set(JsFuture::from(written).await.is_ok()) });
        }
    };
    let print = labels.last().cloned();
    let label = move || labels.get(usize::from(is_copied.get())).cloned();
    view! {
        <button type="button" class="button small needs-script" aria-live="polite" hidden=!has_text on:click=copy>{label}</button>
        <button type="button" class="button small needs-script" on:click=|_| _ = window().print()>{print}</button>
    }
}
