//! From a view to a whole document.

use std::sync::Arc;

use axum::{
    http::{Uri, header},
    response::{Html, IntoResponse, Response},
};
use leptos::{
    context::provide_context, hydration::HydrationScripts, nonce::Nonce, prelude::*,
    server_fn::ServerFn,
};
use service::text::Catalogue;

use super::{Flash, Site};
use crate::form::{Notice, Phrases, Seed, Spec};

pub struct Page {
    site: Site,
    uri: Uri,
    pub notice: Option<Notice>,
    pub(super) flash: Option<Flash>,
}

impl Page {
    pub(super) fn new(site: Site, uri: Uri) -> Self {
        Self { site, uri, notice: None, flash: None }
    }

    pub fn text(&self) -> &Catalogue {
        self.site.portal.catalogue()
    }

    pub fn brand(&self) -> String {
        self.site.portal.config().brand.name.clone()
    }

    pub fn path(&self) -> &str {
        self.uri.path()
    }

    /// The start of a form that posts to `Action`, with its refusal if it has just had one.
    pub fn seed<Action: ServerFn>(&self) -> Seed {
        let flash = self.flash.clone().filter(|flash| flash.action == Action::PATH);
        let (values, refusal) = flash.map(|flash| (flash.values, flash.refusal)).unzip();
        Seed {
            action: Action::PATH.to_owned(),
            page: self.uri.path_and_query().map(ToString::to_string).unwrap_or_default(),
            values: values.unwrap_or_default(),
            refusal,
        }
    }

    /// What every form says, and the messages with these prefixes.
    pub fn phrases(&self, prefixes: &[&str]) -> Phrases {
        Phrases(self.text().excerpt(&[&["form-"], prefixes].concat()))
    }

    /// A form with a button that acts on the one thing its hidden field names.
    pub fn form<Action: ServerFn>(&self, button: String, (name, value): (&str, &str)) -> Spec {
        let mut seed = self.seed::<Action>();
        // A page may have this form once for each of several things.
        if seed.values.has(name) && seed.values.get(name) != value {
            seed = Seed { action: seed.action, page: seed.page, ..Seed::default() };
        }
        let hidden = vec![(name.to_owned(), value.to_owned())];
        Spec { seed, phrases: self.phrases(&[]), hidden, inputs: Vec::new(), button }
    }

    /// Renders in one go: a streamed page would need JavaScript to be put together.
    pub fn render(&self, title: &str, body: impl FnOnce() -> AnyView) -> Response {
        let nonce = Nonce::new();
        let owner =
            Owner::new_root(Some(Arc::new(hydration_context::SsrSharedContext::new_islands())));
        let (head, body) = owner.with(|| {
            provide_context(nonce.clone());
            let body = body().to_html();
            (self.head(title, body.contains("<leptos-island")).to_html(), body)
        });
        owner.unset();

        let policy = format!(
            "default-src 'none'; script-src 'self' 'nonce-{nonce}' 'wasm-unsafe-eval'; style-src 'self'; \
             img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; object-src 'none'; \
             frame-ancestors 'none'"
        );
        let document =
            format!(r#"<!DOCTYPE html><html lang="en">{head}<body>{body}</body></html>"#);
        ([(header::CONTENT_SECURITY_POLICY, policy)], Html(document)).into_response()
    }

    fn head(&self, title: &str, has_islands: bool) -> AnyView {
        let assets = &self.site.assets;
        view! {
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <meta name="color-scheme" content="light dark" />
                <title>{format!("{title} · {}", self.brand())}</title>
                <link rel="icon" type="image/svg+xml" href=assets.icon.clone() />
                <link rel="stylesheet" href=assets.stylesheet.clone() />
                {has_islands.then(|| view! { <HydrationScripts options=assets.hydration.clone() islands=true /> })}
            </head>
        }
        .into_any()
    }
}
