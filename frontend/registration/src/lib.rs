//! The wasm entry point for pages with the registration or location form. It has all the other
//! islands too, since a page loads only one module.
#![cfg(target_arch = "wasm32")]

use islands as _;
use registration_islands as _;

#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    leptos::mount::hydrate_islands();
}
