//! The list of a user's companies in the top bar.

use island_kit::case::to_lowercase;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct CompanyLink {
    pub name: String,
    /// The name without case or accents.
    pub search_key: String,
    pub href: String,
    pub is_current: bool,
}

impl CompanyLink {
    pub fn view(self) -> impl IntoView {
        view! { <li><a class="menu-item" href=self.href aria-current=self.is_current.then_some("true")><bdi>{self.name}</bdi></a></li> }
    }

    fn matches(&self, search: &str) -> bool {
        let name = to_lowercase(&self.name);
        to_lowercase(search)
            .split_whitespace()
            .all(|word| name.contains(word) || self.search_key.contains(word))
    }
}

#[island]
pub fn CompanySearch(
    companies: Vec<CompanyLink>,
    label: String,
    no_match: String,
) -> impl IntoView {
    let (search, companies) = (RwSignal::new(String::new()), StoredValue::new(companies));
    let found = move || {
        companies
            .get_value()
            .into_iter()
            .filter(|company| company.matches(&search.read()))
            .collect::<Vec<_>>()
    };
    let open_first = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        if let Some(first) = found().first() {
            _ = window().location().set_href(&first.href);
        }
    };
    view! {
        <form class="search needs-script" role="search" on:submit=open_first>
            <input type="search" autofocus aria-label=label.clone() placeholder=label on:input=move |event| search.set(event_target_value(&event)) />
            <p class="muted" role="status">{move || found().is_empty().then(|| no_match.clone())}</p>
        </form>
        <ul>{move || found().into_iter().map(CompanyLink::view).collect_view()}</ul>
    }
}
