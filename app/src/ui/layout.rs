//! The two page layouts: the public one, and a panel with its navigation.

use accounts::profile::security;
use axum::response::Response;
use entity::user;
use leptos::prelude::*;

use super::{Icon, Link, MenuGroup, Switcher};
use crate::{
    form::{Notice, NoticeBox},
    server_view::IntoServerView,
    web::Page,
};

pub type Banner<'a> = dyn FnOnce(&Page) -> AnyView + Send + 'a;

pub struct Shell<'a> {
    pub user: &'a user::Model,
    pub nav: Vec<MenuGroup>,
    pub has_search: bool,
    /// A button above the menu, which a phone shows without opening the menu.
    pub shortcut: Option<(Icon, Link)>,
    /// Stays above the whole page.
    pub banner: Option<Box<Banner<'a>>>,
    pub switcher: Option<Switcher>,
    /// Shown above the title, such as the name of the company that the page belongs to.
    pub context: Option<String>,
    pub tabs: Vec<Link>,
    /// Buttons beside the title; the last is the main one.
    pub actions: Vec<Link>,
}

impl Page {
    pub fn public<V: IntoView + 'static>(
        &self,
        title: &str,
        user: Option<&user::Model>,
        content: impl FnOnce(&Self) -> V,
    ) -> Response {
        self.public_with(title, user, || user.map(|user| self.user_menu(user, false)), content)
    }

    /// `control` is shown in place of the user's menu.
    pub fn public_with<V: IntoView + 'static>(
        &self,
        title: &str,
        user: Option<&user::Model>,
        control: impl FnOnce() -> Option<AnyView>,
        content: impl FnOnce(&Self) -> V,
    ) -> Response {
        self.render(title, || {
            let content = content(self).into_server_view();
            view! {
                {self.top_bar(user.map_or("/", |user| user.kind.panel().home()), None, control())}
                <main id="content" class="public">{self.notice_box()}{self.passkey_offer(user)}{content}</main>
                {self.footer()}
            }
            .into_server_view()
        })
    }

    pub fn panel<V: IntoView + 'static>(
        &self,
        shell: Shell<'_>,
        title: &str,
        content: impl FnOnce(&Self) -> V,
    ) -> Response {
        let Shell { user, nav, has_search, shortcut, banner, switcher, context, tabs, actions } =
            shell;
        // The logo links to this tab's company, even if another tab has opened a different one
        // since.
        let home = nav
            .iter()
            .flat_map(|group| &group.items)
            .next()
            .map_or(user.kind.panel().home(), |item| &item.link.href)
            .to_owned();
        let main_action = actions.len().checked_sub(1).filter(|_| self.claim_primary_button());
        let shortcut = shortcut.map(|(icon, link)| {
            let is_repeated = actions.contains(&link);
            view! { <a class="shortcut" class:repeated=is_repeated href=link.href rel="noreferrer">{icon.view()}{link.label}</a> }
                .into_server_view()
        });
        let actions = actions.into_iter().enumerate().map(|(index, Link { href, label })| {
            // Some lead on to the store, which a link without a referrer reaches by a plain redirect.
            view! { <a class="button" class:primary={Some(index) == main_action} href=href rel="noreferrer">{label}</a> }
        });
        self.render(title, || {
            let content = content(self).into_server_view();
            let tabs = (!tabs.is_empty()).then(|| self.tabs(tabs));
            view! {
                {banner.map(|banner| banner(self))}
                {self.top_bar(&home, switcher, Some(self.user_menu(user, false)))}
                <div class="panel">
                    {self.menu(nav, has_search, shortcut)}
                    <main id="content">
                        <div class="page-heading">
                            <div>
                                {context.map(|context| view! { <p class="eyebrow"><bdi>{context}</bdi></p> })}
                                <h1><bdi>{title.to_owned()}</bdi></h1>
                            </div>
                            <div class="buttons">{actions.collect_view()}</div>
                        </div>
                        {tabs}
                        {self.notice_box()}
                        {self.passkey_offer(Some(user))}
                        {content}
                    </main>
                </div>
                {self.footer()}
            }
            .into_server_view()
        })
    }

    /// A suggestion to add a passkey, shown once after signing in.
    fn passkey_offer(&self, user: Option<&user::Model>) -> Option<AnyView> {
        let (text, href) =
            (self.text(), security::path(user.filter(|_| self.offers_passkey)?.kind.panel()));
        Some(view! { <p class="notice offer">{text.say("passkeys-offer")} " " <a href=format!("{href}#passkeys")>{text.say("passkeys-add")}</a></p> }.into_server_view())
    }

    fn notice_box(&self) -> Option<AnyView> {
        let notice = match self.top_notice()? {
            (Notice::Danger(text), Some(Link { href, label })) => {
                view! { <p class="notice danger">{text} " " <a href=href>{label}</a></p> }
                    .into_server_view()
            }
            (notice, _) => view! { <NoticeBox notice /> }.into_server_view(),
        };
        Some(view! { <div role="status">{notice}</div> }.into_server_view())
    }
}

/// A titled card within a page.
pub fn section(title: String, lead: Option<String>, content: impl IntoView + 'static) -> AnyView {
    view! {
        <div class="card padded block">
            <div class="heading">
                <h2><bdi>{title}</bdi></h2>
                {lead.map(|lead| view! { <p class="muted">{lead}</p> })}
            </div>
            {content.into_server_view()}
        </div>
    }
    .into_server_view()
}

/// The single card of a public page.
#[component]
pub fn Card(
    title: String,
    lead: String,
    #[prop(optional)] eyebrow: Option<String>,
    #[prop(optional)] wide: bool,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    view! {
        <div class="card lone" class:wide=wide>
            <div class="heading">
                {eyebrow.map(|text| view! { <p class="eyebrow">{text}</p> })}
                <h1>{title}</h1>
                <p class="muted">{lead}</p>
            </div>
            {children.map(|children| children())}
        </div>
    }
}
