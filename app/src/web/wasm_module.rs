//! Chooses the one wasm module that a page loads.

/// From the smallest to the largest. Each also has the islands of those before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum WasmModule {
    Login,
    Common,
    Registration,
}

impl WasmModule {
    /// The smallest module that has every island in `html`, if there is any island.
    pub(super) fn for_page(html: &str) -> Option<Self> {
        html.split(r#"<leptos-island data-component=""#).skip(1).map(Self::for_island).max()
    }

    /// Leptos names an island by its component, an underscore and a hash.
    fn for_island(name: &str) -> Self {
        match name.split_once('_') {
            Some(("Login", _)) => Self::Login,
            Some(("CompanyForm", _)) => Self::Registration,
            _ => Self::Common,
        }
    }
}
