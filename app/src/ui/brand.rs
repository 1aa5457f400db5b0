//! The merchant's logo and name in the top bar, and the footer of every page.

use i18n::Catalogue;
use leptos::prelude::*;
use platform::brand::{Brand, LOGO_PATH};

use super::{Icon, language_picker};
use crate::{server_view::IntoServerView, web::Page};

/// The logo, which is served at `path`, or else the built-in mark; and the name.
pub fn mark(brand: &Brand, path: &str) -> AnyView {
    let picture = match brand.design.logo {
        Some(_) => {
            view! { <img class="brand-logo" src=format!("{path}?v={}", brand.version) alt="" /> }
                .into_server_view()
        }
        None => view! { <span class="brand-mark">{Icon::Door.view()}</span> }.into_server_view(),
    };
    view! { {picture}<span class="brand-name">{brand.name.clone()}</span> }.into_server_view()
}

pub fn links(text: &Catalogue, brand: &Brand) -> AnyView {
    let support = brand.support().map(|(contact, link)| {
        let contact = view! { <bdi dir=link.is_some().then_some("ltr")>{contact.to_owned()}</bdi> };
        let contact = match link {
            Some(href) => view! { <a href=href>{contact}</a> }.into_server_view(),
            None => contact.into_server_view(),
        };
        view! { <span>{text.say("footer-support")} ": " {contact}</span> }
    });
    let legal = brand
        .legal_links()
        .map(|(name, href)| view! { <a href=href.to_owned()>{text.name("footer", name)}</a> });
    view! { <div class="links">{support}{legal.collect_view()}</div> }.into_server_view()
}

impl Page {
    pub fn brand_mark(&self) -> AnyView {
        mark(&self.portal().brand(), LOGO_PATH)
    }

    pub fn footer(&self) -> AnyView {
        view! { <footer class="site-footer">{links(self.text(), &self.portal().brand())}{language_picker::picker(self)}</footer> }.into_server_view()
    }
}
