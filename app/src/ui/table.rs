//! Lists and what goes in their cells.

use accounts::{self, queries::users::Status};
use domain::{Fields, Timestamp};
use entity::user;
use i18n::Catalogue;
use leptos::prelude::*;

use super::Size;
use crate::{server_view::IntoServerView, web::Page};

/// `columns` are message ids. On a narrow screen each row becomes a block with labelled cells.
pub fn table<const N: usize>(
    text: &Catalogue,
    columns: [&str; N],
    rows: impl IntoIterator<Item = [AnyView; N]>,
    when_empty: &str,
) -> AnyView {
    let headings = columns.map(|id| text.say(id));
    let rows: Vec<_> = rows
        .into_iter()
        .map(|cells| {
            let cells = cells.into_iter().zip(headings.clone());
            view! { <tr>{cells.map(|(cell, label)| view! { <td data-label=label>{cell}</td> }).collect_view()}</tr> }
        })
        .collect();
    if rows.is_empty() {
        return view! { <p class="card empty">{text.say(when_empty)}</p> }.into_server_view();
    }
    view! {
        <div class="card table">
            <table>
                <thead><tr>{headings.into_iter().map(|label| view! { <th scope="col">{label}</th> }).collect_view()}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
    .into_server_view()
}

/// Its links keep the filters in `query`.
pub fn pager<T>(
    text: &Catalogue,
    query: &Fields,
    page: &platform::listing::Page<T>,
) -> Option<AnyView> {
    let link = |number: u32, label: String| {
        let query = serde_urlencoded::to_string(query.clone().with("page", number.to_string()))
            .unwrap_or_default();
        view! { <a class="button" href=format!("?{query}")>{label}</a> }
    };
    (page.number > 1 || page.has_next).then(|| {
        view! {
            <nav class="pager" aria-label=text.say("pager-label")>
                {(page.number > 1).then(|| link(page.number - 1, text.say("pager-previous")))}
                <span class="muted">{text.say_with("pager-page", [("number", page.number.into())])}</span>
                {page.has_next.then(|| link(page.number + 1, text.say("pager-next")))}
            </nav>
        }
        .into_server_view()
    })
}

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
        Status::Unverified => Tone::Waiting,
        Status::Disabled | Status::Deleted => Tone::Bad,
    };
    tone.badge(text.name("user-status", status))
}
