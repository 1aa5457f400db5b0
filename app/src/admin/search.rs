//! The results of the search box.

use axum::{response::Response, routing::get};
use leptos::prelude::*;
use service::search::{self, Found, LIMIT};

use super::{companies, list::AdminList, registrations, shell, users};
use crate::{
    paths,
    server_view::IntoServerView,
    web::{Failure, Page, Route, Visit, route},
};

pub fn routes() -> Vec<Route> {
    vec![route(paths::ADMIN_SEARCH, get(page))]
}

async fn page(visit: Visit) -> Result<Response, Failure> {
    let (admin, text, query) = (visit.admin().await?, visit.text(), visit.query());
    let Found { companies, users, registrations } =
        Box::pin(search::everything(visit.portal(), &admin, &query.parse())).await?;
    let words = query.get("q").trim();
    let title = if words.is_empty() {
        text.say("search-label")
    } else {
        text.say_with("search-title", [("words", words.into())])
    };
    Ok(visit.page().await?.panel(shell(&visit, &admin).await?, &title, |page| {
        let groups = [
            group::<companies::List>(page, &[("q", words), ("status", "any")], &companies),
            group::<users::List>(page, &[("q", words)], &users),
            group::<registrations::List>(page, &[("q", words), ("stage", applications::queries::ANY_STAGE)], &registrations),
        ];
        let nothing = groups.iter().all(Option::is_none).then(|| view! { <p class="card empty">{text.say(if words.is_empty() { "search-hint" } else { "search-nothing" })}</p> });
        (groups, nothing)
    }))
}

/// `filters` make the full list show every match.
fn group<L: AdminList>(
    page: &Page,
    filters: &[(&str, &str)],
    rows: &[super::list::Row<L>],
) -> Option<AnyView> {
    let (text, shown) = (page.text(), rows.get(..LIMIT).unwrap_or(rows));
    let more = (rows.len() > LIMIT).then(|| view! { <p><a href=paths::with_query(L::PATH, filters)>{text.say("search-more")}</a></p> });
    (!rows.is_empty()).then(|| {
        view! { <h2>{text.say(L::TITLE)}</h2>{L::table(page, shown).view(text)}{more} }
            .into_server_view()
    })
}
