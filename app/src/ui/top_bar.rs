use accounts::profile::security;
use domain::UserKind;
use entity::user;
use islands::switcher::{CompanyLink, CompanySearch};
use leptos::prelude::*;
use platform::config::Label;

use super::{Icon, Link, Size};
use crate::{form::Hidden, paths, server_view::IntoServerView, web::Page};

/// A longer list of companies gets a search box.
const SEARCH_FROM: usize = 6;

/// The menu for changing to another of the user's companies.
pub struct Switcher {
    pub current: String,
    pub companies: Vec<CompanyLink>,
}

impl Page {
    pub(super) fn top_bar(
        &self,
        home: &str,
        switcher: Option<Switcher>,
        control: Option<AnyView>,
    ) -> AnyView {
        view! {
            <header class="top-bar">
                <a class="skip-link" href="#content">{self.text().say("nav-skip")}</a>
                <a class="brand" href=home.to_owned()>
                    {self.brand_mark()}
                </a>
                {switcher.map(|switcher| self.switcher(switcher))}
                {control}
            </header>
        }
        .into_server_view()
    }

    /// The label from the settings if there is one, or else the message `id`.
    pub fn label(&self, own: Option<&Label>, id: &str) -> String {
        own.map_or_else(|| self.text().say(id), |Label(label)| label.to_string())
    }

    fn switcher(&self, Switcher { current, companies }: Switcher) -> AnyView {
        let text = self.text();
        let label = text.say_with("switcher-label", [("company", current.as_str().into())]);
        let list = if companies.len() > SEARCH_FROM {
            view! { <CompanySearch companies label=text.say("switcher-search") no_match=text.say("switcher-nothing") /> }.into_server_view()
        } else {
            view! { <ul>{companies.into_iter().map(CompanyLink::view).collect_view()}</ul> }
                .into_server_view()
        };
        view! {
            <button type="button" class="switch-button" popovertarget="company-menu" aria-label=label>
                <span dir="auto">{current}</span>
                {Icon::Chevrons.view()}
            </button>
            <div id="company-menu" class="menu start" popover="auto">
                {list}
                <a class="menu-item apart" href=paths::OWN_COMPANIES>{Icon::Building.view()}{text.say("companies-title")}</a>
                <a class="menu-item" href=paths::REGISTRATION>{Icon::Plus.view()}{text.say("companies-register")}</a>
            </div>
        }
        .into_server_view()
    }

    /// A popover, so that it opens and closes without JavaScript. On the home page it also links to
    /// the account, and signing out returns to the home page.
    pub fn user_menu(&self, user: &user::Model, is_home: bool) -> AnyView {
        let account = is_home.then(|| self.account_link(user.kind));
        let sign_out =
            self.label(self.portal().config().navigation.logout_label.as_ref(), "nav-sign-out");
        let (text, name) = (self.text(), user.display_name());
        let label = text.say_with("nav-user-menu", [("name", name.as_str().into())]);
        view! {
            <button type="button" class="user-button" popovertarget="user-menu" aria-label=label>
                {self.avatar(user, Size::Medium)}
                <span dir="auto">{name.clone()}</span>
            </button>
            <div id="user-menu" class="menu" popover="auto">
                <div class="person">
                    {self.avatar(user, Size::Large)}
                    <div>
                        <strong dir="auto">{name}</strong>
                        <span class="muted">{user.handle()}</span>
                    </div>
                </div>
                {account.map(|Link { href, label }| view! { <a class="menu-item" href=href>{Icon::Home.view()}{label}</a> })}
                {user.verified_at.filter(|_| !user.needs_profile).map(|_| view! {
                    <a class="menu-item" href=paths::profile(user.kind)>{Icon::Id.view()}{text.say("profile-title")}</a>
                    <a class="menu-item" href=security::path(user.kind.panel())>{Icon::Shield.view()}{text.say("security-title")}</a>
                })}
                <form method="post" action=paths::SIGN_OUT>
                    <Hidden name="panel" value=user.kind.panel().to_string() />
                    {is_home.then(|| view! { <Hidden name="home" value="true" /> })}
                    <button type="submit" class="menu-item">{Icon::SignOut.view()}{sign_out}</button>
                </form>
            </div>
        }
        .into_server_view()
    }

    pub fn account_link(&self, kind: UserKind) -> Link {
        let navigation = &self.portal().config().navigation;
        let own = navigation.account_link.as_ref().filter(|_| kind == UserKind::Company);
        Link {
            href: own.map_or(kind.panel().home(), |target| &target.0).to_owned(),
            label: self.label(navigation.account_label.as_ref(), "nav-account"),
        }
    }
}
