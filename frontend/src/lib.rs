//! The wasm entry point. Linking `islands` exports each island to the page's loader.
#![cfg(target_arch = "wasm32")]

use islands as _;

#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    leptos::mount::hydrate_islands();
}
