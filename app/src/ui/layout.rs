//! The two frames that pages sit in: the public one, and a panel with its navigation.

use axum::response::Response;
use leptos::{prelude::*, server_fn::ServerFn};
use service::entity::user;

use super::{Icon, Size, avatar};
use crate::{
    form::{Hidden, NoticeBox},
    login::SignOut,
    web::Page,
};

pub struct NavItem {
    pub href: String,
    pub label: String,
    pub icon: Icon,
}

pub struct Shell<'a> {
    pub user: &'a user::Model,
    /// Whose panel this is: a company's name, or the administration's.
    pub name: String,
    pub nav: Vec<NavItem>,
}

impl Page {
    pub fn public<V: IntoView + 'static>(
        &self,
        title: &str,
        user: Option<&user::Model>,
        content: impl FnOnce(&Self) -> V,
    ) -> Response {
        self.render(title, || {
            view! {
                {self.top_bar(user)}
                <main id="content" class="public">
                    {self.notice_box()}
                    {content(self).into_any()}
                </main>
            }
            .into_any()
        })
    }

    pub fn panel<V: IntoView + 'static>(
        &self,
        shell: Shell<'_>,
        title: &str,
        content: impl FnOnce(&Self) -> V,
    ) -> Response {
        let links = shell.nav.into_iter().map(|NavItem { href, label, icon }| {
            let current = (href == self.path()).then_some("page");
            view! { <li><a href=href aria-current=current>{icon.view()}{label}</a></li> }
        });
        self.render(title, || {
            view! {
                {self.top_bar(Some(shell.user))}
                <div class="panel">
                    <nav class="side-nav" aria-label=self.text().say("nav-main")>
                        <p class="eyebrow" dir="auto">{shell.name}</p>
                        <ul>{links.collect_view()}</ul>
                    </nav>
                    <main id="content">
                        <h1 dir="auto">{title.to_owned()}</h1>
                        {self.notice_box()}
                        {content(self).into_any()}
                    </main>
                </div>
            }
            .into_any()
        })
    }

    fn notice_box(&self) -> Option<AnyView> {
        let notice = self.notice.clone()?;
        Some(view! { <div role="status"><NoticeBox notice /></div> }.into_any())
    }

    fn top_bar(&self, user: Option<&user::Model>) -> AnyView {
        view! {
            <header class="top-bar">
                <a class="skip-link" href="#content">{self.text().say("nav-skip")}</a>
                <a class="brand" href=user.map_or("/", |user| user.kind.panel().home())>
                    <span class="brand-mark">{Icon::Door.view()}</span>
                    {self.brand()}
                </a>
                {user.map(|user| self.user_menu(user))}
            </header>
        }
        .into_any()
    }

    /// A popover: the browser itself opens it, and closes it on Escape or a click elsewhere.
    fn user_menu(&self, user: &user::Model) -> AnyView {
        let (text, name) = (self.text(), user.display_name());
        let label = text.say_with("nav-user-menu", [("name", name.as_str().into())]);
        view! {
            <button type="button" class="user-button" popovertarget="user-menu" aria-label=label>
                {avatar(user, Size::Medium)}
                <span dir="auto">{name.clone()}</span>
            </button>
            <div id="user-menu" class="menu" popover="auto">
                <div class="person">
                    {avatar(user, Size::Large)}
                    <div>
                        <strong dir="auto">{name}</strong>
                        <span class="muted">{user.email.to_string()}</span>
                    </div>
                </div>
                <form method="post" action=SignOut::PATH>
                    <Hidden name="panel" value=user.kind.panel().to_string() />
                    <button type="submit" class="menu-item">{Icon::SignOut.view()}{text.say("nav-sign-out")}</button>
                </form>
            </div>
        }
        .into_any()
    }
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
