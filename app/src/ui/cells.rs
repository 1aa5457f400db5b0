//! What goes in the cells of a list.

use accounts::{self, queries::users::Status};
use domain::Timestamp;
use entity::{company, user};
use i18n::Catalogue;
use leptos::prelude::*;

use super::Size;
use crate::{server_view::IntoServerView, web::Page};

/// An erased user keeps a label that tells them from others.
pub fn user_name(text: &Catalogue, user: &user::Model) -> String {
    match user.erased_at {
        Some(_) => text.say_with("user-erased-label", [("id", user.short_id().into())]),
        None => user.display_name(),
    }
}

pub fn person(page: &Page, user: &user::Model, href: Option<String>) -> AnyView {
    let (name, email) = (user_name(page.text(), user), user.handle());
    let email = (name != email && user.erased_at.is_none()).then_some(email);
    view! {
        <div class="person">
            {page.avatar(user, Size::Small)}
            {two_lines(name, email, href)}
        </div>
    }
    .into_server_view()
}

pub fn two_lines(main: String, minor: Option<String>, href: Option<String>) -> AnyView {
    let main = view! { <strong><bdi>{main}</bdi></strong> };
    let main = match href {
        Some(href) => view! { <a href=href>{main}</a> }.into_server_view(),
        None => main.into_server_view(),
    };
    view! { <div class="two-lines">{main}{minor.map(|minor| view! { <span class="muted"><bdi>{minor}</bdi></span> })}</div> }.into_server_view()
}

/// A cell that is never broken across lines.
pub fn no_wrap(text: String) -> AnyView {
    view! { <span class="nowrap">{text}</span> }.into_server_view()
}

pub fn date_and_time(text: &Catalogue, at: Timestamp) -> AnyView {
    view! { <div class="two-lines nowrap"><span>{text.date(at)}</span><span class="muted">{text.time(at)}</span></div> }.into_server_view()
}

pub fn buttons(buttons: impl IntoIterator<Item = AnyView>) -> AnyView {
    view! { <div class="buttons">{buttons.into_iter().collect_view()}</div> }.into_server_view()
}

#[derive(Debug, Clone, Copy)]
pub enum Tone {
    Plain,
    Good,
    Waiting,
    Bad,
}

impl Tone {
    pub fn badge(self, label: String) -> AnyView {
        let class = match self {
            Self::Plain => "badge",
            Self::Good => "badge success",
            Self::Waiting => "badge warning",
            Self::Bad => "badge danger",
        };
        view! { <span class=class>{label}</span> }.into_server_view()
    }
}

pub fn user_status_badge(text: &Catalogue, user: &user::Model) -> AnyView {
    let status = Status::of(user);
    let tone = match status {
        Status::Active => Tone::Good,
        Status::Unverified | Status::Disabled => Tone::Waiting,
        Status::Deleted => Tone::Plain,
    };
    tone.badge(text.name("user-status", status))
}

pub fn company_status_badge(text: &Catalogue, company: &company::Model) -> AnyView {
    let tone = match company.status {
        company::Status::Active => Tone::Good,
        company::Status::Suspended => Tone::Waiting,
        company::Status::Archived => Tone::Plain,
    };
    tone.badge(text.name("company-status", company.status))
}
