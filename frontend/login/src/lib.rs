//! The wasm entry point for pages whose only island is the login card.
#![cfg(target_arch = "wasm32")]

use login_islands as _;

#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    leptos::mount::hydrate_islands();
}
