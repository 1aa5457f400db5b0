//! A panel's menu: a column beside the page, or on a phone one row that opens.

use leptos::prelude::*;

use super::{Icon, Link};
use crate::{paths, server_view::IntoServerView, web::Page};

pub struct MenuGroup {
    pub title: Option<String>,
    pub items: Vec<MenuItem>,
}

pub struct MenuItem {
    pub icon: Icon,
    pub link: Link,
    /// How many things wait there. Zero is not shown.
    pub waiting: u64,
}

impl Page {
    /// The menu is a popover, so that it opens without JavaScript. Wide screens always show it.
    pub(super) fn menu(
        &self,
        groups: Vec<MenuGroup>,
        has_search: bool,
        shortcut: Option<AnyView>,
    ) -> AnyView {
        let text = self.text();
        let items = || groups.iter().flat_map(|group| &group.items);
        let (current, waiting) = (
            self.current_link(items().map(|item| &item.link)),
            items().map(|item| item.waiting).sum(),
        );
        let count = |waiting: u64| {
            let label = text.say_with("menu-waiting", [("count", waiting.into())]);
            (waiting > 0).then(|| view! { <span class="count" role="img" aria-label=label>{text.number(waiting)}</span> })
        };
        let groups = groups.into_iter().map(|MenuGroup { title, items }| {
            let items = items.into_iter().map(|MenuItem { icon, link: Link { href, label }, waiting }| {
                let current = (Some(&href) == current.as_ref()).then_some("page");
                view! { <li><a href=href aria-current=current>{icon.view()}{label}{count(waiting)}</a></li> }
            });
            view! { {title.clone().map(|title| view! { <p aria-hidden="true">{title}</p> })}<ul aria-label=title>{items.collect_view()}</ul> }
        });
        let search = has_search.then(|| {
            let label = text.say("search-label");
            view! { <form class="search" role="search" aria-label=label.clone() action=paths::ADMIN_SEARCH><input type="search" name="q" aria-label=label.clone() placeholder=label.clone() /></form> }
        });
        view! {
            <div class="side-nav">
                {search}
                <nav aria-label=text.say("nav-main")>
                    <button type="button" class="button small" popovertarget="main-menu">{Icon::Bars.view()}{text.say("menu-open")}{count(waiting)}</button>
                    {shortcut}
                    <div id="main-menu" popover="auto">{groups.collect_view()}</div>
                </nav>
            </div>
        }.into_server_view()
    }

    pub(super) fn tabs(&self, tabs: Vec<Link>) -> AnyView {
        let current = self.current_link(&tabs);
        let items = tabs.into_iter().map(|Link { href, label }| {
            let current = (Some(&href) == current.as_ref()).then_some("page");
            view! { <li><a href=href aria-current=current>{label}</a></li> }
        });
        view! { <nav class="tabs" aria-label=self.text().say("nav-sections")><ul>{items.collect_view()}</ul></nav> }.into_server_view()
    }

    /// The longest link whose path contains this page.
    fn current_link<'a>(&self, links: impl IntoIterator<Item = &'a Link>) -> Option<String> {
        let contains_page = |href: &&String| {
            self.path()
                .strip_prefix(*href)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        links
            .into_iter()
            .map(|link| &link.href)
            .filter(contains_page)
            .max_by_key(|href| href.len())
            .cloned()
    }
}
