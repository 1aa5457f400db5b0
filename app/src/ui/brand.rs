//! The merchant's logo and name in the top bar, and the footer of every page.

use leptos::prelude::*;
use service::{
    brand::{Brand, LOGO_PATH},
    text::Catalogue,
};

use super::{Icon, language_picker};
use crate::web::Page;

/// The logo, which is served at `path`, or else the built-in mark; and the name.
pub fn mark(brand: &Brand, path: &str) -> AnyView {
    let picture = match brand.design.logo {
        Some(_) => {
            view! { <img class="brand-logo" src=format!("{path}?v={}", brand.version) alt="" /> }
                .into_any()
        }
        None => view! { <span class="brand-mark">{Icon::Door.view()}</span> }.into_any(),
    };
    view! { {picture}<span class="brand-name">{brand.name.clone()}</span> }.into_any()
}

pub fn links(text: &Catalogue, brand: &Brand) -> AnyView {
    let support = brand.support().map(|(contact, link)| {
        let contact = view! { <bdi dir=link.is_some().then_some("ltr")>{contact.to_owned()}</bdi> };
        let contact = match link {
            Some(href) => view! { <a href=href>{contact}</a> }.into_any(),
            None => contact.into_any(),
        };
        view! { <span>{text.say("footer-support")} ": " {contact}</span> }
    });
    let legal = brand
        .legal_links()
        .map(|(name, href)| view! { <a href=href.to_owned()>{text.name("footer", name)}</a> });
    view! { <div class="links">{support}{legal.collect_view()}</div> }.into_any()
}

impl Page {
    pub fn brand_mark(&self) -> AnyView {
        mark(&self.portal().brand(), LOGO_PATH)
    }

    pub fn footer(&self) -> AnyView {
        view! { <footer class="site-footer">{links(self.text(), &self.portal().brand())}{language_picker::picker(self)}</footer> }.into_any()
    }
}
