//! Renders a view as a whole HTML document.

use std::sync::{
    Arc, OnceLock,
    atomic::{AtomicBool, Ordering},
};

use axum::{
    http::{Uri, header},
    response::{Html, IntoResponse, Response},
};
use domain::Fields;
use entity::UserId;
use i18n::Catalogue;
use island_kit::{
    Link,
    form::{FormInit, Messages, Notice},
};
use leptos::{
    context::provide_context, hydration::HydrationScripts, nonce::Nonce, prelude::*,
    server_fn::ServerFn,
};
use platform::{Portal, bot_check::Guarded};

use super::{Draft, Flash, Site, turnstile, wasm_module::WasmModule};
use crate::{paths, server_view::IntoServerView};

pub struct Page {
    site: Site,
    uri: Uri,
    pub notice: Option<Notice>,
    pub offers_passkey: bool,
    /// The form that has to show a bot check.
    pub bot_checked_form: Option<Guarded>,
    /// The signed-in user, if the handler has looked them up.
    pub user: Option<UserId>,
    /// The action of the form whose input is kept when another language is picked.
    pub main_form: OnceLock<String>,
    /// The style rules for the conditions of the registration or location form.
    pub company_form_style: OnceLock<String>,
    pub(super) flash: Option<Flash>,
    pub(super) draft: Option<Draft>,
    is_flash_shown: AtomicBool,
    has_primary_button: AtomicBool,
}

impl Page {
    pub(crate) fn new(site: Site, uri: Uri) -> Self {
        Self {
            site,
            uri,
            notice: None,
            offers_passkey: false,
            bot_checked_form: None,
            user: None,
            main_form: OnceLock::new(),
            company_form_style: OnceLock::new(),
            flash: None,
            draft: None,
            is_flash_shown: AtomicBool::new(false),
            has_primary_button: AtomicBool::new(false),
        }
    }

    pub fn portal(&self) -> &Portal {
        &self.site.portal
    }

    pub fn text(&self) -> &Catalogue {
        self.site.portal.catalogue()
    }

    pub fn brand(&self) -> String {
        self.site.portal.brand().name.clone()
    }

    pub fn path(&self) -> &str {
        self.uri.path()
    }

    /// This page's path and query.
    pub fn address(&self) -> String {
        self.uri.path_and_query().map(ToString::to_string).unwrap_or_default()
    }

    /// A page has one primary button. This is true for the first that asks.
    pub fn claim_primary_button(&self) -> bool {
        !self.has_primary_button.swap(true, Ordering::Relaxed)
    }

    /// What was typed into the form that posts to `action`, if it is about to be filled in again.
    pub fn restored_values(&self, action: &str) -> Option<&Fields> {
        let flash = self.flash.as_ref().filter(|it| it.action == action).map(|it| &it.values);
        flash.or_else(|| self.draft.as_ref().filter(|it| it.action == action).map(|it| &it.values))
    }

    pub fn form_init<Action: ServerFn>(&self) -> FormInit {
        self.form_init_for(Action::PATH, &[], Fields::default())
    }

    /// A form's initial state: its last post if that was refused, a draft, or else `values`.
    /// `hidden` tells apart several forms that post to the same action.
    pub fn form_init_for(
        &self,
        action: &str,
        hidden: &[(String, String)],
        values: Fields,
    ) -> FormInit {
        let is_own = |posted_to: &str, posted: &Fields| {
            posted_to == action
                && hidden.iter().all(|(name, value)| !posted.has(name) || posted.get(name) == value)
        };
        let flash = self.flash.as_ref().filter(|it| is_own(&it.action, &it.values)).cloned();
        let draft = self.draft.as_ref().filter(|it| is_own(&it.action, &it.values)).cloned();
        let (values, refusal) = match (flash, draft) {
            (Some(flash), _) => (flash.values, Some(flash.refusal)),
            (None, Some(draft)) => (draft.values, None),
            (None, None) => (values, None),
        };
        self.is_flash_shown.fetch_or(refusal.is_some(), Ordering::Relaxed);
        FormInit {
            action: action.to_owned(),
            upload_action: None,
            page: self.address(),
            id_prefix: String::new(),
            is_main: false,
            values,
            refusal,
            bot_check: turnstile::widget(self, action),
        }
    }

    /// The notice for the top of the page. Call it after building the content, because it includes
    /// an error that none of the page's forms has shown.
    pub fn top_notice(&self) -> Option<(Notice, Option<Link>)> {
        match self.flash.as_ref().filter(|_| !self.is_flash_shown.load(Ordering::Relaxed)) {
            Some(Flash { refusal, .. }) => {
                Some((Notice::Danger(refusal.full_message()), refusal.link.clone()))
            }
            None => self.notice.clone().map(|notice| (notice, None)),
        }
    }

    /// The messages that every form needs, and those with these prefixes.
    pub fn messages(&self, prefixes: &[&str]) -> Messages {
        Messages(self.text().excerpt(&[&["form-"], prefixes].concat()))
    }

    /// Renders in one go: a streamed page would need JavaScript to be put together.
    pub fn render(&self, title: &str, body: impl FnOnce() -> AnyView) -> Response {
        let nonce = Nonce::new();
        let owner =
            Owner::new_root(Some(Arc::new(hydration_context::SsrSharedContext::new_islands())));
        let (head, body) = owner.with(|| {
            provide_context(nonce.clone());
            let body = body().to_html();
            (self.head(title, WasmModule::for_page(&body), &nonce).to_html(), body)
        });
        owner.unset();

        let (script, frame) = turnstile::origin(self)
            .map(|origin| (format!(" {origin}"), format!("; frame-src {origin}")))
            .unwrap_or_default();
        let style = self.inline_style().map(|_| format!(" 'nonce-{nonce}'")).unwrap_or_default();
        let policy = format!(
            "default-src 'none'; script-src 'self' 'nonce-{nonce}' 'wasm-unsafe-eval'{script}; style-src 'self'{style}; \
             img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; object-src 'none'; \
             frame-ancestors 'none'{frame}"
        );
        let (language, direction) = (self.text().language(), self.text().direction());
        let document = format!(
            r#"<!DOCTYPE html><html lang="{language}" dir="{direction}">{head}<body>{body}</body></html>"#
        );
        ([(header::CONTENT_SECURITY_POLICY, policy)], Html(document)).into_response()
    }

    fn inline_style(&self) -> Option<&String> {
        self.company_form_style.get().filter(|it| !it.is_empty())
    }

    fn head(&self, title: &str, module: Option<WasmModule>, nonce: &Nonce) -> AnyView {
        let assets = &self.site.assets;
        let hydration = module.map(|module| match module {
            WasmModule::Login => assets.login_hydration.clone(),
            WasmModule::Common => assets.hydration.clone(),
            WasmModule::Registration => assets.registration_hydration.clone(),
        });
        view! {
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width, initial-scale=1" />
                <meta name="color-scheme" content="light dark" />
                <title>{format!("{title} · {}", self.brand())}</title>
                <link rel="icon" type="image/svg+xml" href=assets.icon.clone() />
                <link rel="stylesheet" href=assets.stylesheet.clone() />
                {brand_stylesheet(self.portal()).map(|href| view! { <link rel="stylesheet" href=href /> })}
                {self.inline_style().map(|rules| view! { <style nonce=nonce.to_string() inner_html=rules.clone()></style> })}
                {turnstile::script(self)}
                {hydration.map(|options| view! { <HydrationScripts options islands=true /> })}
            </head>
        }
        .into_server_view()
    }
}

fn brand_stylesheet(portal: &Portal) -> Option<String> {
    let brand = portal.brand();
    brand.design.accent.map(|_| format!("{}?v={}", paths::BRAND_STYLE, brand.version))
}
