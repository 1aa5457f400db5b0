//! Lists and what goes in their cells.

use leptos::prelude::*;
use service::{directory, entity::user, text::Catalogue};

use super::{Size, avatar};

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
        return view! { <p class="card empty">{text.say(when_empty)}</p> }.into_any();
    }
    view! {
        <div class="card table">
            <table>
                <thead><tr>{headings.into_iter().map(|label| view! { <th scope="col">{label}</th> }).collect_view()}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
    .into_any()
}

pub fn pager<T>(text: &Catalogue, page: &directory::Page<T>) -> Option<AnyView> {
    let link = |number: u32, label: String| view! { <a class="button" href=format!("?page={number}")>{label}</a> };
    (page.number > 1 || page.has_next).then(|| {
        view! {
            <nav class="pager" aria-label=text.say("pager-label")>
                {(page.number > 1).then(|| link(page.number - 1, text.say("pager-newer")))}
                <span class="muted">{text.say_with("pager-page", [("number", page.number.into())])}</span>
                {page.has_next.then(|| link(page.number + 1, text.say("pager-older")))}
            </nav>
        }
        .into_any()
    })
}

pub fn person(user: &user::Model) -> AnyView {
    let (name, email) = (user.display_name(), user.email.to_string());
    let email = (name != email).then_some(email);
    view! {
        <div class="person">
            {avatar(user, Size::Small)}
            <div>
                <strong dir="auto">{name}</strong>
                <span class="muted">{email}</span>
            </div>
        </div>
    }
    .into_any()
}

#[derive(Debug, Clone, Copy)]
pub enum Tone {
    Plain,
    Good,
    Waiting,
    Bad,
}

#[component]
pub fn Badge(tone: Tone, label: String) -> impl IntoView {
    let class = match tone {
        Tone::Plain => "badge",
        Tone::Good => "badge success",
        Tone::Waiting => "badge warning",
        Tone::Bad => "badge danger",
    };
    view! { <span class=class>{label}</span> }
}
